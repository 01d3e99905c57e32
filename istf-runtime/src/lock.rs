//! State that threads share, without the code of a panic.

use std::sync::{Mutex, MutexGuard, PoisonError, TryLockError};

/// Locks `mutex`, poisoned or not: every update under a lock leaves its data whole.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    // Where there is one thread, `lock` would link a message for a wait that can't end.
    if cfg!(all(target_family = "wasm", not(target_feature = "atomics"))) {
        return match mutex.try_lock() {
            Ok(guard) => guard,
            Err(TryLockError::Poisoned(poisoned)) => poisoned.into_inner(),
            Err(TryLockError::WouldBlock) => std::process::abort(),
        };
    }
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A value that is made at its first use, and never freed.
#[cfg(not(target_family = "wasm"))]
pub struct Lasting<T: 'static>(std::sync::OnceLock<&'static T>);
/// A value that is made at its first use, and never freed. A `OnceLock` would link its messages.
#[cfg(target_family = "wasm")]
pub struct Lasting<T: 'static>(Mutex<Option<&'static T>>);

impl<T> Lasting<T> {
    /// One that isn't made yet.
    #[expect(clippy::new_without_default, reason = "it is for statics")]
    pub const fn new() -> Self {
        #[cfg(not(target_family = "wasm"))]
        return Self(std::sync::OnceLock::new());
        #[cfg(target_family = "wasm")]
        Self(Mutex::new(None))
    }

    #[inline]
    pub(crate) fn get_or_leak(&self, make: impl FnOnce() -> T) -> &'static T {
        let leak = || &*Box::leak(Box::new(make()));
        #[cfg(not(target_family = "wasm"))]
        return self.0.get_or_init(leak);
        #[cfg(target_family = "wasm")]
        lock(&self.0).get_or_insert_with(leak)
    }
}
