//! CSS whose length is known, and which is made when it is first read.

use super::bindings::Bindings;
use super::entry::Entry;
use super::intern::write_css;
use super::slots::Slots;
use std::sync::OnceLock;

pub(crate) struct Postponed {
    pub length: usize,
    css: OnceLock<String>,
}

impl Postponed {
    pub fn new(length: usize) -> Self {
        Self { length, css: OnceLock::new() }
    }

    /// The CSS of `entry`, which holds this and `slots`.
    #[cold]
    pub fn css(&self, entry: &Entry, slots: &Slots) -> &str {
        self.css.get_or_init(|| {
            let hash = entry.id.digits();
            let mut css = String::with_capacity(self.length);
            write_css(entry.block, Bindings { hash: hash.as_str(), slots }, 0, &mut css);
            debug_assert_eq!(css.len(), self.length);
            css.shrink_to_fit();
            css
        })
    }
}
