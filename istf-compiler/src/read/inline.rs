//! The inline form: Rust tokens to CSS text.

use super::expression::{Quoting, angle_length};
use super::spacing::{self, Placed};
use super::string::Escapes;
use super::{Reader, literal};
use crate::text::source::Origin;
use istf_runtime::__private::{escape, limits};
use proc_macro2::{Delimiter, Group, Literal, Span, TokenStream, TokenTree};

impl Reader<'_> {
    pub(super) fn tokens(&mut self, tokens: &[TokenTree], quoting: Quoting) {
        self.tokens_at(tokens, quoting, 0);
    }

    fn tokens_at(&mut self, mut tokens: &[TokenTree], quoting: Quoting, depth: usize) {
        while let [token, rest @ ..] = tokens {
            let extra = match token {
                TokenTree::Punct(punct) if punct.as_char() == '$' => {
                    self.dollar(punct.span(), rest, quoting)
                }
                TokenTree::Punct(punct) if punct.as_char() == '#' => doc_comment_length(rest)
                    .unwrap_or_else(|| {
                        self.push("#", punct.span());
                        0
                    }),
                _ => {
                    self.token(token, quoting, depth);
                    0
                }
            };
            tokens = &rest[extra..];
        }
    }

    fn token(&mut self, token: &TokenTree, quoting: Quoting, depth: usize) {
        match token {
            TokenTree::Ident(ident) => self.push(&ident.to_string(), ident.span()),
            TokenTree::Punct(punct) => {
                self.push(punct.as_char().encode_utf8(&mut [0; 4]), punct.span())
            }
            TokenTree::Literal(literal) => self.literal(literal),
            TokenTree::Group(group) => self.group(group, quoting, depth),
        }
    }

    /// An argument of a `macro_rules!`, such as `$color:expr`, arrives in an invisible group.
    fn argument(&mut self, group: &Group, quoting: Quoting) {
        self.start("$", group.span());
        self.reference(group.stream(), quoting);
        let end = group.span().end();
        self.previous = self.previous.map(|placed| Placed { end, is_argument: true, ..placed });
    }

    fn group(&mut self, group: &Group, quoting: Quoting, depth: usize) {
        let (open, close) = match group.delimiter() {
            Delimiter::Parenthesis => ("(", ")"),
            Delimiter::Brace => ("{", "}"),
            Delimiter::Bracket => ("[", "]"),
            Delimiter::None => return self.argument(group, quoting),
        };
        self.push(open, group.span_open());
        let is_url = super::string::ends_with_url(&self.source.text);
        // The tokenizer reports the limit. This only keeps the recursion bounded until then.
        if depth <= 2 * limits::DEPTH {
            let tokens: Vec<TokenTree> = group.stream().into_iter().collect();
            self.tokens_at(&tokens, if is_url { Quoting::Url } else { Quoting::None }, depth + 1);
        }
        self.push(close, group.span_close());
    }

    fn literal(&mut self, literal: &Literal) {
        let (text, span) = (literal.to_string(), literal.span());
        self.start(&text, span);
        if text.starts_with(['"', '\'']) {
            self.string(&text, span, Escapes::Rust);
        } else if text.starts_with('r')
            && let Some(raw) = literal::string(&text)
        {
            self.string(&quote_raw(&raw), span, Escapes::Css);
        } else {
            self.source.text.push_str(&text);
        }
    }

    /// Reads what follows a `$`, and returns how many tokens that took.
    fn dollar(&mut self, span: Span, rest: &[TokenTree], quoting: Quoting) -> usize {
        self.start("$", span);
        let (expression, length): (TokenStream, _) = match rest {
            [name @ TokenTree::Ident(_), ..] => (name.clone().into(), 1),
            [TokenTree::Group(group), ..]
                if matches!(group.delimiter(), Delimiter::Brace | Delimiter::None) =>
            {
                (group.stream(), 1)
            }
            [TokenTree::Punct(open), inner @ ..] if open.as_char() == '<' => {
                match angle_length(inner) {
                    Some(length) => (inner[..length].iter().cloned().collect(), length + 2),
                    None => {
                        let help = "end it with `>`, and put a comparison in parentheses";
                        self.refuse("this reference is never closed", Some(help));
                        return 0;
                    }
                }
            }
            _ => {
                self.source.text.push('$');
                return 0;
            }
        };
        self.reference(expression, quoting);
        let end = rest[length - 1].span().end();
        self.previous = self.previous.map(|placed| Placed { end, ..placed });
        length
    }

    fn push(&mut self, text: &str, span: Span) {
        self.start(text, span);
        self.source.text.push_str(text);
    }

    /// Writes the whitespace before a token, and notes where the token starts.
    fn start(&mut self, text: &str, span: Span) {
        let placed = Placed::of(span, text);
        if let Some(previous) = self.previous.replace(placed) {
            if previous.start == placed.start && !self.follows_other_position() {
                self.source.origin = Origin::UnplacedTokens;
            }
            let spaces = spacing::spaces(&self.source.text, previous, text, placed);
            self.source.text.extend(std::iter::repeat_n(' ', spaces));
        }
        self.source.tokens.push((self.source.text.len(), span));
    }

    /// Whether the last token's position differs from the first's. A `macro_rules!` may repeat a
    /// token, which doesn't make the positions of the rest worthless.
    fn follows_other_position(&self) -> bool {
        match self.source.tokens.as_slice() {
            [first, .., last] => first.1.start() != last.1.start(),
            _ => false,
        }
    }
}

/// Rust hands `/** … */` and `/// …` over as `#[doc = "…"]`. `rest` is what follows the `#`.
fn doc_comment_length(rest: &[TokenTree]) -> Option<usize> {
    let bang = usize::from(matches!(rest, [TokenTree::Punct(bang), ..] if bang.as_char() == '!'));
    let TokenTree::Group(group) = rest.get(bang)? else { return None };
    let is_doc = group.delimiter() == Delimiter::Bracket
        && matches!(group.stream().into_iter().next()?, TokenTree::Ident(name) if name == "doc");
    is_doc.then_some(bang + 1)
}

/// A raw string's contents in quotes. Its backslashes are CSS escapes, and its references stay.
fn quote_raw(contents: &str) -> String {
    let mut quoted = String::from('"');
    let (mut escaped, mut braces) = (false, 0_usize);
    for character in contents.chars() {
        match character {
            '{' if braces > 0 || quoted.ends_with('$') => braces += 1,
            '}' => braces = braces.saturating_sub(1),
            _ => {}
        }
        if matches!(character, '"' | '\n' | '\0') && !escaped && braces == 0 {
            escape::string_contents(character.encode_utf8(&mut [0; 4]), &mut quoted);
        } else {
            quoted.push(character);
        }
        escaped = character == '\\' && !escaped;
    }
    quoted + "\""
}
