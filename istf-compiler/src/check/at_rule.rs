//! Checks the names and preludes of at-rules.

use super::declaration::Names;
use super::query::{self, Query};
use super::value::{self, Owner, Role};
use super::{prose, selector};
use crate::grammar::generated::{AT_RULES, DESCRIPTORS, PRELUDES, PROPERTIES};
use crate::grammar::item::items;
use crate::grammar::matcher::Matcher;
use crate::grammar::name::is_unchecked;
use crate::grammar::node::{lists, lookup};
use crate::parse::tree::{AtRule, Item, KeyframeRule};
use crate::text::diagnostic::{Diagnostic, Remedy};
use crate::text::spelling::{closest, did_you_mean, quoted};
use crate::tokens::component::{Component, comma_separated, range_of};
use cssparser::Token;
use istf_runtime::__private::at_rule::unprefixed;

/// Adds what is wrong with `rule`, apart from its block, to `findings`. Gives what the block may
/// declare, if that is known.
pub fn check(rule: &AtRule<'_>, findings: &mut Vec<Diagnostic>) -> Option<Names> {
    let name = &*rule.name;
    if is_unchecked(name) {
        return names_in(unprefixed(name));
    }
    let range = rule.keyword.range();
    if let Some((tool, help)) = preprocessor_remedy(rule) {
        findings.push(Diagnostic::invalid(range, format!("`@{name}` is {tool}, not CSS"), help));
        return None;
    }
    if !lists(AT_RULES, name) {
        let meant = closest(name, AT_RULES.iter().copied());
        let help = meant.map(|meant| did_you_mean(format!("@{meant}")));
        findings.push(Diagnostic::unknown(
            range,
            format!("unknown at-rule {}", quoted(rule.keyword.text)),
            help,
        ));
        return names_in(meant?);
    }
    let before = findings.len();
    prelude(rule, findings);
    if name == "property" && findings.len() == before {
        findings.extend(prose::registration(rule));
    }
    names_in(name)
}

/// What the block of the at-rule with this unprefixed name may declare, if that is known.
pub fn names_in(rule: &str) -> Option<Names> {
    let margins = ["top-", "bottom-", "left-", "right-"];
    match rule {
        "media" | "supports" | "container" | "layer" | "scope" | "starting-style" | "keyframes"
        | "document" | "position-try" => Some(Names::Properties),
        "page" => lookup(DESCRIPTORS, rule).copied().map(Names::Page),
        // Its declarations are local variables, of any type.
        "function" => None,
        _ if margins.iter().any(|side| rule.starts_with(side)) => Some(Names::Properties),
        _ => {
            DESCRIPTORS.iter().find(|row| row.0 == rule).map(|row| Names::Descriptors(row.0, row.1))
        }
    }
}

/// The tool that `rule` comes from, and what to write instead.
fn preprocessor_remedy(rule: &AtRule<'_>) -> Option<(&'static str, &'static str)> {
    // CSS has mixins and functions of its own, whose names start with `--`.
    let is_native = rule.prelude.first().is_some_and(|name| name.text.starts_with("--"));
    Some(match &*rule.name {
        "include" | "extend" => (
            "Sass",
            "put the shared declarations in a `css!` style, and interpolate it: `${base};`",
        ),
        "mixin" if !is_native => (
            "Sass",
            "write a Rust function that returns a `css!` style, and interpolate it: `${base()};`",
        ),
        "function" if !is_native => {
            ("Sass", "write a Rust function, and interpolate its result: `${double(4)}px`")
        }
        "if" => {
            ("Sass", "decide in Rust, and interpolate an `Option`: `${active.then_some(&style)};`")
        }
        "each" | "for" | "while" => {
            ("Sass", "loop in Rust, and interpolate the list of styles: `${styles};`")
        }
        "use" | "forward" => ("Sass", "share styles and values through Rust's `use`"),
        "at-root" => ("Sass", "write rules that are not scoped in `global_css!`"),
        "apply" if !is_native => ("Tailwind", "to apply utilities, end it with `;`"),
        _ => return None,
    })
}

