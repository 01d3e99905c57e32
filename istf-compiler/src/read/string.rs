//! Finds the references in CSS text: the string form, and strings in the inline form.

use super::Reader;
use super::expression::{self, Quoting};
use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::edit_map::{EditMap, Replacement};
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
    /// Appends `written`, and returns the way from it to the source, where the `escapes` are CSS's.
    pub(super) fn string(&mut self, written: &str, span: Span, escapes: Escapes) -> EditMap {
        let mut replacements = vec![Replacement { old: 0..0, new: 0..self.source.text.len() }];
        let mut state = State::Plain;
        let mut rest = written;
        while let Some(character) = rest.chars().next() {
            let mut length = character.len_utf8();
            match (state, character) {
                (_, '$') => {
                    let before = self.source.text.len();
                    match self.reference_in_text(rest, state, span, escapes) {
                        None => {}
                        Some(Ok(length)) => {
                            let start = written.len() - rest.len();
                            let after = self.source.text.len();
                            // A literal may take back a sign.
                            let new = before.min(after)..after;
                            if replacements.last().is_none_or(|last| last.new.end <= new.start) {
                                replacements.push(Replacement { old: start..start + length, new });
                            }
                            rest = &rest[length..];
                            continue;
                        }
                        Some(Err(message)) => {
                            self.give_up(rest, message);
                            break;
                        }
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
        EditMap::new(replacements)
    }

    /// Reads the reference that `rest` starts with, if it is one, and returns its length.
    fn reference_in_text(
        &mut self,
        rest: &str,
        state: State,
        span: Span,
        escapes: Escapes,
    ) -> Option<Result<usize, &'static str>> {
        let quoting = match state {
            State::Plain => Quoting::None,
            State::Url => Quoting::Url,
            State::Quoted(_) if rest.starts_with("${") => Quoting::String,
            State::Quoted(_) => return None,
        };
        let found = expression::in_text(rest, span, escapes == Escapes::Rust)?;
        Some(found.map(|(expression, length)| {
            self.reference(expression, quoting);
            length
        }))
    }

    /// Reports the reference that `rest` starts with. Nothing after it can be trusted, and searching
    /// on from each `$` would be quadratic.
    fn give_up(&mut self, rest: &str, message: &str) {
        let at = self.source.text.len();
        self.source.text.push_str(&rest.replace('\0', " "));
        self.source.flaws.add(at..self.source.text.len());
        let error = Diagnostic::error(Category::Reference, at..at + 2, message);
        self.diagnostics.push(error.help("for a plain dollar sign, write `\\$` in a raw string"));
    }
}

/// Whether `text` ends by opening `url(`.
pub(super) fn ends_with_url(text: &str) -> bool {
    ends_with_function(text, b"url(")
}

/// Whether `text` ends with this `opening` of a function, and not with that of a longer name.
pub(super) fn ends_with_function<const N: usize>(text: &str, opening: &[u8; N]) -> bool {
    match text.as_bytes().split_last_chunk::<N>() {
        Some((before, last)) if last[N - 1] == b'(' && last.eq_ignore_ascii_case(opening) => {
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
