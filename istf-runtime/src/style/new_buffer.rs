//! Slots for one use. A browser is spared the code that reuses them.

use super::slots::Slots;

/// Empty slots.
pub(crate) struct Buffer(Box<Slots>);

impl Buffer {
    pub fn new() -> Self {
        Self(Box::default())
    }

    #[inline]
    pub fn slots(&mut self) -> &mut Slots {
        &mut self.0
    }
}
