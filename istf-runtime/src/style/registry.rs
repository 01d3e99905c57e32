//! Every style that was made, by the hash in its class, within a bound on memory.

use super::block::{Block, COMPARES_BLOCKS};
use super::instance::Instance;
use super::stamp::{Stamp, tick};
use super::table::Table;
use crate::css::hash::Id;
use crate::lock::lock;
use std::sync::atomic::{AtomicUsize, Ordering::Acquire, Ordering::Relaxed, fence};
use std::sync::{Arc, Mutex, OnceLock};

/// A power of two.
const SHARD_COUNT: usize = if cfg!(target_family = "wasm") { 1 } else { 64 };

/// Memory that is freed in order of address is reused in that order, which spares the next entries
/// their cache misses. A browser seldom evicts, and goes without the code that sorts.
const FREES_IN_ORDER: bool = !cfg!(target_family = "wasm");

/// Aligned so that threads in different shards don't share a cache line.
#[repr(align(64))]
struct Shard(Mutex<Table>);

static SHARDS: [Shard; SHARD_COUNT] = [const { Shard(Mutex::new(Table::new())) }; SHARD_COUNT];

pub(crate) const DEFAULT_LIMIT: usize = 16 << 20;

/// The size past which the registry lets go of entries.
static LIMIT: AtomicUsize = AtomicUsize::new(DEFAULT_LIMIT);
/// The memory that the entries take.
static SIZE: AtomicUsize = AtomicUsize::new(0);
/// The size at which to trim next, where live styles keep it above the limit.
static TRIM_AT: AtomicUsize = AtomicUsize::new(0);
/// The time of the last trim. Its lock lets one thread trim at a time.
static LAST_TRIM: Mutex<u64> = Mutex::new(0);
/// Says what pages need. The first page sets it, so that a browser links none of that.
pub(crate) static HORIZON: OnceLock<fn() -> Horizon> = OnceLock::new();

/// The last of the blocks that are still to be entered.
static UNCLAIMED: Mutex<Option<&Unclaimed>> = Mutex::new(None);

struct Unclaimed {
    block: &'static Block,
    earlier: Option<&'static Self>,
}

/// The times from which what was used must be kept.
#[derive(Clone, Copy)]
pub(crate) struct Horizon {
    pub all: u64,
    /// For what no page has written since its last use.
    pub unwritten: u64,
}

impl Horizon {
    pub const NONE: Self = Self { all: u64::MAX, unwritten: u64::MAX };
}

/// Whether the program may be a server. WebAssembly is taken for a browser's until it makes a page.
#[inline]
pub(crate) fn may_serve() -> bool {
    !cfg!(target_family = "wasm") || HORIZON.get().is_some()
}

pub(crate) fn limit() -> usize {
    LIMIT.load(Relaxed)
}

pub(crate) fn set_limit(bytes: usize) {
    LIMIT.store(bytes, Relaxed);
}

fn shard(id: Id) -> &'static Shard {
    &SHARDS[(id.0 >> 32) as usize & (SHARD_COUNT - 1)]
}

/// Notes a fixed block for [`find_class`], so that a program with no pages needs no table for those.
pub(crate) fn claim_later(block: &'static Block) {
    let mut last = lock(&UNCLAIMED);
    *last = Some(Box::leak(Box::new(Unclaimed { block, earlier: *last })));
}

/// The instance whose class ends in `id`, which may be a fixed one.
#[inline]
pub(crate) fn find_class(id: Id) -> Option<Instance> {
    if !COMPARES_BLOCKS {
        let mut last = lock(&UNCLAIMED);
        while let Some(Unclaimed { block, earlier }) = *last {
            claim(block.id(), &Instance::Fixed(block));
            *last = *earlier;
        }
    }
    find(id)
}

/// The instance under `id`.
#[inline]
pub(crate) fn find(id: Id) -> Option<Instance> {
    lock(&shard(id).0).get(id).cloned()
}

