//! Warns of standard CSS that Chromium has only in a prefixed form, which istf can't add.

use crate::grammar::generated::PREFIXED_ONLY;
use crate::parse::tree::{Declaration, Item, StyleRule};
use crate::text::diagnostic::Diagnostic;

/// `-webkit-line-clamp` does nothing without these.
const CLAMP_NEEDS: &str = "display: -webkit-box; -webkit-box-orient: vertical; overflow: hidden;";

/// The values that ask for no effect, which is what a browser without the property gives.
const WITHOUT_EFFECT: [&str; 6] = ["none", "initial", "inherit", "unset", "revert", "revert-layer"];

/// Adds a warning for each such declaration that has no prefixed form beside it.
pub fn warn(block: &[Item<'_>], diagnostics: &mut Vec<Diagnostic>) {
    let mut has_form = [None; PREFIXED_ONLY.len()];
    for item in block {
        match item {
            Item::Declaration(declaration) => {
                let Some(row) = row_of(declaration) else { continue };
                if !*has_form[row].get_or_insert_with(|| has_prefixed_form(block, row)) {
                    diagnostics.push(warning(declaration, row));
                }
            }
            // Its author has thought of the browsers that lack something.
            Item::At(rule) if rule.name == "supports" => {}
            Item::At(rule) => warn(rule.items.as_deref().unwrap_or_default(), diagnostics),
            Item::Style(StyleRule { items, .. }) => warn(items, diagnostics),
            Item::Keyframe(_) | Item::Partial(_) => {}
        }
    }
}

fn has_value(declaration: &Declaration<'_>, keyword: &str) -> bool {
    matches!(declaration.value, [only] if only.is_keyword(keyword))
}

fn row_of(declaration: &Declaration<'_>) -> Option<usize> {
    PREFIXED_ONLY.iter().position(|&(property, keyword, _)| {
        property == declaration.name
            && match keyword {
                Some(keyword) => has_value(declaration, keyword),
                None => !WITHOUT_EFFECT.iter().any(|value| has_value(declaration, value)),
            }
    })
}

/// Whether `block` has the prefixed form, a shorthand of it, or a partial that may.
fn has_prefixed_form(block: &[Item<'_>], row: usize) -> bool {
    let (_, keyword, form) = PREFIXED_ONLY[row];
    block.iter().any(|item| match item {
        Item::Declaration(other) if keyword.is_some() => has_value(other, form),
        Item::Declaration(other) => form
            .strip_prefix(&other.name)
            .is_some_and(|rest| matches!(rest.get(..1), None | Some("-"))),
        Item::Partial(_) => true,
        _ => false,
    })
}

fn warning(declaration: &Declaration<'_>, row: usize) -> Diagnostic {
    let (property, keyword, form) = PREFIXED_ONLY[row];
    let (subject, help) = match keyword {
        Some(keyword) => {
            (format!("{property}: {keyword}"), format!("write `{property}: {form};` ahead of it"))
        }
        None if property == "line-clamp" => (
            property.into(),
            format!("a prefix isn't enough: write `{form}` ahead of it, with `{CLAMP_NEEDS}`"),
        ),
        None => (property.into(), format!("write `{form}` ahead of it, which is the older draft")),
    };
    let message = format!("`{subject}` does nothing in Chromium");
    Diagnostic::ineffective(declaration.name_token.range(), message).help(help)
}
