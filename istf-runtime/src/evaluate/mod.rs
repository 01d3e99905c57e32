//! From markers to CSS text: resolves references and flattens. The compiler calls the same code.

#[cfg(not(target_family = "wasm"))]
mod abridge;
mod declaration;
mod evaluator;
mod flatten;
#[cfg(not(target_family = "wasm"))]
pub(crate) mod measure;
pub(crate) mod module;
mod nesting;
mod prelude;
mod render;
mod selector;
mod source;
mod stream;

pub use render::{flatten, render, render_packed};
pub use source::Source;
pub use stream::render_each;
