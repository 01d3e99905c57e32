//! Resolves `&` in selectors, as Tailwind does.

use crate::tailwind::tables::PSEUDO_ELEMENTS;
use crate::tailwind::text::escape::{trimmed, unescaped};
use crate::tailwind::text::tokens::{call, closing, is_plain, segments, step, stride};
use istf_runtime::__private::scan::is_name_byte;

fn is_combinator(byte: u8) -> bool {
    matches!(byte, b' ' | b'>' | b'+' | b'~')
}

/// The offset after the escape at `at`, which takes a space after its digits.
fn escape_end(bytes: &[u8], at: usize) -> usize {
    let digits = bytes[at + 1..].iter().take(6).take_while(|byte| byte.is_ascii_hexdigit()).count();
    match digits {
        0 => step(bytes, at),
        _ => at + 1 + digits + usize::from(bytes.get(at + 1 + digits) == Some(&b' ')),
    }
}

fn name_end(bytes: &[u8], mut at: usize) -> usize {
    while at < bytes.len() && (is_name_byte(bytes[at]) || bytes[at] == b'\\') {
        at = if bytes[at] == b'\\' { escape_end(bytes, at) } else { at + 1 };
    }
    at
}

/// The offset of the first of `wanted` bytes from `at` on, outside brackets.
fn find(bytes: &[u8], mut at: usize, is_wanted: fn(u8) -> bool) -> Option<usize> {
    while at < bytes.len() {
        if is_wanted(bytes[at]) {
            return Some(at);
        }
        at = if is_plain(bytes[at]) { at + 1 } else { stride(bytes, at) };
    }
    None
}

fn is_list(selector: &str) -> bool {
    selector.contains(',') && find(selector.as_bytes(), 0, |byte| byte == b',').is_some()
}

/// Whether the text of `parent` means, in place of an `&` between these texts, what `&` does.
fn fits(parent: &str, before: &[u8], after: &[u8]) -> bool {
    let starts_type = |bytes: &[u8]| bytes.first().is_some_and(|&b| is_name_byte(b) || b == b'*');
    if is_list(parent) || starts_type(after) {
        return false;
    }
    let is_complex = || find(parent.as_bytes(), 0, is_combinator).is_some();
    match before.trim_ascii_end().last() {
        None => !after.is_empty(),
        Some(b'(') => after.trim_ascii_start().first() != Some(&b','),
        Some(b',') => !matches!(after.trim_ascii_start().first(), Some(b',' | b')')),
        _ if before.last().is_some_and(|&byte| is_combinator(byte)) => !is_complex(),
        _ => !is_complex() && !starts_type(parent.as_bytes()),
    }
}

/// `selector` with `parent` for each `&`, or `None` if it has none.
pub fn resolved(selector: &str, parent: &str) -> Option<String> {
    let bytes = selector.as_bytes();
    let mut out = String::with_capacity(selector.len() + parent.len() + 8);
    let mut copied = 0;
    let mut has_parent = false;
    let mut at = 0;
    while at < bytes.len() {
        if is_plain(bytes[at]) && !matches!(bytes[at], b'&' | b'*') {
            at += 1;
            continue;
        }
        let starts_compound = at == 0 || is_combinator(bytes[at - 1]) || bytes[at - 1] == b'(';
        let is_needless = bytes[at] == b'*'
            && starts_compound
            && bytes
                .get(at + 1)
                .is_some_and(|&next| !is_combinator(next) && !b"|),".contains(&next));
        if is_needless || bytes[at] == b'&' {
            out += &selector[copied..at];
            copied = at + 1;
        }
        if bytes[at] == b'&' {
            has_parent = true;
            let fits = fits(parent, &bytes[..at], &bytes[at + 1..]);
            out += if fits { "" } else { ":is(" };
            out += parent;
            out += if fits { "" } else { ")" };
        }
        at = if bytes[at] == b'[' { stride(bytes, at) } else { step(bytes, at) };
    }
    has_parent.then(|| out + &selector[copied..])
}

/// The selectors of a rule that is nested in `parent`. Where a browser would do the nesting, an `&`
/// after other text never stands for a pseudo-element.
pub fn nested(list: &str, parent: &str, is_native: bool) -> Vec<String> {
    let mut found = Vec::new();
    for selector in segments(list, b',') {
        let selector = trimmed(selector);
        let is_inner = is_native && !selector.starts_with('&') && selector.contains('&');
        let is_lost = is_inner && !is_list(parent) && after_pseudo_element(parent).is_some();
        let own = if is_lost {
            resolved(selector, &call(":is", parent))
        } else {
            resolved(selector, parent)
        };
        found.push(own.unwrap_or_else(|| {
            let [open, close] = if is_list(parent) { [":is(", ") "] } else { ["", " "] };
            [open, parent, close, selector].concat()
        }));
    }
    found
}

/// The offset after the name of the first pseudo-element outside brackets.
fn after_pseudo_element(selector: &str) -> Option<usize> {
    let bytes = selector.as_bytes();
    let mut at = 0;
    loop {
        let colon = find(bytes, at, |byte| byte == b':')?;
        let has_two = bytes.get(colon + 1) == Some(&b':');
        let start = colon + 1 + usize::from(has_two);
        at = name_end(bytes, start);
        let name = &selector[start..at];
        let is_element = match has_two {
            true => name.starts_with('-') || PSEUDO_ELEMENTS.position(name).is_some(),
            false => matches!(name, "before" | "after" | "first-line" | "first-letter"),
        };
        if is_element {
            return Some(at);
        }
    }
}

/// Whether `selector` looks for something in or beside a pseudo-element, where nothing is.
pub fn matches_nothing(selector: &str, depth: usize) -> bool {
    let bytes = selector.as_bytes();
    if let Some(at) = after_pseudo_element(selector) {
        return find(bytes, at, is_combinator).is_some();
    }
    let mut at = 0;
    while let (Some(colon), true) = (find(bytes, at, |byte| byte == b':'), depth > 0) {
        at = name_end(bytes, colon + 1);
        if matches!(&selector[colon..at], ":is" | ":where") && bytes.get(at) == Some(&b'(') {
            let list = segments(&selector[at + 1..closing(bytes, at)], b',');
            if list.iter().all(|inner| matches_nothing(trimmed(inner), depth - 1)) {
                return true;
            }
        }
    }
    false
}

/// Calls `visit` with each class that `selector` names.
pub fn classes(selector: &str, visit: &mut dyn FnMut(&str)) {
    let bytes = selector.as_bytes();
    let mut at = 0;
    while at < bytes.len() {
        if bytes[at] == b'.' && !bytes.get(at + 1).is_some_and(u8::is_ascii_digit) {
            visit(&unescaped(&selector[at + 1..name_end(bytes, at + 1)]));
        }
        at = if bytes[at] == b'[' { stride(bytes, at) } else { step(bytes, at) };
    }
}
