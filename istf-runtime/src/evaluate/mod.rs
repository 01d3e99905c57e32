//! From markers to CSS text: resolves references and flattens. The compiler calls the same code.

mod evaluator;
mod flatten;
pub(crate) mod module;
mod nesting;
mod prelude;
mod selector;
mod source;

pub use evaluator::{flatten, render, render_packed};
pub use source::Source;
