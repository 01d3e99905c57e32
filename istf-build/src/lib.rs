//! Extracts the static styles of a package, and of its dependencies, into one CSS file.
//!
//! In `build.rs`:
//!
//! ```no_run
//! fn main() -> Result<(), istf_build::Error> {
//!     istf_build::Extract::new().copy_to("dist/app.css").run()?;
//!     Ok(())
//! }
//! ```
//!
//! The page must then link that file. Styles with references, and whatever the scan of the sources
//! can't see, keep working at run time.

mod cache;
mod cargo;
mod check;
mod extract;
mod fold;
mod messages;
mod parallel;
mod rust;
mod scan;
#[allow(missing_docs, reason = "it is public only for the `istf` command")]
mod sheet;
#[allow(missing_docs, reason = "it is public only for the `istf` command")]
mod sources;
mod styles;

pub use extract::{Error, Extract, Report};

/// For the `istf` command. Nothing here is stable.
#[doc(hidden)]
pub mod __private {
    pub use crate::cache::Cache;
    pub use crate::cargo::{Package, Selection, packages_with_any_features};
    pub use crate::check::{Names, animation_warnings, check, formatting_warnings};
    pub use crate::check::{files_in, has_module_syntax, own_sheets};
    pub use crate::extract::{Extraction, Output, extract, scanned_pieces};
    pub use crate::messages::shown;
    pub use crate::parallel::map as in_parallel;
    pub use crate::rust::{Call, Condition, Contents, Kind as TokenKind, Macro, scan, token_at};
    pub use crate::scan::{Markup, class_strings, near_misses};
    pub use crate::sheet::{Lowering, Piece};
    pub use crate::sources::{Body, Lines, RustFile, is_ours, read as read_sources};
    pub use crate::styles::{compile_call, compile_calls};
}

#[cfg(doctest)]
#[doc = include_str!("../../docs/extraction.md")]
mod manual {}
