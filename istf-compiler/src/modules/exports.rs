//! The names that a module exports.

use std::collections::HashMap;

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
    /// Whether only the pseudo-elements of view transitions name it.
    pub is_transition_class: bool,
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
    pub fn set(&mut self, name: &str, value: Symbol) {
        self.insert(Export { name: name.into(), value, is_transition_class: false });
    }

    pub fn insert(&mut self, export: Export) {
        match self.indexes.get(&export.name) {
            Some(&index) => self.list[index] = export,
            None => {
                self.indexes.insert(export.name.clone(), self.list.len());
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
