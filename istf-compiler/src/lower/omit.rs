//! Leaves out the components of a valid value that their absence implies.
//!
//! A grammar says what may be left out, but only prose says what that then means. So these lists
//! name the properties, and any other keeps all its components.

use super::arrange::{Term, as_keyword};
use super::canonical::{self, Context};
use crate::check::grammar::{Node, Quantity};
use cssparser::Token;

/// Where a missing side is the opposite one, or else the first.
fn has_sides(property: &str) -> bool {
    let families = ["margin", "padding", "inset", "scroll-margin", "scroll-padding"];
    let family = property.strip_suffix("-block").or(property.strip_suffix("-inline"));
    families.contains(&family.unwrap_or(property))
        || property.starts_with("border-")
            && matches!(
                property.rsplit('-').next(),
                Some("color" | "outset" | "radius" | "repeat" | "spacing" | "style" | "width")
            )
        || property.starts_with("corner-") && property.ends_with("-shape")
}

/// Where a missing second value is the first.
const PAIRS: [&str; 8] = [
    "gap",
    "grid-gap",
    "overflow",
    "overscroll-behavior",
    "place-content",
    "place-items",
    "place-self",
    "scroll-snap-align",
];

/// The initial keywords of a shorthand's longhands, which it resets whether they are written or not.
fn initial_keywords(property: &str) -> &'static [&'static str] {
    match property {
        "animation" => &["ease", "normal", "running"],
        "flex-flow" => &["row", "nowrap"],
        "transition" => &["all", "ease", "normal"],
        _ => &[],
    }
}

pub(super) fn omit(property: &str, terms: &mut Vec<Term<'_>>) {
    if terms.len() < 2 {
        return;
    }
    if has_sides(property) {
        sides(terms);
    } else if PAIRS.contains(&property) {
        let (first, second) = terms.split_at(terms.len() / 2);
        if are_same(first, second) {
            terms.truncate(first.len());
        }
    } else if matches!(property, "background" | "background-repeat" | "mask" | "mask-repeat") {
        repetitions(terms);
    } else if let keywords @ [_, ..] = initial_keywords(property) {
        initial_values(keywords, terms);
    }
}

fn are_same(ours: &[Term<'_>], theirs: &[Term<'_>]) -> bool {
    let text = |term: &Term<'_>| match term.component.token {
        Token::Number { .. } | Token::Percentage { .. } | Token::Dimension { .. } => {
            canonical::number(term.component.text, Context::default())
        }
        _ => term.component.text.into(),
    };
    ours.len() == theirs.len()
        && ours.iter().zip(theirs).all(|(ours, theirs)| text(ours) == text(theirs))
}

/// Up to four sides or corners, and for radii up to four more after a `/`.
fn sides(terms: &mut Vec<Term<'_>>) {
    let slash = terms.iter().position(|term| term.component.is_delim('/'));
    let mut vertical = terms.split_off(slash.map_or(terms.len(), |slash| slash + 1));
    let slash = slash.and_then(|_| terms.pop());
    for list in [&mut *terms, &mut vertical] {
        while let length @ 2..=4 = list.len()
            && are_same(&list[length - 1..], &list[length / 4..=length / 4])
        {
            list.pop();
        }
    }
    if !are_same(terms, &vertical) {
        terms.extend(slash.into_iter().chain(vertical));
    }
}

/// The two axes of `<repeat-style>` as one keyword, where there is one.
fn repetitions(terms: &mut Vec<Term<'_>>) {
    for at in (1..terms.len()).rev() {
        let [horizontal, vertical] =
            [at - 1, at].map(|at| terms.get(at).and_then(|term| term.component.ident()));
        let keyword = match horizontal.zip(vertical) {
            Some(("repeat", "no-repeat")) => "repeat-x",
            Some(("no-repeat", "repeat")) => "repeat-y",
            Some(("no-repeat", "no-repeat")) => "no-repeat",
            Some(("repeat", "repeat")) => "repeat",
            Some(("round", "round")) => "round",
            Some(("space", "space")) => "space",
            _ => continue,
        };
        terms[at - 1].component = as_keyword(&terms.remove(at).component, keyword);
    }
}

/// Leaves out initial keywords, a delay of zero and a count of one, but never all of a layer.
fn initial_values(keywords: &[&str], terms: &mut Vec<Term<'_>>) {
    let mut is_kept = Vec::with_capacity(terms.len());
    for layer in terms.split_inclusive(|term| term.component.token == Token::Comma) {
        let (start, mut has_duration) = (is_kept.len(), false);
        is_kept.extend(layer.iter().map(|term| match (term.terminal, &term.component.token) {
            (Node::Keywords(_), Token::Ident(name)) => {
                has_duration |= *name == "auto";
                !keywords.contains(&&**name)
            }
            (Node::Numeric(Quantity::Time, ..), _) => {
                let number = canonical::number(term.component.text, Context::default());
                !std::mem::replace(&mut has_duration, true) || number != "0s"
            }
            (Node::Numeric(Quantity::Number, ..), _) => term.component.text != "1",
            _ => true,
        }));
        let mut kept = layer.iter().zip(&is_kept[start..]).filter(|(_, is_kept)| **is_kept);
        if kept.all(|(term, _)| term.component.token == Token::Comma) {
            is_kept[start] = true;
        }
    }
    let mut is_kept = is_kept.into_iter();
    terms.retain(|_| is_kept.next().unwrap_or(true));
}
