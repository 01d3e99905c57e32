//! The message for a component that has no place in a grammar.

use super::describe::ingredients;
use super::finding::{Finding, Help};
use super::generated::FUNCTIONS;
use super::grammar::{Node, Primitive, Quantity, lists};
use super::item::Item;
use super::matcher::Matcher;
use super::math::{self, Calculation, Flaw, is_math};
use super::name::{CSS_WIDE, closest, did_you_mean, is_css_wide, quoted};
use super::quantity::{all_units, measured_by};
use super::value::Role;
use crate::component::Component;
use cssparser::Token;
use std::ops::Range;

/// A value, or the arguments of a function, that failed to match.
pub struct Place<'p> {
    pub name: &'p str,
    /// What to point at if nothing in it is at fault.
    pub range: Range<usize>,
    /// Its alternative grammars.
    pub grammars: &'p [&'static Node],
    pub role: Role,
}

impl Place<'_> {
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

    pub fn expected(&self) -> Help {
        Help::Expected(ingredients(self.grammars))
    }

    /// "invalid value `flexx` for `display`"
    fn refuses(&self, text: &str) -> String {
        let what = if self.role == Role::Function { "argument" } else { "value" };
        format!("invalid {what} {} for `{}`", quoted(text), self.name)
    }
}

/// Why the item at `index` has no place in `place`.
pub fn explain(place: &Place<'_>, items: &[Item<'_>], index: usize, matcher: &Matcher) -> Finding {
    let item = &items[index];
    let component = item.component;
    let specific = match &component.token {
        _ if is_explorer_hack(item) => {
            let message = "only Internet Explorer reads this value";
            Some(Finding::slip(component.range(), message, "remove this hack for old browsers"))
        }
        Token::Ident(_) => keyword(place, items, index),
        Token::Function(_) => function(place, item, matcher),
        Token::Number { .. } | Token::Percentage { .. } | Token::Dimension { .. } => {
            numeric(place, item)
        }
        Token::Hash(digits) | Token::IDHash(digits) if place.takes(Primitive::HexColor) => {
            Some(hex_color(component, digits))
        }
        Token::QuotedString(text) => needless_quotes(place, component, text),
        Token::ParenthesisBlock | Token::Delim('+' | '-' | '*')
            if !place.quantities().is_empty() =>
        {
            let help = "arithmetic goes inside `calc()`";
            Some(Finding::slip(component.range(), place.refuses(component.text), help))
        }
        _ => None,
    };
    specific.unwrap_or_else(|| {
        Finding::unknown(component.range(), place.refuses(component.text), Some(place.expected()))
    })
}

/// `0\9`, `red\0` or `progid:…`
fn is_explorer_hack(item: &Item<'_>) -> bool {
    item.name.ends_with(['\t', char::REPLACEMENT_CHARACTER]) || item.name == "progid"
}

fn keyword(place: &Place<'_>, items: &[Item<'_>], index: usize) -> Option<Finding> {
    let (item, next) = (&items[index], items.get(index + 1));
    let (range, text) = (item.component.range(), item.component.text);
    let message = place.refuses(text);
    if place.role == Role::Property && is_css_wide(&item.name) {
        return Some(Finding::slip(range, message, format!("`{text}` must be the whole value")));
    }
    if item.name == "important" {
        return Some(Finding::slip(range, message, did_you_mean("!important")));
    }
    if text.starts_with("--") {
        return Some(Finding::slip(range, message, did_you_mean(format!("var({text})"))));
    }
    if let Some(finding) = missing_hash(place, item) {
        return Some(finding);
    }
    if next.is_some_and(|next| next.component.token == Token::ParenthesisBlock) {
        let message = "a function's name must touch its parenthesis";
        return Some(Finding::slip(range, message, did_you_mean(format!("{text}(…)"))));
    }
    let wide = CSS_WIDE.into_iter().filter(|_| place.role == Role::Property && items.len() == 1);
    if let Some(meant) = closest(text, place.keywords().into_iter().chain(wide)) {
        return Some(Finding::unknown(range, message, Some(did_you_mean(meant))));
    }
    let is_text = place.name.eq_ignore_ascii_case("content");
    is_text.then(|| Finding::slip(range, message, format!("text needs quotes: `\"{text}\"`")))
}

