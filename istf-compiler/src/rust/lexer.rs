//! Splits Rust source into tokens, and pairs its brackets.

use super::{Macro, slips};
use crate::text::diagnostic::Diagnostic;
use std::ops::Range;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Word,
    Punct(u8),
    /// An opening bracket, and the index of the token that closes it.
    Open(u8, u32),
    Close,
    /// A string of any sort.
    Text,
    /// A number, a character or a lifetime.
    Other,
}

#[derive(Clone, Copy)]
pub struct Token {
    pub kind: Kind,
    start: u32,
    end: u32,
}

impl Token {
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// The tokens of `text`, or why its brackets don't pair. CSS that Rust refuses goes to `slips`.
pub fn lex(text: &str, slips: &mut Vec<Diagnostic>) -> Result<Vec<Token>, Diagnostic> {
    lex_around(text, &[], slips)
}

/// The same without the `skipped` ranges, which are in order and each start after a bracket.
pub fn lex_around(
    text: &str,
    mut skipped: &[Range<usize>],
    slips: &mut Vec<Diagnostic>,
) -> Result<Vec<Token>, Diagnostic> {
    let has_shebang = text.starts_with("#!") && !text[2..].trim_start().starts_with('[');
    let at = if has_shebang { line_end(text, 0) } else { 0 };
    let tokens = Vec::with_capacity(text.len().min(1 << 20) / 3);
    let mut lexer = Lexer { text, at, tokens, open: Vec::new(), slips };
    while let Some(&byte) = text.as_bytes().get(lexer.at) {
        let start = lexer.at;
        lexer.at += 1;
        let kind = match byte {
            // Most tokens are these, which have a short way.
            b' ' | b'\n' => continue,
            b':' | b';' | b',' | b'-' | b'.' => Some(Kind::Punct(byte)),
            b'a'..=b'z' => Some(lexer.word(start)?),
            _ => lexer.token(byte, start)?,
        };
        if let Some(kind) = kind {
            lexer.tokens.push(Token { kind, start: start as u32, end: lexer.at as u32 });
        }
        if let [next, rest @ ..] = skipped
            && next.start == lexer.at
        {
            lexer.at = next.end;
            skipped = rest;
        }
    }
    match lexer.open.last() {
        Some(&(index, _)) => {
            Err(Diagnostic::malformed(lexer.tokens[index].range(), "this bracket is never closed"))
        }
        None => Ok(lexer.tokens),
    }
}

/// The token at `start`, which is no bracket, and its end. White space and comments have no kind.
pub fn token_at(text: &str, start: usize) -> Result<(Option<Kind>, usize), Diagnostic> {
    let slips = &mut Vec::new();
    let mut lexer = Lexer { text, at: start + 1, tokens: Vec::new(), open: Vec::new(), slips };
    let kind = lexer.token(text.as_bytes()[start], start)?;
    Ok((kind, lexer.at))
}

struct Lexer<'a> {
    text: &'a str,
    at: usize,
    tokens: Vec<Token>,
    /// The index of each open bracket, and whether it holds CSS.
    open: Vec<(usize, bool)>,
    slips: &'a mut Vec<Diagnostic>,
}

fn is_word_byte(byte: u8) -> bool {
    static TABLE: [bool; 256] = {
        let mut table = [true; 256];
        let mut byte = 0_u8;
        while byte.is_ascii() {
            table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
            byte += 1;
        }
        table
    };
    TABLE[usize::from(byte)]
}

fn line_end(text: &str, from: usize) -> usize {
    text[from..].find('\n').map_or(text.len(), |length| from + length)
}

