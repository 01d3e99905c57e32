//! Collects the values of a block's references into a style.

use crate::Style;
use crate::block::Block;
use crate::entry::Entry;
use crate::packed::Packed;
use crate::reference::{Partial, Quoted, Selector, Text, Value, Variable};
use crate::slots::Slots;
use std::cell::Cell;
use std::sync::Arc;

thread_local! {
    /// Buffers to reuse, so that a repeat allocates nothing. They form a stack because a reference
    /// may itself be a `css!` call.
    static SPARE: Cell<Option<Box<Buffer>>> = const { Cell::new(None) };
}

const MOST_SPARES: u8 = 8;
const LARGEST_SPARE: usize = 64 << 10;

#[derive(Default)]
struct Buffer {
    slots: Slots,
    /// The spare below this one, and how many there are.
    next: Option<Box<Self>>,
    below: u8,
}

/// What a macro with references expands to: `Binder::new().value(&a).selector(&b).finish(…)`.
///
/// It is one pointer, since each call in that chain moves it.
pub struct Binder(Option<Box<Buffer>>);

impl Binder {
    /// Starts with no slots.
    pub fn new() -> Self {
        let pop = |spare: &Cell<Option<Box<Buffer>>>| {
            let mut buffer = spare.take()?;
            spare.set(buffer.next.take());
            Some(buffer)
        };
        Self(SPARE.try_with(pop).ok().flatten())
    }

    #[inline]
    pub(crate) fn slots(&mut self) -> &mut Slots {
        &mut self.0.get_or_insert_default().slots
    }

    /// Binds a reference in a value.
    pub fn value<How>(mut self, reference: &(impl Value<How> + ?Sized)) -> Self {
        reference.bind(self.slots());
        self
    }

    /// Binds a reference in a value of `css_vars!`.
    pub fn variable<How>(mut self, reference: &(impl Variable<How> + ?Sized)) -> Self {
        reference.bind(self.slots());
        self
    }

    /// Binds a reference in a string or a URL.
    pub fn quoted<How>(mut self, reference: &(impl Quoted<How> + ?Sized)) -> Self {
        reference.bind(self.slots());
        self
    }

    /// Binds a reference in a property's name or a condition.
    pub fn text<How>(mut self, reference: &(impl Text<How> + ?Sized)) -> Self {
        reference.bind(self.slots());
        self
    }

    /// Binds a reference in a selector.
    pub fn selector<How>(mut self, reference: &(impl Selector<How> + ?Sized)) -> Self {
        reference.bind(self.slots());
        self
    }

    /// Binds a reference that is a statement.
    pub fn partial<How>(mut self, reference: &(impl Partial<How> + ?Sized)) -> Self {
        reference.bind(self.slots());
        self
    }

    /// Takes a reference in CSS that didn't parse, so that its variables still count as used.
    pub fn unplaced<T: ?Sized>(mut self, _: &T) -> Self {
        self.slots().push_absent();
        self
    }

    /// The style of `block` with these values.
    #[inline]
    pub fn finish(self, block: &'static Block, markers: Packed) -> Style {
        Style::new(block, markers, Some(self.entry(block)))
    }

    fn entry(mut self, block: &'static Block) -> Arc<Entry> {
        Entry::intern(block, self.slots())
    }
}

impl Default for Binder {
    fn default() -> Self {
        Self::new()
    }
}

impl Drop for Binder {
    fn drop(&mut self) {
        let Some(mut buffer) =
            self.0.take().filter(|buffer| buffer.slots.heap_size() <= LARGEST_SPARE)
        else {
            return;
        };
        buffer.slots.clear();
        // A thread that is shutting down keeps no spares.
        let _ = SPARE.try_with(|spare| {
            buffer.next = spare.take();
            buffer.below = buffer.next.as_ref().map_or(0, |next| next.below + 1);
            spare.set(if buffer.below < MOST_SPARES { Some(buffer) } else { buffer.next });
        });
    }
}
