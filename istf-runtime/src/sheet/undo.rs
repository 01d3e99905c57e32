//! Takes back a record of work that the user's sheet or prefixer broke off.

/// Calls `work`, and `undo` if that panics.
pub(crate) fn or_undo(work: impl FnOnce(), undo: impl Fn()) {
    struct Guard<F: Fn()>(F);

    impl<F: Fn()> Drop for Guard<F> {
        fn drop(&mut self) {
            self.0();
        }
    }

    let guard = Guard(undo);
    work();
    std::mem::forget(guard);
}
