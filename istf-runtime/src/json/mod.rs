//! ISTF as JSON: reads an untrusted array into well-formed markers, and writes markers out.
//!
//! The reader is not built on a JSON library, because numbers must keep their digits and the macros,
//! which use it too, must stay quick to build.

mod lexer;
mod rules;
mod selectors;
mod text;
mod values;
mod write;

pub use rules::read;
pub use write::Writer;

use crate::css::marker::{Marker, RuleType};

/// Which draft's numbers the markers have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numbering {
    /// Markers 0 to 26.
    Current,
    /// The early draft, which has no universal selector and no strings.
    Legacy,
}

/// Why an array is refused.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fault {
    /// The offset in the JSON of the marker or the character at fault.
    pub offset: usize,
    /// The cause, after the index of the marker. It never repeats the array's text.
    pub message: String,
}

/// The names of the named rules among `markers`, with repeats.
pub fn rule_names<T: AsRef<str>>(markers: &[Marker<T>]) -> impl Iterator<Item = &str> {
    let mut in_keyframe = false;
    markers.iter().filter_map(move |marker| {
        match marker {
            Marker::RuleStart(rule_type) => in_keyframe = *rule_type == RuleType::Keyframe,
            Marker::RuleName(name) if !in_keyframe => return Some(name.as_ref()),
            _ => {}
        }
        None
    })
}

/// The name that all the named rules among `markers` have, if there is exactly one.
pub fn only_rule_name<T: AsRef<str>>(markers: &[Marker<T>]) -> Option<&str> {
    let mut names = rule_names(markers);
    names.next().filter(|first| names.all(|name| name == *first))
}
