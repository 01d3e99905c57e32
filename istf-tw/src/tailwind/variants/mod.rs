//! Variants: which there are, how a name reads, and the CSS that each puts around a utility.

mod compound;
pub(super) mod parse;
pub(super) mod registry;
pub(super) mod shape;
pub(super) mod slots;
