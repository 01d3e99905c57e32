//! The grammar of a class name.

pub(super) mod groups;
pub(super) mod refusal;
pub(super) mod types;
pub(super) mod value;
