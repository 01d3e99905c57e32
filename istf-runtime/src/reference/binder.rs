//! Collects the values of a block's references into a style.

use super::{Partial, Quoted, Selector, Text, Value, Variable};
use crate::evaluate::expect_evaluator;
use crate::style::Style;
use crate::style::block::Block;
use crate::style::buffer::Buffer;
use crate::style::compact::Compact;
use crate::style::constant::Constant;
use crate::style::entry::Entry;
use crate::style::slots::Slots;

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
    pub fn needing(mut self, holder: &'static Constant) -> Self {
        let slots = self.slots();
        if slots.composition.is_some() {
            slots.add_styles(|styles| styles.push(Style::new(Some(holder), None)));
        }
        self
    }

    /// The style of `block` with these values.
    pub fn finish(mut self, block: &'static Block) -> Style {
        Style::made(Entry::intern(block, self.slots()))
    }

    /// The same for a compact block.
    pub fn finish_compact(self, compact: &'static Compact) -> Style {
        self.finish(compact.block())
    }

    /// The same for its `Sketch`, which may have partials.
    #[cfg(debug_assertions)]
    pub fn finish_sketch(self, string: &'static str, has_partials: bool) -> Style {
        let plan = if has_partials { crate::evaluate::host } else { Compact::template };
        self.finish_compact(crate::style::sketch::compact(string, plan))
    }

    /// The same for a global one.
    pub fn finish_global(self, block: &'static Block) -> Style {
        expect_evaluator();
        self.finish(block)
    }
}

impl Default for Binder {
    fn default() -> Self {
        Self::new()
    }
}
