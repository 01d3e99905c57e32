//! Utilities and selectors as text. Nothing here knows which names exist.

pub(super) mod parse;
pub(super) mod parsed;
pub(super) mod selector;
