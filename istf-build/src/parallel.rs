//! Spreads work over the machine's cores.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread;

/// As much as rustc gives a macro, so that what compiles there compiles here.
const STACK: usize = 16 << 20;

/// What `work` gives for each item, in their order.
pub fn map<T: Sync, U: Send>(items: &[T], work: impl Fn(&T) -> U + Sync) -> Vec<U> {
    let next = AtomicUsize::new(0);
    let share = || {
        let indexes = std::iter::repeat_with(|| next.fetch_add(1, Relaxed));
        indexes.map_while(|index| Some((index, work(items.get(index)?)))).collect::<Vec<_>>()
    };
    let count = thread::available_parallelism().map_or(1, usize::from).min(items.len());
    let mut results = thread::scope(|scope| {
        let spawn = |_| thread::Builder::new().stack_size(STACK).spawn_scoped(scope, share).ok();
        let threads: Vec<_> = (0..count).filter_map(spawn).collect();
        let shares = threads.into_iter().map(|thread| thread.join());
        let mut results: Vec<_> = shares
            .flat_map(|share| share.unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .collect();
        // This finds work only if no thread could be started.
        results.extend(share());
        results
    });
    results.sort_by_key(|result| result.0);
    results.into_iter().map(|result| result.1).collect()
}
