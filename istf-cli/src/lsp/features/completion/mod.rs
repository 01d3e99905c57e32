//! What may be typed at a cursor, the likeliest first.

mod names;
mod offer;
mod popular;
mod utilities;
mod values;

pub use offer::{Item, Kind};

use crate::lsp::project::Buffer;
use crate::lsp::syntax::{Expected, Region, Scope, expected_at, is_name_character};
use istf_compiler::check::MEDIA_TYPES;
use istf_compiler::grammar::generated::{PSEUDO_CLASSES, PSEUDO_ELEMENTS};
use offer::Offer;
use std::ops::Range;

pub struct Completion {
    /// What has been typed, which an item replaces.
    pub range: Range<usize>,
    /// The best of those that match it, in order.
    pub items: Vec<Item>,
}

/// The completion at `offset`. `trigger` is the character that made the editor ask, if the user didn't.
pub fn complete(buffer: Buffer<'_>, offset: usize, trigger: Option<char>) -> Option<Completion> {
    let region = buffer.region_at(offset)?;
    let css = region.css();
    let at = offset - css.start;
    let (expected, start) = match region {
        Region::Css(_, scope) => expected_at(css, scope, at)?,
        Region::Utilities(_) => (Expected::Utilities(0), 0),
    };
    let is_wanted = match (trigger, &expected) {
        (_, Expected::Utilities(_)) => true,
        (Some(' '), Expected::Value(value)) => value.property.is_some() && value.before.is_empty(),
        (Some(' ' | '"'), _) => false,
        // The space after the colon is still to come.
        (Some(':'), Expected::Value(_)) => false,
        _ => true,
    };
    if !is_wanted {
        return None;
    }
    let mut offer = Offer::new(&css.text[start..at]);
    let after = &css.text[at..];
    let items = match expected {
        Expected::Utilities(list) => return utilities::complete(buffer, css, list.min(at)..at),
        Expected::Statement(scope) => names::statements(buffer, offer, scope, after),
        Expected::TestedProperty => names::statements(buffer, offer, Scope::STYLE, ")"),
        Expected::AtRule(scope) => names::at_rules(buffer, offer, scope),
        Expected::PseudoClass => names::pseudos(offer, PSEUDO_CLASSES),
        Expected::PseudoElement => names::pseudos(offer, PSEUDO_ELEMENTS),
        Expected::Feature(features) => names::features(offer, features, after),
        Expected::Value(value) => values::complete(buffer, offer, &value),
        Expected::Token(grammars) => values::tokens(buffer, offer, &grammars),
        Expected::Important => offer.keywords(["important"]),
        Expected::Medium => {
            offer.keywords(MEDIA_TYPES[..3].iter().copied().chain(["and", "not", "only"]))
        }
        Expected::Variant => {
            let variants = buffer.project.catalog().variants.iter();
            offer.add_all(
                variants.map(|name| name.trim_end_matches(':')),
                Kind::Keyword,
                &popular::NONE,
            );
            offer.finish(|_| {})
        }
    };
    Some(Completion { range: css.start + start..offset, items })
}

/// Whether the name at the start of `after`, if any, is followed by `sign`.
fn goes_on_with(after: &str, sign: char) -> bool {
    after.trim_start_matches(is_name_character).trim_start_matches(' ').starts_with(sign)
}
