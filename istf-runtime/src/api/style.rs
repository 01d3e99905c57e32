//! What a program does with a style: uses it, or reads its CSS.

use super::class::{self, Class};
use super::insert;
use crate::css::pretty::pretty;
use crate::reference::keyframes::Keyframes;
use crate::sheet::report;
use crate::style::Style;
#[cfg(not(target_family = "wasm"))]
use crate::style::constant::Constant;
use crate::style::error::Error;
use crate::style::instance::Instance;
use crate::utilities::whole_css;

impl Style {
    /// The style's class. The style is in use from now on: in a browser its rules are in the page.
    ///
    /// A global style has no class, so this is empty for one. See [`inject`](Self::inject).
    ///
    /// # Panics
    ///
    /// In [`Mode::Strict`](crate::Mode::Strict), if a reference is refused.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn class(&self) -> Class {
        #[cfg(debug_assertions)]
        if let Some(marked) = self.marked() {
            return marked.class();
        }
        // The commonest style comes first where time counts for more than bytes.
        #[cfg(not(target_family = "wasm"))]
        if let (Some(Constant::Compact(_)), None) = (self.constant, &*self.entry) {
            return Class::known(class::of_constant(self.constant));
        }
        match (self.extracted(), &*self.entry) {
            (Some(class), _) => Class::known(class),
            (None, None) => Class::known(class::of_constant(self.constant)),
            (None, Some(entry)) => {
                class::out_of_line();
                class::of_entry(entry)
            }
        }
    }

    /// In a live build, what stands for a list of classes.
    #[cfg(debug_assertions)]
    fn marked(&self) -> Option<Self> {
        let live = self.block().origin.live()?;
        if self.block().kind != crate::style::block::Kind::Classes {
            return None;
        }
        let entry = self.entry.as_ref().map(|entry| entry.evaluated());
        let list = Self::new(self.constant, entry);
        report::refusal(&list.instance());
        Some((live.mark)(live, &list))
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
        // Nothing but the block is passed on, so that the optimizer can drop the markers.
        match (self.extracted(), &*self.entry) {
            (Some(_), _) => {}
            (None, None) => insert::inject(&Instance::of_fixed(self.block())),
            (None, Some(entry)) => insert::inject(&Instance::Bound(entry.evaluated())),
        }
    }

    /// Flat, compact CSS, without whatever was refused.
    ///
    /// # Panics
    ///
    /// In [`Mode::Strict`](crate::Mode::Strict), if a reference is refused.
    #[must_use]
    pub fn to_css(&self) -> String {
        let instance = self.thawed().instance();
        report::refusal(&instance);
        whole_css(&instance)
    }

    /// Flat, compact CSS, in any mode.
    ///
    /// # Errors
    ///
    /// If a reference is refused. The error is about the first such reference.
    pub fn try_to_css(&self) -> Result<String, Error> {
        let instance = self.thawed().instance();
        match instance.refusal() {
            Some(refusal) => Err(Error::new(instance.block(), refusal)),
            None => Ok(whole_css(&instance)),
        }
    }

    /// The CSS of [`to_css`](Self::to_css), indented for reading.
    #[must_use]
    pub fn to_pretty_css(&self) -> String {
        pretty(&self.to_css())
    }
}

impl Keyframes {
    /// The `@keyframes` rule, as [`Style::to_css`] writes it.
    #[must_use]
    pub fn to_css(&self) -> String {
        self.style().to_css()
    }
}
