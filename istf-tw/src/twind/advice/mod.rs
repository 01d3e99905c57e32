//! What the engine knows that helps with a slip. No program links it.

pub(super) mod doubts;
mod later;
mod names;
pub(super) mod remedy;
