//! Escapes an identifier, and reads an escaped one.

use istf_runtime::__private::scan::is_name_byte;

/// `name` as [CSSOM] serializes an identifier.
///
/// [CSSOM]: https://drafts.csswg.org/cssom/#serialize-an-identifier
pub fn escaped(name: &str) -> String {
    let mut out = String::with_capacity(name.len() + 8);
    let mut copied = 0;
    for (at, &byte) in name.as_bytes().iter().enumerate() {
        let leads = at < 2 && byte.is_ascii_digit() && (at == 0 || name.starts_with('-'));
        if is_name_byte(byte) && !leads && name != "-" {
            continue;
        }
        out += &name[copied..at];
        copied = at;
        out.push('\\');
        if leads || byte.is_ascii_control() {
            out += &format!("{byte:x} ");
            copied += 1;
        }
    }
    out += &name[copied..];
    out
}

/// `text` without the spaces around it, but for one that is escaped.
pub fn trimmed(text: &str) -> &str {
    let text = text.trim_ascii_start();
    let plain = text.trim_ascii_end();
    let backslashes = plain.len() - plain.trim_end_matches('\\').len();
    &text[..text.len().min(plain.len() + backslashes % 2)]
}

/// `text` with each escape replaced by its character.
pub fn unescaped(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    let mut rest = text;
    while let Some((before, after)) = rest.split_once('\\') {
        out += before;
        let digits = after.bytes().take(6).take_while(u8::is_ascii_hexdigit).count();
        if let Ok(code) = u32::from_str_radix(&after[..digits], 16) {
            let character = char::from_u32(code).filter(|_| code > 0);
            out.push(character.unwrap_or(char::REPLACEMENT_CHARACTER));
            rest = after[digits..].strip_prefix(' ').unwrap_or(&after[digits..]);
        } else {
            let mut characters = after.chars();
            out.push(characters.next().unwrap_or('\\'));
            rest = characters.as_str();
        }
    }
    out + rest
}
