//! Completes utilities and their variants.

use super::Completion;
use super::offer::{Kind, Offer};
use super::popular::{self, USUAL};
use crate::lsp::meaning::utility;
use crate::lsp::project::Buffer;
use crate::lsp::syntax::{Css, word_before};
use istf_runtime::__private::pretty;
use std::ops::Range;

/// The completion at the end of `list`, which is a range of `css`.
pub fn complete(buffer: Buffer<'_>, css: &Css, list: Range<usize>) -> Option<Completion> {
    let word = word_before(&css.text, list.clone())?;
    let typed = css.text[word.range.start + word.variants..list.end].trim_start_matches('!');
    if typed.contains(['[', '(', '\0', '$', '{']) {
        return None;
    }
    // In twind's `text(lg)`, the group's name starts each one within it.
    let mut stem = String::new();
    for group in &word.groups {
        let name = css.text[group.clone()].rsplit([':', '!']).next().unwrap_or_default();
        stem.extend([name, "-"].into_iter().filter(|_| !name.is_empty()));
    }
    let config = buffer.config();
    let catalog = buffer.project.catalog();
    let mut offer = Offer::new(typed);
    for name in &catalog.utilities {
        let Some(rest) = name.strip_prefix(&stem) else { continue };
        offer.add(rest, Kind::Utility, |_| Some(rank(name)));
        // An engine may list a name without its negation.
        if typed.starts_with('-') && !name.starts_with('-') && rest.starts_with(&typed[1..]) {
            let gives_css = |negated: &str| utility::css(negated, config).map(|_| rank(name));
            offer.add(format!("-{rest}"), Kind::Utility, |negated| {
                (typed.len() > 1).then(|| gives_css(negated))?
            });
        }
    }
    offer.add_all(catalog.variants.iter().map(String::as_str), Kind::Variant, &popular::UTILITIES);
    let items = offer.finish(|item| {
        if item.kind == Kind::Utility
            && let Some(flat) = utility::css(&[&*stem, &item.label].concat(), config)
        {
            item.color = utility::color(&flat, config);
            item.css = Some(pretty(&flat));
        }
    });
    let end = css.start + list.end;
    Some(Completion { range: end - typed.len()..end, items })
}

fn rank(name: &str) -> usize {
    match (popular::UTILITIES.of(name), name.find('-')) {
        (USUAL, Some(end)) => popular::UTILITIES.of(&name[..=end]),
        (rank, _) => rank,
    }
}
