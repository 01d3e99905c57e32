//! What a program needs for styles whose references the extractor has guessed.
//!
//! The generated code compares each value with its guesses. If all hold, the style is a class
//! of the extracted sheet and no more. Whatever reads its rules first [thaws](thaw) it.

pub mod fields;
mod frozen;
mod guess;
mod thaw;

pub(crate) use frozen::KINDS;
pub use frozen::{Frozen, Tag};
pub use guess::{Choice, Probe, Seen};
pub use thaw::{Made, made, thaw, thaw_variant};
