//! Writes values as printable text that sorts as they do. No key is the start of another of its
//! kind, so keys can follow each other.

use super::number::leading_number;

/// Sorts before all else, and ends a text.
const END: char = ' ';

/// Appends `number` in a fixed count of hexadecimal `digits`.
pub fn push_number(number: u64, digits: u32, key: &mut String) {
    let mut shift = digits * 4;
    while shift > 0 {
        shift -= 4;
        key.push(b"0123456789abcdef"[(number >> shift) as usize & 15] as char);
    }
}

fn push_byte(byte: u8, key: &mut String) {
    if byte > b'!' && byte < b'~' {
        return key.push(byte as char);
    }
    key.push(if byte < b'~' { '!' } else { '~' });
    push_number(byte.into(), 2, key);
}

pub fn push_text(text: &str, key: &mut String) {
    for &byte in text.as_bytes() {
        push_byte(byte, key);
    }
    key.push(END);
}

/// Appends a text whose runs of digits sort as numbers, so that `p-2` is before `p-10`.
pub fn push_name(name: &str, key: &mut String) {
    let bytes = name.as_bytes();
    let mut at = 0;
    while at < bytes.len() {
        let start = at;
        while at < bytes.len() && bytes[at].is_ascii_digit() {
            at += 1;
        }
        if at == start {
            push_byte(bytes[at], key);
            at += 1;
            continue;
        }
        let digits = name[start..at].trim_start_matches('0');
        let zeros = (at - start - digits.len()).min(15) as u64;
        key.push('0');
        push_number(digits.len().min(255) as u64, 2, key);
        *key += digits;
        push_number(if digits.is_empty() { zeros } else { 15 - zeros }, 1, key);
    }
    key.push(END);
}

/// Appends a width. Widths sort by their unit or function, and then by their number.
pub fn push_width(width: &str, is_descending: bool, key: &mut String) {
    match width.split_once('(') {
        Some((function, _)) => push_text(function, key),
        None => push_text(&width.replace(|c: char| c.is_ascii_digit() || c == '.', ""), key),
    }
    let Some(number) = leading_number(width) else { return push_text(width, key) };
    let signed = if is_descending { -number } else { number };
    let bits = signed.to_bits();
    push_number(if signed.is_sign_negative() { !bits } else { bits | 1 << 63 }, 16, key);
}