/// Calls `visit` with the last use and the size of each entry that could be let go.
pub(crate) fn survey(visit: &mut dyn FnMut(&Stamp, usize)) {
    for shard in &SHARDS {
        lock(&shard.0).retain(|instance| {
            let entry = instance.entry().filter(|entry| !entry.is_pinned());
            entry.inspect(|entry| visit(&entry.last_used, entry.size()));
            true
        });
    }
}

/// The instance for which `same` holds, under `id` or, if other content has that, a later one.
/// If there is none, it is the one that `make` gives for the first free identity.
#[cfg_attr(not(target_family = "wasm"), inline(always))]
pub(crate) fn intern(
    mut id: Id,
    same: &dyn Fn(&Instance) -> bool,
    make: &dyn Fn(Id) -> Instance,
) -> Instance {
    loop {
        // `make` and `same` may use the registry, so they run outside the lock.
        let instance = match find(id).map_or_else(|| enter(id, make(id)), Err) {
            Ok(entered) => return entered,
            Err(found) => found,
        };
        if same(&instance) {
            instance.entry().inspect(|entry| entry.last_used.renew());
            return instance;
        }
        id = id.next();
    }
}

/// Puts `instance` under `id`, unless something is there, which it then returns.
pub(crate) fn claim(id: Id, instance: &Instance) -> Option<Instance> {
    lock(&shard(id).0).insert(id, instance)
}

/// Enters `made`, or gives what another thread has entered under `id` meanwhile.
fn enter(id: Id, made: Instance) -> Result<Instance, Instance> {
    if let Some(rival) = claim(id, &made) {
        return Err(rival);
    }
    if let Some(entry) = made.entry() {
        SIZE.fetch_add(entry.size(), Relaxed);
        trim();
    }
    Ok(made)
}

/// Lets go of entries that nothing holds, if the registry is past its limit.
fn trim() {
    let limit = limit();
    let is_full = || SIZE.load(Relaxed) > limit.max(TRIM_AT.load(Relaxed));
    if !is_full() {
        return;
    }
    // A browser's sheet pins the styles in use, so the rest have no order worth the bytes.
    if !may_serve() {
        evict(u64::MAX, Horizon::NONE);
        return postpone_trim();
    }
    let mut last_trim = lock(&LAST_TRIM);
    if !is_full() {
        return;
    }
    #[cfg(not(target_family = "wasm"))]
    super::recent::clear();
    let now = tick();
    let horizon = HORIZON.get().map_or(Horizon::NONE, |horizon| horizon());
    // What wasn't used since the last trim goes first.
    for used_before in [*last_trim, now] {
        if SIZE.load(Relaxed) > limit / 2 {
            evict(used_before, horizon);
        }
    }
    *last_trim = now;
    postpone_trim();
}

fn postpone_trim() {
    let size = SIZE.load(Relaxed);
    TRIM_AT.store(size + size / 4, Relaxed);
}

fn evict(used_before: u64, horizon: Horizon) {
    let mut evicted = Vec::new();
    for shard in &SHARDS {
        lock(&shard.0).retain(|instance| {
            let Some(entry) = instance.entry() else {
                return true;
            };
            let is_held = Arc::strong_count(entry) > 1;
            // Whoever let go of the entry last has marked its use by then.
            fence(Acquire);
            let (last_used, is_unwritten) = entry.last_used.read();
            let needed_from = if is_unwritten { horizon.unwritten } else { horizon.all };
            let keep = is_held || entry.is_pinned() || last_used >= used_before.min(needed_from);
            if !keep {
                SIZE.fetch_sub(entry.size(), Relaxed);
                if FREES_IN_ORDER {
                    evicted.push(Arc::clone(entry));
                }
            }
            keep
        });
    }
    if FREES_IN_ORDER {
        evicted.sort_unstable_by_key(Arc::as_ptr);
    }
}
