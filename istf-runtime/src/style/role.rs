//! What an entry was made from, and what it keeps of that.

use super::block::Block;
use super::entry::Entry;
#[cfg(not(target_family = "wasm"))]
use super::postponed::Postponed;
use super::slots::Slots;
#[cfg(feature = "json")]
use crate::css::marker::Marker;
use std::sync::Arc;

#[derive(Default)]
pub(crate) enum Role {
    /// A block whose values are all text. They are packed in the entry's [parts](super::parts).
    #[default]
    Filled,
    /// A block with other styles among its values.
    Composed(Composed),
    /// A block with closures among its values or among its partials'. The entry has no class and no
    /// rules, and is in no registry.
    Deferred(Deferred),
    /// A style that was refused before its values were kept. Any that holds it is refused in turn.
    Refused,
    /// A block with no references, whose own class was taken.
    Renamed,
    /// The class of a named rule. It has no rules, but needs its sheet.
    Named,
    /// An array that was read at run time.
    #[cfg(feature = "json")]
    Loaded(Box<[Marker<Box<str>>]>),
    /// A list of classes that was compiled from this text at run time.
    #[cfg(feature = "tw-runtime")]
    List { source: Box<str> },
    /// A utility's rule that was compiled at run time, with its place in the order.
    #[cfg(feature = "tw-runtime")]
    Rule { order: Box<str> },
}

pub(crate) struct Composed {
    pub slots: Slots,
    /// How many levels of styles the slots hold.
    pub depth: usize,
    /// About what it costs to evaluate, in bytes, with each partial counted as often as it occurs.
    #[cfg(not(target_family = "wasm"))]
    pub weight: usize,
    /// Stands for the CSS, if that was measured and not made.
    #[cfg(not(target_family = "wasm"))]
    pub postponed: Option<Box<Postponed>>,
}

pub(crate) struct Deferred {
    pub slots: Slots,
    /// How many levels of styles the slots hold.
    pub depth: usize,
    /// How many deferred styles those levels have, each counted as often as it occurs.
    #[cfg(not(target_family = "wasm"))]
    pub descendants: usize,
    /// Gives the entry for what the closures give now. It is a pointer, so that a program without
    /// closures doesn't link it.
    pub evaluate: fn(&Self, &'static Block) -> Arc<Entry>,
}

impl Role {
    /// The bytes that it takes on the heap, or will. They must not change while the entry lives.
    pub fn heap_size(&self) -> usize {
        match self {
            Self::Composed(composed) => {
                let size = composed.slots.heap_size();
                #[cfg(not(target_family = "wasm"))]
                let size = size + composed.postponed.as_ref().map_or(0, |css| css.length);
                size
            }
            #[cfg(feature = "json")]
            Self::Loaded(markers) => {
                let text =
                    |marker: &Marker<Box<str>>| marker.text().map_or(0, |text| text.len() + 16);
                markers.iter().map(|marker| size_of_val(marker) + text(marker)).sum()
            }
            #[cfg(feature = "tw-runtime")]
            Self::List { source: text } | Self::Rule { order: text } => text.len(),
            _ => 0,
        }
    }
}
