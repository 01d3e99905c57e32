//! The extractor's Rust tokens, one by one and with no brackets paired.

use istf_build::__private::{TokenKind, token_at};
use std::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Word,
    /// Punctuation, or a bracket.
    Sign(u8),
    String,
    /// A string that takes all the rest of the text.
    UnclosedString,
    Comment,
    Other,
}

pub struct Token {
    pub kind: Kind,
    pub range: Range<usize>,
}

/// The tokens from one offset on. Its user may move that.
pub struct Tokens<'t> {
    text: &'t str,
    pub at: usize,
}

/// The tokens in `range` of `text`.
pub fn tokens(text: &str, range: Range<usize>) -> Tokens<'_> {
    Tokens { text: &text[..range.end], at: range.start }
}

impl Iterator for Tokens<'_> {
    type Item = Token;

    fn next(&mut self) -> Option<Token> {
        let rest = self.text.get(self.at..)?.trim_ascii_start();
        let start = self.text.len() - rest.len();
        let (kind, end) = match rest.bytes().next()? {
            sign @ (b'(' | b')' | b'[' | b']' | b'{' | b'}') => (Kind::Sign(sign), start + 1),
            // `url(http://…)` is a slip, and has no comment in it.
            b'/' if self.text[..start].ends_with(':') => (Kind::Sign(b'/'), start + 1),
            _ => match token_at(self.text, start) {
                Ok((None, end)) => (Kind::Comment, end),
                Ok((Some(TokenKind::Word), end)) => (Kind::Word, end),
                Ok((Some(TokenKind::Punct(sign)), end)) => (Kind::Sign(sign), end),
                Ok((Some(TokenKind::Text), end)) => (Kind::String, end),
                Ok((Some(_), end)) => (Kind::Other, end),
                Err(_) if rest.starts_with("/*") => (Kind::Comment, self.text.len()),
                Err(_) => (Kind::UnclosedString, self.text.len()),
            },
        };
        self.at = end;
        Some(Token { kind, range: start..end })
    }
}

/// A string literal.
#[derive(Clone)]
pub struct Literal {
    /// What stands between its quotes.
    pub contents: Range<usize>,
    pub is_raw: bool,
}

impl Token {
    /// The literal that the token is, if it is a string of `text`.
    pub fn literal(&self, text: &str) -> Option<Literal> {
        let written = &text[self.range.clone()];
        let closing = match self.kind {
            Kind::String => written.len() - written.rfind('"')?,
            Kind::UnclosedString => 0,
            _ => return None,
        };
        let opening = written.find('"')? + 1;
        let contents = self.range.start + opening..self.range.end - closing;
        Some(Literal { contents, is_raw: opening > 1 })
    }
}
