//! Slots that each thread reuses.

use super::slots::Slots;
use std::cell::RefCell;

thread_local! {
    /// Buffers to reuse, so that a repeat allocates nothing. They form a stack because a reference
    /// may itself be a `css!` call.
    #[expect(clippy::vec_box, reason = "a buffer is one pointer")]
    static SPARES: RefCell<Vec<Box<Slots>>> = const { RefCell::new(Vec::new()) };
}

const MOST_SPARES: usize = 8;
const LARGEST_SPARE: usize = 64 << 10;

/// Empty slots, which go back to the thread's spares when this is dropped.
pub(crate) struct Buffer(Option<Box<Slots>>);

impl Buffer {
    #[inline]
    pub fn new() -> Self {
        Self(SPARES.try_with(|spares| spares.borrow_mut().pop()).ok().flatten())
    }

    #[inline]
    pub fn slots(&mut self) -> &mut Slots {
        self.0.get_or_insert_with(empty)
    }
}

#[cold]
fn empty() -> Box<Slots> {
    Box::default()
}

impl Drop for Buffer {
    #[inline]
    fn drop(&mut self) {
        if let Some(slots) = self.0.take() {
            keep(slots);
        }
    }
}

fn keep(mut slots: Box<Slots>) {
    if slots.heap_size() > LARGEST_SPARE {
        return;
    }
    // A closure's drop may use styles, so this comes before the borrow.
    slots.clear();
    // A thread that is shutting down keeps no spares.
    let _ = SPARES.try_with(|spares| {
        let mut spares = spares.borrow_mut();
        if spares.len() < MOST_SPARES {
            spares.push(slots);
        }
    });
}
