//! The declarations of a utility, built in or defined by `@utility`.

pub(super) mod builtin;
pub(super) mod clause;
pub(super) mod custom;
pub(super) mod request;
mod shadow;
mod template;
