//! Finds the punctuation of CSS text where a browser's [tokenizer] would, without parsing it.
//!
//! [tokenizer]: https://drafts.csswg.org/css-syntax-3/#tokenization

use crate::error::Reason;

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
pub fn is_name_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_' | 0x80..)
}

/// Calls `visit` for each mark, and fails if `text` leaves anything open or closes too much.
pub fn walk(text: &str, visit: &mut dyn FnMut(Mark) -> Result<(), Reason>) -> Result<(), Reason> {
    let bytes = text.as_bytes();
    let mut closers = Vec::new();
    let (mut at, mut name_start) = (0, 0);
    while let Some(&byte) = bytes.get(at) {
        let mut mark = Mark { at, byte, depth: closers.len() };
        at += 1;
        match byte {
            _ if is_name_byte(byte) => continue,
            b'\\' => {
                at = escape_end(bytes, at)?;
                continue;
            }
            b'"' | b'\'' => at = string_end(bytes, at, byte)?,
            b'/' if bytes.get(at) == Some(&b'*') => {
                at = comment_end(bytes, at + 1)?;
                mark.byte = COMMENT;
                visit(mark)?;
            }
            b'(' | b'[' | b'{' => match url_end(bytes, name_start, mark.at)? {
                Some(end) => at = end,
                None => {
                    closers.push(if byte == b'(' { b')' } else { byte + 2 });
                    visit(mark)?;
                }
            },
            b')' | b']' | b'}' => {
                if closers.pop() != Some(byte) {
                    return Err(Reason::Unbalanced);
                }
                mark.depth = closers.len();
                visit(mark)?;
            }
            _ => visit(mark)?,
        }
        name_start = at;
    }
    if closers.is_empty() { Ok(()) } else { Err(Reason::Unbalanced) }
}

fn is_newline(byte: u8) -> bool {
    matches!(byte, b'\n' | b'\r' | b'\x0c')
}

/// The end of the escape whose backslash is just before `start`.
fn escape_end(bytes: &[u8], start: usize) -> Result<usize, Reason> {
    let rest = bytes.get(start..).unwrap_or_default();
    let digits = rest.iter().take(6).take_while(|byte| byte.is_ascii_hexdigit()).count();
    let length = match (digits, rest.get(digits..).unwrap_or_default()) {
        (0, [first, ..]) if !is_newline(*first) => 1,
        (0, _) => return Err(Reason::Unbalanced),
        (_, [b'\r', b'\n', ..]) => digits + 2,
        (_, [next, ..]) if next.is_ascii_whitespace() => digits + 1,
        _ => digits,
    };
    Ok(start + length)
}

fn string_end(bytes: &[u8], mut at: usize, quote: u8) -> Result<usize, Reason> {
    loop {
        match bytes.get(at..).unwrap_or_default() {
            [byte, ..] if *byte == quote => return Ok(at + 1),
            [b'\\', b'\r', b'\n', ..] => at += 3,
            [b'\\', next, ..] if is_newline(*next) => at += 2,
            [b'\\', ..] => at = escape_end(bytes, at + 1)?,
            [byte, ..] if !is_newline(*byte) => at += 1,
            _ => return Err(Reason::Unbalanced),
        }
    }
}

fn comment_end(bytes: &[u8], start: usize) -> Result<usize, Reason> {
    let rest = bytes.get(start..).unwrap_or_default();
    let end = rest.windows(2).position(|pair| pair == b"*/");
    end.map(|end| start + end + 2).ok_or(Reason::Comment)
}

/// The end of the unquoted URL that the bracket at `open` starts, if it starts one.
///
/// Whether `\75rl(` or `<!--url(` starts a URL takes a whole tokenizer to tell. After such a name
/// only text that ends at the same parenthesis under both readings is accepted.
fn url_end(bytes: &[u8], name_start: usize, open: usize) -> Result<Option<usize>, Reason> {
    let name = bytes.get(name_start..open).unwrap_or_default();
    let ends_in_url = name.last_chunk::<3>().is_some_and(|end| end.eq_ignore_ascii_case(b"url"));
    if bytes.get(open) != Some(&b'(') || !(ends_in_url || name.contains(&b'\\')) {
        return Ok(None);
    }
    let before = name_start.checked_sub(1).and_then(|before| bytes.get(before));
    let certain = ends_in_url && name.len() == 3 && !matches!(before, Some(b'#' | b'@'));
    let mut at = open + 1;
    while bytes.get(at).is_some_and(u8::is_ascii_whitespace) {
        at += 1;
    }
    if matches!(bytes.get(at), Some(b'"' | b'\'')) {
        return Ok(None);
    }
    loop {
        match bytes.get(at..).unwrap_or_default() {
            [b')', ..] => return Ok(Some(at + 1)),
            [b'\\', ..] => at = escape_end(bytes, at + 1)?,
            [] | [b'"' | b'\'' | b'(', ..] => return Err(Reason::Unbalanced),
            [b'[' | b']' | b'{' | b'}' | b'&', ..] | [b'/', b'*', ..] if !certain => {
                return Err(Reason::Unbalanced);
            }
            _ => at += 1,
        }
    }
}
