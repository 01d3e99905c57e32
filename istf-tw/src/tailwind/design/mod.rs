//! A project's theme, variants and utilities together: from a name to its nested CSS and its order.

pub(super) mod compile;
pub(super) mod offers;
pub(super) mod order;
pub(super) mod suggest;
