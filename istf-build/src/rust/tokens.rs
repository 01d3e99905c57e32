//! Steps through the tokens of a file by Rust's grammar, as far as finding definitions takes.

use super::definitions::{Initialized, Path};
use super::lexer::{Kind, Token};
use std::ops::Range;

/// How far a search goes. Types and patterns are short, and the bound keeps all searches linear.
pub const MOST_STEPS: usize = 256;

pub struct Tokens<'a> {
    text: &'a str,
    tokens: Vec<Token>,
    /// For each token, the ends of what it is in.
    ends: Vec<Ends>,
}

/// Indexes of tokens, none of which is within a bracket that opens later.
#[derive(Clone, Copy)]
pub struct Ends {
    /// The next `,` or `;`, or else `group`.
    pub item: u32,
    /// The next `;`, or else `group`.
    pub statement: u32,
    /// The bracket that closes the innermost open one.
    pub group: u32,
}

impl Ends {
    fn at(index: usize) -> Self {
        Self { item: index as u32, statement: index as u32, group: index as u32 }
    }
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str, tokens: Vec<Token>) -> Self {
        let mut current = Ends::at(tokens.len());
        let mut ends = vec![current; tokens.len()];
        let mut outer = Vec::new();
        for (at, token) in tokens.iter().enumerate().rev() {
            match token.kind {
                Kind::Close => outer.push(std::mem::replace(&mut current, Ends::at(at))),
                Kind::Open(..) => current = outer.pop().unwrap_or(current),
                Kind::Punct(b';') => current = Ends { group: current.group, ..Ends::at(at) },
                Kind::Punct(b',') => current.item = at as u32,
                _ => {}
            }
            ends[at] = current;
        }
        Self { text, tokens, ends }
    }

    pub fn len(&self) -> usize {
        self.tokens.len()
    }

    pub fn kind(&self, at: usize) -> Option<Kind> {
        Some(self.tokens.get(at)?.kind)
    }

    /// It is empty past either end.
    pub fn text(&self, at: usize) -> &'a str {
        self.tokens.get(at).map_or("", |token| &self.text[token.range()])
    }

    pub fn before(&self, at: usize) -> &'a str {
        self.text(at.wrapping_sub(1))
    }

    /// The text without any `r#`.
    pub fn name(&self, at: usize) -> &'a str {
        self.text(at).trim_start_matches("r#")
    }

    /// The offset of a token, or the end of the text.
    pub fn start(&self, at: usize) -> usize {
        self.tokens.get(at).map_or(self.text.len(), |token| token.range().start)
    }

    /// From the start of one token to that of another.
    pub fn span(&self, tokens: Range<usize>) -> Range<usize> {
        self.start(tokens.start)..self.start(tokens.end)
    }

    pub fn ends(&self, at: usize) -> Ends {
        self.ends.get(at).copied().unwrap_or(Ends::at(self.len()))
    }

    /// The index after the token at `at`, and after all that it opens.
    pub fn after(&self, at: usize) -> usize {
        match self.kind(at) {
            Some(Kind::Open(_, close)) => close as usize + 1,
            _ => at + 1,
        }
    }

    /// The tokens of the statement from `at` on, without those in its brackets.
    pub fn siblings(&self, at: usize) -> impl Iterator<Item = usize> {
        let end = self.ends(at).statement as usize;
        let all = std::iter::successors(Some(at), |&at| Some(self.after(at)));
        all.take_while(move |&at| at < end).take(MOST_STEPS)
    }

    /// The first of the [siblings](Self::siblings) that passes `test`.
    pub fn find(&self, at: usize, test: impl Fn(usize) -> bool) -> Option<usize> {
        self.siblings(at).find(|&at| test(at))
    }

    /// The path that starts at `at`, and the index after it and any last `::`.
    pub fn path(&self, mut at: usize) -> (Path<'a>, usize) {
        let is_separator = |at: usize| self.text(at) == ":" && self.text(at + 1) == ":";
        let mut path = Vec::new();
        if is_separator(at) {
            path.push("");
            at += 2;
        }
        while self.kind(at) == Some(Kind::Word) && path.len() < MOST_STEPS {
            path.push(self.name(at));
            if !is_separator(at + 1) {
                return (path, at + 1);
            }
            at += 3;
        }
        (path, at)
    }

    /// The type and the expression of `name: Type = expression;` or `name = expression;`.
    pub fn initialized(&self, name: usize) -> Option<Initialized> {
        let equals = self.find(name, |at| self.text(at) == "=")?;
        let end = self.ends(name).statement as usize;
        let declared = self.span((name + 2).min(equals)..equals);
        Some(Initialized { declared, expression: self.span(equals + 1..end) })
    }
}