/// `10 px`, where the unit has no other meaning in `place`.
pub fn detached_unit(place: &Place<'_>, pair: &[Item<'_>]) -> Option<Finding> {
    let [number, unit] = pair else { return None };
    let (number, unit) = (number.component, unit.is_ident().then_some(unit)?);
    let is_unit =
        matches!(number.token, Token::Number { .. }) && place.units().contains(&&*unit.name);
    (is_unit && !place.keywords().contains(&&*unit.name)).then(|| {
        let help = did_you_mean(format!("{}{}", number.text, unit.component.text));
        Finding::slip(
            number.start..unit.component.range().end,
            "a unit must touch its number",
            help,
        )
    })
}

fn missing_hash(place: &Place<'_>, item: &Item<'_>) -> Option<Finding> {
    let text = item.component.text;
    let is_hex = text.bytes().all(|byte| byte.is_ascii_hexdigit());
    // `100` is more likely a length, where the grammar has one.
    let lengths: &[usize] =
        if item.is_ident() || place.quantities().is_empty() { &[3, 6, 8] } else { &[6] };
    (is_hex && lengths.contains(&text.len()) && place.takes(Primitive::HexColor)).then(|| {
        Finding::slip(item.component.range(), place.refuses(text), did_you_mean(format!("#{text}")))
    })
}

fn needless_quotes(place: &Place<'_>, string: &Component<'_>, text: &str) -> Option<Finding> {
    let mut errors = Vec::new();
    let components = crate::component::tokenize(text, &mut errors);
    let items = super::item::items(&components);
    let fits = |grammar: &&'static Node| Matcher::default().accepts(grammar, &items);
    (errors.is_empty() && !items.is_empty() && place.grammars.iter().any(fits)).then(|| {
        let help = format!("remove the quotes: {}", quoted(text));
        Finding::slip(string.range(), place.refuses(string.text), help)
    })
}

fn hex_color(component: &Component<'_>, digits: &str) -> Finding {
    let help = match digits.chars().find(|digit| !digit.is_ascii_hexdigit()) {
        Some(wrong) => {
            format!("`{}` is not a hex digit: those are 0-9 and a-f", wrong.escape_debug())
        }
        None => format!("it has {} digits, and a color has 3, 4, 6 or 8", digits.len()),
    };
    Finding::slip(component.range(), format!("invalid hex color {}", quoted(component.text)), help)
}

fn numeric(place: &Place<'_>, item: &Item<'_>) -> Option<Finding> {
    let (range, text) = (item.component.range(), item.component.text);
    if let Some(finding) = missing_hash(place, item) {
        return Some(finding);
    }
    if matches!(item.component.token, Token::Dimension { .. }) && measured_by(&item.name).is_none()
    {
        return Some(unknown_unit(item.component, &item.name, &place.units()));
    }
    let quantities = place.quantities();
    if let Some(&(_, min, max)) =
        quantities.iter().find(|(quantity, ..)| quantity.value_of(item).is_some())
    {
        let help = match (min.is_finite(), max.is_finite()) {
            (true, false) if min == 0.0 => "it can't be negative".to_owned(),
            (true, false) => format!("it must be at least {min}"),
            (true, true) => format!("it must be from {min} to {max}"),
            _ => "it can't be zero".to_owned(),
        };
        return Some(Finding::slip(
            range,
            format!("{} is out of range for `{}`", quoted(text), place.name),
            help,
        ));
    }
    let units = place.units();
    let takes_percentages = quantities.iter().any(|(quantity, ..)| quantity.takes_percentages());
    // Nobody waits 300 seconds for a transition.
    let is_milliseconds = units.first() == Some(&"s") && text.parse().is_ok_and(|n: f32| n >= 20.0);
    let unit =
        units.get(usize::from(is_milliseconds)).copied().or(takes_percentages.then_some("%"))?;
    matches!(item.component.token, Token::Number { .. }).then(|| {
        let message = format!("{} needs a unit in `{}`", quoted(text), place.name);
        Finding::slip(range, message, did_you_mean(format!("{text}{unit}")))
    })
}

/// `likely` are the units that would fit, which a suggestion prefers.
pub fn unknown_unit(dimension: &Component<'_>, unit: &str, likely: &[&'static str]) -> Finding {
    // The unit may be written with escapes, and so be longer than its name.
    let is_numeric = |character: char| character.is_ascii_digit() || "+-.".contains(character);
    let number =
        dimension.text.split(|character| !is_numeric(character)).next().unwrap_or_default();
    let help = closest_unit(unit, likely).map(|meant| did_you_mean(format!("{number}{meant}")));
    let help = help.or_else(|| {
        let some: Vec<_> = likely.iter().take(4).map(|unit| format!("`{unit}`")).collect();
        (!some.is_empty()).then(|| Help::Expected(format!("a unit such as {}", some.join(", "))))
    });
    Finding::unknown(dimension.range(), format!("unknown unit {}", quoted(unit)), help)
}

