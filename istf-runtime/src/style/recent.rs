//! The entries that a thread has lately found again, which spares a repeat the registry's lock.
//!
//! It holds them, so the registry keeps them too. That is at most half a megabyte for each thread.

use super::block::Block;
use super::entry::Entry;
use crate::css::hash::Hasher;
use std::cell::RefCell;
use std::sync::Arc;

const PLACES: usize = 256;
const LARGEST: usize = 2 << 10;
/// One in this many entries takes the place of another, so that more styles than fit cost little.
const PATIENCE: u8 = 16;

struct Recent {
    /// Each entry, with the hash that chose its place.
    places: [Option<(u64, Arc<Entry>)>; PLACES],
    /// How many entries were turned away since one took the place of another.
    refused: u8,
}

thread_local! {
    static RECENT: RefCell<Recent> =
        const { RefCell::new(Recent { places: [const { None }; PLACES], refused: 0 }) };
}

#[inline]
fn place(Hasher(hash): Hasher) -> usize {
    (hash ^ hash >> 32) as usize % PLACES
}

/// The filled entry for `block` and these `packed` values, of which `hasher` has the hash.
#[inline]
pub(super) fn find(hasher: Hasher, block: &Block, packed: &str) -> Option<Arc<Entry>> {
    let find = |recent: &RefCell<Recent>| {
        let recent = recent.borrow();
        let (hash, entry) = recent.places[place(hasher)].as_ref()?;
        let is_same =
            *hash == hasher.0 && entry.block.same_content(block) && entry.packed_values() == packed;
        is_same.then(|| Arc::clone(entry))
    };
    let entry = RECENT.try_with(find).ok()??;
    entry.last_used.renew();
    Some(entry)
}

/// Offers a filled `entry` that the registry had already.
pub(super) fn offer(hasher: Hasher, entry: &Arc<Entry>) {
    // A thread that is shutting down keeps none.
    let _ = RECENT.try_with(|recent| {
        let Recent { places, refused } = &mut *recent.borrow_mut();
        let place = &mut places[place(hasher)];
        if place.is_some() {
            *refused = (*refused + 1) % PATIENCE;
        }
        if (place.is_none() || *refused == 0) && entry.size() <= LARGEST {
            *place = Some((hasher.0, Arc::clone(entry)));
        }
    });
}

/// Lets go of this thread's entries.
pub(super) fn clear() {
    let _ = RECENT.try_with(|recent| recent.borrow_mut().places.fill(None));
}
