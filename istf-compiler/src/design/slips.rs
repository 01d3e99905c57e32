//! Tells a slip for a token from a name that is merely like one.
//!
//! Any custom property may be set where istf can't see it. So a name is a slip only if it is one
//! edit from a token, and that edit gives no word that someone might have meant.

use super::scan::LONGEST_NAME;
use super::words::{is_known, is_step, words};
use super::{DesignToken, DesignTokens, find};
use istf_tw::Sort;
use std::cell::OnceCell;
use std::collections::HashSet;

/// Shorter names, such as `--gap` and `--bg`, are all near each other.
const SHORTEST_NAME: usize = "--ring".len();

pub(crate) struct Speller<'t> {
    tokens: &'t DesignTokens,
    /// The words in the names of the tokens.
    vocabulary: OnceCell<HashSet<&'t str>>,
}

impl<'t> Speller<'t> {
    pub fn new(tokens: &'t DesignTokens) -> Self {
        Self { tokens, vocabulary: OnceCell::new() }
    }

    /// The token that `written`, which is none, is a slip for.
    pub fn meant(&self, written: &str) -> Option<&'t DesignToken> {
        if written.len() > LONGEST_NAME || is_private(written) {
            return None;
        }
        let near = neighbours(self.tokens.all(), written);
        if near.iter().any(|token| self.is_sibling(written, &token.name)) {
            return None;
        }
        // Swapped letters are likelier than a dropped one, and that than any one wrong letter.
        let rank = |token: &&DesignToken| {
            let is_swap = letters(&token.name) == letters(written);
            (!is_swap, token.name.len() <= written.len())
        };
        let is_candidate =
            |token: &&DesignToken| token.name.len() >= SHORTEST_NAME && !is_private(&token.name);
        near.into_iter().filter(is_candidate).min_by_key(rank)
    }

    /// Whether `written` is a name in its own right beside `token`, as `--space-7` is by `--space-6`.
    fn is_sibling(&self, written: &str, token: &str) -> bool {
        let without_digits = |name: &str| name.replace(|digit: char| digit.is_ascii_digit(), "");
        if without_digits(written) == without_digits(token) {
            return true;
        }
        let own = words(written);
        let other = words(token);
        match differing(&own, &other) {
            // Only a separator differs, as in `--step--1`, which is a negative step.
            ([], []) => own.iter().any(|word| is_step(word)) && written[2..].contains("--"),
            (own, other) if own.iter().chain(other).all(|word| is_step(word)) => !own.is_empty(),
            ([own], [other]) => !is_respelling(own, other) && self.is_word(own),
            _ => false,
        }
    }

    fn is_word(&self, word: &str) -> bool {
        let all = || self.tokens.all().iter().flat_map(|token| words(&token.name)).collect();
        is_known(word) || self.vocabulary.get_or_init(all).contains(word)
    }
}

/// Whether utilities set `name`, or it is a component's own by convention.
fn is_private(name: &str) -> bool {
    name.starts_with("--tw-") || name.starts_with("--_")
}

fn is_respelling(one: &str, other: &str) -> bool {
    one.eq_ignore_ascii_case(other) || matches!((one, other), ("gray", "grey") | ("grey", "gray"))
}

fn letters(name: &str) -> Vec<u8> {
    let mut letters = name.as_bytes().to_vec();
    letters.order();
    letters
}

/// Two lists without what they start and end with alike.
fn differing<'l, T: PartialEq>(one: &'l [T], other: &'l [T]) -> (&'l [T], &'l [T]) {
    match (one, other) {
        ([a, one @ ..], [b, other @ ..]) | ([one @ .., a], [other @ .., b]) if a == b => {
            differing(one, other)
        }
        _ => (one, other),
    }
}

/// The tokens that one character added, dropped, changed or swapped makes of `written`.
///
/// It walks the sorted tokens as a trie, so the time hardly depends on how many there are.
fn neighbours<'t>(mut sorted: &'t [DesignToken], written: &str) -> Vec<&'t DesignToken> {
    let mut found = Vec::new();
    for at in (2..=written.len()).filter(|&at| written.is_char_boundary(at)) {
        let (start, rest) = written.split_at(at);
        sorted = starting_with(sorted, start);
        if sorted.is_empty() {
            break;
        }
        let (first, after) = split_character(rest);
        let (second, tail) = split_character(after);
        found.extend(find(sorted, &[start, after].concat()));
        found.extend(find(sorted, &[start, second, first, tail].concat()));
        let mut branches = sorted;
        while let Some(token) = branches.first() {
            let (next, _) = split_character(&token.name[at..]);
            let stem = &token.name[..at + next.len()];
            let count = if next.is_empty() { 1 } else { starting_with(branches, stem).len() };
            let branch = &branches[..count];
            found.extend(find(branch, &[stem, rest].concat()));
            found.extend(find(branch, &[stem, after].concat()));
            branches = &branches[count..];
        }
    }
    found
}

fn starting_with<'t>(sorted: &'t [DesignToken], start: &str) -> &'t [DesignToken] {
    let rest = &sorted[sorted.partition_point(|token| token.name.as_str() < start)..];
    &rest[..rest.partition_point(|token| token.name.starts_with(start))]
}

fn split_character(text: &str) -> (&str, &str) {
    text.split_at(text.chars().next().map_or(0, char::len_utf8))
}
