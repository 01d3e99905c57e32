//! What Cargo knows: a package's source roots, and which of its dependencies use istf.

mod command;
mod dependencies;
mod downloads;
mod lock;
mod package;
mod target;
mod tree;

pub use command::Selection;
pub use dependencies::{others, packages, packages_with_any_features};
pub use package::Package;
pub use target::target_folder;

/// The crate that a package with styles depends on.
const FACADE: &str = "istf";
