//! Finds the entry for a block and its values in the registry, or makes it.

use super::bindings::Bindings;
use super::block::{Block, Plan};
use super::entry::{Entry, OVERHEAD};
use super::instance::Instance;
use super::parts::Parts;
#[cfg(not(target_family = "wasm"))]
use super::recent;
use super::registry;
use super::role::Role;
use super::slots::Slots;
use crate::css::hash::{Hasher, Id};
use crate::css::refusal::Refusal;
use std::cell::Cell;
use std::sync::Arc;

/// Whether an entry gives back the room that its text doesn't need. A browser has too few for that
/// to earn its bytes.
const FITS_TEXT: bool = !cfg!(target_family = "wasm");

impl Entry {
    /// The entry for `block` with these values.
    #[inline]
    pub(crate) fn intern(block: &'static Block, slots: &Slots) -> Arc<Self> {
        if let Some(composition) = slots.composition {
            return (composition.intern)(block, slots);
        }
        let packed = slots.packed();
        let mut hasher = Hasher(block.seed);
        hasher.bytes(packed.as_bytes());
        #[cfg(not(target_family = "wasm"))]
        if let Some(entry) = recent::find(hasher, block, packed) {
            return entry;
        }
        Self::intern_filled(block, slots, hasher)
    }

    /// The same for slots that are all text, of which `hasher` has the hash.
    #[cfg_attr(not(target_family = "wasm"), inline(never))]
    fn intern_filled(block: &'static Block, slots: &Slots, hasher: Hasher) -> Arc<Self> {
        let packed = slots.packed();
        // Entries of other roles have no packed values, like a filled one with no slots.
        let is_filled = |other: &Self| !packed.is_empty() || matches!(other.role(), Role::Filled);
        let same = |other: &Self| other.packed_values() == packed && is_filled(other);
        let is_new = Cell::new(false);
        let entry = Self::find_or_make(block, hasher, &same, &|id| {
            is_new.set(true);
            Self::render(block, id, slots, packed)
        });
        #[cfg(not(target_family = "wasm"))]
        if !is_new.get() {
            recent::offer(hasher, &entry);
        }
        entry
    }

    /// The entry of `block` for which `same` holds. If there is none, `make` gives it.
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    pub(crate) fn find_or_make(
        block: &'static Block,
        hasher: Hasher,
        same: &dyn Fn(&Self) -> bool,
        make: &dyn Fn(Id) -> Self,
    ) -> Arc<Self> {
        let same = |other: &Instance| {
            other.entry().is_some_and(|entry| entry.block.same_content(block) && same(entry))
        };
        let id = hasher.finish().made();
        match registry::intern(id, &same, &|id| Instance::Bound(Arc::new(make(id)))) {
            Instance::Bound(entry) => entry,
            Instance::Fixed(_) => {
                debug_assert!(false, "`same` holds only for entries");
                Arc::new(make(id))
            }
        }
    }

    /// Carries out the plan of `block`. `packed` is the values, if the entry is to keep them as text.
    pub(crate) fn render(block: &'static Block, id: Id, slots: &Slots, packed: &str) -> Self {
        let digits = id.digits();
        let bindings = Bindings { hash: digits.as_str(), slots };
        let room = match block.plan {
            #[cfg(not(target_family = "wasm"))]
            Plan::Template(prepared) => {
                prepared.estimate(block) + slots.text_length() + packed.len()
            }
            _ => 0,
        };
        let mut parts = Parts::of_block(block, bindings.hash, room);
        let refusal = parts.write_css(|text| write_css(block, bindings, packed.len(), text));
        parts.write_values(packed);
        // The estimate is for the whole template, of which much may have been left out.
        if FITS_TEXT {
            parts.fit(OVERHEAD);
        }
        Self::new(block, id, parts, refusal)
    }

    /// An entry with the class that `block` has under `id`, and no CSS.
    pub(crate) fn without_css(block: &'static Block, id: Id, refusal: Option<Refusal>) -> Self {
        Self::new(block, id, Parts::of_block(block, id.digits().as_str(), 0), refusal)
    }

    /// An entry with that class and this CSS.
    pub(crate) fn with_css(
        block: &'static Block,
        id: Id,
        css: &str,
        refusal: Option<Refusal>,
    ) -> Self {
        let mut parts = Parts::of_block(block, id.digits().as_str(), css.len());
        parts.write_css(|text| text.push_str(css));
        Self::new(block, id, parts, refusal)
    }

    /// The instance of a fixed block whose class is taken by another style: under the next free one.
    pub(super) fn rename(block: &'static Block) -> Instance {
        let same = |other: &Instance| other.block().same_content(block);
        registry::intern(block.id().next(), &same, &|id| {
            let taken = Instance::Fixed(block);
            let css = taken.unextracted_css().replace(taken.hash().as_str(), id.digits().as_str());
            let mut entry = Self::with_css(block, id, &css, None);
            entry.cast(Role::Renamed);
            let entry = Arc::new(entry);
            // The program's text bounds the number of fixed blocks, so this may stay for good.
            std::mem::forget(Arc::clone(&entry));
            Instance::Bound(entry)
        })
    }
}

/// Appends the CSS of a `block` with references, and returns the first thing that was left out. `room`
/// is for what the caller appends next.
#[inline]
pub(super) fn write_css(
    block: &Block,
    bindings: Bindings<'_>,
    room: usize,
    text: &mut String,
) -> Option<Refusal> {
    match block.plan {
        Plan::Template(prepared) => prepared.append(block, bindings, text),
        Plan::General(markers, render) => {
            let rendered = render(markers, block, bindings);
            if FITS_TEXT {
                text.reserve_exact(rendered.css.len() + room);
            }
            text.push_str(&rendered.css);
            rendered.refusal
        }
        // Its references were mistakes, which the compiler has reported.
        Plan::Fixed { css, .. } => {
            text.push_str(css.plain());
            None
        }
        Plan::FirstRule { .. } | Plan::Packed { .. } | Plan::LaterRule { .. } | Plan::List(_) => {
            None
        }
    }
}
