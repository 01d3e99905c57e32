//! The extracted sheet: a piece for each style, which may be rewritten, and all of them joined.

mod join;
mod piece;
#[cfg(feature = "minify")]
mod rewrite;

pub use join::{Chunks, KnownAssets, Lowering, Sheet};
pub use piece::{Mapping, Origin, Piece};
