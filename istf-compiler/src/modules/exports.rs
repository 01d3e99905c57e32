//! The names that a module exports.

use std::collections::HashMap;
use std::rc::Rc;

/// What an export or an alias stands for.
#[derive(Clone, Default)]
pub struct Symbol {
    /// Its text.
    pub text: String,
    /// Whether it is a generated class, followed by any that it composes.
    pub is_class: bool,
}

/// A name that a module exports.
pub struct Export {
    /// The name.
    pub name: Rc<str>,
    /// What it stands for.
    pub value: Symbol,
    /// Whether only the pseudo-elements of view transitions name it.
    pub(crate) is_transition_class: bool,
}

/// Exports in the order of their first definitions.
#[derive(Default)]
pub(super) struct Exports {
    pub list: Vec<Export>,
    indexes: HashMap<Rc<str>, usize>,
}

impl Exports {
    pub fn get(&self, name: &str) -> Option<&Symbol> {
        self.indexes.get(name).map(|&index| &self.list[index].value)
    }

    pub fn into_list(self) -> Vec<Export> {
        self.list
    }

    /// Defines `name`, in place of any earlier definition.
    pub fn set(&mut self, name: &str, value: Symbol) {
        self.insert(Export { name: name.into(), value, is_transition_class: false });
    }

    pub fn insert(&mut self, export: Export) {
        match self.indexes.get(&export.name) {
            Some(&index) => self.list[index] = export,
            None => {
                self.indexes.insert(Rc::clone(&export.name), self.list.len());
                self.list.push(export);
            }
        }
    }
}
