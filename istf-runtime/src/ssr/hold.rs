//! Keeps what open pages may need in the registry, up to a hard cap.

use crate::lock::lock;
use crate::sheet::report;
use crate::sorted::SortedMap;
use crate::style::registry::{self, Horizon};
use crate::style::stamp;
use std::sync::Mutex;

/// The open pages, by the time when each began.
static OPEN: Mutex<SortedMap<u64, Grip>> = Mutex::new(SortedMap::new());

/// Which of the styles that were used since a page began are kept for it.
#[derive(Clone, Copy, PartialEq)]
enum Grip {
    All,
    /// Those that no page has written since their last use.
    Unwritten,
}

/// While it lives, the registry keeps every style that was used since it was made.
pub(super) struct Hold(u64);

impl Hold {
    pub fn new() -> Self {
        registry::HORIZON.get_or_init(|| horizon);
        let mut open = lock(&OPEN);
        let start = stamp::tick();
        open.insert(start, Grip::All);
        Self(start)
    }
}

impl Drop for Hold {
    fn drop(&mut self) {
        lock(&OPEN).remove(&self.0);
    }
}

/// What pages need. Those that would hold too much lose their hold.
///
/// On a busy server the others can fill the registry while one page awaits its data. What they have
/// written is most likely theirs alone, so such a page still keeps the rest, if that is little.
fn horizon() -> Horizon {
    let pages = lock(&OPEN).entries().to_vec();
    let sizes = sizes_by_page(&pages);
    let mut all: usize = sizes.iter().map(|size| size.all).sum();
    let mut unwritten: usize = sizes.iter().map(|size| size.unwritten).sum();
    let limit = registry::limit();
    let mut horizon = Horizon::NONE;
    let mut is_lost = false;
    for ((start, grip), size) in pages.into_iter().zip(sizes) {
        if grip == Grip::All && all <= limit.saturating_add(limit / 2) {
            horizon = Horizon { all: start, unwritten: horizon.unwritten.min(start) };
            break;
        }
        let mut open = lock(&OPEN);
        if open.remove(&start).is_some() {
            is_lost |= grip == Grip::All;
            if unwritten <= limit / 4 {
                horizon.unwritten = horizon.unwritten.min(start);
                open.insert(start, Grip::Unwritten);
            }
        }
        all -= size.all;
        unwritten -= size.unwritten;
    }
    if is_lost {
        report::log(
            "a `Page` stayed open while the registry filled to its hard cap, so it has lost its \
             hold and may miss styles; drop pages sooner, use `css_vars!` for values that vary \
             freely, or raise `Config::registry_limit`",
        );
    }
    horizon
}

#[derive(Clone, Default)]
struct Size {
    all: usize,
    unwritten: usize,
}

/// For each page, the size of what was last used after it began and before the next one did.
fn sizes_by_page(pages: &[(u64, Grip)]) -> Vec<Size> {
    let mut sizes = vec![Size::default(); pages.len()];
    if !pages.is_empty() {
        registry::survey(&mut |stamp, size| {
            let (last_used, is_unwritten) = stamp.read();
            let begun = pages.partition_point(|&(start, _)| start <= last_used);
            if let Some(total) = begun.checked_sub(1).and_then(|page| sizes.get_mut(page)) {
                total.all += size;
                total.unwritten += if is_unwritten { size } else { 0 };
            }
        });
    }
    sizes
}
