//! Takes a lock without a panic.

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
