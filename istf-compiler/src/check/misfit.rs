//! The message for a component that has no place in a grammar.

use super::describe::ingredients;
use super::value::Role;
use crate::grammar::generated::FUNCTIONS;
use crate::grammar::item::Item;
use crate::grammar::matcher::Matcher;
use crate::grammar::math::{self, Calculation, Flaw, is_math};
use crate::grammar::name::is_css_wide;
use crate::grammar::node::{Node, Primitive, Quantity, lists};
use crate::grammar::quantity::{all_units, measured_by};
use crate::text::diagnostic::{Diagnostic, Remedy};
use crate::text::spelling::{self, closest, did_you_mean, quoted};
use crate::tokens::component::Component;
use cssparser::Token;
use istf_runtime::__private::guard::CSS_WIDE;
use std::ops::Range;

/// A value, or the arguments of a function, that failed to match.
pub struct Mismatch<'p> {
    pub name: &'p str,
    /// What to point at if nothing in it is at fault.
    pub range: Range<usize>,
    /// Its alternative grammars.
    pub grammars: &'p [&'static Node],
    pub role: Role,
}

impl Mismatch<'_> {
    /// What `pick` makes of each of the nodes that match one component.
    fn terminals<T>(&self, pick: impl Fn(&'static Node) -> Option<T>) -> Vec<T> {
        let mut picked = Vec::new();
        for grammar in self.grammars {
            grammar.any_terminal(&mut |terminal| {
                picked.extend(pick(terminal));
                false
            });
        }
        picked
    }

    pub fn keywords(&self) -> Vec<&'static str> {
        self.terminals(|node| if let Node::Keywords(names) = *node { Some(names) } else { None })
            .concat()
    }

    pub fn quantities(&self) -> Vec<(Quantity, f32, f32)> {
        self.terminals(|node| match *node {
            Node::Numeric(quantity, min, max) => Some((quantity, min, max)),
            _ => None,
        })
    }

    pub fn units(&self) -> Vec<&'static str> {
        self.quantities().iter().flat_map(|(quantity, ..)| quantity.units()).copied().collect()
    }

    pub fn takes(&self, primitive: Primitive) -> bool {
        self.terminals(|node| Some(matches!(*node, Node::Token(own) if own == primitive)))
            .contains(&true)
    }

    pub fn expected(&self) -> Remedy {
        Remedy::Expected(ingredients(self.grammars).into())
    }

    /// "invalid value `flexx` for `display`"
    fn refuses(&self, text: &str) -> String {
        let what = if self.role == Role::Function { "argument" } else { "value" };
        format!("invalid {what} {} for `{}`", quoted(text), self.name)
    }
}

