//! CSS text with its references cut out, and the way back from an offset to what the user wrote.

use proc_macro2::{Span, TokenStream};
use std::ops::Range;

/// Stands in the text for each reference. CSS reads it as part of a name, so `${width}px` is one
/// identifier, and no CSS text holds it, since [preprocessing] replaces it.
///
/// [preprocessing]: https://drafts.csswg.org/css-syntax-3/#input-preprocessing
pub(crate) const REFERENCE: char = '\0';

/// The input of the compiler.
#[derive(Clone, Default)]
pub struct Source {
    /// Preprocessed CSS.
    pub text: String,
    /// One for each NUL in the text. A reference's index is its slot.
    pub references: Vec<Reference>,
    /// Where the text came from.
    pub origin: Origin,
    /// The Rust token that starts at each of these offsets.
    pub(crate) tokens: Vec<(usize, Span)>,
}

/// An interpolated Rust expression.
#[derive(Clone)]
pub struct Reference {
    /// Its offset in the text.
    pub offset: usize,
    /// The expression.
    pub expression: TokenStream,
}

/// Where CSS text came from.
#[derive(Clone, Default)]
pub enum Origin {
    /// Rust tokens.
    #[default]
    Tokens,
    /// Rust tokens with no line and column, so that the whitespace between them is a guess.
    UnplacedTokens,
    /// A string literal, which starts at the first of `shifts`.
    String {
        /// The literal's value.
        written: String,
        /// Offsets in the text and in `written` that correspond.
        shifts: Vec<(usize, usize)>,
    },
    /// A file, by the path that the user gave.
    File(String),
}

impl Source {
    /// Whether the CSS is in a file of its own, which is often someone else's.
    pub(crate) fn is_file(&self) -> bool {
        matches!(self.origin, Origin::File(_))
    }

    /// The path of that file, as the user gave it.
    pub(crate) fn path(&self) -> Option<&str> {
        match &self.origin {
            Origin::File(path) => Some(path),
            _ => None,
        }
    }

    /// The slot of the first reference at or after `offset`.
    pub(crate) fn slot_at(&self, offset: usize) -> u32 {
        self.references.partition_point(|reference| reference.offset < offset) as u32
    }

    /// The first and the last Rust token that `range` came from.
    pub fn spans(&self, range: &Range<usize>) -> (Span, Span) {
        let at = |offset: usize| {
            let after = self.tokens.partition_point(|token| token.0 <= offset);
            self.tokens.get(after.saturating_sub(1)).map_or_else(Span::call_site, |token| token.1)
        };
        (at(range.start), at(range.end.saturating_sub(1).max(range.start)))
    }

    /// The string or the file as the user wrote it, and `range` in that. `None` for Rust tokens.
    pub fn written(&self, range: &Range<usize>) -> Option<(&str, Range<usize>)> {
        match &self.origin {
            Origin::Tokens | Origin::UnplacedTokens => None,
            Origin::File(_) => Some((&self.text, range.clone())),
            Origin::String { written, shifts } => {
                let shift = |offset: usize| {
                    let after = shifts.partition_point(|shift| shift.0 <= offset);
                    let (from, to) = *shifts.get(after.checked_sub(1)?)?;
                    let next = shifts.get(after).map_or(written.len(), |next| next.1);
                    (0..=next.min(to + offset - from)).rfind(|&at| written.is_char_boundary(at))
                };
                Some((written, shift(range.start)?..shift(range.end)?))
            }
        }
    }
}

/// Makes every line end a line feed, and replaces NUL, as a browser does before it tokenizes.
pub(crate) fn preprocess(text: &str) -> String {
    if !b"\r\x0c\0".iter().any(|byte| text.as_bytes().contains(byte)) {
        return text.into();
    }
    text.replace("\r\n", "\n").replace(['\r', '\x0c'], "\n").replace('\0', "\u{fffd}")
}
