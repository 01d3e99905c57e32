//! When each entry was last used.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// Advances when the [registry](super::registry) is trimmed and when a page begins. It is always odd: see [`Stamp`].
static CLOCK: AtomicU64 = AtomicU64::new(1);

/// Advances the clock, and returns the new time.
pub(crate) fn tick() -> u64 {
    CLOCK.fetch_add(2, Relaxed) + 2
}

/// When an entry was last used, less one if a page has written it since.
pub(crate) struct Stamp(AtomicU64);

impl Stamp {
    pub fn now() -> Self {
        Self(AtomicU64::new(CLOCK.load(Relaxed)))
    }

    #[inline]
    pub fn renew(&self) {
        let now = CLOCK.load(Relaxed);
        if self.0.load(Relaxed) < now {
            self.0.fetch_max(now, Relaxed);
        }
    }

    pub fn mark_written(&self) {
        if self.read().1 {
            self.0.fetch_and(!1, Relaxed);
        }
    }

    /// The time, and whether the entry is unwritten since.
    pub fn read(&self) -> (u64, bool) {
        let stamp = self.0.load(Relaxed);
        (stamp | 1, stamp & 1 == 1)
    }
}
