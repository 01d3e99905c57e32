//! CSS whose length is known, and which is made when it is first read.

use super::bindings::Bindings;
use super::block::Plan;
use super::entry::Entry;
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
            let Plan::General(markers, render) = entry.block.plan else {
                unreachable!("only the general evaluator measures");
            };
            let hash = entry.id.digits();
            let mut rendered =
                render(markers, entry.block, Bindings { hash: hash.as_str(), slots });
            debug_assert_eq!(rendered.css.len(), self.length);
            rendered.css.shrink_to_fit();
            rendered.css
        })
    }
}
