//! The CSS that Rust's lexer refuses before any macro sees it, and what to write instead.
//!
//! Each function takes a file's text and a token in it.

use crate::text::diagnostic::Diagnostic;
use std::ops::Range;

const STRING_FORM: &str = "or give the macro all its CSS as one raw string";

fn slip(text: &str, range: Range<usize>, reading: &str, remedy: &str) -> Option<Diagnostic> {
    let message = format!("Rust's lexer refuses `{}`: {reading}", &text[range.clone()]);
    let help = format!("write `{remedy}`, {STRING_FORM}");
    Some(Diagnostic::malformed(range, message).help(help).fix(Some(remedy)))
}

pub fn number(text: &str, token: Range<usize>) -> Option<Diagnostic> {
    let (written, before) = (&text[token.clone()], text[..token.start].bytes().last());
    let reading = misreading(written, &text[token.end..])?;
    if before == Some(b'#') {
        return slip(text, token.start - 1..token.end, reading, &format!("${{\"#{written}\"}}"));
    }
    let unit = written.trim_start_matches(|digit: char| digit.is_ascii_digit() || digit == '.');
    let digits = &written[..written.len() - unit.len()];
    match before {
        _ if !unit.bytes().all(|letter| letter.is_ascii_alphabetic()) => {
            slip(text, token, reading, &format!("${{\"{written}\"}}"))
        }
        Some(b'.') => {
            slip(text, token.start - 1..token.end, reading, &format!("${{0.{digits}}}{unit}"))
        }
        _ => slip(text, token, reading, &format!("${{{digits}}}{unit}")),
    }
}

/// What Rust takes a number for, if it then refuses it.
fn misreading(number: &str, after: &str) -> Option<&'static str> {
    let (radix, reading) = match number.get(..2) {
        Some("0b") => (2, "it reads a binary number"),
        Some("0o") => (8, "it reads an octal number"),
        Some("0x") => (16, "it reads a hexadecimal number"),
        _ => {
            let is_digit = |digit: char| digit.is_ascii_digit() || matches!(digit, '.' | '_');
            let exponent = number.trim_start_matches(is_digit).strip_prefix(['e', 'E'])?;
            let signed = after.strip_prefix(['+', '-']).filter(|_| exponent.is_empty());
            let digits = signed.unwrap_or(exponent).trim_start_matches('_');
            let has_digits = digits.starts_with(|digit: char| digit.is_ascii_digit());
            return (!has_digits).then_some("it reads an exponent with no digits");
        }
    };
    let body = &number[2..];
    let suffix =
        body.trim_start_matches(|digit: char| digit == '_' || digit.is_digit(radix.max(10)));
    let digits = body[..body.len() - suffix.len()].replace('_', "");
    let is_float = suffix.starts_with(['e', 'E', '.']);
    let is_valid = !digits.is_empty() && digits.chars().all(|digit| digit.is_digit(radix));
    (is_float || !is_valid).then_some(reading)
}

pub fn word(text: &str, token: Range<usize>) -> Option<Diagnostic> {
    let (word, after) = (&text[token.clone()], &text[token.end..]);
    let reading = "it reads the prefix of a literal";
    match (word, after.bytes().next()?) {
        (_, b'#') => {
            let is_name = |next: char| next.is_alphanumeric() || matches!(next, '-' | '_');
            let id = after[1..].split(|next| !is_name(next)).next().unwrap_or_default();
            let range = token.start..token.end + 1 + id.len();
            let before = text[..token.start].trim_end_matches(is_name);
            // The word may be the end of a class, such as `.nav-item`.
            let (whole, name) = (before.len()..range.end, &text[before.len()..token.end]);
            slip(text, whole, reading, &format!("{name}${{\"#{id}\"}}"))
        }
        ("b" | "c", b'"') | ("b", b'\'') => None,
        (_, quote @ (b'"' | b'\'')) => slip(
            text,
            token.start..token.end + 1,
            reading,
            &format!("{word} {}", char::from(quote)),
        ),
        _ => None,
    }
}

pub fn single_quotes(text: &str, token: Range<usize>) -> Option<Diagnostic> {
    let inner = &text[token.start + 1..token.end - 1];
    if inner.starts_with('\\') && escape_length(inner) == Some(inner.len()) {
        return None;
    }
    let remedy = if inner.contains(['\\', '"']) { raw(inner) } else { format!("\"{inner}\"") };
    slip(text, token, "single quotes hold one character", &remedy)
}

pub fn string(text: &str, token: Range<usize>) -> Option<Diagnostic> {
    let inner = &text[token.start + 1..token.end - 1];
    let mut rest = inner;
    while let Some(at) = rest.find('\\') {
        let Some(length) = escape_length(&rest[at..]) else {
            return slip(text, token, "it has an escape that only CSS knows", &raw(inner));
        };
        rest = &rest[at + length..];
    }
    None
}

fn raw(contents: &str) -> String {
    let hash = if contents.contains('"') { "#" } else { "" };
    format!("r{hash}\"{contents}\"{hash}")
}

/// The length of the Rust escape that `text` starts with, if Rust has it.
fn escape_length(text: &str) -> Option<usize> {
    match text.as_bytes() {
        [_, b'n' | b'r' | b't' | b'0' | b'\\' | b'\'' | b'"' | b'\n', ..] => Some(2),
        [_, b'x', b'0'..=b'7', digit, ..] if digit.is_ascii_hexdigit() => Some(4),
        [_, b'u', b'{', rest @ ..] => Some(4 + rest.iter().take(16).position(|&end| end == b'}')?),
        _ => None,
    }
}

pub fn backslash(_: &str, token: Range<usize>) -> Option<Diagnostic> {
    let error = Diagnostic::malformed(token, "Rust's lexer refuses a backslash outside a string");
    Some(error.help(format!("write the name as `${{r\".sm\\:wide\"}}`, {STRING_FORM}")))
}

/// The slip and the offset of the `)`, if the bracket at `open` starts a URL with `//` in it.
pub fn url(text: &str, open: usize) -> Option<(Diagnostic, usize)> {
    let start = open.checked_sub(3)?;
    text.get(start..=open).filter(|name| name.eq_ignore_ascii_case("url("))?;
    let end = open + 1 + text[open + 1..].find([')', '(', '"', '\'', '\n'])?;
    let address = text[open + 1..end].trim();
    let is_comment = text.as_bytes()[end] == b')' && address.contains("//");
    let remedy = is_comment.then(|| format!("url(\"{address}\")"))?;
    Some((slip(text, start..end + 1, "`//` starts a comment", &remedy)?, end))
}
