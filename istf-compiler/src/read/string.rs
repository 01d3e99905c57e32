//! Finds the references in CSS text: the string form, and strings in the inline form.

use super::Reader;
use super::expression::{self, Quoting};
use crate::diagnostic::Diagnostic;
use istf_runtime::__private::{escape, scan};
use proc_macro2::Span;

/// Whose escapes the text has.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Escapes {
    Css,
    /// The text is a Rust literal. `\n` and `\u{…}` would be a plain `n` and `u` in CSS, which no one
    /// means, so they keep Rust's meaning.
    Rust,
}

#[derive(Clone, Copy, PartialEq)]
enum State {
    Plain,
    Quoted(char),
    Url,
}

impl Reader<'_> {
    /// Appends `written`, and returns offsets in the source and in `written` that correspond.
    pub(super) fn string(
        &mut self,
        written: &str,
        span: Span,
        escapes: Escapes,
    ) -> Vec<(usize, usize)> {
        let mut shifts = vec![(self.source.text.len(), 0)];
        let (mut state, mut rest) = (State::Plain, written);
        while let Some(character) = rest.chars().next() {
            let mut length = character.len_utf8();
            match (state, character) {
                (_, '$') => {
                    if let Some(length) = self.reference_in_text(rest, state, span, escapes) {
                        rest = &rest[length..];
                        shifts.push((self.source.text.len(), written.len() - rest.len()));
                        continue;
                    }
                }
                (_, '\\' | '\n' | '\0') if escapes == Escapes::Rust => {
                    if let Some((meaning, length)) = rust_escape(rest) {
                        escape::string_contents(&meaning, &mut self.source.text);
                        rest = &rest[length..];
                        continue;
                    }
                    length += rest[1..].chars().next().map_or(0, char::len_utf8);
                }
                (_, '\\') => length += rest[1..].chars().next().map_or(0, char::len_utf8),
                (State::Plain, '/') if rest.starts_with("/*") => {
                    length = rest[2..].find("*/").map_or(rest.len(), |end| end + 4);
                }
                (State::Plain | State::Url, '"' | '\'') => state = State::Quoted(character),
                (State::Quoted(quote), _) if character == quote || character == '\n' => {
                    state = State::Plain
                }
                (State::Url, ')') => state = State::Plain,
                _ => {}
            }
            self.source.text.push_str(&rest[..length]);
            rest = &rest[length..];
            if state == State::Plain && ends_with_url(&self.source.text) {
                state = State::Url;
            }
        }
        shifts
    }

    /// Reads the reference that `rest` starts with, if it is one, and returns its length.
    fn reference_in_text(
        &mut self,
        rest: &str,
        state: State,
        span: Span,
        escapes: Escapes,
    ) -> Option<usize> {
        let quoting = match state {
            State::Plain => Quoting::None,
            State::Url => Quoting::Url,
            State::Quoted(_) if rest.starts_with("${") => Quoting::String,
            State::Quoted(_) => return None,
        };
        match expression::in_text(rest, span, escapes == Escapes::Rust)? {
            Ok((expression, length)) => {
                self.reference(expression, quoting);
                Some(length)
            }
            Err(message) => {
                let at = self.source.text.len();
                let help = "for a plain dollar sign, write `\\$` in a raw string";
                self.diagnostics.push(Diagnostic::error(at..at + 2, message).help(help));
                // Nothing after this can be trusted, and searching on from each `$` would be quadratic.
                self.source.text.push_str(&rest.replace('\0', " "));
                Some(rest.len())
            }
        }
    }
}

/// Whether `text` ends by opening `url(`.
pub(super) fn ends_with_url(text: &str) -> bool {
    match text.as_bytes().split_last_chunk::<4>() {
        Some((before, last)) if last[3] == b'(' && last.eq_ignore_ascii_case(b"url(") => {
            !before.last().is_some_and(|&byte| scan::is_name_byte(byte))
        }
        _ => false,
    }
}

/// The meaning and the length of the Rust escape or the bare line break that `text` starts with,
/// unless CSS reads it the same way. `\0` is left to CSS, where it starts the likes of `\00a0`.
fn rust_escape(text: &str) -> Option<(String, usize)> {
    let code =
        |digits: &str| char::from_u32(u32::from_str_radix(&digits.replace('_', ""), 16).ok()?);
    let (character, length) = match text.as_bytes() {
        [bare @ (b'\n' | b'\0'), ..] => (char::from(*bare), 1),
        [_, b'n', ..] => ('\n', 2),
        [_, b'r', ..] => ('\r', 2),
        [_, b't', ..] => ('\t', 2),
        [_, b'x', ..] => (code(text.get(2..4)?)?, 4),
        [_, b'u', ..] => {
            text.find('}').and_then(|end| Some((code(text.get(3..end)?)?, end + 1)))?
        }
        [_, b'\n', ..] => {
            return Some((String::new(), text.len() - text[1..].trim_ascii_start().len()));
        }
        _ => return None,
    };
    Some((character.into(), length))
}
