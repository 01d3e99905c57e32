//! Styles with closures among their references, which are evaluated at each use.

use super::refused;
use crate::css::hash::Id;
use crate::css::refusal::{Reason, Refusal};
use crate::limits;
use crate::style::block::Block;
use crate::style::buffer::Buffer;
use crate::style::entry::Entry;
use crate::style::role::{Deferred, Role};
use crate::style::slots::Slots;
use crate::text::joined;
use std::sync::Arc;

/// What a style counts as towards the limit on output, beside its values.
const COST: usize = 64;

/// What such a style holds in place of rules.
pub(super) fn entry(block: &'static Block, slots: &Slots, depth: usize) -> Arc<Entry> {
    let mut kept = slots.clone();
    kept.defer = Some(entry);
    let mut entry = Entry::without_css(block, Id(0), None);
    entry.cast(Role::Deferred(Deferred {
        slots: kept,
        depth,
        #[cfg(not(target_family = "wasm"))]
        descendants: descendants(slots),
        evaluate,
    }));
    Arc::new(entry)
}

#[cfg(not(target_family = "wasm"))]
fn descendants(slots: &Slots) -> usize {
    let children = slots.styles.iter().filter_map(|style| style.deferred());
    children.map(|child| child.descendants.saturating_add(1)).fold(0, usize::saturating_add)
}

fn evaluate(deferred: &Deferred, block: &'static Block) -> Arc<Entry> {
    let mut walk = Walk::default();
    walk.resolve(deferred, block).unwrap_or_else(|| refused::entry(block, walk.refusal()))
}

/// The state of one evaluation.
#[derive(Default)]
struct Walk {
    /// The blocks that are being evaluated, the outermost first.
    path: Vec<&'static Block>,
    /// Partials can multiply before any CSS is written, so that work has the limit of the output.
    work: usize,
}

impl Walk {
    /// `None` past a limit, as when closures keep giving styles with closures.
    fn resolve(&mut self, deferred: &Deferred, block: &'static Block) -> Option<Arc<Entry>> {
        if self.path.len() > limits::DEPTH || self.work > limits::OUTPUT {
            return None;
        }
        #[cfg(not(target_family = "wasm"))]
        self.cut_short_if_hopeless(deferred);
        self.path.push(block);
        let mut buffer = Buffer::new();
        let slots = buffer.slots();
        deferred.slots.call_closures(slots);
        self.work += COST + slots.text_length() + slots.styles.len();
        for style in &mut slots.styles {
            if let Some(inner) = style.deferred() {
                *style.entry = Some(self.resolve(inner, style.block())?);
            }
        }
        self.path.pop();
        Some(Entry::intern(block, slots))
    }

    /// Where the styles in `deferred` are sure to pass the limit, leaves only the work that it takes
    /// to meet a cycle on the way, which has the more helpful message.
    #[cfg(not(target_family = "wasm"))]
    fn cut_short_if_hopeless(&mut self, deferred: &Deferred) {
        const ENOUGH_FOR_A_CYCLE: usize = 4 << 20;
        if deferred.descendants > (limits::OUTPUT - self.work) / COST {
            self.work = self.work.max(limits::OUTPUT - ENOUGH_FOR_A_CYCLE);
        }
    }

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
