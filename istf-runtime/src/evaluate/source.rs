//! What the evaluator is given.

use crate::css::marker::Marker;
use crate::css::refusal::Reason;
use crate::css::template::Fill;
use crate::style::bindings::Bindings;
use crate::style::block::{Block, Kind};
use crate::style::slots::{Filling, Slots};

/// A style to evaluate. Its markers must be well formed, as the compiler's are.
pub struct Source<'a> {
    /// The style's markers.
    pub markers: &'a [Marker<&'a str>],
    /// What sort of style it is.
    pub kind: Kind,
    /// The hash that ends its class and the names of its animations.
    pub hash: &'a str,
    /// The values of its references. With `None`, value references stay holes.
    pub slots: Option<&'a Slots>,
    /// Whether to add vendor prefixes.
    pub prefix: bool,
}

impl<'a> Source<'a> {
    /// The style of `block`, which has these markers.
    pub(crate) fn of_block(
        markers: &'a [Marker<&'a str>],
        block: &Block,
        bindings: Bindings<'a>,
    ) -> Self {
        let Bindings { hash, slots } = bindings;
        Self { markers, kind: block.kind, hash, slots: Some(slots), prefix: block.prefix }
    }

    pub(super) fn slot(&self, slot: u32) -> Result<Filling<'_>, Reason> {
        self.slots.ok_or(Reason::ABSENT)?.get(slot)
    }

    /// Fills a string in a selector or a condition, where `None` has no declaration to drop.
    pub(super) fn fill_prelude(&self, template: &str, out: &mut String) -> Result<(), Reason> {
        let bindings = Bindings { hash: self.hash, slots: self.slots.ok_or(Reason::ABSENT)? };
        if bindings.fill(template, out)? { Ok(()) } else { Err(Reason::ABSENT) }
    }

    pub(super) fn text(&self, slot: u32) -> Result<&str, Reason> {
        match self.slot(slot)? {
            Filling::Text(text) => Ok(text),
            _ => Err(Reason::ABSENT),
        }
    }

    pub(super) fn animation_hash(&self) -> Option<&str> {
        matches!(self.kind, Kind::Keyframes | Kind::Scoped).then_some(self.hash)
    }
}
