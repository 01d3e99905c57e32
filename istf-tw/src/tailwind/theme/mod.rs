//! The theme's variables, and the functions that read them.

pub(super) mod color;
pub(super) mod functions;
mod paths;
pub(super) mod store;
