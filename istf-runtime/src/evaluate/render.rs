//! The flat rules and the CSS of a style.

use super::evaluator::{Evaluator, Sink};
use super::flatten::Context;
use super::source::Source;
use crate::css::cursor::Cursor;
use crate::css::refusal::{Reason, Refusal};
use crate::css::stringify::{self, Rendered, Step};
use crate::style::bindings::Bindings;
use crate::style::block::Block;
use crate::style::gate::open_for_evaluator;
use crate::style::packed::Packed;
use crate::style::slots::Slots;

/// The CSS of a style.
pub fn render(source: &Source<'_>) -> Rendered {
    match flatten(source) {
        Ok((steps, refusal)) => {
            let bindings = Bindings { hash: source.hash, slots: &Slots::default() };
            let rendered = stringify::compact(&steps, bindings);
            Rendered { css: rendered.css, refusal: rendered.refusal.or(refusal) }
        }
        Err(reason) => Rendered::refused(reason),
    }
}

/// The CSS of a block that has a [general plan](crate::style::block::Plan::General).
pub fn render_packed(markers: Packed, block: &Block, bindings: Bindings<'_>) -> Rendered {
    open_for_evaluator();
    render_passed(markers, block, bindings)
}

/// The same, for a caller that has seen to the [gates](crate::style::gate).
pub(super) fn render_passed(markers: Packed, block: &Block, bindings: Bindings<'_>) -> Rendered {
    render(&Source::of_block(&markers.unpack(), block, bindings))
}

/// The flat rules of a style and the first refusal among them, or the limit that it is past.
pub fn flatten(source: &Source<'_>) -> Result<(Vec<Step<String>>, Option<Refusal>), Reason> {
    let mut evaluator = Evaluator::default();
    evaluator.contents(&mut Cursor(source.markers), Context::Sheet, source)?;
    Ok((evaluator.flat.sink, evaluator.refusal))
}

impl Sink for Vec<Step<String>> {
    #[inline]
    fn take(&mut self, step: Step<String>, _: usize) {
        self.push(step);
    }
}
