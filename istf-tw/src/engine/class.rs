//! The classes and rules that utilities come to.

use super::fault::PlacedFault;
use istf_runtime::__private::Hasher;

/// What a string of utilities comes to.
#[derive(Clone, Debug, Default)]
pub struct Compiled {
    /// In the order written. An unknown name is among them, with no rules.
    pub classes: Vec<Class>,
    /// What is wrong with the text.
    pub faults: Vec<PlacedFault>,
}

/// One class.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Class {
    /// Its name.
    pub name: String,
    /// Its rules, and those that it shares with others, such as keyframes. If it has any, the
    /// first is one of its own.
    pub rules: Vec<Rule>,
}

/// One rule of a class.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Rule {
    /// The rule, in its at-rules.
    pub css: String,
    /// Text that sorts as rules must stand in a sheet.
    pub order: String,
}

impl Rule {
    /// The hash that identifies the first of `rules`, which brings the others along.
    pub fn seed(rules: &[Self]) -> u64 {
        let mut hasher = Hasher::default();
        for rule in rules {
            hasher.text(&rule.order);
            hasher.text(&rule.css);
        }
        hasher.0
    }
}
