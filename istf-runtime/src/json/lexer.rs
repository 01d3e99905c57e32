//! JSON text as a stream of markers, each with the right kind of argument.

use super::{Fault, Numbering};
use crate::css::marker::{Marker, RuleType};
use crate::text::in_bounds;
use std::borrow::Cow;

/// Borrowed from the JSON, unless it had escapes or was changed.
pub(super) type MarkerText<'a> = Cow<'a, str>;
pub(super) type Outcome<T = ()> = Result<T, Box<Fault>>;

pub(super) enum Token<'a> {
    /// A reference here opens a nested array. One that is a string comes as the marker that it
    /// stands for.
    Marker(Marker<MarkerText<'a>>),
    /// A value reference that is a string, which inside quotes is escaped.
    Interpolated(MarkerText<'a>),
    /// The end of the array, or of a nested one.
    End,
}

/// Where a marker is.
#[derive(Clone, Copy, Default)]
pub(super) struct Position {
    offset: usize,
    /// Its index in the outermost array, or that of the reference that holds it.
    index: usize,
    nested: bool,
}

impl Position {
    #[cold]
    pub fn fault(self, cause: &str) -> Box<Fault> {
        let inside = if self.nested { ", in its nested array" } else { "" };
        let message = ["marker ", &self.index.to_string(), inside, ": ", cause].concat();
        Box::new(Fault { offset: self.offset, message })
    }
}

enum Argument<'a> {
    None,
    String(MarkerText<'a>),
    Number(&'a str),
    Array,
}

pub(super) struct Lexer<'a> {
    json: &'a str,
    numbering: Numbering,
    at: usize,
    /// How many nested arrays are open.
    depth: usize,
    at_array_start: bool,
    /// The position of the last token.
    pub position: Position,
}

impl<'a> Lexer<'a> {
    pub fn new(json: &'a str, numbering: Numbering) -> Outcome<Self> {
        let at = if json.starts_with('\u{feff}') { 3 } else { 0 };
        let position = Position::default();
        let mut lexer = Self { json, numbering, at, depth: 0, at_array_start: true, position };
        if lexer.eat(b'[') {
            return Ok(lexer);
        }
        let message = "expected a JSON array of markers, such as `[[0, 1], …, [1]]`".into();
        Err(Box::new(Fault { offset: lexer.at, message }))
    }

    #[inline]
    pub fn next(&mut self) -> Outcome<Token<'a>> {
        let first = std::mem::take(&mut self.at_array_start);
        self.position.nested = self.depth > 0;
        self.position.index += usize::from(!first && self.depth == 0);
        if self.peek() == Some(b']') {
            return self.end_of_array();
        }
        if !first && !self.eat(b',') {
            return Err(self.expected("`,` or `]`"));
        }
        if !self.eat(b'[') {
            return Err(self.expected("a marker, which is an array such as `[1]`"));
        }
        self.position.offset = self.at - 1;
        let code = self.code()?;
        let argument = if self.eat(b',') { self.argument()? } else { Argument::None };
        if !matches!(argument, Argument::Array) && !self.eat(b']') {
            return Err(self.expected("`]`: a marker has at most one argument"));
        }
        self.token(code, argument)
    }

    fn end_of_array(&mut self) -> Outcome<Token<'a>> {
        self.position.offset = self.at;
        self.at += 1;
        match self.depth.checked_sub(1) {
            Some(_) if !self.eat(b']') => return Err(self.expected("`]` after the nested array")),
            Some(outer) => self.depth = outer,
            None if self.peek().is_some() => return Err(self.expected("nothing after the array")),
            None => {}
        }
        Ok(Token::End)
    }

    /// The marker's number in the current numbering.
    #[inline]
    fn code(&mut self) -> Outcome<u8> {
        self.peek();
        let start = self.at;
        let mut code = 0_u8;
        while let Some(digit @ b'0'..=b'9') = self.json.as_bytes().get(self.at) {
            code = code.saturating_mul(10).saturating_add(digit - b'0');
            self.at += 1;
        }
        match (self.numbering, code) {
            _ if self.at == start => Err(self.expected("the marker's number")),
            (Numbering::Legacy, 5..=23) => Ok(code + 1),
            (Numbering::Legacy, 24..=26) => Ok(u8::MAX),
            _ => Ok(code),
        }
    }

    #[inline]
    fn token(&self, code: u8, argument: Argument<'a>) -> Outcome<Token<'a>> {
        use Argument::{Array, None, Number, String};
        Ok(Token::Marker(match (code, argument) {
            (0, Number(number)) => {
                let known = number.parse().ok().and_then(|number: usize| RuleType::ALL.get(number));
                Marker::RuleStart(*known.ok_or_else(|| self.position.fault("unknown rule type"))?)
            }
            (1, None) => Marker::RuleEnd,
            (2, String(text)) => Marker::RuleName(text),
            (3 | 21, String(text)) => Marker::Selector(text),
            (4, None) => Marker::ParentSelector,
            (5, None) => Marker::UniversalSelector,
            (6, None) => Marker::CompoundSelectorStart,
            (7, None) => Marker::CompoundSelectorEnd,
            (8, None) => Marker::SpaceCombinator,
            (9, None) => Marker::DoubledChildCombinator,
            (10, None) => Marker::ChildCombinator,
            (11, None) => Marker::NextSiblingCombinator,
            (12, None) => Marker::SubsequentSiblingCombinator,
            (13 | 22, String(text)) => Marker::Property(text),
            (14, String(text)) => Marker::Value(text),
            (14 | 23, Number(number)) => Marker::Value(number.into()),
            (15, None) => Marker::CompoundValueStart,
            (16, None) => Marker::CompoundValueEnd,
            (17 | 34, String(text)) => Marker::Condition(text),
            (18, String(text)) => Marker::FunctionStart(text),
            (19, None) => Marker::FunctionEnd,
            (20, String(text)) => Marker::AnimationName(text),
            (21, Array) => Marker::SelectorRef(0),
            (23, String(text)) => return Ok(Token::Interpolated(text)),
            (23, Array) => Marker::ValueRef(0),
            (24, Array) => Marker::PartialRef(0),
            (25, String(text)) => Marker::StringStart(text),
            (26, None) => Marker::StringEnd,
            (64, String(text)) => Marker::AtRule(text),
            (65, String(text)) => Marker::AtStatement(text),
            _ => return Err(self.position.fault(wrong_argument(code))),
        }))
    }

    #[inline]
    fn argument(&mut self) -> Outcome<Argument<'a>> {
        match self.peek() {
            Some(b'"') => self.string().map(Argument::String),
            Some(b'-' | b'0'..=b'9') => self.number().map(Argument::Number),
            Some(b'[') => {
                self.at += 1;
                self.depth += 1;
                self.at_array_start = true;
                Ok(Argument::Array)
            }
            _ => Err(self.expected("a string, a number or an array as the argument")),
        }
    }

    /// Every JSON number is a CSS number as it is written.
    fn number(&mut self) -> Outcome<&'a str> {
        let start = self.at;
        self.skip(b"-");
        let mut valid = self.skip(b"0") || self.digits();
        if self.skip(b".") {
            valid &= self.digits();
        }
        if self.skip(b"eE") {
            self.skip(b"+-");
            valid &= self.digits();
        }
        self.json.get(start..self.at).filter(|_| valid).ok_or_else(|| self.expected("a digit"))
    }

    fn digits(&mut self) -> bool {
        let count = self.rest().iter().take_while(|byte| byte.is_ascii_digit()).count();
        self.at += count;
        count > 0
    }

    #[inline]
    fn string(&mut self) -> Outcome<MarkerText<'a>> {
        self.at += 1;
        let run = self.plain_run();
        if self.skip(b"\"") { Ok(run.into()) } else { self.escaped_string(run.into()) }
    }

    fn escaped_string(&mut self, mut text: String) -> Outcome<MarkerText<'a>> {
        while !self.skip(b"\"") {
            if !self.skip(b"\\") {
                return Err(self.expected("the string's closing quote"));
            }
            text.push(self.escape().ok_or_else(|| self.expected("the escape of a character"))?);
            text.push_str(self.plain_run());
        }
        Ok(text.into())
    }

    #[inline]
    fn plain_run(&mut self) -> &'a str {
        let start = self.at;
        let rest = self.rest();
        let end = rest.iter().position(|byte| matches!(byte, b'"' | b'\\' | 0..0x20));
        self.at += end.unwrap_or(rest.len());
        in_bounds(self.json.get(start..self.at))
    }

    fn escape(&mut self) -> Option<char> {
        let unit = |digits: &[u8]| {
            let push = |unit: u16, &digit| Some(unit << 4 | char::from(digit).to_digit(16)? as u16);
            digits.get(..4)?.iter().try_fold(0, push)
        };
        let (character, length) = match self.rest() {
            [b'u', digits @ ..] => {
                let low = digits.get(4..).and_then(|rest| unit(rest.strip_prefix(b"\\u")?));
                let character = char::decode_utf16([unit(digits)?].into_iter().chain(low)).next();
                character?.ok().map(|character| (character, 6 * character.len_utf16() - 1))?
            }
            [letter, ..] => {
                let at = b"\"\\/bfnrt".iter().position(|known| known == letter)?;
                (char::from(b"\"\\/\x08\x0c\n\r\t"[at]), 1)
            }
            [] => return None,
        };
        self.at += length;
        Some(character)
    }

    #[inline]
    fn rest(&self) -> &'a [u8] {
        in_bounds(self.json.as_bytes().get(self.at..))
    }

    /// Passes the next byte if it is one of these.
    #[inline]
    fn skip(&mut self, bytes: &[u8]) -> bool {
        let found = self.json.as_bytes().get(self.at).is_some_and(|next| bytes.contains(next));
        self.at += usize::from(found);
        found
    }

    /// Passes whitespace, and gives the byte after it.
    #[inline]
    fn peek(&mut self) -> Option<u8> {
        loop {
            match *self.json.as_bytes().get(self.at)? {
                b' ' | b'\t' | b'\n' | b'\r' => self.at += 1,
                byte => return Some(byte),
            }
        }
    }

    #[inline]
    fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        self.at += usize::from(found);
        found
    }

    #[cold]
    fn expected(&self, what: &str) -> Box<Fault> {
        let lead =
            if self.rest().is_empty() { "the JSON ends early: expected " } else { "expected " };
        Position { offset: self.at, ..self.position }.fault(&[lead, what].concat())
    }
}

fn wrong_argument(code: u8) -> &'static str {
    match code {
        0 => "`RULE_START` takes the number of a rule type",
        1 | 4..=12 | 15 | 16 | 19 | 26 => "this marker takes no argument",
        2 | 3 | 13 | 17 | 18 | 20 | 22 | 25 | 34 | 64 | 65 => "this marker takes a string",
        14 => "`VALUE` takes a string or a number",
        21 | 23 => "this reference takes a string or an array of markers",
        24 => "`PARTIAL_REF` takes an array of markers",
        _ => "unknown marker",
    }
}