impl Lexer<'_> {
    fn token(&mut self, byte: u8, start: usize) -> Result<Option<Kind>, Diagnostic> {
        Ok(Some(match (byte, self.peek()) {
            (b' ' | b'\t'..=b'\r', _) => return Ok(None),
            (b'/', Some(b'/')) => {
                self.at = line_end(self.text, start);
                return Ok(None);
            }
            (b'/', Some(b'*')) => return self.comment(start).map(|()| None),
            (b'(' | b'[' | b'{', _) => self.open(byte, start),
            (b')' | b']' | b'}', _) => self.close(byte, start)?,
            (b'"', _) => {
                self.string(start)?;
                self.check(start, slips::string);
                Kind::Text
            }
            (b'\'', _) => self.quote(start),
            (b'0'..=b'9', _) => {
                self.skip(is_word_byte);
                if let [b'.', b'0'..=b'9', ..] = self.rest() {
                    self.at += 1;
                    self.skip(is_word_byte);
                }
                self.check(start, slips::number);
                Kind::Other
            }
            _ if is_word_byte(byte) => self.word(start)?,
            (b'\\', _) => {
                self.check(start, slips::backslash);
                Kind::Other
            }
            _ => Kind::Punct(byte),
        }))
    }

    fn rest(&self) -> &[u8] {
        self.text.as_bytes().get(self.at..).unwrap_or_default()
    }

    fn peek(&self) -> Option<u8> {
        self.rest().first().copied()
    }

    fn skip(&mut self, holds: fn(u8) -> bool) {
        self.at += self.rest().iter().take_while(|&&byte| holds(byte)).count();
    }

    fn in_css(&self) -> bool {
        self.open.last().is_some_and(|open| open.1)
    }

    /// In CSS, notes what `slip` finds wrong with the token that was just read.
    fn check(&mut self, start: usize, slip: fn(&str, Range<usize>) -> Option<Diagnostic>) {
        if self.in_css() {
            self.slips.extend(slip(self.text, start..self.at));
        }
    }

    fn comment(&mut self, start: usize) -> Result<(), Diagnostic> {
        self.at += 1;
        let mut depth = 1_usize;
        while depth > 0 {
            match self.rest() {
                [] => {
                    return Err(Diagnostic::malformed(
                        start..start + 2,
                        "this comment is never closed",
                    ));
                }
                [b'/', b'*', ..] => (depth, self.at) = (depth + 1, self.at + 2),
                [b'*', b'/', ..] => (depth, self.at) = (depth - 1, self.at + 2),
                _ => self.at += 1,
            }
        }
        Ok(())
    }

    fn open(&mut self, bracket: u8, start: usize) -> Kind {
        let holds_css = match self.tokens[..] {
            [.., name, Token { kind: Kind::Punct(b'!'), .. }] if name.kind == Kind::Word => {
                Macro::named(&self.text[name.range()]).is_some()
            }
            [.., Token { kind: Kind::Punct(b'$'), .. }] => false,
            _ => self.in_css(),
        };
        self.open.push((self.tokens.len(), holds_css));
        if holds_css && let Some((slip, end)) = slips::url(self.text, start) {
            self.slips.push(slip);
            self.at = end;
        }
        Kind::Open(bracket, 0)
    }

    fn close(&mut self, bracket: u8, start: usize) -> Result<Kind, Diagnostic> {
        let (opener, index) = (if bracket == b')' { b'(' } else { bracket - 2 }, self.tokens.len());
        match self.open.pop().map(|(open, _)| &mut self.tokens[open].kind) {
            Some(Kind::Open(open, close)) if *open == opener => *close = index as u32,
            _ => {
                return Err(Diagnostic::malformed(start..start + 1, "this bracket has no partner"));
            }
        }
        Ok(Kind::Close)
    }

    /// Reads up to the end of a string whose opening quote was read.
    fn string(&mut self, start: usize) -> Result<(), Diagnostic> {
        loop {
            match self.peek().ok_or_else(|| unclosed_string(start))? {
                b'\\' => self.at += 2,
                b'"' => break self.at += 1,
                _ => self.at += 1,
            }
        }
        Ok(())
    }

    /// A character, a lifetime, or a CSS string in single quotes.
    fn quote(&mut self, start: usize) -> Kind {
        let rest = &self.text[self.at..];
        let mut characters = rest.chars();
        let (first, second) = (characters.next(), characters.next());
        if first != Some('\\') && second == Some('\'') {
            self.at = self.text.len() - characters.as_str().len();
        } else if first == Some('\\') || self.in_css() {
            let escape = if first == Some('\\') { 1 + second.map_or(0, char::len_utf8) } else { 0 };
            let end = rest[escape..].find(['\'', '\n']).map(|length| escape + length);
            if let Some(end) = end.filter(|&end| rest.as_bytes()[end] == b'\'') {
                self.at += end + 1;
                self.check(start, slips::single_quotes);
            }
        } else {
            self.skip(is_word_byte);
        }
        Kind::Other
    }

    #[inline]
    fn word(&mut self, start: usize) -> Result<Kind, Diagnostic> {
        self.skip(is_word_byte);
        if !matches!(self.peek(), Some(b'#' | b'"' | b'\'')) {
            return Ok(Kind::Word);
        }
        self.prefix(start)
    }

    /// Reads on after a word that may be the prefix of a literal or of a raw name.
    fn prefix(&mut self, start: usize) -> Result<Kind, Diagnostic> {
        let word = &self.text[start..self.at];
        if matches!(word, "r" | "br" | "cr") {
            let hashes = self.rest().iter().take_while(|&&byte| byte == b'#').count();
            if self.rest().get(hashes) == Some(&b'"') {
                let (body, end) = (self.at + hashes + 1, format!("\"{}", "#".repeat(hashes)));
                let length = self.text[body..].find(&end).ok_or_else(|| unclosed_string(start))?;
                self.at = body + length + end.len();
                return Ok(Kind::Text);
            }
            if word == "r" && hashes == 1 {
                self.at += 1;
                self.skip(is_word_byte);
                return Ok(Kind::Word);
            }
        }
        self.check(start, slips::word);
        Ok(Kind::Word)
    }
}

fn unclosed_string(start: usize) -> Diagnostic {
    Diagnostic::malformed(start..start + 1, "this string is never closed")
}
