//! Cuts a string of utilities into names, and spreads the variants of `md:(p-4 flex)`.

use crate::engine::{Fault, PlacedFault};
use crate::tailwind::css::node::Budget;
use istf_runtime::__private::{Reason, limits};
use std::ops::Range;

/// One name of a string of utilities.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Name {
    /// The name, with the variants of its groups.
    pub name: String,
    /// Where its own text is.
    pub range: Range<usize>,
}

/// The offset of what ends the word at `start`: white space, or a parenthesis of a group.
fn word_end(bytes: &[u8], start: usize) -> usize {
    let mut brackets = 0_usize;
    let mut parentheses = 0_usize;
    for at in start..bytes.len() {
        match bytes[at] {
            byte if byte.is_ascii_whitespace() => return at,
            b'[' => brackets += 1,
            b']' => brackets = brackets.saturating_sub(1),
            _ if brackets > 0 => {}
            b'(' if parentheses == 0 && (at == start || bytes[at - 1] == b':') => return at,
            b'(' => parentheses += 1,
            b')' if parentheses == 0 => return at,
            b')' => parentheses -= 1,
            _ => {}
        }
    }
    bytes.len()
}

/// The names of `text`, and what is wrong with its groups.
pub fn names(text: &str) -> (Vec<Name>, Vec<PlacedFault>) {
    let bytes = text.as_bytes();
    let mut names = Vec::new();
    let mut faults = Vec::new();
    let mut fault = |range, fault| faults.push(PlacedFault { range, fault });
    let mut variants = String::new();
    // For each open group: its parenthesis, and the length of the variants outside it.
    let mut groups: Vec<(usize, usize)> = Vec::new();
    let mut budget = Budget::for_name();
    let mut at = 0;
    while at < bytes.len() {
        let end = word_end(bytes, at);
        let word = &text[at..end];
        let ender = bytes.get(end).copied();
        let is_too_deep = ender == Some(b'(') && groups.len() == limits::DEPTH;
        let spent = if is_too_deep { Err(Reason::TOO_DEEP) } else { budget.spend(variants.len()) };
        if let Err(reason) = spent {
            fault(at..bytes.len().min(end + 1), Fault::Refused(reason));
            groups.clear();
            break;
        }
        if ender == Some(b'(') {
            groups.push((end, variants.len()));
            variants += word;
        } else if word.ends_with(':') {
            fault(at..end, Fault::Dangling);
        } else if !word.is_empty() {
            names.push(Name { name: [&variants, word].concat(), range: at..end });
        }
        if ender == Some(b')') {
            match groups.pop() {
                Some((_, outside)) => variants.truncate(outside),
                None => fault(end..end + 1, Fault::UnopenedGroup),
            }
        }
        at = end + 1;
    }
    for (open, _) in groups {
        fault(open..open + 1, Fault::UnclosedGroup);
    }
    (names, faults)
}
