//! Reads the value or the modifier of a utility or a variant.

use crate::tailwind::text::math::spaced;
use crate::tailwind::text::tokens::{Class, between, call, replaced, step, tokens};
use istf_runtime::__private::guard::contained;
use istf_runtime::__private::limits::DEPTH;

/// The most bytes of a root that takes a value.
const ROOT: usize = 256;

/// The most bytes of a modifier, which may be copied many times.
const MODIFIER: usize = 1 << 10;

#[derive(Clone)]
pub struct Value {
    /// As CSS has it.
    pub text: String,
    /// Whether it was written in brackets or parentheses.
    pub is_arbitrary: bool,
}

impl Value {
    /// Reads `name`, `[any_css]` or `(--variable)`.
    pub fn read(written: &str) -> Option<Self> {
        let text = if let Some(inside) = between(written, "[", "]") {
            decoded(inside).filter(|text| !text.trim().is_empty())?
        } else if let Some(variable) = between(written, "(", ")") {
            decoded(&call("var", variable)).filter(|_| is_variable(variable))?
        } else {
            return is_named(written).then(|| Self { text: written.into(), is_arbitrary: false });
        };
        Some(Self { text, is_arbitrary: true })
    }

    pub fn modifier(written: &str) -> Option<Self> {
        if written.len() > MODIFIER { None } else { Self::read(written) }
    }

    /// Its text, unless that is arbitrary.
    pub fn name(&self) -> Option<&str> {
        if self.is_arbitrary { None } else { Some(&self.text) }
    }
}

pub fn is_named(text: &str) -> bool {
    let is_allowed =
        |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'.' | b'%' | b'-');
    !text.is_empty() && text.bytes().all(is_allowed)
}

pub fn is_variable(text: &str) -> bool {
    text.starts_with("--") && is_balanced(text)
}

/// Whether the brackets of `text` pair, within the limit of depth.
fn is_balanced(text: &str) -> bool {
    let bytes = text.as_bytes();
    let mut open = Vec::new();
    let mut at = 0;
    while at < bytes.len() {
        match bytes[at] {
            b'(' | b'[' if open.len() == DEPTH => return false,
            b'(' => open.push(b')'),
            b'[' => open.push(b']'),
            byte @ (b')' | b']') if open.pop() != Some(byte) => return false,
            _ => {}
        }
        at = step(bytes, at);
    }
    open.is_empty()
}

/// The CSS that text in brackets stands for, if it would stay in its place.
pub fn decoded(text: &str) -> Option<String> {
    if !is_balanced(text) {
        return None;
    }
    let css = if text.contains('(') { spaced(&spaced_outside_names(text)) } else { spaces(text) };
    contained(&css).is_ok().then_some(css)
}

/// `text` with a space for each `_` that has no backslash.
fn spaces(text: &str) -> String {
    let pieces: Vec<String> = text.split("\\_").map(|piece| piece.replace('_', " ")).collect();
    pieces.join("_")
}

/// The same, but for URLs and the names of variables.
fn spaced_outside_names(text: &str) -> String {
    replaced(text, &mut |token| {
        if token.class != Class::Call {
            return Some(spaces(token.text));
        }
        let arguments = match (token.name.rsplit('_').next(), tokens(token.arguments).first()) {
            (Some("url"), _) => token.arguments.into(),
            (Some("var" | "theme"), Some(first)) if first.class == Class::Word => {
                let rest = &token.arguments[first.text.len()..];
                first.text.replace("\\_", "_") + &spaced_outside_names(rest)
            }
            _ => spaced_outside_names(token.arguments),
        };
        Some(call(&spaces(token.name), &arguments))
    })
}

/// The ways to cut `text` into a root that `is_root` and a value, the longest root first.
pub fn splits<'t>(
    text: &'t str,
    is_root: &dyn Fn(&str) -> bool,
) -> Vec<(&'t str, Option<&'t str>)> {
    let mut found = Vec::new();
    if is_root(text) {
        found.push((text, None));
    }
    let mut at = text.len().min(ROOT);
    while at > 1 {
        at -= 1;
        if text.as_bytes()[at] == b'-' && is_root(&text[..at]) {
            if at + 1 == text.len() || &text[..at] == "@" {
                break;
            }
            found.push((&text[..at], Some(&text[at + 1..])));
        }
    }
    found
}
