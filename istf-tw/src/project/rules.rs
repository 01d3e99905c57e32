//! Gives each part of Tailwind's sheet its place, so that any of them stand as they do there.

use crate::engine::Rule;
use crate::sort::Sort;
use crate::tailwind::{Shared, SharedKind, Utility};

/// The first character of a rule's order.
#[derive(Clone, Copy)]
#[repr(u8)]
pub(super) enum Section {
    /// The statements that order the layers. With the next, it stands ahead of all other styles.
    Statements = b'0',
    /// What the file has ahead of its utilities.
    Before = b'1',
    Variables = b'2',
    Utilities = b'3',
    /// What the file has after them.
    After = b'4',
    /// Registrations, keyframes and fallbacks.
    Definitions = b'5',
}

impl Section {
    pub fn rule(self, place: &str, css: String) -> Rule {
        let mut order = String::with_capacity(place.len() + 1);
        order.push(char::from(self as u8));
        order.push_str(place);
        Rule { css, order }
    }

    pub fn has(self, rule: &Rule) -> bool {
        rule.order.starts_with(char::from(self as u8))
    }
}

/// The rules of a utility, and then those that it shares with others.
pub(super) fn of_utility(utility: Utility) -> Vec<Rule> {
    let own = |rule: Rule| Section::Utilities.rule(&rule.order, rule.css);
    let mut rules: Vec<Rule> = utility.rules.into_iter().map(own).collect();
    let count = rules.len();
    rules.extend(utility.shared.into_iter().map(of_shared));
    rules[count..].order_by(&|left, right| left.order.cmp(&right.order));
    rules
}

/// Where packages differ, what one of them has set beats the default that another has left.
pub(super) fn of_shared(shared: Shared) -> Rule {
    let (section, place) = match (shared.kind, shared.is_default) {
        (SharedKind::Variable, true) => (Section::Variables, "0"),
        (SharedKind::Variable, false) => (Section::Variables, "1"),
        (SharedKind::Property, _) => (Section::Definitions, "0"),
        (SharedKind::Keyframes, true) => (Section::Definitions, "1"),
        (SharedKind::Keyframes, false) => (Section::Definitions, "2"),
        (SharedKind::Fallback, _) => (Section::Definitions, "3"),
    };
    // An order is printable ASCII.
    let mut rule = section.rule(&[place, &shared.name].concat(), shared.css);
    if !rule.order.bytes().all(|byte| byte.is_ascii_graphic()) {
        rule.order.retain(|character| character.is_ascii_graphic());
    }
    rule
}
