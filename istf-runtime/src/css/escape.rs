//! Writes any text as the inside of a CSS string.

/// Appends `text`, escaped for use between double quotes as [CSSOM] prescribes.
///
/// `<` is escaped too, so that no text, even with its neighbours, closes a `<style>` element.
///
/// [CSSOM]: https://drafts.csswg.org/cssom/#serialize-a-string
pub fn string_contents(text: &str, out: &mut String) {
    for character in text.chars() {
        match character {
            '<' => hex_escape(b'<', out),
            other => string_character(other, out),
        }
    }
}

/// Appends `text` as a whole CSS string. Since it has no neighbours, `<` is escaped only in
/// `</style`, which keeps SVG in a data URL readable.
pub fn string(text: &str, out: &mut String) {
    out.push('"');
    for (at, character) in text.char_indices() {
        if is_style_end_tag(&text.as_bytes()[at..]) {
            hex_escape(b'<', out);
        } else {
            string_character(character, out);
        }
    }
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

fn string_character(character: char, out: &mut String) {
    match character {
        '\0' => out.push(char::REPLACEMENT_CHARACTER),
        '\x01'..='\x1f' | '\x7f' => hex_escape(character as u8, out),
        '"' | '\\' => {
            out.push('\\');
            out.push(character);
        }
        _ => out.push(character),
    }
}

fn hex_escape(byte: u8, out: &mut String) {
    let digit = |value: u8| char::from(b"0123456789abcdef"[usize::from(value & 15)]);
    out.push('\\');
    if byte > 15 {
        out.push(digit(byte >> 4));
    }
    out.push(digit(byte));
    out.push(' ');
}
