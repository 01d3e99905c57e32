//! Between offsets and the protocol's lines and columns.

use serde::{Deserialize, Serialize};
use std::cell::Cell;

/// What a column counts.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Encoding {
    Utf8,
    #[default]
    Utf16,
    Utf32,
}

impl Encoding {
    pub const NAMED: [(&str, Self); 3] =
        [("utf-8", Self::Utf8), ("utf-16", Self::Utf16), ("utf-32", Self::Utf32)];

    pub fn length(self, text: &str) -> usize {
        match self {
            Self::Utf8 => text.len(),
            Self::Utf16 => text.chars().map(char::len_utf16).sum(),
            Self::Utf32 => text.chars().count(),
        }
    }
}

#[derive(Clone, Copy, Default, Deserialize, Serialize)]
pub struct Position {
    pub line: usize,
    pub character: usize,
}

#[derive(Clone, Copy, Default, Deserialize, Serialize)]
pub struct Range {
    pub start: Position,
    pub end: Position,
}

/// An index of a text with any line ends.
pub struct Lines<'t> {
    text: &'t str,
    encoding: Encoding,
    starts: Vec<usize>,
    /// The last offset that was placed, and its column. Counting on from there keeps a long line linear.
    last: Cell<(usize, usize)>,
}

impl<'t> Lines<'t> {
    pub fn new(text: &'t str, encoding: Encoding) -> Self {
        let mut starts = vec![0];
        if text.contains('\r') {
            let ends = text.match_indices(['\n', '\r']).map(|(at, _)| at);
            starts.extend(ends.filter(|&at| !text[at..].starts_with("\r\n")).map(|at| at + 1));
        } else {
            starts.extend(text.match_indices('\n').map(|(at, _)| at + 1));
        }
        Self { text, encoding, starts, last: Cell::default() }
    }

    /// The text of a line, without its end.
    pub fn line(&self, line: usize) -> &'t str {
        let start = |line: usize| self.starts.get(line).copied().unwrap_or(self.text.len());
        self.text[start(line)..start(line.saturating_add(1))].trim_end_matches(['\n', '\r'])
    }

    /// A position past the end of its line is at that end, and one within a character at its start.
    pub fn offset(&self, position: Position) -> usize {
        let Some(start) = self.starts.get(position.line) else { return self.text.len() };
        let line = self.line(position.line);
        let mut column = 0;
        let within = line.char_indices().find(|(_, character)| {
            column += self.encoding.length(character.encode_utf8(&mut [0; 4]));
            column > position.character
        });
        start + within.map_or(line.len(), |(at, _)| at)
    }

    pub fn offsets(&self, range: Range) -> std::ops::Range<usize> {
        let start = self.offset(range.start);
        let end = self.offset(range.end);
        start.min(end)..start.max(end)
    }

    pub fn position(&self, offset: usize) -> Position {
        let line = self.starts.partition_point(|&start| start <= offset) - 1;
        let start = self.starts[line];
        let known = Some(self.last.get()).filter(|last| (start..=offset).contains(&last.0));
        let (from, column) = known.unwrap_or((start, 0));
        let character = column + self.encoding.length(&self.text[from..offset]);
        self.last.set((offset, character));
        Position { line, character }
    }

    pub fn range(&self, range: &std::ops::Range<usize>) -> Range {
        Range { start: self.position(range.start), end: self.position(range.end) }
    }
}
