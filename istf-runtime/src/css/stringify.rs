//! Writes flat rules as CSS text, and leaves out the blocks that end up empty.

use super::template::{Bindings, property_of};
use crate::error::{Reason, Refusal};
use crate::limits;

/// One piece of a flat style sheet. Its text may have [holes](super::template).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step<T = &'static str> {
    /// Opens a block with this prelude, to be left out if it stays empty.
    Open(T),
    /// Opens a block that means something even when empty, such as `@layer a {}`.
    OpenKept(T),
    /// `property:value`
    Declaration(T),
    /// An at-rule without a block, less its semicolon.
    Statement(T),
    /// Closes the innermost block.
    Close,
}

/// A style's CSS, and the first thing that was left out of it.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Rendered {
    /// The CSS.
    pub css: String,
    /// Why something is missing from it.
    pub refusal: Option<Refusal>,
}

impl Rendered {
    /// No CSS at all, because the style as a whole is past a limit.
    pub(crate) fn refused(reason: Reason) -> Self {
        Self { css: String::new(), refusal: Some(Refusal::new(reason, "the style")) }
    }
}

/// Writes compact CSS.
pub fn compact<T: AsRef<str>>(steps: &[Step<T>], bindings: Bindings<'_>) -> Rendered {
    let mut css = String::with_capacity(256);
    let mut refusal = None;
    // For each open block: where it starts, and its length when empty if it is then to be left out.
    let mut open = Vec::new();
    let mut after_declaration = false;
    for step in steps {
        let start = css.len();
        let (Step::Open(text)
        | Step::OpenKept(text)
        | Step::Declaration(text)
        | Step::Statement(text)) = step
        else {
            match open.pop() {
                Some((start, before, Some(empty))) if empty == css.len() => {
                    css.truncate(start);
                    after_declaration = before;
                }
                _ => {
                    css.push('}');
                    after_declaration = false;
                }
            }
            continue;
        };
        if after_declaration {
            css.push(';');
        }
        let filled = bindings.fill(text.as_ref(), &mut css);
        if css.len() > limits::OUTPUT {
            return Rendered::refused(Reason::OutputTooLong);
        }
        match step {
            Step::Declaration(_) if filled == Ok(true) => after_declaration = true,
            Step::Declaration(_) => {
                css.truncate(start);
                if let (Err(reason), None) = (filled, &refusal) {
                    refusal = Some(Refusal::in_value(reason, property_of(text.as_ref())));
                }
            }
            Step::Statement(_) => {
                css.push(';');
                after_declaration = false;
            }
            _ => {
                css.push('{');
                let empty = matches!(step, Step::Open(_)).then_some(css.len());
                open.push((start, after_declaration, empty));
                after_declaration = false;
            }
        }
    }
    Rendered { css, refusal }
}

/// Lays compact CSS out for reading: one declaration a line, and blocks indented.
pub fn pretty(css: &str) -> String {
    let mut out = String::new();
    let (mut start, mut level) = (0, 0);
    // Compact CSS is balanced, so the walk has no reason to fail.
    let _ = super::scan::walk(css, &mut |mark| {
        let text = css.get(start..mark.at).unwrap_or_default();
        let mut line = |parts: &[&str]| {
            (0..level).for_each(|_| out.push_str("  "));
            parts.iter().for_each(|part| out.push_str(part));
            out.push('\n');
        };
        match mark.byte {
            b'{' if mark.depth == level && !(level > 0 && text.starts_with("--")) => {
                line(&[text, " {"]);
                level += 1;
            }
            b';' if mark.depth == level && text.starts_with('@') => line(&[text, ";"]),
            b';' | b'}' if mark.depth + usize::from(mark.byte == b'}') == level => {
                let property = property_of(text);
                if let Some(value) = text.get(property.len() + 1..) {
                    line(&[property, ": ", value.trim_ascii_start(), ";"]);
                }
                if mark.byte == b'}' {
                    level -= 1;
                    (0..level).for_each(|_| out.push_str("  "));
                    out.push_str("}\n");
                }
            }
            _ => return Ok(()),
        }
        start = mark.at + 1;
        Ok(())
    });
    out
}
