//! The order of the statements at the start of a sheet, outside which browsers
//! [ignore](https://drafts.csswg.org/css-cascade-5/#at-import) `@import` and `@namespace`.

use super::tree::{AtRule, Item};

/// How far the top level has come.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Preamble {
    Layers,
    Imports,
    Namespaces,
    Over,
}

impl Preamble {
    /// The one stage in which the at-rule with this name works, if it is so bound.
    fn of(name: &str) -> Option<Self> {
        match name {
            "import" => Some(Self::Imports),
            "namespace" => Some(Self::Namespaces),
            _ => None,
        }
    }

    /// Whether it is too late for the at-rule with this name.
    pub fn is_past(self, name: &str) -> bool {
        Self::of(name).is_some_and(|stage| self > stage)
    }

    /// The stage after `item`, which was not too late.
    pub fn after(self, item: &Item<'_>) -> Self {
        match item {
            Item::At(AtRule { name, items: None, .. })
                if name != "layer" || self == Self::Layers =>
            {
                Self::of(name).unwrap_or(self)
            }
            _ => Self::Over,
        }
    }
}
