//! What the engine's users call.

mod carry;
mod questions;
mod tailwind;

pub use questions::Variable;
pub use tailwind::Tailwind;
