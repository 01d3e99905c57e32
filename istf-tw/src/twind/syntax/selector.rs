//! Puts selectors together as text, which is how twind nests them.

use istf_runtime::__private::{Reason, scan};

/// Each `override:` doubles a selector, so their length needs a limit of its own.
const LONGEST: usize = 1 << 20;

/// The pieces of `text` between the `separator`s that stand outside strings and, with `top_level`,
/// outside brackets.
fn split(text: &str, separator: u8, top_level: bool) -> Result<Vec<&str>, Reason> {
    let mut pieces = Vec::new();
    let mut start = 0;
    scan::walk(text, &mut |mark| {
        if mark.byte == separator && !(top_level && mark.depth > 0) {
            pieces.push(&text[start..mark.at]);
            start = mark.at + 1;
        }
        Ok(())
    })?;
    pieces.push(&text[start..]);
    Ok(pieces)
}

/// Whether `selectors` have a `&`.
pub(crate) fn has_parent(selectors: &str) -> bool {
    split(selectors, b'&', false).is_ok_and(|pieces| pieces.len() > 1)
}

/// Appends `selectors` with `parent` for each `&`.
pub(crate) fn substitute(selectors: &str, parent: &str, out: &mut String) -> Result<(), Reason> {
    match selectors.strip_prefix('&') {
        Some(rest) if !rest.contains('&') => out.extend([parent, rest]),
        _ => {
            let pieces = split(selectors, b'&', false)?;
            if (pieces.len() - 1).saturating_mul(parent.len()) > LONGEST {
                return Err(Reason::OUTPUT_TOO_LONG);
            }
            for (index, piece) in pieces.iter().enumerate() {
                out.extend([if index == 0 { "" } else { parent }, piece]);
            }
        }
    }
    Ok(())
}

/// The list for `inner` inside `outer`. A selector without `&` is for descendants.
pub(crate) fn nest(outer: &str, inner: &str) -> Result<String, Reason> {
    let mut out = String::with_capacity(outer.len() + inner.len());
    if inner.starts_with('&') && !inner.contains(',') && !outer.contains(',') {
        return substitute(inner, outer, &mut out).map(|()| out);
    }
    let inner = split(inner, b',', true)?;
    for parent in split(outer, b',', true)? {
        for child in &inner {
            let parent = parent.trim_ascii();
            let child = child.trim_ascii();
            out.extend((!out.is_empty()).then_some(','));
            if has_parent(child) {
                substitute(child, parent, &mut out)?;
            } else {
                out.extend([parent, " ", child]);
            }
            if out.len() > LONGEST {
                return Err(Reason::OUTPUT_TOO_LONG);
            }
        }
    }
    Ok(out)
}

/// The selector for a class, which has no control characters.
pub(crate) fn of_class(class: &str) -> String {
    let mut out = String::with_capacity(class.len() + 24);
    out.push('.');
    let digit = usize::from(class.starts_with('-'));
    let mut copied = 0;
    for (at, byte) in class.bytes().enumerate() {
        if at == digit && byte.is_ascii_digit() {
            out.extend([&class[..at], "\\3", &class[at..=at], " "]);
            copied = at + 1;
        } else if !scan::is_name_byte(byte) {
            out.extend([&class[copied..at], "\\"]);
            copied = at;
        }
    }
    out + &class[copied..]
}

/// Whether `text` is one or more attribute selectors, and nothing else.
pub(crate) fn is_attributes(text: &str) -> bool {
    fn after_name(text: &str) -> Option<&str> {
        let length = text.bytes().take_while(|&byte| scan::is_name_byte(byte)).count();
        let starts_well =
            !text.trim_start_matches('-').starts_with(|first: char| first.is_ascii_digit());
        (length > 0 && starts_well).then(|| &text[length..])
    }
    fn after_value(text: &str) -> Option<&str> {
        let Some(quote @ ('"' | '\'')) = text.chars().next() else { return after_name(text) };
        let (contents, rest) = text[1..].split_once(quote)?;
        (!contents.contains(['\\', '<'])).then(|| rest.strip_prefix(['i', 's']).unwrap_or(rest))
    }
    fn after_attribute(text: &str) -> Option<&str> {
        let rest = after_name(text.strip_prefix('[')?)?;
        match rest.strip_prefix(['~', '|', '^', '$', '*']).unwrap_or(rest).strip_prefix('=') {
            Some(value) => after_value(value)?.strip_prefix(']'),
            None => rest.strip_prefix(']'),
        }
    }
    std::iter::successors(after_attribute(text), |rest| after_attribute(rest)).any(str::is_empty)
}
