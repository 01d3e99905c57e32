//! What Cargo knows: a package's source roots, and which of its dependencies use istf.

mod dependencies;
mod package;

pub use dependencies::{Selection, packages};
pub use package::Package;
