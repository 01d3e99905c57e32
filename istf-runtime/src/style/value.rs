//! The value that `css!` and its siblings give.

use super::block::{Block, Plan};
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
    pub(crate) block: &'static Block,
    /// Beside the block and not in it, so that the optimizer can drop markers that nothing reads.
    pub(crate) markers: Packed,
    /// The class, if the style is in the extracted sheet. Using it reads nothing of the block, which
    /// lets the optimizer drop the CSS.
    pub(crate) extracted: Option<&'static &'static str>,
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

/// The style of a block with no references.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn fixed(block: &'static Block, markers: Packed) -> Style {
    Style::new(block, markers, None)
}

/// The style of a block that is in the extracted sheet.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn extracted(
    block: &'static Block,
    markers: Packed,
    class: &'static &'static str,
) -> Style {
    Style { block, markers, extracted: Some(class), entry: ManuallyDrop::new(None) }
}

impl Style {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn new(
        block: &'static Block,
        markers: Packed,
        entry: Option<Arc<Entry>>,
    ) -> Self {
        Self { block, markers, extracted: None, entry: ManuallyDrop::new(entry) }
    }

    /// The ISTF array that the style was compiled to. For a class of a CSS Module it is the whole
    /// module's. It is empty for a style that was read at run time, whose memory isn't static, and
    /// for a `tw!` that is Tailwind's or has conditions or expressions, which is joined at run time.
    #[must_use]
    pub fn markers(&self) -> &'static [Marker] {
        self.thawed().markers.lasting()
    }

    /// The style with its rules, of which a folded one has only the class. Whatever reads rules starts
    /// here. Nothing that thawing calls may, or the optimizer could never see the gate stay shut.
    pub(crate) fn thawed(&self) -> Self {
        if let (Plan::Folded(thaw), Some(class)) = (&self.block.plan, self.extracted) {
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
        self.extracted.copied().filter(|_| matches!(self.block.plan, Plan::Folded(_)))
    }

    pub(crate) fn instance(&self) -> Instance {
        match &*self.entry {
            Some(entry) => Instance::Bound(entry.evaluated()),
            None => Instance::of_fixed(self.block),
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
            (None, None) => self.block.same_content(other.block) && self.folded() == other.folded(),
            (Some(entry), None) => other.folded() == Some(entry.class()),
            (None, Some(entry)) => self.folded() == Some(entry.class()),
            (Some(ours), Some(theirs)) if Arc::ptr_eq(ours, theirs) => true,
            _ => self.deferred().zip(other.deferred()).is_some_and(|(ours, theirs)| {
                self.block.same_content(other.block) && ours.slots == theirs.slots
            }),
        }
    }
}

impl Eq for Style {}

impl fmt::Debug for Style {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let style = self.thawed();
        let mut fields = formatter.debug_struct("Style");
        fields.field("at", &style.block.place());
        if !style.is_deferred() {
            fields.field("css", &style.instance().css());
        }
        fields.finish_non_exhaustive()
    }
}
