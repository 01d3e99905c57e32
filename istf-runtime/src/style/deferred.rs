//! Styles with closures among their references, which are evaluated at each use.

use super::Style;
use super::block::Block;
use super::buffer::Buffer;
use super::entry::Entry;
use super::slots::Slots;
use crate::css::refusal::{Reason, Refusal};
use crate::limits;
use crate::text::joined;
use std::sync::Arc;

/// The references of a style, with closures among them or among its partials'.
pub(crate) struct Deferred {
    pub slots: Slots,
    /// Called through a pointer, so that a program with only static styles doesn't link it.
    evaluate: fn(&Self, &'static Block) -> Arc<Entry>,
}

/// What a style counts as towards the limit on output, beside its values.
const COST: usize = 64;

/// The state of one evaluation.
#[derive(Default)]
struct Walk {
    /// The blocks that are being evaluated, the outermost first.
    path: Vec<&'static Block>,
    /// Partials can multiply before any CSS is written, so that work has the limit of the output.
    work: usize,
}

impl Deferred {
    pub fn entry(block: &'static Block, slots: &Slots) -> Arc<Entry> {
        let depth = Style::depth_around(slots);
        if depth > limits::DEPTH {
            return Entry::refused(block, Refusal::new(Reason::TOO_DEEP, "the style"));
        }
        let evaluate = |this: &Self, block| {
            let mut walk = Walk::default();
            this.resolve(block, &mut walk).unwrap_or_else(|| Entry::refused(block, walk.refusal()))
        };
        Entry::unevaluated(block, Self { slots: slots.clone(), evaluate }, depth)
    }

    pub fn evaluate(&self, block: &'static Block) -> Arc<Entry> {
        (self.evaluate)(self, block)
    }

    /// `None` past a limit, as when closures keep giving styles with closures.
    fn resolve(&self, block: &'static Block, walk: &mut Walk) -> Option<Arc<Entry>> {
        if walk.path.len() > limits::DEPTH || walk.work > limits::OUTPUT {
            return None;
        }
        walk.path.push(block);
        let mut buffer = Buffer::new();
        self.slots.call_closures(buffer.slots());
        walk.work += COST + buffer.slots().text_length() + buffer.slots().styles.len();
        for style in &mut buffer.slots().styles {
            if let Some(inner) = style.deferred() {
                *style.entry = Some(inner.resolve(style.block, walk)?);
            }
        }
        walk.path.pop();
        Some(Entry::intern(block, buffer.slots()))
    }
}

impl Walk {
    fn refusal(&self) -> Refusal {
        match self.work > limits::OUTPUT {
            true => Refusal::new(Reason::OUTPUT_TOO_LONG, "the style"),
            false => too_deep(&self.path),
        }
    }
}

/// Names the cycle that `path` ends in, if it ends in one.
fn too_deep(path: &[&Block]) -> Refusal {
    let mut subject = String::from("the style");
    if let [earlier @ .., last] = path
        && let Some(start) = earlier.iter().rposition(|block| std::ptr::eq(*block, *last))
    {
        let cycle: Vec<String> = path.iter().skip(start).map(|block| block.place()).collect();
        subject = joined(&["the cycle of partials ", &cycle.join(" -> ")]);
    }
    Refusal { reason: Reason::TOO_DEEP, subject }
}
