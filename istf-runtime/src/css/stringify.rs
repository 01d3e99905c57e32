//! Writes flat rules as CSS text, with their holes filled.

use super::refusal::{Reason, Refusal};
use super::template::{Fill, property_of};
use super::writer::Writer;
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
    let mut filler = Filler { steps, bindings, writer: Writer::new(css), start, refusal: None };
    if filler.block().is_none() {
        take_back(css, start);
        return Rendered::refused(Reason::OUTPUT_TOO_LONG).refusal;
    }
    filler.refusal
}

struct Filler<'a, 't, F> {
    steps: &'a mut dyn FnMut() -> Option<Step<&'t str>>,
    bindings: F,
    writer: Writer<'a>,
    /// Where the style starts in the writer's string.
    start: usize,
    refusal: Option<Refusal>,
}

impl<F: Fill> Filler<'_, '_, F> {
    /// Writes up to the end of the open block. `None` past the limit on output.
    fn block(&mut self) -> Option<()> {
        while let Some(
            step @ (Step::Open(text)
            | Step::OpenKept(text)
            | Step::Declaration(text)
            | Step::Statement(text)),
        ) = (self.steps)()
        {
            let before = self.writer.checkpoint();
            let css = match step {
                Step::Declaration(_) => self.writer.declaration(),
                _ => self.writer.rule(),
            };
            let filled = self.bindings.fill(text, css);
            if css.len() - self.start > limits::OUTPUT {
                return None;
            }
            match step {
                Step::Declaration(_) if filled == Ok(true) => {}
                Step::Declaration(_) => {
                    self.writer.take_back(before);
                    if let (Err(reason), None) = (filled, &self.refusal) {
                        self.refusal = Some(Refusal::in_value(reason, property_of(text)));
                    }
                }
                Step::Statement(_) => self.writer.terminate(),
                _ => {
                    self.writer.open();
                    self.block()?;
                    self.writer.close_or_drop(matches!(step, Step::Open(_)).then_some(before));
                }
            }
        }
        Some(())
    }
}
