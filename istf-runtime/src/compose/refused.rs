//! The entry of a style that is refused before its values are kept.

use crate::css::hash::Hasher;
use crate::css::refusal::Refusal;
use crate::style::block::Block;
use crate::style::entry::Entry;
use crate::style::role::Role;
use std::sync::Arc;

pub(super) fn entry(block: &'static Block, refusal: Refusal) -> Arc<Entry> {
    let same = |other: &Entry| other.refusal() == Some(&refusal);
    Entry::find_or_make(block, Hasher(!block.seed), &same, &|id| {
        let mut entry = Entry::without_css(block, id, Some(refusal.clone()));
        entry.cast(Role::Refused);
        entry
    })
}
