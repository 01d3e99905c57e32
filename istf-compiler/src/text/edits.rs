//! Replacements in a text.

use super::edit_map::{EditMap, Replacement};
use istf_runtime::__private::scan::is_name_byte;
use istf_tw::Sort;
use std::ops::Range;

/// Replacements in any order. Of those that overlap, the first counts.
#[derive(Default)]
pub(crate) struct Edits(Vec<(Range<usize>, Box<str>)>);

impl Edits {
    pub fn replace(&mut self, range: Range<usize>, text: impl Into<Box<str>>) {
        self.0.push((range, text.into()));
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// A copy of the latest replacements, as far back as they start in `range`.
    pub fn latest_in(&self, range: &Range<usize>) -> Self {
        let count = self.0.iter().rev().take_while(|(own, _)| range.contains(&own.start)).count();
        Self(self.0[self.0.len() - count..].to_vec())
    }

    /// The part of `original` in `within`, edited, and the way there from `original`.
    pub fn apply(mut self, original: &str, within: Range<usize>) -> (String, EditMap) {
        self.0.order_by_key(|(range, _)| range.start);
        let mut text = String::with_capacity(within.len());
        let mut replacements: Vec<Replacement> = Vec::with_capacity(self.0.len());
        if within.start > 0 {
            replacements.push(Replacement { old: 0..within.start, new: 0..0 });
        }
        let mut copied = within.start;
        for (old, replacement) in self.0 {
            let Some(before) = original.get(copied..old.start) else { continue };
            copy(before, &mut text, replacements.last_mut());
            let start = text.len();
            push_token(&replacement, &mut text);
            copied = old.end;
            replacements.push(Replacement { old, new: start..text.len() });
        }
        copy(&original[copied..within.end], &mut text, replacements.last_mut());
        (text, EditMap::new(replacements))
    }
}

/// Appends `piece` of the original. The gap that it needs belongs to the `previous` replacement.
fn copy(piece: &str, text: &mut String, previous: Option<&mut Replacement>) {
    push_token(piece, text);
    if let Some(previous) = previous {
        previous.new.end = text.len() - piece.len();
    }
}

/// Appends `piece` so that it starts a token of its own.
fn push_token(piece: &str, text: &mut String) {
    match (text.bytes().next_back(), piece.bytes().next()) {
        (Some(last), Some(first)) if is_name_byte(last) && is_name_byte(first) => {
            text.push_str("/**/");
        }
        (Some(b'/'), Some(b'*')) => text.push(' '),
        _ => {}
    }
    text.push_str(piece);
}
