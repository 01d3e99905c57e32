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

mod cargo;
mod check;
mod extract;
mod fold;
mod messages;
mod parallel;
mod rust;
mod sheet;
mod sources;
mod styles;

pub use extract::{Error, Extract, Report};

/// For the `istf` command. Nothing here is stable.
#[doc(hidden)]
pub mod __private {
    pub use crate::cargo::{Package, Selection};
    pub use crate::check::check;
    pub use crate::extract::{Extraction, Output, extract};
    pub use crate::sheet::Lowering;
}

#[cfg(doctest)]
#[doc = include_str!("../../docs/extraction.md")]
mod manual {}
