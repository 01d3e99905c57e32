//! Finds what has the shape of a utility in any text. The engine then says which of those are one.

use istf_runtime::__private::scan::is_name_byte;

/// No utility nests brackets deeper. It also bounds how often a byte is looked at.
const DEEPEST: usize = 32;

/// The candidates in `text`, and the names of custom properties.
pub fn words(text: &[u8]) -> Vec<&[u8]> {
    let mut found: Vec<&[u8]> = variables(text).map(|(_, name)| name).collect();
    let mut at = 0;
    while at < text.len() {
        if may_start(text, at)
            && let Some(length) = candidate(&text[at..])
        {
            found.push(&text[at..at + length]);
            at += length;
        } else if text[at] == b':' {
            found.extend(key(text, at));
        }
        at += 1;
    }
    found
}

/// The custom properties that `var()` reads in `css`.
pub fn read_variables(css: &[u8]) -> Vec<&[u8]> {
    let read = variables(css).filter(|(start, _)| css[..*start].ends_with(b"var("));
    read.map(|(_, name)| name).collect()
}

/// Each `--name`, and where it starts.
fn variables(text: &[u8]) -> impl Iterator<Item = (usize, &[u8])> {
    let mut at = 0;
    std::iter::from_fn(move || {
        let start = at + text.get(at..)?.windows(2).position(|pair| pair == b"--")?;
        at = start + 2;
        while let Some(&byte) = text.get(at).filter(|&&byte| is_name_byte(byte) || byte == b'\\') {
            at += if byte == b'\\' { 2 } else { 1 };
        }
        Some((start, &text[start..at.min(text.len())]))
    })
}

fn is_gap(byte: u8) -> bool {
    byte.is_ascii_whitespace() || matches!(byte, b'"' | b'\'' | b'`' | 0)
}

fn may_start(text: &[u8], at: usize) -> bool {
    match text[..at] {
        [] | [.., b'}' | b'>'] => true,
        [.., b'.'] => !is_decimal_point(text, at - 1),
        [.., before] => is_gap(before),
    }
}

/// Whether the byte at `at` is a dot between digits.
pub fn is_decimal_point(text: &[u8], at: usize) -> bool {
    let is_digit = |at: usize| text.get(at).is_some_and(u8::is_ascii_digit);
    text[at] == b'.' && at > 0 && is_digit(at - 1) && is_digit(at + 1)
}

/// The key of an object that ends at `colon`, as in `{hidden: is_closed}`. Any sign may precede it.
fn key(text: &[u8], colon: usize) -> Option<&[u8]> {
    text.get(colon + 1).filter(|&&next| is_gap(next))?;
    let length = text[..colon].iter().rev().take_while(|&&byte| is_name_byte(byte)).count();
    match text[..colon - length] {
        [.., b'<' | b'*' | b'!' | b'@' | b'%'] => None,
        [.., other, b':' | b'/' | b'.'] if is_name_byte(other) => None,
        _ => Some(&text[colon - length..colon]).filter(|key| !key.is_empty()),
    }
}

/// The length of the candidate that `text` starts with.
fn candidate(text: &[u8]) -> Option<usize> {
    let mut at = 0;
    let mut colons = 0;
    while let Some(&byte) = text.get(at) {
        let before = at.checked_sub(1).map(|before| text[before]);
        at += match (byte, before) {
            (b'[', None | Some(b'-' | b'/' | b':' | b'@' | b'!')) | (b'(', Some(b'-' | b'/')) => {
                brackets(&text[at..])?
            }
            (b':' | b'/' | b'%' | b'_', None) => return None,
            (b':', _) => {
                colons += 1;
                1
            }
            (b'.', _) if is_decimal_point(text, at) => 1,
            (b'-' | b'_' | b'/' | b'@' | b'!' | b'*' | b'%', _) => 1,
            _ if byte.is_ascii_alphanumeric() => 1,
            _ => break,
        };
    }
    // The key of an object, as in `{ hidden: is_closed }`.
    if colons == 1 && text[..at].ends_with(b":") {
        return Some(at - 1).filter(|_| text[0] != b'!');
    }
    let ends = |after: &u8| is_gap(*after) || matches!(after, b']' | b'{' | b'=' | b'\\' | b'<');
    (at > 0 && text.get(at).is_none_or(ends)).then_some(at)
}

/// The length of the brackets that `text` starts with, if they close before any white space.
fn brackets(text: &[u8]) -> Option<usize> {
    let mut closers = [0; DEEPEST];
    let mut depth = 0;
    let mut quote = None;
    let mut at = 0;
    loop {
        match *text.get(at)? {
            byte if byte.is_ascii_whitespace() => return None,
            b'\\' if text.get(at + 1)?.is_ascii_whitespace() => return None,
            b'\\' => at += 1,
            byte if quote.is_some() => quote = quote.filter(|&open| open != byte),
            byte @ (b'"' | b'\'' | b'`') => quote = Some(byte),
            // A placeholder of a template.
            b'$' if text.get(at + 1) == Some(&b'{') => return None,
            byte @ (b'[' | b'(' | b'{') => {
                *closers.get_mut(depth)? = if byte == b'(' { b')' } else { byte + 2 };
                depth += 1;
            }
            byte @ (b']' | b')' | b'}') if closers[depth - 1] != byte => return None,
            b']' | b')' | b'}' if depth == 1 => return Some(at + 1),
            b']' | b')' | b'}' => depth -= 1,
            _ => {}
        }
        at += 1;
    }
}
