//! Gives the operators of `calc()` and its kin the spaces that a class can't hold.

use super::tokens::has_call;

const FUNCTIONS: &[&str] = &[
    "calc", "min", "max", "clamp", "mod", "rem", "sin", "cos", "tan", "asin", "acos", "atan",
    "atan2", "pow", "sqrt", "hypot", "log", "exp", "round",
];

pub fn has_math(text: &str) -> bool {
    has_call(text, FUNCTIONS)
}

fn is_operator(byte: u8) -> bool {
    matches!(byte, b'+' | b'-' | b'*' | b'/')
}

/// Whether `text` ends in a number, or in the unit of one.
fn ends_in_quantity(text: &str) -> bool {
    let before_unit = text.trim_end_matches(|c: char| c.is_ascii_alphabetic() || c == '%');
    before_unit.ends_with(|c: char| c.is_ascii_digit())
}

/// The spaces to put before and after an operator that stands between these texts.
fn padding(before: &str, after: &str) -> [&'static str; 2] {
    let next = after.bytes().next().unwrap_or(0);
    match before.trim_end().as_bytes() {
        [.., b'0'..=b'9', b'e' | b'E'] | [.., b'(' | b',' | b'+' | b'-' | b'*' | b'/'] => ["", ""],
        _ if before.ends_with(' ') => ["", " "],
        [.., b')'] => [" ", " "],
        _ if next.is_ascii_digit() || next == b'(' || is_operator(next) => [" ", " "],
        _ if ends_in_quantity(before) => [" ", " "],
        _ => ["", ""],
    }
}

pub fn spaced(text: &str) -> String {
    let mut out = String::with_capacity(text.len() + 8);
    let mut outer = Vec::new();
    let mut is_math = false;
    for (at, character) in text.char_indices() {
        let mut spaces = ["", ""];
        match character {
            '(' => {
                let is_name = |c: char| c.is_ascii_lowercase() || c.is_ascii_digit();
                let name = &text[text[..at].trim_end_matches(is_name).len()..at];
                outer.push(is_math);
                is_math = FUNCTIONS.contains(&name) || (is_math && name.is_empty());
            }
            ')' => is_math = outer.pop() == Some(true),
            ' ' if is_math && out.ends_with(' ') => continue,
            ',' if is_math => spaces = ["", " "],
            '+' | '-' | '*' | '/' if is_math => spaces = padding(&text[..at], &text[at + 1..]),
            _ => {}
        }
        out += spaces[0];
        out.push(character);
        out += spaces[1];
    }
    out
}
