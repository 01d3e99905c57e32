//! What a utility engine gives, as the compiler needs it: plain CSS, and diagnostics.

pub(crate) mod describe;
pub(crate) mod directives;
pub(crate) mod doubts;