/// Units are so short that many are one slip away, so the most common of them wins.
pub fn closest_unit(unit: &str, likely: &[&'static str]) -> Option<&'static str> {
    let candidates: Vec<_> =
        if likely.is_empty() { all_units().collect() } else { likely.to_vec() };
    let abbreviates =
        |known: &str| unit.len() <= 12 && unit.starts_with(known) && !likely.is_empty();
    let is_near = |known: &str| unit.len() <= 6 && strsim::osa_distance(unit, known) == 1;
    let find = |test: &dyn Fn(&str) -> bool| candidates.iter().copied().find(|known| test(known));
    find(&is_near).or_else(|| find(&abbreviates))
}

fn function(place: &Place<'_>, item: &Item<'_>, matcher: &Matcher) -> Option<Finding> {
    let quantities = place.quantities();
    if is_math(&item.name) {
        let wanted = quantities.iter().map(|&(quantity, ..)| quantity);
        let wanted = wanted
            .max_by_key(|quantity| (!quantity.units().is_empty(), quantity.takes_percentages()))?;
        return Some(match Calculation::new(wanted, matcher.channels).operand(item) {
            Err(flaw) => calculation(place, flaw),
            Ok(found) => {
                let (text, noun) = (quoted(item.component.text), found?.noun());
                let message = format!("{text} is {noun}, which `{}` does not take", place.name);
                Finding::unknown(item.component.range(), message, Some(place.expected()))
            }
        });
    }
    let mut fitting =
        place.terminals(|node| if let Node::Function(name, _) = *node { Some(name) } else { None });
    fitting.extend(["var", "env"]);
    fitting.extend(["calc", "min", "max", "clamp"].iter().filter(|_| !quantities.is_empty()));
    unknown_function(item, fitting)
}

fn unknown_function(item: &Item<'_>, fitting: Vec<&'static str>) -> Option<Finding> {
    if lists(FUNCTIONS, &item.name) {
        return None;
    }
    let opening = item.component.opening();
    let range = item.component.start..item.component.start + opening.len() - 1;
    let message = format!("unknown function {}", quoted(&format!("{opening})")));
    let mix = |with: &str| format!("that is Sass; CSS has `color-mix(in srgb, COLOR, {with} 10%)`");
    let help = match &*item.name {
        "darken" => return Some(Finding::slip(range, message, mix("black"))),
        "lighten" => return Some(Finding::slip(range, message, mix("white"))),
        "transparentize" => return Some(Finding::slip(range, message, mix("transparent"))),
        name => closest(name, fitting).or_else(|| closest(name, FUNCTIONS.iter().copied())),
    };
    Some(Finding::unknown(range, message, help.map(|meant| did_you_mean(format!("{meant}()")))))
}

fn calculation(place: &Place<'_>, flaw: Flaw<'_>) -> Finding {
    match flaw {
        Flaw::UnspacedSign(at) => unspaced_sign(at),
        Flaw::MissingOperator(at) => {
            let message = format!("expected an operator before {}", quoted(at.text));
            Finding::slip(
                at.range(),
                message,
                "add `+`, `-`, `*` or `/`, or a comma between arguments",
            )
        }
        Flaw::MissingOperand(at) => {
            let side = if at.is_block() { "in" } else { "after" };
            let message = format!("a value is missing {side} {}", quoted(at.text));
            Finding::slip(at.range(), message, "add a number, a dimension or a percentage")
        }
        Flaw::Mismatch(at, before, found) => {
            let message = format!("can't combine {} with {}", before.noun(), found.noun());
            Finding::slip(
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
            Finding::slip(at.range(), message, format!("it takes {count}"))
        }
        Flaw::NotAnOperand(item) => not_an_operand(place, &item),
    }
}

fn unspaced_sign(at: &Component<'_>) -> Finding {
    let message = "`+` and `-` need a space on each side in a calculation";
    Finding::slip(at.range(), message, "write it as in `calc(100% - 8px)`")
}

fn not_an_operand(place: &Place<'_>, item: &Item<'_>) -> Finding {
    let component = item.component;
    let specific = match component.token {
        Token::Dimension { .. } if item.name.contains('-') => Some(unspaced_sign(component)),
        Token::Dimension { .. } => Some(unknown_unit(component, &item.name, &place.units())),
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
            _ => Help::Expected("a number, a dimension or a percentage".into()),
        };
        let message = format!("can't calculate with {}", quoted(component.text));
        Finding::unknown(component.range(), message, Some(help))
    })
}
