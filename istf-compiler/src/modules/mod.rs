//! [CSS Modules](https://github.com/css-modules/css-modules), and their interchange format.
//!
//! Each file is edited into plain CSS, which the rest of the compiler takes as it takes any other.

mod call;
mod composes;
mod constants;
mod exports;
mod interface;
mod linker;
mod rules;
mod selectors;
mod sheets;
mod transitions;
mod unit;

pub use call::{Constant, Declared, Value, css_module};

use crate::bundle::{Bundle, Package};
use crate::source::Source;
use linker::Linker;
use proc_macro2::Span;
use std::path::Path;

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
    /// Each export's name and text, in order.
    pub exports: Vec<(String, String)>,
}

/// Links the module in `source`, which was read from `path`.
pub fn link(source: &Source, path: &Path, scoping: Scoping, package: &Package<'_>) -> Linked {
    let mut linker = Linker::new(package, scoping);
    let exports = linker.entry_file(source, path);
    let exports = exports.into_iter().map(|export| (export.name, export.value.text)).collect();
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
    let css = linker.one_sheet().map_err(|message| linker.bundle.error(Span::call_site(), message));
    (css.unwrap_or_default(), linker.bundle)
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
