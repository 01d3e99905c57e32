//! Replacements in a file's text, and the way back from the result to what the user wrote.

use istf_runtime::__private::scan::is_name_byte;
use std::ops::Range;

/// Replacements that don't overlap, in any order.
#[derive(Default)]
pub(crate) struct Edits(Vec<(Range<usize>, String)>);

/// Edited text.
pub(crate) struct Edited {
    pub text: String,
    /// The range of each replacement in `text`, and the range that it replaced.
    replaced: Vec<(Range<usize>, Range<usize>)>,
}

impl Edits {
    pub fn replace(&mut self, range: Range<usize>, text: impl Into<String>) {
        self.0.push((range, text.into()));
    }

    /// A copy of the latest replacements, as far back as they start in `range`.
    pub fn latest_in(&self, range: &Range<usize>) -> Self {
        let count = self.0.iter().rev().take_while(|(own, _)| range.contains(&own.start)).count();
        Self(self.0[self.0.len() - count..].to_vec())
    }

    /// The part of `original` in `within`, edited.
    pub fn apply(mut self, original: &str, within: Range<usize>) -> Edited {
        self.0.sort_by_key(|(range, _)| range.start);
        let mut edited = Edited { text: String::with_capacity(within.len()), replaced: Vec::new() };
        let mut copied = within.start;
        for (range, replacement) in self.0 {
            let Some(before) = original.get(copied..range.start) else { continue };
            let start = edited.push(before) + before.len();
            // The gap that `before` needed belongs to the previous replacement.
            if let Some((previous, _)) = edited.replaced.last_mut() {
                previous.end = start - before.len();
            }
            edited.push(&replacement);
            copied = range.end;
            edited.replaced.push((start..edited.text.len(), range));
        }
        let start = edited.push(original.get(copied..within.end).unwrap_or_default());
        if let Some((previous, _)) = edited.replaced.last_mut() {
            previous.end = start;
        }
        edited
    }
}

impl Edited {
    /// Appends `piece` so that it starts a token of its own, and gives its offset.
    fn push(&mut self, piece: &str) -> usize {
        match (self.text.bytes().next_back(), piece.bytes().next()) {
            (Some(last), Some(first)) if is_name_byte(last) && is_name_byte(first) => {
                self.text.push_str("/**/");
            }
            (Some(b'/'), Some(b'*')) => self.text.push(' '),
            _ => {}
        }
        self.text.push_str(piece);
        self.text.len() - piece.len()
    }

    /// Whether `offset` is in text that was added, and replaces nothing.
    pub fn is_inserted(&self, offset: usize) -> bool {
        let after = self.replaced.partition_point(|(new, _)| new.start <= offset);
        self.replaced[..after].last().is_some_and(|(new, old)| old.is_empty() && offset < new.end)
    }

    /// The range of the original that `range` came from.
    pub fn original(&self, range: &Range<usize>) -> Range<usize> {
        let at = |offset: usize, is_end: bool| {
            let after =
                self.replaced.partition_point(|(new, _)| new.start + usize::from(is_end) <= offset);
            match after.checked_sub(1).map(|last| &self.replaced[last]) {
                None => offset,
                Some((new, old)) if offset >= new.end => old.end + offset - new.end,
                Some((_, old)) if is_end => old.end,
                Some((_, old)) => old.start,
            }
        };
        let start = at(range.start, false);
        start..at(range.end, true).max(start)
    }
}
