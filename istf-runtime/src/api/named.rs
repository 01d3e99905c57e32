//! Looks up the named rules of an ISTF array.

use crate::evaluate::module;
use crate::json;
use crate::style::Style;
use crate::style::block::{Block, Kind};
use crate::style::entry::Entry;

static NAMED: Block = Block::unwritten(Kind::Module);

impl Style {
    /// The class for the `RULE_NAME` `name`, in a style that was read from ISTF JSON. Using the class
    /// brings all the rules of the array along.
    #[must_use]
    pub fn named(&self, name: &str) -> Option<Self> {
        if self.block.kind != Kind::Module {
            return None;
        }
        let instance = self.instance();
        // For a class, the last of what it needs is its own sheet.
        let sheet = match module::sheet_hash(&instance) {
            Some(_) => instance.animations().last()?,
            None => &instance,
        };
        let is_defined = json::rule_names(&self.markers.unpack()).any(|known| known == name)
            || json::rule_names(sheet.loaded_markers()).any(|known| known == name);
        let class = || Some(Entry::class_of(&NAMED, sheet, name));
        is_defined.then(|| Self::new(&NAMED, self.markers, class()))
    }
}