fn prelude(rule: &AtRule<'_>, findings: &mut Vec<Diagnostic>) {
    let AtRule { name, keyword, prelude, .. } = rule;
    if let Some(grammar) = lookup(PRELUDES, name) {
        let owner =
            Owner { name: keyword.text, range: keyword.range(), grammar, role: Role::Other };
        return value::check(&owner, prelude, findings);
    }
    let invalid = |help: &str| {
        let range = range_of(prelude).unwrap_or(keyword.range());
        let text: String = prelude.iter().map(|component| component.text).collect();
        Diagnostic::invalid(range, format!("unexpected {} after `@{name}`", quoted(&text)), help)
    };
    match &**name {
        "media" => query::check(Query::Media, rule, findings),
        "container" => query::check(Query::Container, rule, findings),
        "supports" => query::check(Query::Supports, rule, findings),
        "scope" => rule.scope.iter().for_each(|scope| {
            selector::check(&scope.start, findings);
            selector::check(&scope.end, findings);
        }),
        _ if prelude.iter().any(Component::has_reference) || prelude.is_empty() => {}
        "layer" if !comma_separated(prelude).all(is_layer_name) => {
            findings.push(invalid("a layer's name is like `base` or `theme.dark`"));
        }
        "layer" if rule.items.is_some() && comma_separated(prelude).count() > 1 => {
            findings
                .push(invalid("a block belongs to one layer; order several with `@layer a, b;`"));
        }
        "import" if !is_url(&prelude[0]) => findings.push(invalid("put the URL in quotes")),
        "font-face" | "starting-style" | "view-transition" => {
            findings.push(invalid("its block comes straight after its name"));
        }
        _ => {}
    }
}

fn is_layer_name(name: &[Component<'_>]) -> bool {
    let parts = name.iter().filter(|part| !matches!(part.token, Token::Comment(_)));
    let parts: Vec<_> = parts.collect();
    parts
        .split(|part| part.is_delim('.'))
        .all(|word| matches!(word, [only] if only.ident().is_some()))
}

fn is_url(component: &Component<'_>) -> bool {
    matches!(component.token, Token::QuotedString(_) | Token::UnquotedUrl(_) | Token::Function(_))
}

/// Adds what is wrong with the selectors of `rule`, and with its use of `!important`, to `findings`.
pub fn check_keyframe(rule: &KeyframeRule<'_>, findings: &mut Vec<Diagnostic>) {
    for selector in comma_separated(rule.prelude) {
        match (&items(selector)[..], lookup(PROPERTIES, "animation-range-start")) {
            ([only], _) if !only.is_open => {
                if matches!(only.component.token, Token::Percentage { unit_value, .. } if !(0.0..=1.0).contains(&unit_value))
                {
                    let message =
                        format!("{} is out of range for a keyframe", quoted(only.component.text));
                    findings.push(Diagnostic::invalid(
                        only.component.range(),
                        message,
                        "it must be from 0% to 100%",
                    ));
                }
            }
            (named @ [range, _], Some(grammar)) if !Matcher::default().accepts(grammar, named) => {
                let message = format!("unknown timeline range {}", quoted(range.component.text));
                let expected =
                    "a range such as `entry`, `exit` or `cover`, or a comma between offsets";
                findings.push(Diagnostic::unknown(
                    range.component.range(),
                    message,
                    Some(Remedy::Expected(expected.into())),
                ));
            }
            _ => {}
        }
    }
    for item in &rule.items {
        if let Item::Declaration(declaration) = item
            && declaration.important
        {
            let message = "browsers ignore an `!important` declaration in a keyframe";
            findings.push(Diagnostic::invalid(
                declaration.name_token.range(),
                message,
                "remove `!important`",
            ));
        }
    }
}
