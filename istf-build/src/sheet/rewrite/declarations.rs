//! Finds the fallbacks of one declaration.
//!
//! A browser that reads the original must end up with the original alone. So a fallback may set only
//! what the original then sets again.

use super::browsers::Browsers;
use super::light_dark;
use super::rules::{Declaration, Rule, components, has};
use super::stand_ins::StandIns;
use cssparser::Token;
use istf_compiler::tokens::component::Component;
use istf_runtime::__private::at_rule::unprefixed;
use istf_runtime::__private::prefix::is_webkit_mask;

/// Chromium reads nothing with these prefixes.
const OTHER_VENDORS: [&str; 3] = ["-moz-", "-ms-", "-o-"];

/// These get a prefix and no other value: lightningcss leaves out a timeline, for which Chromium
/// drops the whole shorthand.
const KEEP_VALUE: [&str; 1] = ["animation"];

/// The declarations that give `browsers` the effect of `original`, the oldest first.
pub fn fallbacks(original: &Declaration, browsers: &mut Browsers) -> Vec<Declaration> {
    let Some(value) = components(&original.value) else { return Vec::new() };
    // With a vendor's keyword, the author has chosen what each browser gets.
    if has(&value, &is_vendors) || light_dark::is_in(&value) {
        return Vec::new();
    }
    let mut stand_ins = StandIns::default();
    let shown = Declaration { value: stand_ins.hide(&value), ..original.clone() };
    let restored = |fallback: Declaration| Declaration {
        value: stand_ins.restore(fallback.value),
        ..fallback
    };
    lowered(&shown, browsers).into_iter().map(restored).collect()
}

/// Whether browsers take it whatever its value holds, and so never fall back on an earlier one.
pub fn is_always_taken(declaration: &Declaration) -> bool {
    let substitutes = |part: &Component<'_>| part.is_function("var") || part.is_function("env");
    declaration.is_custom()
        || components(&declaration.value).is_some_and(|value| has(&value, &substitutes))
}

fn is_vendors(component: &Component<'_>) -> bool {
    matches!(&component.token, Token::Ident(name) | Token::Function(name)
        if !name.starts_with("--") && unprefixed(name).len() < name.len())
}

fn lowered(original: &Declaration, browsers: &mut Browsers) -> Vec<Declaration> {
    let Some(lowered) = browsers.lowered(&original.as_rule()) else { return Vec::new() };
    // Any other rule has a selector or a condition of lightningcss's making.
    let own = |rules: Vec<Rule>| match rules.into_iter().next() {
        Some(Rule::Style(rule)) if rule.selector == "a" => rule.declarations,
        _ => Vec::new(),
    };
    let current = own(lowered.current);
    let keeps_value = KEEP_VALUE.contains(&&*original.name);
    let mut fallbacks: Vec<Declaration> = Vec::new();
    for Declaration { name, mut value, .. } in own(lowered.needed) {
        // With the original's own text, an alias is dropped wherever the original is.
        let is_respelt = |same: &Declaration| same.name == unprefixed(&name) && same.value == value;
        if unprefixed(&name) == original.name && (keeps_value || current.iter().any(is_respelt)) {
            value.clone_from(&original.value);
        }
        let is_same = |other: &Declaration| other.name == name && other.value == value;
        let is_new = !is_same(original) && !current.iter().chain(&fallbacks).any(is_same);
        if is_new && is_overridden(&name, original) {
            fallbacks.push(Declaration { name, value, ..*original });
        }
    }
    fallbacks
}

/// Whether `original` sets all that the property `fallback` does in Chromium.
fn is_overridden(fallback: &str, original: &Declaration) -> bool {
    match fallback.strip_prefix("-webkit-") {
        // Browsers take any name in a transition, so they would never reach such a fallback.
        _ if fallback == original.name => !fallback.starts_with("transition"),
        // This one also sets the widths of the border.
        Some("border-image") => false,
        Some(name) => name == original.name && !is_webkit_mask(name, &original.value),
        None if OTHER_VENDORS.iter().any(|vendor| fallback.starts_with(vendor)) => true,
        None => is_longhand(fallback, original),
    }
}

/// A physical side is no longhand of a logical one: which it is depends on the element.
fn is_longhand(name: &str, shorthand: &Declaration) -> bool {
    match &*shorthand.name {
        "inset" => matches!(name, "top" | "right" | "bottom" | "left"),
        // Chromium lacks `last baseline` in some of these, and must not get the other half.
        "place-content" | "place-items" | "place-self" => !shorthand.value.contains("baseline"),
        family @ ("overflow" | "text-decoration") => name.starts_with(family),
        logical => name.replace("-start", "").replace("-end", "") == logical,
    }
}
