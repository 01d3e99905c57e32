//! Completes utilities and their variants.

use super::Completion;
use super::offer::{Kind, Offer};
use super::popular::{self, USUAL};
use crate::lsp::meaning::utility::Rules;
use crate::lsp::project::Buffer;
use crate::lsp::syntax::{Css, word_before};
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
    let is_bare = word.variants == 0 && word.groups.is_empty();
    let missing = if is_bare { &*catalog.prefix } else { "" };
    let mut offer = Offer::new(typed);
    for name in &catalog.utilities {
        if let Some(rest) = name.strip_prefix(&stem) {
            offer.add(rest, Kind::Utility, |_| Some(rank(name)));
        }
    }
    offer.add_all(catalog.variants.iter().map(String::as_str), Kind::Variant, &popular::UTILITIES);
    let items = offer.finish(|item| {
        let name = [&*catalog.prefix, &stem, &item.label].concat();
        item.text.insert_str(0, missing);
        if item.kind == Kind::Utility
            && let Some(rules) = Rules::of(&name, config)
        {
            item.color = rules.color(config);
            item.css = Some(rules.shown(config));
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
