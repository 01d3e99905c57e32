//! The Rust expression of a reference: where it ends, and its text if it is a literal.

use super::string::ends_with_function;
use super::{Reader, literal};
use crate::text::source::{REFERENCE, Reference};
use istf_runtime::__private::{escape, guard, limits, sign};
use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};
use std::fmt::Write;

/// What encloses a reference.
#[derive(Clone, Copy)]
pub(super) enum Quoting {
    None,
    String,
    Url,
}

/// How many closing brackets an expression in a string may have inside it.
const MOST_INNER_CLOSERS: usize = 256;

impl Reader<'_> {
    /// Appends a reference, or its text if it is a literal.
    pub(super) fn reference(&mut self, expression: TokenStream, quoting: Quoting) {
        if expression.is_empty() {
            let help = "put a Rust expression in it, as in `${color}`";
            return self.refuse("this reference is empty", Some(help));
        }
        let text = &mut self.source.text;
        let Some(literal) = displayed(&expression) else {
            self.source.references.push(Reference { offset: text.len(), expression });
            return text.push(REFERENCE);
        };
        match quoting {
            Quoting::String => {
                let mut escaped = String::new();
                escape::string_contents(&literal, &mut escaped);
                text.push_str(&escaped.replace('\'', "\\'"));
            }
            Quoting::Url => literal.chars().for_each(|character| match character {
                '\0'..=' ' | '"' | '\'' | '(' | ')' | '\\' | '\x7f' => {
                    let _ = write!(text, "\\{:x} ", u32::from(character));
                }
                _ => text.push(character),
            }),
            // A `macro_rules!` may be given the path.
            Quoting::None if ends_with_function(text.trim_end(), b"asset(") => {
                escape::string(&literal, text);
            }
            Quoting::None => match guard::contained(&literal) {
                Ok(()) => sign::push_anywhere(&crate::text::source::preprocess(&literal), text),
                Err(reason) => {
                    self.refuse(format!("this literal is refused: {}", reason.message()), None);
                }
            },
        }
    }
}

/// What `Display` would write for `expression`, if it is a literal.
fn displayed(expression: &TokenStream) -> Option<String> {
    let mut tokens = expression.clone().into_iter();
    match (tokens.next()?, tokens.next()) {
        (TokenTree::Group(argument), None) if argument.delimiter() == Delimiter::None => {
            displayed(&argument.stream())
        }
        (TokenTree::Literal(only), None) => literal::displayed(&only.to_string()),
        (TokenTree::Punct(sign), Some(TokenTree::Literal(number)))
            if sign.as_char() == '-' && tokens.next().is_none() =>
        {
            literal::displayed(&format!("-{number}"))
        }
        _ => None,
    }
}

/// How many of the tokens after `$<` stand before its `>`. A `<` counts only where it starts
/// generic arguments, which is why a comparison needs parentheses.
pub(super) fn angle_length(tokens: &[TokenTree]) -> Option<usize> {
    let mut depth = 0_usize;
    let mut previous = Some((':', Spacing::Alone));
    for (at, token) in tokens.iter().enumerate() {
        let punct = match token {
            TokenTree::Punct(punct) => Some((punct.as_char(), punct.spacing())),
            _ => None,
        };
        match (std::mem::replace(&mut previous, punct), punct) {
            // No expression has these outside brackets, and searching past them would be quadratic.
            (_, Some((';' | '$', _))) => return None,
            (Some(('-', Spacing::Joint)), _) => {}
            (before, Some(('<', _))) if depth > 0 || matches!(before, Some((':', _))) => depth += 1,
            (_, Some(('>', _))) if depth == 0 => return Some(at),
            (_, Some(('>', _))) => depth -= 1,
            _ => {}
        }
    }
    None
}

/// The length of the reference that `text` starts with, if it is a whole one.
pub fn reference_length(text: &str, escaped_quotes: bool) -> Option<usize> {
    in_text(text, Span::call_site(), escaped_quotes)?.ok().map(|(_, length)| length)
}

/// The expression and the length of the reference that `text` starts with. `None` if its `$` is
/// plain CSS. The tokens get `span`, so that names resolve where the string is written.
pub(super) fn in_text(
    text: &str,
    span: Span,
    escaped_quotes: bool,
) -> Option<Result<(TokenStream, usize), &'static str>> {
    let lex = |code: &str| {
        let code = if escaped_quotes { code.replace("\\\"", "\"") } else { code.to_owned() };
        code.parse::<TokenStream>().ok().map(|tokens| with_span(tokens, span, 0))
    };
    let closer = match text[1..].chars().next()? {
        '{' => '}',
        '<' => '>',
        first if first.is_alphabetic() || first == '_' => {
            let name =
                text[1..].split(|next: char| !next.is_alphanumeric() && next != '_').next()?;
            return Some(Ok((lex(name)?, name.len() + 1)));
        }
        _ => return None,
    };
    // The first closer up to which the text is Rust is the reference's own.
    let found = text.match_indices(closer).take(MOST_INNER_CLOSERS).find_map(|(end, _)| {
        let expression = lex(&text[2..end])?;
        let closes = closer == '}' || {
            let tokens: Vec<TokenTree> = lex(&text[2..=end])?.into_iter().collect();
            angle_length(&tokens).is_some()
        };
        closes.then_some((expression, end + 1))
    });
    Some(found.ok_or("this reference is never closed"))
}

/// Past the limit of nesting, tokens keep the span of the macro call.
fn with_span(tokens: TokenStream, span: Span, depth: usize) -> TokenStream {
    let respan = |mut token| {
        if let (TokenTree::Group(group), ..limits::DEPTH) = (&token, depth) {
            token =
                Group::new(group.delimiter(), with_span(group.stream(), span, depth + 1)).into();
        }
        token.set_span(span);
        token
    };
    tokens.into_iter().map(respan).collect()
}
