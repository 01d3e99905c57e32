//! CSS as a tree: read from text, and written flat.

pub(super) mod flatten;
pub(super) mod mistake;
pub(super) mod node;
pub(super) mod parse;
pub(super) mod selector;
pub(super) mod write;
