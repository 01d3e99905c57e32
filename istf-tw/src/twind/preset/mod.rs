//! What a preset is made of, and the values that its utilities take.

pub(super) mod arbitrary;
pub(super) mod hint;
pub(super) mod request;
pub(super) mod theme;
mod underscores;
pub(super) mod vocabulary;
