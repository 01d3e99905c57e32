//! What any utility engine does and gives. Its users need nothing else.

mod advice;
mod class;
mod contract;
mod fault;
mod functions;

pub use advice::{Closest, Doubt, Remedy, Trusted};
pub use class::{Class, Compiled, Rule};
pub use contract::Engine;
pub use fault::{Fault, PlacedFault};
pub(crate) use functions::{Answer, Functions};
