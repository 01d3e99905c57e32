//! Guesses the values of references from the text of the program, and makes the styles that they give.
//!
//! A guess may be mistaken. The program compares it with the real value, so it costs only a rule.

mod evaluate;
mod family;
mod names;
mod number;
mod reach;
mod search;
mod styles;
mod value;

pub use evaluate::Folder;
pub use family::{Family, Refusal};
pub use names::Wanted;
