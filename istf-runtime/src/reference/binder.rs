//! Collects the values of a block's references into a style.

use super::{Partial, Quoted, Selector, Text, Value, Variable};
use crate::style::Style;
use crate::style::block::Block;
use crate::style::buffer::Buffer;
use crate::style::entry::Entry;
use crate::style::packed::Packed;
use crate::style::slots::Slots;
use std::sync::Arc;

/// What a macro with references expands to: `Binder::new().value(&a).selector(&b).finish(…)`.
///
/// It is one pointer, since each call in that chain moves it.
pub struct Binder(Buffer);

impl Binder {
    /// Starts with no slots.
    pub fn new() -> Self {
        Self(Buffer::new())
    }

    #[inline]
    pub(crate) fn slots(&mut self) -> &mut Slots {
        self.0.slots()
    }

    /// Binds a reference in a value.
    pub fn value<How>(mut self, reference: &(impl Value<How> + ?Sized)) -> Self {
        reference.bind(self.slots());
        self
    }

    /// Binds a reference in a value of `css_vars!`.
    pub fn variable<How>(mut self, reference: &(impl Variable<How> + ?Sized)) -> Self {
        reference.bind(self.slots());
        self
    }

    /// Binds a reference in a string or a URL.
    pub fn quoted<How>(mut self, reference: &(impl Quoted<How> + ?Sized)) -> Self {
        reference.bind(self.slots());
        self
    }

    /// Binds a reference in a property's name or a condition.
    pub fn text<How>(mut self, reference: &(impl Text<How> + ?Sized)) -> Self {
        reference.bind(self.slots());
        self
    }

    /// Binds a reference in a selector.
    pub fn selector<How>(mut self, reference: &(impl Selector<How> + ?Sized)) -> Self {
        reference.bind(self.slots());
        self
    }

    /// Binds a reference that is a statement.
    pub fn partial<How>(mut self, reference: &(impl Partial<How> + ?Sized)) -> Self {
        reference.bind(self.slots());
        self
    }

    /// Takes a reference in CSS that didn't parse, so that its variables still count as used.
    pub fn unplaced<T: ?Sized>(mut self, _: &T) -> Self {
        self.slots().push_absent();
        self
    }

    /// Comes last where the block has needs, which `holder` has too. A style with other styles among its
    /// values takes its needs from those, so this makes one of them.
    pub fn needing(mut self, holder: &'static Block) -> Self {
        let slots = self.slots();
        if slots.composition.is_some() {
            slots.add_styles(|styles| styles.push(Style::new(holder, Packed::EMPTY, None)));
        }
        self
    }

    /// The style of `block` with these values.
    #[inline]
    pub fn finish(self, block: &'static Block, markers: Packed) -> Style {
        Style::new(block, markers, Some(self.entry(block)))
    }

    fn entry(mut self, block: &'static Block) -> Arc<Entry> {
        Entry::intern(block, self.slots())
    }
}

impl Default for Binder {
    fn default() -> Self {
        Self::new()
    }
}
