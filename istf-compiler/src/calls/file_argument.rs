//! The argument that names a file, and that file.

use crate::read::{StringLiteral, file_source, read_css, string_literal};
use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::place::InCall;
use crate::text::source::Source;
use proc_macro2::{Span, TokenStream, TokenTree};
use std::path::{Path, PathBuf};

/// The path that the arguments start with, and whether the word `option` follows it.
pub(super) fn path_and_option(
    arguments: TokenStream,
    option: &str,
    usage: &str,
    reports: &mut Vec<Diagnostic<InCall>>,
) -> Option<(StringLiteral, bool)> {
    let tokens: Vec<TokenTree> = arguments.into_iter().collect();
    let rest: String = tokens.iter().skip(1).map(TokenTree::to_string).collect();
    let rest = rest.strip_suffix(',').unwrap_or(&rest);
    let has_option = rest.strip_prefix(',') == Some(option);
    let at_fault = match tokens.first().and_then(string_literal) {
        Some(literal) if has_option || rest.is_empty() => return Some((literal, has_option)),
        Some(_) => tokens.last(),
        None => tokens.first(),
    };
    let place = at_fault.map_or_else(Span::call_site, TokenTree::span).into();
    let message = "expected the path of a file, from the package's `Cargo.toml`";
    reports.push(
        Diagnostic::error(Category::Arguments, place, message).help(format!("as in {usage}")),
    );
    None
}

/// The path that `literal` names in the package at `root`, and the source of that file.
pub(super) fn named_file(
    literal: &StringLiteral,
    root: &Path,
    reports: &mut Vec<Diagnostic<InCall>>,
) -> (PathBuf, Option<Source>) {
    let shown = &literal.value;
    let path = root.join(shown);
    let cause = match read_css(&path) {
        Ok(text) => {
            let source = file_source(&text, shown, literal.span).read_from(&path);
            return (path, Some(source));
        }
        Err(cause) if path.exists() => cause,
        Err(cause) => cause.help("the path starts at the package's `Cargo.toml`"),
    };
    reports.push(cause.within(literal.span.into(), &format!("can't read `{shown}`")));
    (path, None)
}
