//! The value that `css!` and its siblings give.

use crate::block::{Block, Kind};
use crate::css::stringify;
use crate::deferred::Deferred;
use crate::entry::Entry;
use crate::instance::Instance;
use crate::packed::Packed;
use crate::slots::Slots;
use crate::{Class, Error, Marker, class, report, sheet, utilities};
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

    /// The style's class. The style is in use from now on: in a browser its rules are in the page.
    ///
    /// A global style has no class, so this is empty for one. See [`inject`](Self::inject).
    ///
    /// # Panics
    ///
    /// In [`Mode::Strict`](crate::Mode::Strict), if a reference is refused.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn class(&self) -> Class {
        match (self.extracted, &*self.entry) {
            (Some(class), _) => Class::known(class),
            (None, None) => Class::known(class::of_fixed(self.block)),
            (None, Some(entry)) => class::of_entry(entry),
        }
    }

    /// Adds the style for the rest of the program's life: to the sheet, or on a server to every
    /// page. Doing so again changes nothing.
    ///
    /// A server refuses a style with run-time references, since one visitor's values would reach
    /// the next. The `Global` component of each framework takes such a style.
    ///
    /// # Panics
    ///
    /// In [`Mode::Strict`](crate::Mode::Strict), if the style or a reference is refused.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn inject(&self) {
        if self.extracted.is_none() {
            sheet::inject(&self.instance());
        }
    }

    /// Flat, compact CSS, without whatever was refused.
    ///
    /// # Panics
    ///
    /// In [`Mode::Strict`](crate::Mode::Strict), if a reference is refused.
    #[must_use]
    pub fn to_css(&self) -> String {
        let instance = self.instance();
        report::refusal(&instance);
        whole_css(&instance)
    }

    /// Flat, compact CSS, in any mode.
    ///
    /// # Errors
    ///
    /// If a reference is refused. The error is about the first such reference.
    pub fn try_to_css(&self) -> Result<String, Error> {
        let instance = self.instance();
        match instance.refusal() {
            Some(refusal) => Err(Error::new(self.block, refusal)),
            None => Ok(whole_css(&instance)),
        }
    }

    /// The CSS of [`to_css`](Self::to_css), indented for reading.
    #[must_use]
    pub fn to_pretty_css(&self) -> String {
        stringify::pretty(&self.to_css())
    }

    /// The ISTF array that the style was compiled to. For a class of a CSS Module it is the whole
    /// module's. It is empty for a style that was read at run time, whose memory isn't static, and
    /// for a `tw!` with conditions or expressions, which is joined at run time.
    #[must_use]
    pub fn markers(&self) -> &'static [Marker] {
        self.markers.lasting()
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

    /// How many levels of styles a style with these slots holds.
    pub(crate) fn depth_around(slots: &Slots) -> usize {
        let depth = |style: &Self| style.entry.as_ref().map_or(0, |entry| entry.depth()) + 1;
        slots.styles.iter().map(depth).max().unwrap_or(0)
    }
}

fn whole_css(instance: &Instance) -> String {
    if instance.block().kind == Kind::Classes {
        return utilities::rules(instance, Instance::css)
            .iter()
            .map(|(rule, _)| rule.css())
            .collect();
    }
    instance.animations().iter().chain([instance]).map(Instance::css).collect()
}

impl PartialEq for Style {
    fn eq(&self, other: &Self) -> bool {
        match (&*self.entry, &*other.entry) {
            (None, None) => self.block.same_content(other.block),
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
        let mut fields = formatter.debug_struct("Style");
        fields.field("at", &self.block.place());
        if !self.is_deferred() {
            fields.field("css", &self.instance().css());
        }
        fields.finish_non_exhaustive()
    }
}
