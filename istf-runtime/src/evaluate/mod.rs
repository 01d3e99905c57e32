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
mod splice;
mod stream;

pub use render::{flatten, render, render_packed};
pub use source::Source;
pub(crate) use splice::leak_constant;
pub use splice::{by_evaluator, expect_evaluator, fixed, host, include, is_plain_parent};
pub use stream::render_each;