/// Why the item at `index` has no place in `mismatch`.
pub fn explain(
    mismatch: &Mismatch<'_>,
    items: &[Item<'_>],
    index: usize,
    matcher: &Matcher,
) -> Diagnostic {
    let item = &items[index];
    let component = item.component;
    let specific = match &component.token {
        _ if is_explorer_hack(item) => {
            let message = "only Internet Explorer reads this value";
            Some(Diagnostic::invalid(
                component.range(),
                message,
                "remove this hack for old browsers",
            ))
        }
        Token::Ident(_) => keyword(mismatch, items, index),
        Token::Function(_) => function(mismatch, item, matcher),
        Token::Number { .. } | Token::Percentage { .. } | Token::Dimension { .. } => {
            numeric(mismatch, item)
        }
        Token::Hash(digits) | Token::IDHash(digits) if mismatch.takes(Primitive::HexColor) => {
            Some(hex_color(component, digits))
        }
        Token::QuotedString(text) => needless_quotes(mismatch, component, text),
        Token::ParenthesisBlock | Token::Delim('+' | '-' | '*')
            if !mismatch.quantities().is_empty() =>
        {
            let help = "arithmetic goes inside `calc()`";
            Some(Diagnostic::invalid(component.range(), mismatch.refuses(component.text), help))
        }
        _ => None,
    };
    specific.unwrap_or_else(|| {
        Diagnostic::unknown(
            component.range(),
            mismatch.refuses(component.text),
            Some(mismatch.expected()),
        )
    })
}

/// `0\9`, `red\0` or `progid:…`
fn is_explorer_hack(item: &Item<'_>) -> bool {
    item.name.ends_with(['\t', char::REPLACEMENT_CHARACTER]) || item.name == "progid"
}

fn keyword(mismatch: &Mismatch<'_>, items: &[Item<'_>], index: usize) -> Option<Diagnostic> {
    let (item, next) = (&items[index], items.get(index + 1));
    let (range, text) = (item.component.range(), item.component.text);
    let message = mismatch.refuses(text);
    if mismatch.role == Role::Property && is_css_wide(&item.name) {
        return Some(Diagnostic::invalid(
            range,
            message,
            format!("`{text}` must be the whole value"),
        ));
    }
    if item.name == "important" {
        return Some(Diagnostic::invalid(range, message, did_you_mean("!important")));
    }
    if text.starts_with("--") {
        return Some(Diagnostic::invalid(range, message, did_you_mean(format!("var({text})"))));
    }
    if let Some(finding) = missing_hash(mismatch, item) {
        return Some(finding);
    }
    if next.is_some_and(|next| next.component.token == Token::ParenthesisBlock) {
        let message = "a function's name must touch its parenthesis";
        return Some(
            Diagnostic::invalid(range, message, did_you_mean(format!("{text}(…)"))).fix(None),
        );
    }
    let wide = CSS_WIDE.into_iter().filter(|_| mismatch.role == Role::Property && items.len() == 1);
    if let Some(meant) = closest(text, mismatch.keywords().into_iter().chain(wide)) {
        return Some(Diagnostic::unknown(range, message, Some(did_you_mean(meant))));
    }
    let is_text = mismatch.name.eq_ignore_ascii_case("content");
    let string = is_text.then(|| format!("\"{text}\""))?;
    let help = format!("text needs quotes: `{string}`");
    Some(Diagnostic::invalid(range, message, help).fix(Some(&string)))
}

/// `10 px`, where the unit has no other meaning in `mismatch`.
pub fn detached_unit(mismatch: &Mismatch<'_>, pair: &[Item<'_>]) -> Option<Diagnostic> {
    let [number, unit] = pair else { return None };
    let (number, unit) = (number.component, unit.is_ident().then_some(unit)?);
    let is_unit =
        matches!(number.token, Token::Number { .. }) && mismatch.units().contains(&&*unit.name);
    (is_unit && !mismatch.keywords().contains(&&*unit.name)).then(|| {
        let help = did_you_mean(format!("{}{}", number.text, unit.component.text));
        Diagnostic::invalid(
            number.start..unit.component.range().end,
            "a unit must touch its number",
            help,
        )
    })
}

fn missing_hash(mismatch: &Mismatch<'_>, item: &Item<'_>) -> Option<Diagnostic> {
    let text = item.component.text;
    let is_hex = text.bytes().all(|byte| byte.is_ascii_hexdigit());
    // `100` is more likely a length, where the grammar has one.
    let lengths: &[usize] =
        if item.is_ident() || mismatch.quantities().is_empty() { &[3, 6, 8] } else { &[6] };
    (is_hex && lengths.contains(&text.len()) && mismatch.takes(Primitive::HexColor)).then(|| {
        Diagnostic::invalid(
            item.component.range(),
            mismatch.refuses(text),
            did_you_mean(format!("#{text}")),
        )
    })
}

fn needless_quotes(
    mismatch: &Mismatch<'_>,
    string: &Component<'_>,
    text: &str,
) -> Option<Diagnostic> {
    let mut errors = Vec::new();
    let components = crate::tokens::tokenize(text, &mut errors);
    let items = crate::grammar::item::items(&components);
    let fits = |grammar: &&'static Node| Matcher::default().accepts(grammar, &items);
    (errors.is_empty() && !items.is_empty() && mismatch.grammars.iter().any(fits)).then(|| {
        let help = format!("remove the quotes: {}", quoted(text));
        Diagnostic::invalid(string.range(), mismatch.refuses(string.text), help).fix(Some(text))
    })
}

fn hex_color(component: &Component<'_>, digits: &str) -> Diagnostic {
    let help = match digits.chars().find(|digit| !digit.is_ascii_hexdigit()) {
        Some(wrong) => {
            format!("`{}` is not a hex digit: those are 0-9 and a-f", wrong.escape_debug())
        }
        None => format!("it has {} digits, and a color has 3, 4, 6 or 8", digits.len()),
    };
    Diagnostic::invalid(
        component.range(),
        format!("invalid hex color {}", quoted(component.text)),
        help,
    )
}

