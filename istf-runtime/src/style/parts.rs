//! The texts of an entry, in one string: allocations are most of what a new style costs.

use super::block::{Block, Kind};
use crate::css::hash::Id;
use crate::text::{in_bounds, part};

/// A class, its CSS and its packed values, which are written in that order. Each may be empty.
pub(crate) struct Parts {
    text: String,
    class_end: u32,
    css_end: u32,
}

impl Parts {
    /// Starts with this class. Its spare capacity is the room for the rest.
    pub fn of_class(class: String) -> Self {
        let end = class.len() as u32;
        Self { text: class, class_end: end, css_end: end }
    }

    /// Starts with the class that `block` has for `hash`, if it has any, and `room` for the rest.
    #[cfg_attr(not(target_family = "wasm"), inline)]
    pub fn of_block(block: &Block, hash: &str, room: usize) -> Self {
        let mut class = String::with_capacity(block.name.len() + 1 + Id::DIGITS + room);
        if matches!(block.kind, Kind::Keyframes | Kind::Scoped) {
            class.push_str(block.name);
            class.push('-');
            class.push_str(hash);
        }
        Self::of_class(class)
    }

    /// Lets `write` append the CSS.
    pub fn write_css<T>(&mut self, write: impl FnOnce(&mut String) -> T) -> T {
        debug_assert!(self.css().is_empty() && self.values().is_empty());
        let outcome = write(&mut self.text);
        self.css_end = self.text.len() as u32;
        debug_assert!(self.css_end >= self.class_end);
        outcome
    }

    pub fn write_values(&mut self, packed: &str) {
        debug_assert!(self.values().is_empty());
        self.text.push_str(packed);
    }

    /// Gives back the room that is unused, if that is more than `slack`.
    pub fn fit(&mut self, slack: usize) {
        if self.text.capacity() > self.text.len() + slack {
            self.text.shrink_to_fit();
        }
    }

    #[inline]
    pub fn class(&self) -> &str {
        in_bounds(part(&self.text, 0..self.class_end as usize))
    }

    pub fn css(&self) -> &str {
        in_bounds(part(&self.text, self.class_end as usize..self.css_end as usize))
    }

    pub fn values(&self) -> &str {
        in_bounds(part(&self.text, self.css_end as usize..self.text.len()))
    }

    pub fn heap_size(&self) -> usize {
        self.text.capacity()
    }
}
