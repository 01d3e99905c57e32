//! Finds out from its file whether a call is within Dioxus's `rsx!`, of which a macro is not told.

use istf_compiler::read::read_file;
use istf_compiler::read::respacing::{self, RSX};
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::place::InCall;
use proc_macro2::{Span, TokenStream, TokenTree};

/// Stands in the file's text for the call, since the tokens of a string have no places.
const MARK: &str = "__istf_this_call";

/// Puts one report in place of `reports`, if `dx fmt` has damaged the call with these `tokens`.
pub fn explain(tokens: &TokenStream, reports: &mut Vec<Diagnostic<InCall>>) {
    let first = || Some(tokens.clone().into_iter().next()?.span());
    respacing::explain(tokens, reports, || {
        first().and_then(marked_file).is_some_and(has_mark_in_rsx)
    });
}

/// The tokens of the file that `span` is in, with the mark before it.
fn marked_file(span: Span) -> Option<TokenStream> {
    let text = read_file(&span.local_file()?).ok()?;
    let start = span.start();
    let line: usize =
        text.split_inclusive('\n').take(start.line.checked_sub(1)?).map(str::len).sum();
    let (column, _) = text[line..].char_indices().nth(start.column)?;
    let (before, after) = text.split_at(line + column);
    format!("{before} {MARK} {after}").parse().ok()
}

fn has_mark_in_rsx(file: TokenStream) -> bool {
    let mut pending = vec![(file, false)];
    while let Some((stream, is_in_rsx)) = pending.pop() {
        let tokens: Vec<TokenTree> = stream.into_iter().collect();
        for (index, token) in tokens.iter().enumerate() {
            match token {
                TokenTree::Ident(name) if name == MARK => return is_in_rsx,
                TokenTree::Group(group) => {
                    pending.push((group.stream(), is_in_rsx || opens_rsx(&tokens[..index])));
                }
                _ => {}
            }
        }
    }
    false
}

fn opens_rsx(before: &[TokenTree]) -> bool {
    matches!(before, [.., TokenTree::Ident(name), TokenTree::Punct(bang)]
        if bang.as_char() == '!' && RSX.iter().any(|rsx| name == rsx))
}