fn numeric(mismatch: &Mismatch<'_>, item: &Item<'_>) -> Option<Diagnostic> {
    let (range, text) = (item.component.range(), item.component.text);
    if let Some(finding) = missing_hash(mismatch, item) {
        return Some(finding);
    }
    if matches!(item.component.token, Token::Dimension { .. }) && measured_by(&item.name).is_none()
    {
        return Some(unknown_unit(item.component, &item.name, &mismatch.units()));
    }
    let quantities = mismatch.quantities();
    if let Some(&(_, min, max)) =
        quantities.iter().find(|(quantity, ..)| quantity.value_of(item).is_some())
    {
        let help = match (min.is_finite(), max.is_finite()) {
            (true, false) if min == 0.0 => "it can't be negative".to_owned(),
            (true, false) => format!("it must be at least {min}"),
            (true, true) => format!("it must be from {min} to {max}"),
            _ => "it can't be zero".to_owned(),
        };
        return Some(Diagnostic::invalid(
            range,
            format!("{} is out of range for `{}`", quoted(text), mismatch.name),
            help,
        ));
    }
    let units = mismatch.units();
    let takes_percentages = quantities.iter().any(|(quantity, ..)| quantity.takes_percentages());
    // Nobody waits 300 seconds for a transition.
    let is_milliseconds = units.first() == Some(&"s") && text.parse().is_ok_and(|n: f32| n >= 20.0);
    let unit =
        units.get(usize::from(is_milliseconds)).copied().or(takes_percentages.then_some("%"))?;
    matches!(item.component.token, Token::Number { .. }).then(|| {
        let message = format!("{} needs a unit in `{}`", quoted(text), mismatch.name);
        Diagnostic::invalid(range, message, did_you_mean(format!("{text}{unit}")))
    })
}

/// `likely` are the units that would fit, which a suggestion prefers.
pub fn unknown_unit(dimension: &Component<'_>, unit: &str, likely: &[&'static str]) -> Diagnostic {
    // The unit may be written with escapes, and so be longer than its name.
    let is_numeric = |character: char| character.is_ascii_digit() || "+-.".contains(character);
    let number =
        dimension.text.split(|character| !is_numeric(character)).next().unwrap_or_default();
    let help = closest_unit(unit, likely).map(|meant| did_you_mean(format!("{number}{meant}")));
    let help = help.or_else(|| {
        let some: Vec<_> = likely.iter().take(4).map(|unit| format!("`{unit}`")).collect();
        (!some.is_empty())
            .then(|| Remedy::Expected(format!("a unit such as {}", some.join(", ")).into()))
    });
    Diagnostic::unknown(dimension.range(), format!("unknown unit {}", quoted(unit)), help)
}

