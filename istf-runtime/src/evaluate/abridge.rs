//! Replaces a parent's selectors with a short text that gives nested rules the same lengths.
//!
//! So selectors that double cost nothing to measure, and parents that differ only in their names
//! are one situation for a partial.

use super::nesting::{List, Parent, Position, Shape};
use crate::css::{guard, scan};

/// All about a parent on which the length of the rules in it depends.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct Outline {
    list_length: usize,
    nested: List,
    is_scope_root: bool,
    plain_up_to: Option<Position>,
    tripwires_length: usize,
}

impl Outline {
    pub fn of(parent: &Parent) -> Self {
        Self {
            list_length: parent.list.length(),
            nested: parent.nested.clone(),
            is_scope_root: parent.is_scope_root,
            plain_up_to: parent.shape.plain_up_to,
            tripwires_length: parent.shape.tripwires.len(),
        }
    }
}

pub(super) fn abridge(parent: &mut Parent) {
    parent.list = List { text: String::new(), elided: parent.list.length() };
    // What the guard refuses must stay, for it to find again in a nested rule with a reference.
    if guard::selector(&parent.nested.text).is_err() {
        return;
    }
    let text = stand_in(&parent.nested.text, &parent.shape);
    if let Some(elided) = parent.nested.length().checked_sub(text.len()) {
        parent.nested = List { text, elided };
    }
}

/// A selector with all that the [`Shape`] and the guard of a nested one could learn from `list`.
fn stand_in(list: &str, shape: &Shape) -> String {
    let mut text = String::from(match shape.plain_up_to {
        Some(Position::SelectorStart) => "a a",
        Some(Position::InCompound) => ".a",
        Some(Position::CompoundStart) | None => "a",
    });
    // A vendor's pseudo-class gives a tripwire to any list that it is copied into.
    if shape.plain_up_to.is_some() {
        let tripwires = Shape::of(&[list, ",a"].concat()).tripwires;
        text.extend(tripwires.split(",:not(*)"));
    }
    if shape.has_relational {
        text.push_str(":has");
    }
    let depth = depth_of_brackets(list);
    text.extend([&*"[".repeat(depth), &"]".repeat(depth)]);
    text
}

fn depth_of_brackets(list: &str) -> usize {
    let mut deepest = 0;
    let walked = scan::walk(list, &mut |mark| {
        deepest = deepest.max(mark.depth + usize::from(matches!(mark.byte, b'(' | b'[' | b'{')));
        Ok(())
    });
    debug_assert!(walked.is_ok(), "the guard has passed it");
    deepest
}
