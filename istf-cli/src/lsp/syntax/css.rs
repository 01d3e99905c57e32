//! A part of a buffer as CSS for the compiler's tokenizer, with every offset as it was.
//!
//! The macros read Rust tokens, which half-typed text doesn't have. Here each byte of a reference
//! becomes the NUL that the compiler knows, and what else is Rust's becomes spaces.

use super::rust::{Kind, Literal, Token, tokens};
use istf_compiler::read::reference_length;
use std::ops::Range;

/// Each unclosed reference costs a search to the end. After this many, one takes all the rest.
const MOST_UNCLOSED: usize = 8;

pub struct Css {
    /// Where `text` starts in the buffer.
    pub start: usize,
    pub text: String,
    /// Where Rust's comments are in the buffer.
    pub comments: Vec<Range<usize>>,
    /// The literal that holds all of it, unless it is inline.
    pub literal: Option<Literal>,
}

impl Css {
    /// The CSS between the brackets of a call, in either form.
    pub fn of_body(file: &str, body: Range<usize>) -> Self {
        if let Some(literal) = only_string(file, body.clone()) {
            return Self::of_literal(file, &literal);
        }
        let mut mask = Mask::new(file, body.clone());
        let mut comments = Vec::new();
        let mut tokens = tokens(file, body);
        while let Some(token) = tokens.next() {
            match token.kind {
                Kind::Sign(b'$') => tokens.at = mask.reference(token.range.start, false),
                Kind::Comment => {
                    mask.fill(token.range.clone(), b' ');
                    comments.push(token.range);
                }
                Kind::String => mask.inline_string(&token),
                // CSS ends it with its line.
                Kind::UnclosedString => {
                    let line = file[token.range.clone()].split('\n').next().unwrap_or_default();
                    tokens.at = token.range.start + line.len();
                }
                _ => {}
            }
        }
        Self { comments, ..mask.finish() }
    }

    /// The contents of a string.
    pub fn of_literal(file: &str, literal: &Literal) -> Self {
        let mut mask = Mask::new(file, literal.contents.clone());
        mask.contents(literal);
        Self { literal: Some(literal.clone()), ..mask.finish() }
    }

    /// Where it is in the buffer.
    pub fn range(&self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }
}

/// The string that `body` is, after any attributes.
fn only_string(file: &str, body: Range<usize>) -> Option<Literal> {
    let mut tokens = tokens(file, body).filter(|token| token.kind != Kind::Comment);
    let mut first = tokens.next()?;
    while first.kind == Kind::Sign(b'#') {
        tokens.next().filter(|bang| bang.kind == Kind::Sign(b'!'))?;
        tokens.find(|token| token.kind == Kind::Sign(b']'))?;
        first = tokens.next()?;
    }
    first.literal(file).filter(|_| tokens.all(|token| token.kind == Kind::Sign(b',')))
}

/// Its offsets are those of the buffer.
struct Mask<'f> {
    /// The buffer, up to the end of the CSS.
    file: &'f str,
    start: usize,
    bytes: Vec<u8>,
    unclosed: usize,
}

impl<'f> Mask<'f> {
    fn new(file: &'f str, range: Range<usize>) -> Self {
        let bytes = file[range.clone()].into();
        Self { file: &file[..range.end], start: range.start, bytes, unclosed: 0 }
    }

    fn finish(self) -> Css {
        let text = String::from_utf8(self.bytes).expect("only whole characters are replaced");
        Css { start: self.start, text, comments: Vec::new(), literal: None }
    }

    fn fill(&mut self, range: Range<usize>, byte: u8) {
        self.bytes[range.start - self.start..range.end - self.start].fill(byte);
    }

    /// Hides the reference at `start`, if that `$` starts one, and gives the offset after it.
    fn reference(&mut self, start: usize, has_escapes: bool) -> usize {
        let rest = &self.file[start..];
        let length = match reference_length(rest, has_escapes) {
            Some(length) => length,
            None if rest[1..].starts_with(['{', '<']) => {
                self.unclosed += 1;
                rest.find('\n').filter(|_| self.unclosed < MOST_UNCLOSED).unwrap_or(rest.len())
            }
            None => return start + 1,
        };
        self.fill(start..start + length, 0);
        start + length
    }

    /// A string among Rust tokens is a string of CSS.
    fn inline_string(&mut self, token: &Token) {
        let Some(Literal { contents, is_raw }) = token.literal(self.file) else { return };
        self.fill(token.range.start..contents.start - 1, b' ');
        self.fill(contents.end + 1..token.range.end, b' ');
        let mut at = contents.start;
        while at < contents.end {
            let byte = self.file.as_bytes()[at];
            if self.file.as_bytes()[at..].starts_with(b"${") {
                let whole = self.file;
                self.file = &whole[..contents.end];
                at = self.reference(at, !is_raw);
                self.file = whole;
                continue;
            }
            let kept = match byte {
                b'\n' | b'\\' | b'"' => b' ',
                _ => byte,
            };
            self.fill(at..at + 1, kept);
            at += 1;
        }
    }

    fn contents(&mut self, literal: &Literal) {
        let mut at = literal.contents.start;
        while let Some(found) = self.file.get(at..).and_then(|rest| rest.find(['$', '\\'])) {
            at += found;
            at = match &self.file.as_bytes()[at..] {
                [b'$', ..] => self.reference(at, !literal.is_raw),
                [_, b'$' | b'\\', ..] if literal.is_raw => at + 2,
                _ if literal.is_raw => at + 1,
                _ => self.escape(at),
            };
        }
    }

    /// Replaces the Rust escape at `start`, and gives the offset after it.
    fn escape(&mut self, start: usize) -> usize {
        let rest = &self.file[start..];
        let (length, filler) = match rest.as_bytes() {
            [_, b'"' | b'\'' | b'\n', ..] => {
                self.fill(start..start + 1, b' ');
                return start + 2;
            }
            [_, b'\\', b'$', ..] => (3, b'_'),
            [_, b'\\', ..] => {
                self.fill(start..start + 1, b'_');
                return start + 2;
            }
            [_, b'n' | b'r' | b't', ..] => (2, b' '),
            [_, b'u', b'{', digits @ ..] => {
                let length = digits.iter().take_while(|digit| digit.is_ascii_hexdigit()).count();
                (3 + length + usize::from(digits.get(length) == Some(&b'}')), b'_')
            }
            _ => (1, b'_'),
        };
        self.fill(start..start + length, filler);
        start + length
    }
}
