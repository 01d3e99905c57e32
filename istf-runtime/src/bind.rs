//! Collects the values of a block's references into a style.

use crate::block::Block;
use crate::deferred::Deferred;
use crate::instance::Entry;
use crate::reference::{Partial, Quoted, Selector, Text, Value, Variable};
use crate::slots::Slots;
use crate::style::State;
use crate::{Marker, Style};
use std::cell::Cell;

thread_local! {
    /// Buffers to reuse, so that a repeat allocates nothing. It is a stack because a reference may
    /// itself be a `css!` call.
    static SPARE: Cell<Vec<Slots>> = const { Cell::new(Vec::new()) };
}

const MOST_SPARES: usize = 8;
const LARGEST_SPARE: usize = 64 << 10;

/// What a macro with references expands to: `Binder::new().value(&a).selector(&b).finish(…)`.
pub struct Binder(pub(crate) Slots);

impl Binder {
    /// Starts with no slots.
    pub fn new() -> Self {
        Self(with_spares(Vec::pop).flatten().unwrap_or_default())
    }

    /// Binds a reference in a value.
    pub fn value<How>(mut self, reference: &(impl Value<How> + ?Sized)) -> Self {
        reference.bind(&mut self.0);
        self
    }

    /// Binds a reference in a value of `css_vars!`.
    pub fn variable<How>(mut self, reference: &(impl Variable<How> + ?Sized)) -> Self {
        reference.bind(&mut self.0);
        self
    }

    /// Binds a reference in a string or a URL.
    pub fn quoted<How>(mut self, reference: &(impl Quoted<How> + ?Sized)) -> Self {
        reference.bind(&mut self.0);
        self
    }

    /// Binds a reference in a property's name or a condition.
    pub fn text<How>(mut self, reference: &(impl Text<How> + ?Sized)) -> Self {
        reference.bind(&mut self.0);
        self
    }

    /// Binds a reference in a selector.
    pub fn selector<How>(mut self, reference: &(impl Selector<How> + ?Sized)) -> Self {
        reference.bind(&mut self.0);
        self
    }

    /// Binds a reference that is a statement.
    pub fn partial<How>(mut self, reference: &(impl Partial<How> + ?Sized)) -> Self {
        reference.bind(&mut self.0);
        self
    }

    /// Takes a reference in CSS that didn't parse, so that its variables still count as used.
    pub fn unplaced<T: ?Sized>(mut self, _: &T) -> Self {
        self.0.push_absent();
        self
    }

    /// The style of `block` with these values.
    #[inline]
    pub fn finish(self, block: &'static Block, markers: &'static [Marker]) -> Style {
        Style::new(block, markers, self.state(block))
    }

    fn state(self, block: &'static Block) -> State {
        if self.0.has_closures() || self.0.styles.iter().any(Style::is_deferred) {
            Deferred::state(block, &self.0)
        } else {
            State::Bound(Entry::intern(block, &self.0))
        }
    }
}

impl Default for Binder {
    fn default() -> Self {
        Self::new()
    }
}

impl Drop for Binder {
    fn drop(&mut self) {
        let mut slots = std::mem::take(&mut self.0);
        slots.clear();
        with_spares(|spares| {
            if spares.len() < MOST_SPARES && slots.heap_size() <= LARGEST_SPARE {
                spares.push(slots);
            }
        });
    }
}

/// `None` while the thread is shutting down.
fn with_spares<R>(action: impl FnOnce(&mut Vec<Slots>) -> R) -> Option<R> {
    let run = |cell: &Cell<Vec<Slots>>| {
        let mut spares = cell.take();
        let result = action(&mut spares);
        cell.set(spares);
        result
    };
    SPARE.try_with(run).ok()
}
