//! What `istf dev` needs of a running program, and what it does with that.
//!
//! A live build follows the rules of each style with a note, which holds the style's [`Recipe`]. The
//! page shows that to the watcher, which puts in the blocks as they now are, and makes the style again.

mod describe;
mod mark;
mod note;
mod recipe;
mod remake;

pub use recipe::{Making, Recipe, Step, Value};
pub use remake::{Remade, Rules, remake};

use crate::style::origin::Live;

/// The value of the static `this`. See the fields of [`Live`].
pub const fn live(
    this: &'static Live,
    address: &'static str,
    script: &'static str,
    start: fn(&str),
) -> Live {
    Live { address, script, start, marked: mark::block(this), mark: mark::mark, note: note::note }
}
