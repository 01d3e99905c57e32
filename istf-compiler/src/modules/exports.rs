//! The names that a module exports.

use std::collections::HashMap;
use std::ops::Range;

/// What an export or an alias stands for.
#[derive(Clone, Default)]
pub(super) struct Symbol {
    pub text: String,
    /// Whether it is a generated class, followed by any that it composes.
    pub is_class: bool,
}

#[derive(Clone)]
pub(super) struct Export {
    pub name: String,
    pub value: Symbol,
    /// Where it is defined.
    pub range: Range<usize>,
}

/// Exports in the order of their first definitions.
#[derive(Clone, Default)]
pub(super) struct Exports {
    list: Vec<Export>,
    indexes: HashMap<String, usize>,
}

impl Exports {
    pub fn get(&self, name: &str) -> Option<&Symbol> {
        self.indexes.get(name).map(|&index| &self.list[index].value)
    }

    /// Defines `name`, in place of any earlier definition.
    pub fn set(&mut self, name: &str, value: Symbol, range: Range<usize>) {
        let export = Export { name: name.into(), value, range };
        match self.indexes.get(name) {
            Some(&index) => self.list[index] = export,
            None => {
                self.indexes.insert(name.into(), self.list.len());
                self.list.push(export);
            }
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = &Export> {
        self.list.iter()
    }
}

impl IntoIterator for Exports {
    type Item = Export;
    type IntoIter = std::vec::IntoIter<Export>;

    fn into_iter(self) -> Self::IntoIter {
        self.list.into_iter()
    }
}
