//! Writes flat rules as CSS text, and leaves out the blocks that end up empty.

use super::refusal::{Reason, Refusal};
use super::template::{Fill, property_of};
use crate::limits;
use crate::text::take_back;

/// One piece of a flat style sheet. Its text may have [holes](super::template).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step<T> {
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

impl<T> Step<T> {
    /// The same step with other text.
    pub fn map<'a, U>(&'a self, change: impl FnOnce(&'a T) -> U) -> Step<U> {
        match self {
            Self::Open(text) => Step::Open(change(text)),
            Self::OpenKept(text) => Step::OpenKept(change(text)),
            Self::Declaration(text) => Step::Declaration(change(text)),
            Self::Statement(text) => Step::Statement(change(text)),
            Self::Close => Step::Close,
        }
    }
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
pub fn compact<T: AsRef<str>>(steps: &[Step<T>], bindings: impl Fill) -> Rendered {
    let mut css = String::new();
    let mut steps = steps.iter();
    let refusal = append(&mut || Some(steps.next()?.map(T::as_ref)), bindings, &mut css);
    Rendered { css, refusal }
}

/// Appends compact CSS, and returns the first thing that was left out of it.
pub(crate) fn append<'t>(
    steps: &mut dyn FnMut() -> Option<Step<&'t str>>,
    bindings: impl Fill,
    css: &mut String,
) -> Option<Refusal> {
    let start = css.len();
    let mut writer = Writer { steps, bindings, css, start, refusal: None };
    if writer.block().is_none() {
        take_back(css, start);
        return Rendered::refused(Reason::OUTPUT_TOO_LONG).refusal;
    }
    writer.refusal
}

struct Writer<'a, 't, F> {
    steps: &'a mut dyn FnMut() -> Option<Step<&'t str>>,
    bindings: F,
    css: &'a mut String,
    /// Where the style starts in `css`.
    start: usize,
    refusal: Option<Refusal>,
}

impl<F: Fill> Writer<'_, '_, F> {
    /// Writes up to the end of the open block. `None` past the limit on output.
    fn block(&mut self) -> Option<()> {
        let mut after_declaration = false;
        while let Some(
            step @ (Step::Open(text)
            | Step::OpenKept(text)
            | Step::Declaration(text)
            | Step::Statement(text)),
        ) = (self.steps)()
        {
            let start = self.css.len();
            if after_declaration {
                self.css.push(';');
            }
            let filled = self.bindings.fill(text, self.css);
            if self.css.len() - self.start > limits::OUTPUT {
                return None;
            }
            match step {
                Step::Declaration(_) if filled == Ok(true) => after_declaration = true,
                Step::Declaration(_) => {
                    take_back(self.css, start);
                    if let (Err(reason), None) = (filled, &self.refusal) {
                        self.refusal = Some(Refusal::in_value(reason, property_of(text)));
                    }
                }
                Step::Statement(_) => {
                    self.css.push(';');
                    after_declaration = false;
                }
                _ => {
                    self.css.push('{');
                    let empty = self.css.len();
                    self.block()?;
                    if matches!(step, Step::Open(_)) && self.css.len() == empty {
                        take_back(self.css, start);
                    } else {
                        self.css.push('}');
                        after_declaration = false;
                    }
                }
            }
        }
        Some(())
    }
}

/// Lays compact CSS out for reading: one declaration a line, and blocks indented.
pub fn pretty(css: &str) -> String {
    let mut out = String::new();
    let (mut start, mut level) = (0, 0);
    // The walk stops at text that could be read in two ways, and the rest then stays compact.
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
    out + css.get(start..).unwrap_or_default()
}
