//! Finds the punctuation of CSS text where a browser's [tokenizer] would, without parsing it.
//!
//! [tokenizer]: https://drafts.csswg.org/css-syntax-3/#tokenization

use super::refusal::Reason;
use crate::text::in_bounds;

/// Something in the text that is not part of a name, a number, a string or a URL.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Mark {
    /// Its offset.
    pub at: usize,
    /// The byte there, or [`COMMENT`].
    pub byte: u8,
    /// How many brackets enclose it. A bracket doesn't enclose itself.
    pub depth: usize,
}

/// Stands in [`Mark::byte`] for a whole comment.
pub const COMMENT: u8 = 0xff;

/// Whether `byte` can be part of an identifier without an escape.
pub const fn is_name_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_' | 0x80..)
}

/// Calls `visit` for each mark, and fails if `text` leaves anything open or closes too much.
pub fn walk(text: &str, visit: &mut dyn FnMut(Mark) -> Result<(), Reason>) -> Result<(), Reason> {
    let mut marks = Marks::new(text);
    while let Some(mark) = marks.next()? {
        visit(mark)?;
    }
    Ok(())
}

/// The marks of a text, one at a time.
pub(super) struct Marks<'a> {
    bytes: &'a [u8],
    at: usize,
    closers: Vec<u8>,
}

impl<'a> Marks<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { bytes: text.as_bytes(), at: 0, closers: Vec::new() }
    }

    /// The next mark, or `None` at the end of a text that leaves nothing open.
    // A call for each mark doubles the time of a walk, but a browser is better off with one copy.
    #[cfg_attr(target_family = "wasm", inline)]
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    pub fn next(&mut self) -> Result<Option<Mark>, Reason> {
        let Self { bytes, mut at, ref mut closers } = *self;
        let mut name_start = at;
        let mut last_escape_end = 0;
        while let Some(&byte) = bytes.get(at) {
            let mut mark = Mark { at, byte, depth: closers.len() };
            at += 1;
            match byte {
                _ if is_name_byte(byte) => continue,
                b'\\' => {
                    at = escape_end(bytes, at)?;
                    last_escape_end = at;
                    continue;
                }
                b'"' | b'\'' => {
                    at = string_end(bytes, at, byte)?;
                    name_start = at;
                    continue;
                }
                b'/' if peek(bytes, at) == b'*' => {
                    at = comment_end(bytes, at + 1)?;
                    mark.byte = COMMENT;
                }
                b'(' | b'[' | b'{' => {
                    let has_escape = last_escape_end > name_start;
                    if let Some(end) = url_end(bytes, name_start, has_escape, mark.at)? {
                        at = end;
                        name_start = at;
                        continue;
                    }
                    closers.push(if byte == b'(' { b')' } else { byte + 2 });
                }
                b')' | b']' | b'}' => {
                    if closers.pop() != Some(byte) {
                        return Err(Reason::UNBALANCED);
                    }
                    mark.depth = closers.len();
                }
                _ => {}
            }
            self.at = at;
            return Ok(Some(mark));
        }
        if closers.is_empty() { Ok(None) } else { Err(Reason::UNBALANCED) }
    }
}

fn is_newline(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r' | b'\x0c')
}

/// The byte at `at`, or NUL past the end.
fn peek(bytes: &[u8], at: usize) -> u8 {
    bytes.get(at).copied().unwrap_or(0)
}

/// The offset after the byte at `at`, or after the CR and LF there, which count as one.
fn after_character(bytes: &[u8], at: usize) -> usize {
    at + 1 + usize::from(peek(bytes, at) == b'\r' && peek(bytes, at + 1) == b'\n')
}

/// The end of the escape whose backslash is just before `start`.
fn escape_end(bytes: &[u8], start: usize) -> Result<usize, Reason> {
    let mut at = start;
    while at < start + 6 && peek(bytes, at).is_ascii_hexdigit() {
        at += 1;
    }
    match peek(bytes, at) {
        next if at == start && (is_newline(next) || at >= bytes.len()) => Err(Reason::UNBALANCED),
        next if at == start || next.is_ascii_whitespace() => Ok(after_character(bytes, at)),
        _ => Ok(at),
    }
}

fn string_end(bytes: &[u8], mut at: usize, quote: u8) -> Result<usize, Reason> {
    while let Some(&byte) = bytes.get(at).filter(|byte| !is_newline(**byte)) {
        at += 1;
        match byte {
            _ if byte == quote => return Ok(at),
            b'\\' if is_newline(peek(bytes, at)) => at = after_character(bytes, at),
            b'\\' => at = escape_end(bytes, at)?,
            _ => {}
        }
    }
    Err(Reason::UNBALANCED)
}

fn comment_end(bytes: &[u8], mut at: usize) -> Result<usize, Reason> {
    while let Some(&byte) = bytes.get(at) {
        at += 1;
        if byte == b'*' && peek(bytes, at) == b'/' {
            return Ok(at + 1);
        }
    }
    Err(Reason::COMMENT)
}

/// The end of the unquoted URL that the bracket at `open` starts, if it starts one.
///
/// Whether `\75rl(` or `<!--url(` starts a URL takes a whole tokenizer to tell. After such a name
/// only text that ends at the same parenthesis under both readings is accepted.
fn url_end(
    bytes: &[u8],
    name_start: usize,
    has_escape: bool,
    open: usize,
) -> Result<Option<usize>, Reason> {
    let name = in_bounds(bytes.get(name_start..open));
    let ends_in_url = matches!(name, [.., u, r, l] if [u | 32, r | 32, l | 32] == *b"url");
    if peek(bytes, open) != b'(' || !(ends_in_url || has_escape) {
        return Ok(None);
    }
    let before = peek(bytes, name_start.wrapping_sub(1));
    let certain = ends_in_url && name.len() == 3 && !matches!(before, b'#' | b'@');
    let mut at = open + 1;
    while peek(bytes, at).is_ascii_whitespace() {
        at += 1;
    }
    if matches!(peek(bytes, at), b'"' | b'\'') {
        return Ok(None);
    }
    while let Some(&byte) = bytes.get(at) {
        at += 1;
        match byte {
            b')' => return Ok(Some(at)),
            b'\\' => at = escape_end(bytes, at)?,
            b'"' | b'\'' | b'(' => break,
            b'[' | b']' | b'{' | b'}' | b'&' if !certain => break,
            b'/' if !certain && peek(bytes, at) == b'*' => break,
            // Such a URL is invalid, and tokenizers differ on whether this backslash escapes a `)`.
            _ if byte.is_ascii_whitespace() && peek(bytes, at) == b'\\' => break,
            _ => {}
        }
    }
    Err(Reason::UNBALANCED)
}
