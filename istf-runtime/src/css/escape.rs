//! Writes any text as the inside of a CSS string.

use crate::text::in_bounds;

/// Appends `text`, escaped for use between double quotes as [CSSOM] prescribes.
///
/// `<` is escaped too, so that no text, even with its neighbours, closes a `<style>` element.
///
/// [CSSOM]: https://drafts.csswg.org/cssom/#serialize-a-string
pub fn string_contents(text: &str, out: &mut String) {
    escaped(text, out, &|rest| rest.first() == Some(&b'<'));
}

/// Appends `text` as a whole CSS string. Since it has no neighbours, `<` is escaped only in
/// `</style`, which keeps SVG in a data URL readable.
pub fn string(text: &str, out: &mut String) {
    out.push('"');
    escaped(text, out, &is_style_end_tag);
    out.push('"');
}

/// Whether `bytes` start with what would end a `<style>` element.
pub fn is_style_end_tag(bytes: &[u8]) -> bool {
    bytes.first() == Some(&b'<')
        && bytes.get(1..7).is_some_and(|tag| tag.eq_ignore_ascii_case(b"/style"))
}

/// Whether `text` ends in a hexadecimal escape that what follows could be read as part of.
pub fn ends_in_open_escape(text: &str) -> bool {
    let digits = text.bytes().rev().take_while(u8::is_ascii_hexdigit).count();
    let backslashes = text.bytes().rev().skip(digits).take_while(|&byte| byte == b'\\').count();
    backslashes % 2 == 1 && (1..=6).contains(&digits)
}

/// `is_tag` says whether what is left of the text starts with a `<` that must be escaped.
#[inline(always)]
fn escaped(text: &str, out: &mut String, is_tag: &impl Fn(&[u8]) -> bool) {
    let mut copied = 0;
    let mut rest = text.as_bytes();
    while let [byte, after @ ..] = rest {
        let is_hex = matches!(byte, 0..=0x1f | 0x7f) || is_tag(rest);
        if is_hex || matches!(byte, b'"' | b'\\') {
            let at = text.len() - rest.len();
            out.push_str(in_bounds(text.get(copied..at)));
            copied = at + usize::from(is_hex);
            match byte {
                0 => out.push(char::REPLACEMENT_CHARACTER),
                _ if is_hex => hex_escape(*byte, out),
                _ => out.push('\\'),
            }
        }
        rest = after;
    }
    out.push_str(in_bounds(text.get(copied..text.len())));
}

fn hex_escape(byte: u8, out: &mut String) {
    let digit = |value: u8| char::from(b"0123456789abcdef"[usize::from(value & 15)] & 0x7f);
    out.push('\\');
    if byte > 15 {
        out.push(digit(byte >> 4));
    }
    out.push(digit(byte));
    out.push(' ');
}
