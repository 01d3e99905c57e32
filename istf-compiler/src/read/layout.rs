//! A call's tokens as a flat list, each with the space before it and the part of CSS that it is in.

use istf_runtime::__private::limits;
use proc_macro2::{Delimiter, LineColumn, Spacing, Span, TokenStream, TokenTree};

/// A name, a literal, a sign or a bracket.
pub(super) struct Laid {
    pub text: String,
    pub span: Span,
    pub sort: Sort,
    pub gap: Gap,
    pub within: Within,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Sort {
    Name,
    Literal,
    /// A sign that another touches, as the first colon of `::`.
    JointSign,
    /// Any other sign, or a bracket.
    Sign,
    /// The name of `$name`, or the last brace of `${…}`.
    EndOfReference,
}

/// What stands before a token.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Gap {
    Nothing,
    Space,
    LineBreak,
    /// More spaces, a comment, or positions that make no sense.
    Other,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Within {
    /// What stands before a block.
    Prelude,
    Declaration,
    /// Brackets in a declaration.
    Arguments,
    Url,
    /// The expression of a reference.
    Rust,
}

/// The tokens of a call, in order.
pub(super) fn laid_out(tokens: &TokenStream) -> Vec<Laid> {
    let mut layout = Layout { tokens: Vec::new(), end: LineColumn { line: 0, column: 0 } };
    layout.stream(tokens.clone(), None, 0);
    layout.tokens
}

struct Layout {
    tokens: Vec<Laid>,
    end: LineColumn,
}

impl Layout {
    /// Adds tokens that are all `within` one thing, or else are statements.
    fn stream(&mut self, stream: TokenStream, within: Option<Within>, depth: usize) {
        if depth > limits::DEPTH {
            return;
        }
        let tokens: Vec<TokenTree> = stream.into_iter().collect();
        for (index, statement) in statement_parts(&tokens).into_iter().enumerate() {
            let within = within.unwrap_or(statement);
            let is_reference = within != Within::Rust && follows_dollar(&tokens, index);
            let token = &tokens[index];
            let sort = match token {
                TokenTree::Group(group) => {
                    self.group(group, within, is_reference, depth);
                    continue;
                }
                TokenTree::Ident(_) if is_reference => Sort::EndOfReference,
                TokenTree::Ident(_) => Sort::Name,
                TokenTree::Literal(_) => Sort::Literal,
                TokenTree::Punct(punct) if punct.spacing() == Spacing::Joint => Sort::JointSign,
                TokenTree::Punct(_) => Sort::Sign,
            };
            self.push(token.to_string(), token.span(), sort, within);
        }
    }

    fn group(
        &mut self,
        group: &proc_macro2::Group,
        within: Within,
        is_reference: bool,
        depth: usize,
    ) {
        let (open, close) = match group.delimiter() {
            Delimiter::Parenthesis => ("(", ")"),
            Delimiter::Brace => ("{", "}"),
            Delimiter::Bracket => ("[", "]"),
            Delimiter::None => {
                return self.push("$".into(), group.span(), Sort::EndOfReference, within);
            }
        };
        let is_url = self.tokens.last().is_some_and(|name| name.text.eq_ignore_ascii_case("url"));
        let inner = match within {
            _ if is_reference => Some(Within::Rust),
            Within::Prelude if open == "{" => None,
            Within::Declaration | Within::Arguments if is_url => Some(Within::Url),
            Within::Declaration => Some(Within::Arguments),
            _ => Some(within),
        };
        self.push(open.into(), group.span_open(), Sort::Sign, within);
        self.stream(group.stream(), inner, depth + 1);
        let (sort, within) =
            if is_reference { (Sort::EndOfReference, Within::Rust) } else { (Sort::Sign, within) };
        self.push(close.into(), group.span_close(), sort, within);
    }

    fn push(&mut self, text: String, span: Span, sort: Sort, within: Within) {
        let start = span.start();
        let gap = match start.column.checked_sub(self.end.column) {
            _ if start.line > self.end.line => Gap::LineBreak,
            _ if start.line < self.end.line => Gap::Other,
            Some(0) => Gap::Nothing,
            Some(1) => Gap::Space,
            _ => Gap::Other,
        };
        self.end = span.end();
        self.tokens.push(Laid { text, span, sort, gap, within });
    }
}

fn follows_dollar(tokens: &[TokenTree], index: usize) -> bool {
    matches!(&tokens[..index], [.., TokenTree::Punct(sign)] if sign.as_char() == '$')
}

/// For each token, whether its statement ends in a block or is a declaration.
fn statement_parts(tokens: &[TokenTree]) -> Vec<Within> {
    let mut parts = vec![Within::Declaration; tokens.len()];
    let mut current = Within::Declaration;
    for (index, token) in tokens.iter().enumerate().rev() {
        match token {
            TokenTree::Punct(sign) if sign.as_char() == ';' => current = Within::Declaration,
            TokenTree::Group(group)
                if group.delimiter() == Delimiter::Brace && !follows_dollar(tokens, index) =>
            {
                current = Within::Prelude;
            }
            _ => {}
        }
        parts[index] = current;
    }
    parts
}
