//! Decides which declarations get a copy with a vendor's prefix.

use super::generated::prefixes::{ALWAYS, KEYWORDS, SOMETIMES};
use crate::text::in_bounds;

/// What stands before the name in a prefixed copy.
pub const PREFIX: &str = "-webkit-";

/// Remembers the prefixed forms that the author of a block wrote, as a bit for each property.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Prefixer {
    properties: u32,
    keywords: [u16; KEYWORDS.len()],
}

impl Prefixer {
    /// Calls `copy` for each copy that must stand ahead of the block's next declaration, with the
    /// prefix of its name, its value, and its `!important` or nothing. `text` is all that follows
    /// the colon, and may have [holes](super::template).
    pub fn copies(&mut self, property: &str, text: &str, copy: &mut dyn FnMut(&str, &str, &str)) {
        let value = text.strip_suffix("!important").unwrap_or(text).trim_ascii_end();
        let importance = in_bounds(text.get(value.len()..));
        if self.needs_prefix(property, value) {
            copy(PREFIX, value, importance);
        }
        for (keyword, written) in KEYWORDS.iter().zip(&mut self.keywords) {
            let bit = |name| position(keyword.properties, name).map_or(0, |at| 1 << at);
            if value == keyword.form {
                *written |= property.strip_prefix(keyword.prefix).map_or(0, bit);
            } else if value == keyword.standard && bit(property) & !*written != 0 {
                copy(keyword.prefix, keyword.form, importance);
            }
        }
    }

    fn needs_prefix(&mut self, property: &str, value: &str) -> bool {
        let name = property.strip_prefix(PREFIX).unwrap_or(property);
        let (bit, text) = match SOMETIMES.iter().zip(ALWAYS.len()..).find(|row| row.0.0 == name) {
            Some((&(_, text), at)) => (1 << at, text),
            None => (position(&ALWAYS, name).map_or(0, |at| 1 << at), ""),
        };
        if name.len() < property.len() {
            self.properties |= bit;
        }
        bit & !self.properties != 0 && may_have(value, text) && !is_webkit_mask(name, value)
    }
}

/// A number below 64 for the prefixed form that this declaration is, if it keeps a later one from
/// getting that as a copy.
pub fn form_of(property: &str, text: &str) -> Option<u8> {
    let mut prefixer = Prefixer::default();
    prefixer.copies(property, text, &mut |_, _, _| {});
    let mut forms = u64::from(prefixer.properties);
    let mut start = ALWAYS.len() + SOMETIMES.len();
    for (keyword, written) in KEYWORDS.iter().zip(prefixer.keywords) {
        forms |= u64::from(written) << start;
        start += keyword.properties.len();
    }
    debug_assert!(start <= 64 && forms.count_ones() <= 1);
    (forms != 0).then_some(forms.trailing_zeros() as u8)
}

/// Whether this is a mask with a box that Chromium reads only under the prefixed property, so that
/// a copy would bring it to life.
pub fn is_webkit_mask(property: &str, value: &str) -> bool {
    let mut words = value.as_bytes().split(|byte| matches!(byte, b' ' | b','));
    property.starts_with("mask")
        && words.any(|word| matches!(word, b"text" | b"border" | b"padding" | b"content"))
}

fn position(names: &[&str], name: &str) -> Option<usize> {
    names.iter().position(|known| *known == name)
}

/// Whether `value` has `text`, or a hole that could. `str::contains` would link a searcher.
fn may_have(value: &str, text: &str) -> bool {
    let mut rest = value.as_bytes();
    while let [first, after @ ..] = rest {
        if *first == 0 || rest.starts_with(text.as_bytes()) {
            return true;
        }
        rest = after;
    }
    false
}
