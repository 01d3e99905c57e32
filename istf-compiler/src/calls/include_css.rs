//! The arguments of `include_css!`, and the file that they name.

use super::file_argument::{named_file, path_and_option};
use crate::text::diagnostic::Diagnostic;
use crate::text::place::InCall;
use crate::text::source::Source;
use proc_macro2::TokenStream;
use std::path::{Path, PathBuf};

/// A call of `include_css!`.
#[derive(Default)]
pub struct Included {
    /// The file that it names, which may not exist.
    pub path: Option<PathBuf>,
    /// The file's CSS, which is empty after an error.
    pub source: Source,
    /// Whether it asks to be extracted.
    pub extract: bool,
    /// Why there is no CSS.
    pub reports: Vec<Diagnostic<InCall>>,
}

/// Reads the arguments, and the file that they name in the package at `root`.
pub fn include_css(arguments: TokenStream, root: &Path) -> Included {
    let usage = r#"`include_css!("app.css")` or `include_css!("app.css", extract)`"#;
    let mut reports = Vec::new();
    let Some((literal, extract)) = path_and_option(arguments, "extract", usage, &mut reports)
    else {
        return Included { reports, ..Included::default() };
    };
    let (path, source) = named_file(&literal, root, &mut reports);
    Included { path: Some(path), source: source.unwrap_or_default(), extract, reports }
}
