//! The value that `css!` and its siblings give.

use super::block::Block;
use super::constant::{Constant, Folded, Whole};
use super::entry::Entry;
use super::gate::THAW_GATE;
use super::instance::Instance;
use super::packed::Packed;
use super::role::Deferred;
use crate::css::marker::Marker;
use std::fmt;
use std::mem::ManuallyDrop;
use std::sync::Arc;

/// A compiled style: static markers, and the values of the references among them.
///
/// It is cheap to clone. Two styles are equal if they have the same content and values, and the
/// very same closures.
#[derive(Clone)]
#[must_use = "a style does nothing until its `.class()` is used or it is `.inject()`ed"]
pub struct Style {
    /// `None` if the entry tells all. With only two words a style is passed in registers.
    pub(crate) constant: Option<&'static Constant>,
    /// `None` if the block has no references.
    pub(crate) entry: ManuallyDrop<Option<Arc<Entry>>>,
}

/// The default drop would pass the style's address to another function, and the optimizer would
/// have to keep all that it points to. One call with one argument is inlined even at `opt-level=z`.
impl Drop for Style {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn drop(&mut self) {
        #[inline(never)]
        fn release(_: Option<Arc<Entry>>) {}

        release(self.entry.take());
    }
}

/// The style with no references that `constant` is.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn of_constant(constant: &'static Constant) -> Style {
    Style::new(Some(constant), None)
}

impl Style {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn new(
        constant: Option<&'static Constant>,
        entry: Option<Arc<Entry>>,
    ) -> Self {
        Self { constant, entry: ManuallyDrop::new(entry) }
    }

    #[inline]
    pub(crate) const fn made(entry: Arc<Entry>) -> Self {
        Self::new(None, Some(entry))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn block(&self) -> &'static Block {
        match (&*self.entry, self.constant) {
            (Some(entry), _) => entry.block,
            (None, Some(constant)) => constant.block(),
            // Only a style that is being dropped has neither.
            (None, None) => std::process::abort(),
        }
    }

    pub(crate) fn packed(&self) -> Packed {
        self.constant.map_or_else(|| self.block().markers(), Constant::markers)
    }

    /// The class, if the style is in the extracted sheet.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn extracted(&self) -> Option<&'static &'static str> {
        match self.constant {
            Some(
                Constant::Folded(Folded { class, .. })
                | Constant::Whole(Whole { extracted: Some(class), .. }),
            ) => Some(*class),
            _ => None,
        }
    }

    /// The ISTF array that the style was compiled to. For a class of a CSS Module it is the whole
    /// module's. It is empty for a style that was read at run time, whose memory isn't static, and
    /// for a `tw!` that is Tailwind's or has conditions or expressions, which is joined at run time.
    #[must_use]
    pub fn markers(&self) -> &'static [Marker] {
        self.thawed().packed().lasting()
    }

    /// The style with its rules, of which a folded one has only the class. Whatever reads rules starts
    /// here. Nothing that thawing calls may, or the optimizer could never see the gate stay shut.
    pub(crate) fn thawed(&self) -> Self {
        if let Some(Constant::Folded(Folded { class, thaw })) = self.constant {
            THAW_GATE.open();
            if let Some(style) = thaw(class) {
                return style;
            }
            debug_assert!(false, "the manifest has a recipe for each class");
        }
        self.clone()
    }

    /// The class of a folded style.
    fn folded(&self) -> Option<&str> {
        let Constant::Folded(folded) = self.constant? else { return None };
        Some(*folded.class)
    }

    /// Whether the two are equal, where neither is folded or has closures. It takes less code than `==`.
    pub(crate) fn is_same(&self, other: &Self) -> bool {
        match (&*self.entry, &*other.entry) {
            (None, None) => self.block().same_content(other.block()),
            (Some(ours), Some(theirs)) => Arc::ptr_eq(ours, theirs),
            _ => false,
        }
    }

    pub(crate) fn instance(&self) -> Instance {
        match &*self.entry {
            Some(entry) => Instance::Bound(entry.evaluated()),
            None => Instance::of_fixed(self.block()),
        }
    }

    /// The style with what its closures give now.
    #[cfg(feature = "json")]
    pub(crate) fn evaluated(&self) -> Self {
        let entry = ManuallyDrop::new(self.entry.as_ref().map(Entry::evaluated));
        Self { entry, ..*self }
    }

    pub(crate) fn deferred(&self) -> Option<&Deferred> {
        self.entry.as_ref()?.deferred()
    }

    pub(crate) fn is_deferred(&self) -> bool {
        self.deferred().is_some()
    }
}

impl PartialEq for Style {
    fn eq(&self, other: &Self) -> bool {
        match (&*self.entry, &*other.entry) {
            (None, None) => self.folded() == other.folded() && self.is_same(other),
            (Some(entry), None) => other.folded() == Some(entry.class()),
            (None, Some(entry)) => self.folded() == Some(entry.class()),
            (Some(ours), Some(theirs)) if Arc::ptr_eq(ours, theirs) => true,
            _ => self.deferred().zip(other.deferred()).is_some_and(|(ours, theirs)| {
                self.block().same_content(other.block()) && ours.slots == theirs.slots
            }),
        }
    }
}

impl Eq for Style {}

impl fmt::Debug for Style {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let style = self.thawed();
        let mut fields = formatter.debug_struct("Style");
        fields.field("at", &style.block().place());
        if !style.is_deferred() {
            fields.field("css", &style.instance().css());
        }
        fields.finish_non_exhaustive()
    }
}
