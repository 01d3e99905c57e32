//! Looks up the named rules of an ISTF array.

use crate::css::hash::Hasher;
use crate::evaluate::{expect_evaluator, module};
use crate::json;
use crate::style::Style;
use crate::style::block::{Block, Kind};
use crate::style::entry::Entry;
use crate::style::gate::MARKERS_GATE;
use crate::style::instance::Instance;
use crate::style::parts::Parts;
use crate::style::role::Role;
use std::sync::Arc;

static NAMED: Block = Block::unwritten(Kind::Module);

impl Style {
    /// The class for the `RULE_NAME` `name`, in a style that was read from ISTF JSON. Using the class
    /// brings all the rules of the array along.
    #[must_use]
    pub fn named(&self, name: &str) -> Option<Self> {
        if self.block().kind != Kind::Module {
            return None;
        }
        expect_evaluator();
        MARKERS_GATE.open();
        let instance = self.instance();
        // For a class, the last of what it needs is its own sheet.
        let sheet = match module::sheet_hash(&instance) {
            Some(_) => instance.needs().last()?,
            None => &instance,
        };
        let is_defined = json::rule_names(&self.packed().unpack()).any(|known| known == name)
            || json::rule_names(sheet.loaded_markers()).any(|known| known == name);
        is_defined.then(|| Self::new(self.constant, Some(entry(sheet, name))))
    }
}

/// The entry for the class that `sheet` has for a rule's name.
fn entry(sheet: &Instance, name: &str) -> Arc<Entry> {
    let class = [name, "-", sheet.hash().as_str()].concat();
    let mut hasher = Hasher::default();
    hasher.text(&class);
    Entry::find_or_make(&NAMED, hasher, &|other| other.class() == class, &|id| {
        let mut entry = Entry::new(&NAMED, id, Parts::of_class(class.clone()), None);
        entry.cast(Role::Named).needs.push(sheet.clone());
        entry
    })
}
