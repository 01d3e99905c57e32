//! Finds the strings that are the value of a `class` attribute, in any framework's syntax.

use std::ops::Range;

/// How far into an expression its strings are looked for.
const LONGEST_EXPRESSION: usize = 4096;

/// The language of a text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Markup {
    /// Rust, with the macros of any framework.
    Rust,
    /// HTML, with the tags of any template engine.
    Template,
}

/// The contents of each class string in `text`, in order.
pub fn class_strings(text: &str, markup: Markup) -> Vec<Range<usize>> {
    let mut found: Vec<Range<usize>> = Vec::new();
    let mut passed = 0;
    for (start, word) in text.match_indices("class") {
        if start < passed
            || text[..start].ends_with(|own: char| own.is_alphanumeric() || own == '-')
        {
            continue;
        }
        let Some(value) = after_sign(&text[start + word.len()..], markup) else { continue };
        let at = text.len() - value.len();
        let line = text.as_bytes()[..start].iter().rev().take(LONGEST_EXPRESSION);
        let line = &text.as_bytes()[start - line.take_while(|&&byte| byte != b'\n').count()..start];
        if markup == Markup::Rust && line.trim_ascii_start().starts_with(b"//") {
            continue;
        }
        passed = at;
        match value.as_bytes() {
            // HTML in a string of Rust.
            [b'\\', b'"', ..] => found.extend(up_to(text, at + 2, "\\\"")),
            [b'\'', ..] => found.extend(up_to(text, at + 1, "'")),
            [b'"', ..] if markup == Markup::Template => found.extend(in_template(text, at + 1)),
            _ if markup == Markup::Rust => passed = in_expression(text, at, &mut found),
            _ => {}
        }
        passed = passed.max(found.last().map_or(0, |last| last.end));
    }
    found
}

/// What follows the `=` or the `:` that `rest` starts with, or the `!` of Yew's `classes!`.
fn after_sign(rest: &str, markup: Markup) -> Option<&str> {
    if let Some(arguments) = rest.strip_prefix("es!") {
        return Some(arguments);
    }
    let rest = rest.trim_ascii_start();
    let value = match rest.as_bytes() {
        [b'=', b'=' | b'>', ..] | [b':', b':', ..] => None,
        [b':', ..] if markup == Markup::Template => None,
        [b'=' | b':', ..] => Some(&rest[1..]),
        _ => None,
    };
    value.map(str::trim_ascii_start)
}

fn up_to(text: &str, start: usize, end: &str) -> Option<Range<usize>> {
    Some(start..start + text[start..].find(end)?)
}

/// Up to the closing quote. A template's tags may have quotes of their own.
fn in_template(text: &str, start: usize) -> Option<Range<usize>> {
    let mut depth = 0_usize;
    let length = text[start..].bytes().take(LONGEST_EXPRESSION).position(|byte| {
        depth = (depth + usize::from(byte == b'{')).saturating_sub(usize::from(byte == b'}'));
        byte == b'"' && depth == 0
    })?;
    Some(start..start + length)
}

/// The contents of the string literal that starts at `at`, and where it ends.
fn literal(text: &str, at: usize) -> Option<(Range<usize>, usize)> {
    let rest = &text.as_bytes()[at..];
    if rest.first() == Some(&b'"') {
        let mut is_escaped = false;
        let length = rest[1..].iter().position(|&byte| {
            let ends = byte == b'"' && !is_escaped;
            is_escaped = byte == b'\\' && !is_escaped;
            ends
        })?;
        return Some((at + 1..at + 1 + length, at + length + 2));
    }
    let hashes = rest.strip_prefix(b"r")?.iter().take_while(|&&byte| byte == b'#').count();
    rest.get(hashes + 1).filter(|&&byte| byte == b'"')?;
    let contents = up_to(text, at + hashes + 2, &format!("\"{}", "#".repeat(hashes)))?;
    Some((contents.clone(), contents.end + hashes + 1))
}

/// Adds the strings of the expression at `start`, but for those that it only compares. Returns its end.
fn in_expression(text: &str, start: usize, found: &mut Vec<Range<usize>>) -> usize {
    let bytes = text.as_bytes();
    let is_one_group = matches!(bytes.get(start), Some(b'(' | b'[' | b'{'));
    let mut depth = 0_usize;
    let mut at = start;
    while at < bytes.len().min(start + LONGEST_EXPRESSION) {
        if let Some((contents, end)) = literal(text, at) {
            let before = bytes[..at].trim_ascii_end();
            let after = bytes[end..].trim_ascii_start();
            let is_compared = [b"==", b"!="].iter().any(|sign| before.ends_with(*sign))
                || [&b"=="[..], b"!=", b"=>", b"|"].iter().any(|sign| after.starts_with(sign));
            found.extend((!is_compared).then_some(contents));
            if at == start {
                return end;
            }
            at = end;
            continue;
        }
        match bytes[at..] {
            [b'=' | b'!', b'=', ..] => at += 1,
            [b'\'', _, b'\'', ..] => at += 2,
            [b'(' | b'[' | b'{', ..] => depth += 1,
            [b')' | b']' | b'}', ..] if depth > usize::from(is_one_group) => depth -= 1,
            [b')' | b']' | b'}', ..] => break,
            [b',' | b';' | b'>' | b'=', ..] if depth == 0 => break,
            _ => {}
        }
        at += 1;
    }
    at
}
