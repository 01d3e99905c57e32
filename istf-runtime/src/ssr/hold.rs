//! Keeps what open pages may need in the registry, up to a hard cap.

use crate::{config, lock, registry, report};
use std::collections::BTreeSet;
use std::sync::Mutex;

/// When each open page began.
static OPEN: Mutex<BTreeSet<u64>> = Mutex::new(BTreeSet::new());

/// While it lives, the registry keeps every style that was used since it was made.
pub(super) struct Hold(u64);

impl Hold {
    pub fn new() -> Self {
        registry::HORIZON.get_or_init(|| horizon);
        let mut open = lock(&OPEN);
        let start = registry::tick();
        open.insert(start);
        Self(start)
    }
}

impl Drop for Hold {
    fn drop(&mut self) {
        lock(&OPEN).remove(&self.0);
    }
}

/// The time from which used styles must be kept. Pages that would hold too much lose their hold.
fn horizon() -> u64 {
    let starts: Vec<u64> = lock(&OPEN).iter().copied().collect();
    // For each page, the size of what was last used after it began and before the next one did.
    let mut sizes = vec![0; starts.len()];
    if !starts.is_empty() {
        registry::survey(&mut |last_used, size| {
            let pages = starts.partition_point(|&start| start <= last_used);
            if let Some(total) = pages.checked_sub(1).and_then(|page| sizes.get_mut(page)) {
                *total += size;
            }
        });
    }
    let limit = config::registry_limit();
    let cap = limit.saturating_add(limit / 2);
    let mut held: usize = sizes.iter().sum();
    let mut has_reported = false;
    for (start, size) in starts.into_iter().zip(sizes) {
        if held <= cap {
            return start;
        }
        held -= size;
        if lock(&OPEN).remove(&start) && !std::mem::replace(&mut has_reported, true) {
            report::log(
                "a `Page` stayed open while the registry filled to its hard cap, so it has lost \
                 its hold and may miss styles; drop pages sooner, use `css_vars!` for values that \
                 vary freely, or raise `Config::registry_limit`",
            );
        }
    }
    u64::MAX
}
