//! Reads and writes pieces of CSS as text. Nothing here knows a theme or a utility.

pub(super) mod escape;
pub(super) mod index;
pub(super) mod key;
pub(super) mod math;
pub(super) mod number;
pub(super) mod tokens;
