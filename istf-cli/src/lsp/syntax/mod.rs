//! Finds the CSS and the utilities in Rust source that may be half typed.

mod css;
mod cursor;
mod mend;
mod outline;
mod parts;
mod rust;
mod scope;
mod utilities;

pub use css::Css;
pub use cursor::{Expected, Value, expected_at};
pub use outline::{Outline, Region};
pub use parts::{Part, walk};
pub use rust::{Kind, Literal, tokens};
pub use scope::Scope;
pub use utilities::{word_before, words};

use std::ops::Range;

/// Whether a cursor at `offset` is in `range`, or at one of its ends.
pub fn touches(range: &Range<usize>, offset: usize) -> bool {
    range.start <= offset && offset <= range.end
}

/// `range`, whose offsets count from `start`.
pub fn moved(range: Range<usize>, start: usize) -> Range<usize> {
    start + range.start..start + range.end
}

/// Whether `character` can be in a name of CSS with no escape.
pub fn is_name_character(character: char) -> bool {
    character.is_ascii_alphanumeric() || matches!(character, '-' | '_') || !character.is_ascii()
}

/// The width of the white space that starts the line of `offset`.
fn indentation(text: &str, offset: usize) -> usize {
    let line = &text[text[..offset].rfind('\n').map_or(0, |end| end + 1)..];
    line.len() - line.trim_start_matches([' ', '\t']).len()
}
