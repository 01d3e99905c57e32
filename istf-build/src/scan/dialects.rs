//! Puts spaces round the classes of languages that write them without any, as maud's `div.flex.p-4` does.

use super::words::is_decimal_point;
use std::borrow::Cow;

/// The `text` of a file with this extension, with a space for each byte that only separates classes.
pub fn plain<'t>(text: &'t str, extension: &str) -> Cow<'t, [u8]> {
    let bytes = text.as_bytes();
    match extension {
        "rs" if text.contains("html!") => spaced(bytes, b".[").into(),
        "pug" | "slim" | "haml" => spaced(bytes, b".[(#{").into(),
        "json" | "jsonl" => spaced(bytes, b"[]{}").into(),
        "md" | "mdx" if text.contains('{') => attribute_lists(bytes).into(),
        _ => bytes.into(),
    }
}

/// `text` without the `separators` that are outside strings and a utility's own brackets.
fn spaced(text: &[u8], separators: &[u8]) -> Vec<u8> {
    let mut spaced = text.to_vec();
    let mut is_in_string = false;
    let mut depth = 0_usize;
    let mut at = 0;
    while let Some(&byte) = text.get(at) {
        let is_value = at > 0 && matches!(text[at - 1], b'-' | b'/');
        match byte {
            b'\\' => at += 1,
            b'"' => is_in_string = !is_in_string,
            _ if is_in_string => {}
            b'[' | b'(' if depth > 0 || is_value => depth += 1,
            b']' | b')' if depth > 0 => depth -= 1,
            _ if byte.is_ascii_whitespace() => depth = 0,
            _ if depth == 0 && separators.contains(&byte) && !is_decimal_point(text, at) => {
                spaced[at] = b' ';
            }
            _ => {}
        }
        at += 1;
    }
    spaced
}

/// Markdown's `{.flex .p-4}`.
fn attribute_lists(text: &[u8]) -> Vec<u8> {
    let mut spaced = text.to_vec();
    let mut is_in_list = false;
    let mut depth = 0_usize;
    for (at, &byte) in text.iter().enumerate() {
        match byte {
            b'[' | b'(' => depth += 1,
            b']' | b')' => depth = depth.saturating_sub(1),
            _ if byte.is_ascii_whitespace() => depth = 0,
            b'{' | b'}' if depth == 0 => {
                is_in_list = byte == b'{';
                spaced[at] = b' ';
            }
            b'.' if is_in_list && depth == 0 && !is_decimal_point(text, at) => spaced[at] = b' ',
            _ => {}
        }
    }
    spaced
}
