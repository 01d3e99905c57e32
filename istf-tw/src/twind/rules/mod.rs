//! The rules of a utility: their form, their order and their CSS.

pub(super) mod block;
pub(super) mod keyframes;
pub(super) mod order;
pub(super) mod serialize;
