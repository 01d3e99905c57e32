//! [CSS Modules](https://github.com/css-modules/css-modules), and their interchange format.
//!
//! Each file is edited into plain CSS, which the rest of the compiler takes as it takes any other.

mod composes;
mod exports;
mod hash;
mod interface;
mod linker;
mod rules;
mod selectors;
mod sheets;
mod transitions;
mod unit;

pub use exports::{Export, Symbol};
pub use hash::text_hash;

use crate::compile::bundle::{Bundle, Package};
use crate::text::diagnostic::Diagnostic;
use crate::text::source::Source;
use linker::{Linker, Location};
use proc_macro2::Span;
use std::path::{Path, PathBuf};

/// What a class or a name is where neither `:local` nor `:global` says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scoping {
    /// It gets a generated name.
    Local,
    /// It keeps its name.
    Global,
}

/// A module with all that it imports.
pub struct Linked {
    /// A sheet for each file, after those that it imports, and all `@import` rules ahead of those.
    pub bundle: Bundle,
    /// The exports, in order.
    pub exports: Vec<Export>,
}

/// Links the module in `source`, which was read from `path`.
pub fn link(source: &Source, path: &Path, scoping: Scoping, package: &Package<'_>) -> Linked {
    let mut linker = Linker::new(package, scoping);
    let exports = linker.entry_file(source, path);
    Linked { bundle: linker.into_blocks(), exports }
}

/// Links a module that is written in a macro call, and may have `errors` from being read.
/// Its generated names depend on `identity`.
pub(crate) fn link_inline(
    source: &Source,
    errors: Vec<Diagnostic>,
    identity: String,
    package: &Package<'_>,
) -> Linked {
    let mut linker = Linker::new(package, Scoping::Local);
    let location = Location { folder: package.root.into(), shown_folder: PathBuf::new(), identity };
    let exports = linker.entry(source, &location, errors);
    Linked { bundle: linker.into_blocks(), exports }
}

/// The flat CSS of the module in `source`, after that of its imports. The bundle holds only reports.
pub fn sheet(
    source: &Source,
    path: &Path,
    scoping: Scoping,
    package: &Package<'_>,
) -> (String, Bundle) {
    let mut linker = Linker::new(package, scoping);
    linker.entry_file(source, path);
    let css = linker.one_sheet().unwrap_or_else(|error| {
        linker.bundle.reports.push(error.at(Span::call_site().into()));
        String::new()
    });
    (css, linker.bundle)
}

/// The module in `source` alone, in the interchange format. The bundle holds only reports.
pub fn interchange(
    source: &Source,
    path: &Path,
    scoping: Scoping,
    package: &Package<'_>,
) -> (String, Bundle) {
    let mut linker = Linker::new(package, scoping);
    let text = linker.interchange(source, path);
    (text, linker.bundle)
}
