//! The arguments of `tw!`, cut at their commas and arrows.

use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::place::InCall;
use istf_runtime::__private::limits;
use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

/// `value` or `value => condition`
pub(super) struct Written {
    pub value: Vec<TokenTree>,
    pub condition: Option<TokenStream>,
}

fn is_punct(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == character)
}

fn is_joint(token: &TokenTree, character: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint)
        && is_punct(token, character)
}

fn error(token: &TokenTree, message: &str) -> Diagnostic<InCall> {
    Diagnostic::error(Category::Arguments, token.span().into(), message)
}

/// Appends the arguments. Those in an array are taken as if they were written in its place.
pub(super) fn read(
    tokens: TokenStream,
    depth: usize,
    out: &mut Vec<Written>,
    errors: &mut Vec<Diagnostic<InCall>>,
) {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let mut rest = &tokens[..];
    while let Some(first) = rest.first() {
        let argument;
        (argument, rest) = rest.split_at(argument_length(rest));
        rest = rest.get(1..).unwrap_or_default();
        let arrow =
            argument.windows(2).position(|pair| is_joint(&pair[0], '=') && is_punct(&pair[1], '>'));
        let (value, condition) = match arrow {
            Some(at) => (&argument[..at], Some(&argument[at + 2..])),
            None => (argument, None),
        };
        match (value, condition) {
            ([], _) => errors.push(error(first, "expected a string of utilities, or a style")),
            (_, Some([])) => {
                errors.push(error(&argument[value.len()], "expected a condition after `=>`"))
            }
            (
                [TokenTree::Literal(_), next @ (TokenTree::Literal(_) | TokenTree::Ident(_)), ..],
                _,
            ) => {
                errors.push(error(next, "expected `,` or `=>`"));
            }
            ([TokenTree::Ident(_), dash, TokenTree::Ident(_) | TokenTree::Literal(_), ..], _)
                if is_punct(dash, '-') =>
            {
                errors.push(
                    error(first, "utilities are written in a string")
                        .help("as in `tw!(\"p-4 flex\")`"),
                );
            }
            ([TokenTree::Ident(_), equals, _, ..], None)
                if is_punct(equals, '=') && !is_joint(equals, '=') =>
            {
                errors.push(
                    error(first, "`tw!` takes no named arguments")
                        .help("choose among whole names, as in `\"p-4\" => is_wide`"),
                );
            }
            ([TokenTree::Group(array)], None)
                if array.delimiter() == Delimiter::Bracket
                    && depth < limits::DEPTH
                    && !array.stream().into_iter().any(|token| is_punct(&token, ';')) =>
            {
                read(array.stream(), depth + 1, out, errors);
            }
            _ => out.push(Written {
                value: value.to_vec(),
                condition: condition.map(|tokens| tokens.iter().cloned().collect()),
            }),
        }
    }
}

/// How many tokens stand before the first comma that is not among generic arguments.
fn argument_length(tokens: &[TokenTree]) -> usize {
    let mut depth = 0_usize;
    for (at, token) in tokens.iter().enumerate() {
        let follows = |character| at > 0 && is_punct(&tokens[at - 1], character);
        if is_punct(token, '<') && (depth > 0 || at == 0 || follows(':')) {
            depth += 1;
        } else if is_punct(token, '>') && !follows('-') {
            depth = depth.saturating_sub(1);
        } else if is_punct(token, ',') && depth == 0 {
            return at;
        }
    }
    tokens.len()
}
