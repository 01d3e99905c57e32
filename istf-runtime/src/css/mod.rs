//! CSS as text and as markers. Nothing here knows a `Style`, and the compiler needs little else.

pub mod at_rule;
pub(crate) mod cursor;
pub mod escape;
mod generated;
pub mod guard;
pub(crate) mod hash;
pub(crate) mod marker;
pub mod parts;
pub mod pieces;
pub mod prefix;
pub(crate) mod pretty;
pub(crate) mod refusal;
pub mod scan;
pub mod sign;
pub mod stringify;
pub mod template;
pub(crate) mod value;
pub(crate) mod writer;
