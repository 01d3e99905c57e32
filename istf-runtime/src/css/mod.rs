//! From markers to CSS text: evaluate, flatten, stringify. The compiler calls the same code.

pub mod at_rule;
pub(crate) mod cursor;
pub mod escape;
pub mod evaluate;
mod flatten;
mod generated;
pub mod guard;
pub(crate) mod module;
mod nesting;
pub mod prefix;
pub mod prepared;
pub mod scan;
mod selector;
pub mod sign;
pub mod stringify;
pub mod template;
pub(crate) mod value;
