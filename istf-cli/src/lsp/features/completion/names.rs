//! Completes properties, at-rules, pseudo-classes and the features of conditions.

use super::offer::{Item, Kind, Offer};
use super::{goes_on_with, popular, values};
use crate::lsp::project::Buffer;
use crate::lsp::syntax::Scope;
use istf_compiler::check::notation;
use istf_compiler::grammar::generated::{AT_RULES, RANGE_FEATURES};
use istf_compiler::grammar::node::{Node, Table, lookup, names};

/// The start of a statement. `after` is the CSS that follows the cursor.
pub fn statements<'b>(
    buffer: Buffer<'b>,
    mut offer: Offer<'b>,
    scope: Scope,
    after: &str,
) -> Vec<Item> {
    match scope {
        Scope::Keyframes => return offer.keywords(["from", "to"]),
        Scope::Rules => return Vec::new(),
        Scope::Declarations(_) if offer.typed.starts_with("--") => {
            values::add_tokens(buffer, &mut offer, &[])
        }
        Scope::Declarations(_) => {
            let known = scope.tables().into_iter().flatten().map(|row| row.0);
            offer.add_all(known, Kind::Property, &popular::PROPERTIES);
        }
    }
    let line = after.split('\n').next().unwrap_or_default().trim();
    let ends_line = line.is_empty() || line.starts_with('}');
    offer.finish(|item| {
        item.detail = scope.grammar(&item.label).map(notation);
        if !goes_on_with(after, ':') {
            item.text.push_str(": ");
            item.closing = if ends_line { ";" } else { "" };
        }
    })
}

pub fn at_rules(buffer: Buffer<'_>, mut offer: Offer<'_>, scope: Scope) -> Vec<Item> {
    if matches!(scope, Scope::Keyframes) {
        return Vec::new();
    }
    let directive = if buffer.config().tailwind.is_some() { "variant" } else { "screen" };
    for name in AT_RULES.iter().chain([&directive]) {
        offer.add(format!("@{name}"), Kind::AtRule, |label| Some(popular::AT_RULES.of(label)));
    }
    offer.finish(|_| {})
}

pub fn pseudos(mut offer: Offer<'_>, known: &[&'static str]) -> Vec<Item> {
    offer.add_all(known.iter().copied(), Kind::Pseudo, &popular::PSEUDOS);
    offer.finish(|_| {})
}

pub fn features(mut offer: Offer<'_>, features: Table<Node>, after: &str) -> Vec<Item> {
    for name in names(features) {
        let prefixes: &[&str] =
            if RANGE_FEATURES.contains(&name) { &["", "min-", "max-"] } else { &[""] };
        for prefix in prefixes {
            offer.add([prefix, name].concat(), Kind::Property, |label| {
                Some(popular::FEATURES.of(label))
            });
        }
    }
    offer.finish(|item| {
        let name = item.label.trim_start_matches("min-").trim_start_matches("max-");
        item.detail = lookup(features, name).map(notation);
        // A range is as often compared.
        if !goes_on_with(after, ':') && !RANGE_FEATURES.contains(&&*item.label) {
            item.text.push_str(": ");
        }
    })
}
