//! Spreads work over the machine's cores.

use std::hint::black_box;
use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread::{self, ScopedJoinHandle};

/// As much as rustc gives a macro, so that what compiles there compiles here.
const STACK: usize = 16 << 20;

/// The system reads several files to say.
static CORES: LazyLock<usize> =
    LazyLock::new(|| thread::available_parallelism().map_or(1, usize::from));

/// glibc grows the heap of a thread by a page at a time, each with a system call that stops the other
/// threads. The first block raises the size that it takes from that heap, and the second makes the room.
fn make_room() {
    for size in [8 << 20, 4 << 20] {
        black_box(Vec::<u8>::with_capacity(size));
    }
}

/// What both give, of which `aside` may run on another core.
pub fn join<A: Send, B>(aside: impl Fn() -> A + Sync, here: impl FnOnce() -> B) -> (A, B) {
    thread::scope(|scope| {
        let thread = thread::Builder::new().stack_size(STACK).spawn_scoped(scope, &aside);
        let own = here();
        let other = thread.map_or_else(|_| Ok(aside()), ScopedJoinHandle::join);
        (other.unwrap_or_else(|panic| std::panic::resume_unwind(panic)), own)
    })
}

/// What `work` gives for each item, in their order.
pub fn map<T: Sync, U: Send>(items: &[T], work: impl Fn(&T) -> U + Sync) -> Vec<U> {
    let next = AtomicUsize::new(0);
    let share = || {
        make_room();
        let indexes = std::iter::repeat_with(|| next.fetch_add(1, Relaxed));
        indexes.map_while(|index| Some((index, work(items.get(index)?)))).collect::<Vec<_>>()
    };
    let count = CORES.min(items.len());
    let mut results = thread::scope(|scope| {
        let spawn = |_| thread::Builder::new().stack_size(STACK).spawn_scoped(scope, share).ok();
        let threads: Vec<_> = (0..count).filter_map(spawn).collect();
        let shares = threads.into_iter().map(|thread| thread.join());
        let mut results: Vec<_> = shares
            .flat_map(|share| share.unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            .collect();
        // No thread could be started.
        if results.is_empty() && !items.is_empty() {
            results = share();
        }
        results
    });
    results.sort_by_key(|result| result.0);
    results.into_iter().map(|result| result.1).collect()
}
