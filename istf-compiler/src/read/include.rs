//! The arguments of the macros that include a file, and the file that they name.

use super::{file_source, read_file, string_literal};
use crate::bundle::Report;
use crate::source::Source;
use proc_macro2::{Span, TokenStream, TokenTree};
use std::path::{Path, PathBuf};

/// A call of `include_css!`.
pub struct Included {
    /// The file that it names, which may not exist.
    pub path: Option<PathBuf>,
    /// The file's CSS, or the error.
    pub source: Result<Source, Report>,
    /// Whether it asks to be extracted.
    pub extract: bool,
}

/// Reads the arguments, and the file that they name in the package at `root`.
pub fn include_css(arguments: TokenStream, root: &Path) -> Included {
    let usage = r#"`include_css!("app.css")` or `include_css!("app.css", extract)`"#;
    match path_and_option(arguments, "extract", usage) {
        Ok((literal, extract)) => {
            let (path, source) = named_file(&literal, root);
            Included { path: Some(path), source, extract }
        }
        Err(error) => Included { path: None, source: Err(error), extract: false },
    }
}

/// The path that the arguments start with, and whether the word `option` follows it.
pub(crate) fn path_and_option(
    arguments: TokenStream,
    option: &str,
    usage: &str,
) -> Result<(syn::LitStr, bool), Report> {
    let tokens: Vec<TokenTree> = arguments.into_iter().collect();
    let rest: String = tokens.iter().skip(1).map(TokenTree::to_string).collect();
    let rest = rest.strip_suffix(',').unwrap_or(&rest);
    let has_option = rest.strip_prefix(',') == Some(option);
    let at_fault = match tokens.first().and_then(string_literal) {
        Some(literal) if has_option || rest.is_empty() => return Ok((literal, has_option)),
        Some(_) => tokens.last(),
        None => tokens.first(),
    };
    let message = format!(
        "expected the path of a file, from the package's `Cargo.toml`\nhelp: as in {usage}"
    );
    Err(Report::error(at_fault.map_or_else(Span::call_site, TokenTree::span), message))
}

/// The path that `literal` names in the package at `root`, and the source of that file.
pub(crate) fn named_file(literal: &syn::LitStr, root: &Path) -> (PathBuf, Result<Source, Report>) {
    let shown = literal.value();
    let path = root.join(&shown);
    let source = read_file(&path).map(|text| file_source(&text, &shown, literal.span()));
    let source = source.map_err(|cause| {
        let help = if path.exists() {
            ""
        } else {
            "\nhelp: the path starts at the package's `Cargo.toml`"
        };
        Report::error(literal.span(), format!("can't read `{shown}`: {cause}{help}"))
    });
    (path, source)
}
