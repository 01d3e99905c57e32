//! The values of a style's references.

use super::Style;
use super::block::Block;
use super::entry::Entry;
use super::instance::Instance;
use crate::css::refusal::Reason;
use crate::text::in_bounds;
use std::ops::Range;
use std::sync::Arc;

/// One value for each reference of a block, in the order of the source.
#[derive(Clone, Default)]
pub struct Slots {
    pub(super) slots: Vec<Slot>,
    /// The [packed](super::packing) form of each slot but those of styles and closures.
    pub(super) text: String,
    pub(crate) styles: Vec<Style>,
    /// Set by the first style or closure, so that a program with neither doesn't link their code.
    pub(crate) composition: Option<&'static Composition>,
    /// Set by the first closure, for the same reason.
    pub(crate) defer: Option<Defer>,
}

/// Gives the entry for a block whose slots hold closures, and this many levels of styles.
pub(crate) type Defer = fn(&'static Block, &Slots, usize) -> Arc<Entry>;

/// The code for slots with styles or closures.
pub(crate) struct Composition {
    /// Gives the entry for a block with such slots.
    pub intern: fn(&'static Block, &Slots) -> Arc<Entry>,
    /// Appends the names of keyframes.
    pub push_names: fn(&[Style], &mut String),
}

#[derive(Clone, PartialEq)]
pub(super) enum Slot {
    Text(Range<usize>),
    Styles(Range<usize>),
    /// A style that stands for its class, and brings nothing along.
    Class(usize),
    Absent,
    Refused(Reason),
    Closure(Closure),
}

/// Pushes one slot each time that it is called.
#[derive(Clone)]
pub(super) struct Closure(pub Arc<dyn Fn(&mut Slots) + Send + Sync>);

impl PartialEq for Closure {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// What a slot holds.
pub(crate) enum Filling<'a> {
    Text(&'a str),
    Styles(&'a [Style]),
    Absent,
}

impl PartialEq for Slots {
    fn eq(&self, other: &Self) -> bool {
        (&self.slots, &self.text, &self.styles) == (&other.slots, &other.text, &other.styles)
    }
}

impl Slots {
    #[inline]
    pub(crate) fn get(&self, slot: u32) -> Result<Filling<'_>, Reason> {
        Ok(match self.slots.get(slot as usize) {
            Some(Slot::Text(range)) => Filling::Text(in_bounds(self.text.get(range.clone()))),
            Some(Slot::Styles(range)) => Filling::Styles(in_bounds(self.styles.get(range.clone()))),
            Some(Slot::Class(at)) => Filling::Styles(in_bounds(self.styles.get(*at..at + 1))),
            Some(Slot::Refused(reason)) => return Err(*reason),
            Some(Slot::Absent | Slot::Closure(_)) | None => Filling::Absent,
        })
    }

    /// Whether the two are equal, where neither has closures at any depth.
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        self.text == other.text
            && self.slots == other.slots
            && self.styles.iter().zip(&other.styles).all(|(ours, theirs)| ours.is_same(theirs))
    }

    pub(crate) fn count(&self) -> u32 {
        self.slots.len() as u32
    }

    /// Appends the names of `keyframes`, which a slot holds.
    pub(super) fn push_names(&self, keyframes: &[Style], out: &mut String) {
        debug_assert!(self.composition.is_some());
        if let Some(composition) = self.composition {
            (composition.push_names)(keyframes, out);
        }
    }

    /// Adds a slot with the styles that `collect` appends. The caller sees to the composition.
    pub(crate) fn add_styles(&mut self, collect: impl FnOnce(&mut Vec<Style>)) {
        let start = self.styles.len();
        collect(&mut self.styles);
        self.add(Slot::Styles(start..self.styles.len()));
    }

    /// Adds a slot for the class of `style`. The caller sees to the composition.
    pub(crate) fn add_class(&mut self, style: Style) {
        self.add(Slot::Class(self.styles.len()));
        self.styles.push(style);
    }

    pub(super) fn add(&mut self, slot: Slot) {
        self.slots.push(slot);
    }

    /// The instances of the partials and the keyframes.
    pub(crate) fn included(&self) -> Vec<Instance> {
        let mut instances = Vec::new();
        for slot in &self.slots {
            let Slot::Styles(range) = slot else { continue };
            for style in in_bounds(self.styles.get(range.clone())) {
                instances.push(style.instance());
            }
        }
        instances
    }

    pub(crate) fn text_length(&self) -> usize {
        self.text.len()
    }

    /// The bytes that the slots take on the heap.
    pub(super) fn heap_size(&self) -> usize {
        self.text.capacity()
            + self.slots.capacity() * size_of::<Slot>()
            + self.styles.capacity() * size_of::<Style>()
    }

    #[cfg(not(target_family = "wasm"))]
    #[inline]
    pub(super) fn clear(&mut self) {
        self.slots.clear();
        self.text.clear();
        self.styles.clear();
        self.composition = None;
        self.defer = None;
    }
}
