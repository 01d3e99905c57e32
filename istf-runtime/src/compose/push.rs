//! Adds a style or a closure to the slots.

use super::{composed, deferred, refused};
use crate::css::hash::Id;
use crate::css::refusal::{Reason, Refusal};
use crate::limits;
use crate::style::Style;
use crate::style::block::Block;
use crate::style::entry::Entry;
use crate::style::slots::{Composition, Slots};
use std::sync::Arc;

static COMPOSITION: Composition = Composition { intern, push_names };

impl Slots {
    /// Adds a slot with the partials that `collect` appends.
    pub(crate) fn push_partials(&mut self, collect: impl FnOnce(&mut Vec<Style>)) {
        #[cfg(not(target_family = "wasm"))]
        super::multiplying::expect_partials();
        self.push_styles(collect);
    }

    /// Adds a slot with the keyframes or the members of a list that `collect` appends.
    pub(crate) fn push_styles(&mut self, collect: impl FnOnce(&mut Vec<Style>)) {
        self.composition = Some(&COMPOSITION);
        self.add_styles(collect);
    }

    /// Adds a slot with a style that stands for its class.
    pub(crate) fn push_class(&mut self, style: Style) {
        self.composition = Some(&COMPOSITION);
        self.add_class(style);
    }

    /// Adds a slot with a closure, which pushes one slot each time that it is called.
    pub(crate) fn push_closure(&mut self, push: impl Fn(&mut Self) + Send + Sync + 'static) {
        self.composition = Some(&COMPOSITION);
        self.defer_to(push);
    }

    /// The same, where the caller sees to the composition.
    pub(crate) fn defer_to(&mut self, push: impl Fn(&mut Self) + Send + Sync + 'static) {
        self.add_closure(push, deferred::entry);
    }
}

fn intern(block: &'static Block, slots: &Slots) -> Arc<Entry> {
    intern_with(block, slots, composed::make)
}

/// The entry for `block` with these slots. If it is new and has no closures, `make` gives it.
#[inline(always)]
pub(crate) fn intern_with(
    block: &'static Block,
    slots: &Slots,
    make: impl Fn(&'static Block, Id, &Slots, usize) -> Entry,
) -> Arc<Entry> {
    let mut depth = usize::from(!slots.styles.is_empty());
    let mut defer = slots.defer;
    for entry in slots.styles.iter().filter_map(|style| style.entry.as_ref()) {
        depth = depth.max(entry.depth() + 1);
        defer = entry.deferred().map_or(defer, |inner| inner.slots.defer);
    }
    // Styles inside a refused one are let go, so that no chain is too long to drop.
    if depth > limits::DEPTH {
        refused::entry(block, Refusal::new(Reason::TOO_DEEP, "the style"))
    } else if let Some(defer) = defer {
        defer(block, slots, depth)
    } else {
        composed::entry(block, slots, depth, make)
    }
}

fn push_names(keyframes: &[Style], out: &mut String) {
    for style in keyframes {
        out.push_str(style.instance().class());
    }
}
