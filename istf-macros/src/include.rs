//! The argument of `include_css!`, and the file that it names.

use crate::call::Call;
use istf_compiler::read::{file_source, read_file, string_literal};
use istf_compiler::source::Source;
use proc_macro2::{Span, TokenStream, TokenTree};

/// The source of the file. If there is none, the call gets an error and the source is empty.
pub fn source(arguments: TokenStream, call: &mut Call) -> Source {
    read(arguments, call).unwrap_or_else(|(span, message)| {
        call.error(span, &message);
        Source::default()
    })
}

fn read(arguments: TokenStream, call: &mut Call) -> Result<Source, (Span, String)> {
    let tokens: Vec<TokenTree> = arguments.into_iter().collect();
    let usage = |token: Option<&TokenTree>| {
        let message = "expected the path of a file, from the package's `Cargo.toml`\n\
                       help: as in `include_css!(\"styles/app.css\")`";
        (token.map_or_else(Span::call_site, TokenTree::span), message.to_owned())
    };
    let literal = tokens.first().and_then(string_literal).ok_or_else(|| usage(tokens.first()))?;
    match &tokens[1..] {
        [] => {}
        [TokenTree::Punct(comma)] if comma.as_char() == ',' => {}
        extra => return Err(usage(extra.last())),
    }
    let shown = literal.value();
    let path = call.package_root.join(&shown);
    let text = read_file(&path).map_err(|cause| {
        let help = if path.exists() {
            ""
        } else {
            "\nhelp: the path starts at the package's `Cargo.toml`"
        };
        (literal.span(), format!("can't read `{shown}`: {cause}{help}"))
    })?;
    call.watch(&path);
    Ok(file_source(&text, &shown, literal.span()))
}
