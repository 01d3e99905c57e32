//! CSS text with its references cut out, and the way back from an offset to what the user wrote.

use super::diagnostic::Diagnostic;
use super::edit_map::{EditMap, Replacement};
use super::flaws::Flaws;
use super::place::{Excerpt, InCall, InFile, Within};
use proc_macro2::{Span, TokenStream};
use std::ops::Range;
use std::path::{Path, PathBuf};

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
    /// The folder of the file that it was read from, where the paths of its assets start.
    pub(crate) folder: Option<PathBuf>,
    /// The Rust token that starts at each of these offsets.
    pub(crate) tokens: Vec<(usize, Span)>,
    /// The parts of the text that reading it has reported.
    pub(crate) flaws: Flaws,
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
    /// A string literal.
    String {
        /// The literal's value, preprocessed.
        written: String,
        /// Where it starts in the text, after any attributes.
        start: usize,
        /// From `written` to the text.
        map: EditMap,
    },
    /// A file, by the path that the user gave.
    File(String),
}

impl Source {
    /// The same source, known to be the file at `path`. A link stands for the file that it leads to.
    #[must_use]
    pub fn read_from(self, path: &Path) -> Self {
        let real = path.canonicalize().unwrap_or_else(|_| path.into());
        Self { folder: real.parent().map(Path::to_owned), ..self }
    }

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

    /// The range of a string literal's preprocessed value that `range` came from, if it is from one.
    pub fn in_string(&self, range: &Range<usize>) -> Option<Range<usize>> {
        let Origin::String { written, start, map } = &self.origin else { return None };
        let Range { start, end } =
            map.original(Some(range.clone()).filter(|_| range.start >= *start)?);
        // A literal reference may take back a sign that stood before it.
        let boundary = |offset: usize| (0..=offset).rfind(|&at| written.is_char_boundary(at));
        Some(boundary(start)?..boundary(end)?)
    }

    /// A diagnostic of the text, at its place in the macro call.
    pub fn locate(&self, found: &Diagnostic) -> Diagnostic<InCall> {
        let range = &found.place;
        let within = match (&self.origin, self.in_string(range)) {
            (Origin::File(path), _) => Within::File(InFile::range(path, &self.text, range.clone())),
            (Origin::String { written, .. }, Some(range)) => {
                Within::String(Box::new(Excerpt::new(written, range)))
            }
            _ => Within::Tokens,
        };
        found.clone().at(InCall { spans: self.spans(range), within })
    }
}

/// Makes every line end a line feed, and replaces NUL, as a browser does before it tokenizes.
pub(crate) fn preprocess(text: &str) -> String {
    if !b"\r\x0c\0".iter().any(|byte| text.as_bytes().contains(byte)) {
        return text.into();
    }
    text.replace("\r\n", "\n").replace(['\r', '\x0c'], "\n").replace('\0', "\u{fffd}")
}

/// The way from `text` to what preprocessing makes of it.
pub fn preprocessing(text: &str) -> EditMap {
    let mut replacements: Vec<Replacement> = Vec::new();
    for (at, found) in text.match_indices(['\r', '\0']) {
        let (old_length, new_length) = match found {
            "\0" => (1, char::REPLACEMENT_CHARACTER.len_utf8()),
            _ if text[at..].starts_with("\r\n") => (2, 1),
            _ => continue,
        };
        let start = replacements.last().map_or(at, |last| last.new.end + at - last.old.end);
        replacements.push(Replacement { old: at..at + old_length, new: start..start + new_length });
    }
    EditMap::new(replacements)
}