/// Units are so short that many are one slip away, so the most common of them wins.
pub fn closest_unit(unit: &str, likely: &[&'static str]) -> Option<&'static str> {
    let candidates: Vec<_> =
        if likely.is_empty() { all_units().collect() } else { likely.to_vec() };
    let abbreviates =
        |known: &str| unit.len() <= 12 && unit.starts_with(known) && !likely.is_empty();
    let is_near = |known: &str| unit.len() <= 6 && spelling::distance(unit, known) == 1;
    let find = |test: &dyn Fn(&str) -> bool| candidates.iter().copied().find(|known| test(known));
    find(&is_near).or_else(|| find(&abbreviates))
}

fn function(mismatch: &Mismatch<'_>, item: &Item<'_>, matcher: &Matcher) -> Option<Diagnostic> {
    let quantities = mismatch.quantities();
    if is_math(&item.name) {
        let wanted = quantities.iter().map(|&(quantity, ..)| quantity);
        let wanted = wanted
            .max_by_key(|quantity| (!quantity.units().is_empty(), quantity.takes_percentages()))?;
        return Some(match Calculation::new(wanted, matcher.channels).operand(item) {
            Err(flaw) => calculation(mismatch, flaw),
            Ok(found) => {
                let (text, noun) = (quoted(item.component.text), found?.noun());
                let message = format!("{text} is {noun}, which `{}` does not take", mismatch.name);
                Diagnostic::unknown(item.component.range(), message, Some(mismatch.expected()))
            }
        });
    }
    let mut fitting = mismatch
        .terminals(|node| if let Node::Function(name, _) = *node { Some(name) } else { None });
    fitting.extend(["var", "env"]);
    fitting.extend(["calc", "min", "max", "clamp"].iter().filter(|_| !quantities.is_empty()));
    unknown_function(item, fitting)
}

fn unknown_function(item: &Item<'_>, fitting: Vec<&'static str>) -> Option<Diagnostic> {
    if lists(FUNCTIONS, &item.name) {
        return None;
    }
    let opening = item.component.opening();
    let range = item.component.start..item.component.start + opening.len() - 1;
    let message = format!("unknown function {}", quoted(&format!("{opening})")));
    let mix = |with: &str| format!("that is Sass; CSS has `color-mix(in srgb, COLOR, {with} 10%)`");
    let help = match &*item.name {
        "darken" => return Some(Diagnostic::invalid(range, message, mix("black"))),
        "lighten" => return Some(Diagnostic::invalid(range, message, mix("white"))),
        "transparentize" => return Some(Diagnostic::invalid(range, message, mix("transparent"))),
        name => closest(name, fitting).or_else(|| closest(name, FUNCTIONS.iter().copied())),
    };
    let remedy = help.map(|meant| did_you_mean(format!("{meant}()")));
    Some(Diagnostic::unknown(range, message, remedy).fix(help))
}

fn calculation(mismatch: &Mismatch<'_>, flaw: Flaw<'_>) -> Diagnostic {
    match flaw {
        Flaw::UnspacedSign(at) => unspaced_sign(at),
        Flaw::MissingOperator(at) => {
            let message = format!("expected an operator before {}", quoted(at.text));
            Diagnostic::invalid(
                at.range(),
                message,
                "add `+`, `-`, `*` or `/`, or a comma between arguments",
            )
        }
        Flaw::MissingOperand(at) => {
            let side = if at.is_block() { "in" } else { "after" };
            let message = format!("a value is missing {side} {}", quoted(at.text));
            Diagnostic::invalid(at.range(), message, "add a number, a dimension or a percentage")
        }
        Flaw::Mismatch(at, before, found) => {
            let message = format!("can't combine {} with {}", before.noun(), found.noun());
            Diagnostic::invalid(
                at.range(),
                message,
                "give the terms units of one kind; even `0` needs its unit here",
            )
        }
        Flaw::ArgumentCount(at, counts) => {
            let count = match (*counts.start(), *counts.end()) {
                (1, 1) => "one argument".to_owned(),
                (min, max) if min == max => format!("{min} arguments"),
                (min, max) => format!("{min} to {max} arguments"),
            };
            let message = format!("wrong number of arguments for `{})`", at.opening());
            Diagnostic::invalid(at.range(), message, format!("it takes {count}"))
        }
        Flaw::NotAnOperand(item) => not_an_operand(mismatch, &item),
    }
}

fn unspaced_sign(at: &Component<'_>) -> Diagnostic {
    let message = "`+` and `-` need a space on each side in a calculation";
    Diagnostic::invalid(at.range(), message, "write it as in `calc(100% - 8px)`")
}

fn not_an_operand(mismatch: &Mismatch<'_>, item: &Item<'_>) -> Diagnostic {
    let component = item.component;
    let specific = match component.token {
        Token::Dimension { .. } if item.name.contains('-') => Some(unspaced_sign(component)),
        Token::Dimension { .. } => Some(unknown_unit(component, &item.name, &mismatch.units())),
        Token::Function(_) => {
            unknown_function(item, vec!["var", "env", "calc", "min", "max", "clamp"])
        }
        _ => None,
    };
    specific.unwrap_or_else(|| {
        let help = match closest(component.text, math::CONSTANTS) {
            _ if component.text.starts_with("--") => {
                did_you_mean(format!("var({})", component.text))
            }
            Some(meant) if meant.len() > 2 => did_you_mean(meant),
            _ => Remedy::Expected("a number, a dimension or a percentage".into()),
        };
        let message = format!("can't calculate with {}", quoted(component.text));
        Diagnostic::unknown(component.range(), message, Some(help))
    })
}
