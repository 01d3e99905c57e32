//! Slots that each thread reuses.

use super::slots::Slots;
use std::cell::Cell;

thread_local! {
    /// Buffers to reuse, so that a repeat allocates nothing. They form a stack because a reference
    /// may itself be a `css!` call.
    static SPARE: Cell<Option<Box<Spare>>> = const { Cell::new(None) };
}

const MOST_SPARES: u8 = 8;
const LARGEST_SPARE: usize = 64 << 10;

#[derive(Default)]
struct Spare {
    slots: Slots,
    /// The spare below this one, and how many there are.
    next: Option<Box<Self>>,
    below: u8,
}

/// Empty slots, which go back to the thread's spares when this is dropped.
pub(crate) struct Buffer(Option<Box<Spare>>);

impl Buffer {
    pub fn new() -> Self {
        let pop = |stack: &Cell<Option<Box<Spare>>>| {
            let mut top = stack.take()?;
            stack.set(top.next.take());
            Some(top)
        };
        Self(SPARE.try_with(pop).ok().flatten())
    }

    #[inline]
    pub fn slots(&mut self) -> &mut Slots {
        &mut self.0.get_or_insert_default().slots
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        let Some(mut top) = self.0.take().filter(|spare| spare.slots.heap_size() <= LARGEST_SPARE)
        else {
            return;
        };
        top.slots.clear();
        // A thread that is shutting down keeps no spares.
        let _ = SPARE.try_with(|stack| {
            top.next = stack.take();
            top.below = top.next.as_ref().map_or(0, |next| next.below + 1);
            stack.set(if top.below < MOST_SPARES { Some(top) } else { top.next });
        });
    }
}
