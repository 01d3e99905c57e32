//! Recovers the whitespace between Rust tokens from their lines and columns.

use crate::grammar::quantity::measured_by;
use proc_macro2::{LineColumn, Span};

/// Where a token is.
#[derive(Clone, Copy)]
pub(super) struct Placed {
    pub start: LineColumn,
    pub end: LineColumn,
    /// Whether it is an argument of a `macro_rules!`, which no unit can touch: `$sizepx` is one name.
    pub is_argument: bool,
}

impl Placed {
    /// The place of a token with this text. Each question to a span is a call into rustc, so the end
    /// is counted where that is safe.
    pub fn of(span: Span, text: &str) -> Self {
        let start = span.start();
        let end = if text.is_ascii() && !text.contains('\n') {
            LineColumn { line: start.line, column: start.column + text.len() }
        } else {
            span.end()
        };
        Self { start, end, is_argument: false }
    }
}

/// Whether `word` is a unit, and no keyword that could follow a value.
fn is_unit(word: &str) -> bool {
    measured_by(word).is_some() && !["cap", "ex", "in", "x"].contains(&word)
}

/// How many spaces stand between `text` so far and the token `next`.
pub(super) fn spaces(text: &str, previous: Placed, next: &str, placed: Placed) -> usize {
    let (end, start) = (previous.end, placed.start);
    if previous.is_argument && is_unit(next) {
        0
    } else if start.line == end.line && start.column >= end.column {
        start.column - end.column
    } else if start.line > end.line {
        // A line break, or a jump to a `macro_rules!` argument.
        usize::from(!must_join(text, next))
    } else {
        usize::from(!must_join(text, next) && !likely_joined(text, next))
    }
}

/// Whether no CSS has whitespace here.
pub(super) fn must_join(text: &str, next: &str) -> bool {
    match text.as_bytes() {
        [.., b'.' | b'#' | b'@'] => true,
        [.., before, b'-'] => before.is_ascii_alphabetic() || *before == b'-',
        _ => next == "%",
    }
}

/// A guess, for tokens whose positions say nothing.
fn likely_joined(text: &str, next: &str) -> bool {
    let Some(last) = text.bytes().last() else {
        return true;
    };
    let word = text.rsplit([' ', ')', ';', '{', '}']).next().unwrap_or_default();
    let after_name = last.is_ascii_alphabetic();
    match next {
        ":" | "," | ";" | ")" | "]" | "=" => true,
        "(" => after_name && !word.starts_with('@') && !["and", "or", "not", "to"].contains(&word),
        "-" => after_name || matches!(last, b'-' | b'(' | b':'),
        "." | "#" | "[" if last == b'&' => true,
        "!" | "[" if matches!(last, b'#' | b'!') => true,
        _ if last.is_ascii_digit() || last == 0 => is_unit(next),
        _ => matches!(last, b':' | b'(' | b'[' | b'-' | b'!' | b'='),
    }
}
