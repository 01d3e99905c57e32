//! The words that the names of tokens are made of.

use crate::grammar::name::lower_case;
use crate::grammar::vocabulary;

/// Sizes, sides, corners, axes and layers, which come in sets.
const STEPS: &str = "xxxs xxs xs sm md lg xl xxl xxxl bg fg tl tr bl br px py pt pr pb pl ps pe \
    mx my mt mr mb ml ms me dx dy tx ty cx cy rx ry sx sy vh vw fs fw ff lh";

/// The letters that go with a number: `a5` for alpha, `h1`, `n2` for a negative step, `2x`.
const MARKS: &str = "a b d h l n p s x";

/// Words of design systems that CSS itself lacks, and that are one letter from another.
const JARGON: &str = "bar card cols dim hint ink lead mint nav pad pill rail ring sand side slate \
    state stone tab tag tint tip tone warm warn";

/// The words of `name`, which `-`, `_` or a capital after a small letter part.
pub(super) fn words(name: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for mut part in name.split(['-', '_']).filter(|part| !part.is_empty()) {
        let is_hump = |pair: &[u8]| pair[0].is_ascii_lowercase() && pair[1].is_ascii_uppercase();
        while let Some(last) = part.as_bytes().windows(2).position(is_hump) {
            words.push(&part[..=last]);
            part = &part[last + 1..];
        }
        words.push(part);
    }
    words
}

/// Whether `word` is a place on a scale: a number, a letter, or one such as `2xl`.
pub(super) fn is_step(word: &str) -> bool {
    let word = lower_case(word);
    let letters = word.trim_matches(|digit: char| digit.is_ascii_digit() || digit == '.');
    word.len() == 1 || letters.is_empty() || has(STEPS, letters) || has(MARKS, letters)
}

/// Whether `word` has a meaning whatever the tokens are. Most pairs of letters have one somewhere.
pub(super) fn is_known(word: &str) -> bool {
    let word = lower_case(word);
    word.len() > 2 && (has(JARGON, &word) || vocabulary::has_word(&word))
}

fn has(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}
