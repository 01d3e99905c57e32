//! What has happened so far to a block or an entry.

use std::sync::atomic::{AtomicU8, Ordering};

/// Things that happen once.
#[derive(Clone, Copy)]
#[repr(u8)]
pub(crate) enum Flag {
    /// The registry holds this fixed block under its own class.
    Registered = 1,
    /// The sheet has the rules.
    InUse = 2,
    /// A refusal was logged.
    Warned = 4,
    /// Every page of a server gets the rules.
    Injected = 8,
    /// A wrong use was logged.
    Misused = 16,
    /// The extracted sheet has the rules.
    Extracted = 32,
}

/// A set of things that have happened.
#[derive(Default)]
pub struct Flags {
    set: AtomicU8,
    /// How many variants of a block the sheet has, up to 255.
    variants: AtomicU8,
}

impl Flags {
    /// The empty set.
    pub const fn new() -> Self {
        Self { set: AtomicU8::new(0), variants: AtomicU8::new(0) }
    }

    /// The set for a block that is in the extracted sheet.
    pub const fn extracted() -> Self {
        let set = AtomicU8::new(Flag::Extracted as u8);
        Self { set, variants: AtomicU8::new(0) }
    }

    #[inline]
    pub(crate) fn has(&self, flag: Flag) -> bool {
        self.set.load(Ordering::Acquire) & flag as u8 != 0
    }

    /// Returns whether the flag is new.
    pub(crate) fn set(&self, flag: Flag) -> bool {
        self.set.fetch_or(flag as u8, Ordering::AcqRel) & flag as u8 == 0
    }

    /// Counts one more variant, and returns the count.
    pub(crate) fn count_variant(&self) -> u8 {
        let add = |count: u8| count.checked_add(1);
        let before = self.variants.fetch_update(Ordering::Relaxed, Ordering::Relaxed, add);
        before.map_or(u8::MAX, |count| count + 1)
    }
}
