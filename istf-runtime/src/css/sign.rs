//! Merges a sign that is written before a reference with the sign of its number: `-${n}px`.

use super::scan::is_name_byte;
use crate::text::{part, take_back};

/// Appends interpolated text to a value or a condition.
#[inline]
pub(crate) fn push(mut text: &str, out: &mut String) {
    if let Some((own, magnitude)) = signed_number(text)
        && let [before @ .., written @ (b'+' | b'-')] = out.as_bytes()
        && !before.last().is_some_and(|&byte| starts_or_extends_name(byte))
    {
        let is_negative = *written != own;
        take_back(out, before.len());
        if is_negative {
            out.push('-');
        }
        text = magnitude;
    }
    out.push_str(text);
}

/// Appends a literal, which the compiler folds in before it knows what the text is part of.
pub fn push_anywhere(text: &str, out: &mut String) {
    if signed_number(text).is_some() && ends_in_formula(out.as_bytes()) {
        push_to_selector(text, out);
    } else {
        push(text, out);
    }
}

/// Appends interpolated text to a selector, where only the `An+B` of `:nth-child()` and the like has
/// signs.
pub(crate) fn push_to_selector(text: &str, out: &mut String) {
    if let Some((own, magnitude)) = signed_number(text)
        && let [before @ .., written @ (b'+' | b'-')] = out.as_bytes().trim_ascii_end()
        && ends_in_formula(before)
    {
        let sign = if *written == own { '+' } else { '-' };
        take_back(out, before.len());
        out.push(sign);
        return out.push_str(magnitude);
    }
    out.push_str(text);
}

/// The sign that `text` starts with and the rest, if that is a number.
#[inline]
fn signed_number(text: &str) -> Option<(u8, &str)> {
    match text.as_bytes() {
        [sign @ (b'+' | b'-'), b'0'..=b'9' | b'.', ..] => Some((*sign, part(text, 1..text.len())?)),
        _ => None,
    }
}

/// Whether a `-` after `byte` is part of a name. A NUL is a reference whose text isn't known yet.
fn starts_or_extends_name(byte: u8) -> bool {
    is_name_byte(byte) || matches!(byte, 0 | b'#' | b'.' | b'\\')
}

fn ends_in_formula(selector: &[u8]) -> bool {
    // No formula is this long, and a long run of numbers must not be searched again for each.
    let selector = selector.last_chunk::<256>().map_or(selector, |end| end);
    let in_formula = |byte: u8| matches!(byte, b' ' | b'+' | b'-' | b'0'..=b'9' | b'n' | b'N');
    let [function @ .., b'('] = trim_end(selector, in_formula) else {
        return false;
    };
    let before_name = trim_end(function, is_name_byte);
    let prefix = function.get(before_name.len()..before_name.len() + 4);
    before_name.ends_with(b":") && prefix.is_some_and(|start| start.eq_ignore_ascii_case(b"nth-"))
}

fn trim_end(mut bytes: &[u8], is_trimmed: fn(u8) -> bool) -> &[u8] {
    while let [rest @ .., last] = bytes
        && is_trimmed(*last)
    {
        bytes = rest;
    }
    bytes
}
