//! The arguments of `include_css!`, and the file that a macro's argument names.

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
    let tokens: Vec<TokenTree> = arguments.into_iter().collect();
    let words: Vec<String> = tokens.iter().skip(1).map(TokenTree::to_string).collect();
    let extract = match words.concat().as_str() {
        "" | "," => Some(false),
        ",extract" | ",extract," => Some(true),
        _ => None,
    };
    let literal = tokens.first().and_then(string_literal);
    let at_fault = if literal.is_some() { tokens.last() } else { tokens.first() };
    let Some((literal, extract)) = literal.zip(extract) else {
        let message = "expected the path of a file, from the package's `Cargo.toml`\n\
                       help: as in `include_css!(\"app.css\")` or `include_css!(\"app.css\", extract)`";
        let span = at_fault.map_or_else(Span::call_site, TokenTree::span);
        return Included {
            path: None,
            source: Err(Report::error(span, message.into())),
            extract: false,
        };
    };
    let (path, source) = named_file(&literal, root);
    Included { path: Some(path), source, extract }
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
