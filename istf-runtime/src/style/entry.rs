//! An instance that is made at run time.

use super::block::Block;
use super::flags::{Flag, Flags};
use super::instance::Instance;
use super::parts::Parts;
use super::role::{Composed, Deferred, Role};
use super::slots::Slots;
use super::stamp::Stamp;
use crate::css::hash::Id;
use crate::css::marker::Marker;
use crate::css::refusal::Refusal;
use crate::limits;
use crate::lock::Lasting;
use std::borrow::Cow;
use std::sync::Arc;

/// A class and its CSS. Making one costs little but allocations, so most have only their parts.
pub struct Entry {
    pub(crate) block: &'static Block,
    pub(crate) id: Id,
    parts: Parts,
    /// `None` stands for the default.
    extras: Option<Box<Extras>>,
    pub(crate) last_used: Stamp,
    pub(crate) flags: Flags,
    /// A copy of the class that is never freed, once one was asked for.
    lasting_class: Lasting<&'static str>,
}

/// What a style whose values are all harmless text has no need of.
#[derive(Default)]
pub(crate) struct Extras {
    pub role: Role,
    /// The keyframes, sheets and rules that it brings along, directly or through partials.
    pub needs: Vec<Instance>,
    /// The first thing that was left out.
    pub refusal: Option<Refusal>,
}

/// A guess at the allocator's and the registry's share of an entry's memory.
pub(super) const OVERHEAD: usize = 96;

impl Entry {
    /// An entry of the default [role](Role).
    #[inline]
    pub(crate) fn new(
        block: &'static Block,
        id: Id,
        parts: Parts,
        refusal: Option<Refusal>,
    ) -> Self {
        let extras = refusal.is_some().then(|| Box::new(Extras { refusal, ..Extras::default() }));
        Self {
            block,
            id,
            parts,
            extras,
            last_used: Stamp::now(),
            flags: Flags::new(),
            lasting_class: Lasting::new(),
        }
    }

    /// Gives a new entry another role, and returns the rest of what may still be set.
    pub(crate) fn cast(&mut self, role: Role) -> &mut Extras {
        debug_assert!(self.parts.values().is_empty(), "only a filled entry has packed values");
        let extras = self.extras.get_or_insert_default();
        debug_assert!(matches!(extras.role, Role::Filled));
        extras.role = role;
        extras
    }

    /// Adds to what an entry needs, once it is [cast](Self::cast).
    pub(crate) fn bring(&mut self, needs: impl Iterator<Item = Instance>) {
        debug_assert!(self.extras.is_some());
        self.extras.get_or_insert_default().needs.extend(needs);
    }

    #[inline]
    pub(crate) fn role(&self) -> &Role {
        self.extras.as_ref().map_or(const { &Role::Filled }, |extras| &extras.role)
    }

    #[inline]
    pub(crate) fn class(&self) -> &str {
        self.parts.class()
    }

    /// The class, leaked. It is for an entry that stays for good.
    pub(crate) fn lasting_class(&self) -> &'static &'static str {
        self.lasting_class.get_or_leak(|| String::from(self.class()).leak())
    }

    pub(crate) fn css(&self) -> &str {
        #[cfg(not(target_family = "wasm"))]
        if let Role::Composed(Composed { postponed: Some(postponed), slots, .. }) = self.role() {
            return postponed.css(self, slots);
        }
        self.parts.css()
    }

    /// Empty unless the entry is [filled](Role::Filled).
    #[inline]
    pub(super) fn packed_values(&self) -> &str {
        self.parts.values()
    }

    pub(crate) fn slots(&self) -> Cow<'_, Slots> {
        match self.role() {
            Role::Composed(Composed { slots, .. }) => Cow::Borrowed(slots),
            _ => Cow::Owned(Slots::unpack(self.packed_values())),
        }
    }

    pub(crate) fn needs(&self) -> &[Instance] {
        match &self.extras {
            Some(extras) if !extras.needs.is_empty() => &extras.needs,
            _ => self.block.needs,
        }
    }

    pub(crate) fn loaded_markers(&self) -> &[Marker<Box<str>>] {
        match self.role() {
            #[cfg(feature = "json")]
            Role::Loaded(markers) => markers,
            _ => &[],
        }
    }

    #[inline]
    pub(crate) fn deferred(&self) -> Option<&Deferred> {
        match &self.extras.as_ref()?.role {
            Role::Deferred(deferred) => Some(deferred),
            _ => None,
        }
    }

    /// The entry itself, or that for what its closures give now.
    pub(crate) fn evaluated(self: &Arc<Self>) -> Arc<Self> {
        match self.deferred() {
            Some(deferred) => (deferred.evaluate)(deferred, self.block),
            None => Arc::clone(self),
        }
    }

    pub(crate) fn refusal(&self) -> Option<&Refusal> {
        self.extras.as_ref()?.refusal.as_ref()
    }

    /// How many levels of styles it holds.
    pub(crate) fn depth(&self) -> usize {
        match self.role() {
            Role::Composed(Composed { depth, .. }) | Role::Deferred(Deferred { depth, .. }) => {
                *depth
            }
            Role::Refused => limits::DEPTH,
            _ => 0,
        }
    }

    /// Whether a sheet has its rules, so that its class must never be given to other content.
    pub(crate) fn is_pinned(&self) -> bool {
        self.flags.has(Flag::InUse)
    }

    /// The memory that the entry takes.
    pub(super) fn size(&self) -> usize {
        let of_extras = |extras: &Extras| size_of::<Extras>() + extras.role.heap_size() + OVERHEAD;
        let extras = self.extras.as_deref().map_or(0, of_extras);
        size_of::<Self>() + self.parts.heap_size() + extras + OVERHEAD
    }
}
