//! Text to rules: takes groups apart, so that each rule has all its variants and its whole name.

use super::parsed::{Parsed, Variant};
use crate::engine::{Fault, PlacedFault};
use istf_runtime::__private::{Reason, limits};
use std::borrow::Cow;
use std::ops::{ControlFlow, Range};

/// Something that applies to the rules after it, up to white space or the end of its group.
enum Scope<'a> {
    Group { start: usize },
    Variant(Variant<'a>),
    Prefix(&'a str),
    Important,
}

pub(crate) type Visit<'v, 'a> = dyn FnMut(Result<Parsed<'a>, PlacedFault>) -> ControlFlow<()> + 'v;

/// Calls `visit` with each rule or fault in turn, until it breaks.
pub(crate) fn parse<'a>(text: &'a str, visit: &mut Visit<'_, 'a>) -> ControlFlow<()> {
    Parser { text, scopes: Vec::new(), word: 0..0, unused: None, visit }.run()
}

struct Parser<'p, 'v, 'a> {
    text: &'a str,
    scopes: Vec<Scope<'a>>,
    /// The name that is being read.
    word: Range<usize>,
    /// Where the variants and `!` start that nothing has followed yet.
    unused: Option<usize>,
    visit: &'p mut Visit<'v, 'a>,
}

impl<'a> Parser<'_, '_, 'a> {
    fn run(mut self) -> ControlFlow<()> {
        let bytes = self.text.as_bytes();
        let mut at = 0;
        while let Some(&byte) = bytes.get(at) {
            let start = at;
            at += 1;
            match byte {
                b':' => {
                    let is_element = bytes.get(at) == Some(&b':');
                    at += usize::from(is_element);
                    let (start, name) = self.take_word(start);
                    self.unused.get_or_insert(start);
                    self.open(Scope::Variant(Variant { name, is_element, start }), start)?;
                }
                b'!' => {
                    self.unused.get_or_insert(start);
                    self.open(Scope::Important, start)?;
                }
                b'(' => {
                    let (_, prefix) = self.take_word(start);
                    if !prefix.is_empty() {
                        self.open(Scope::Prefix(prefix), start)?;
                    }
                    self.unused = None;
                    self.open(Scope::Group { start }, start)?;
                }
                b')' => {
                    self.end_rule(start)?;
                    if self.scopes.pop().is_none() {
                        self.fail(start..at, Fault::UnopenedGroup)?;
                    }
                }
                _ if byte.is_ascii_whitespace() => self.end_rule(start)?,
                b'[' => match bracket_end(bytes, at) {
                    Some(end) => {
                        at = end;
                        self.extend_word(start..at);
                    }
                    None => return self.fail(start..at, Fault::UnclosedBracket),
                },
                _ => self.extend_word(start..at),
            }
        }
        self.end_rule(at)?;
        match self.scopes.pop() {
            Some(Scope::Group { start }) => self.fail(start..start + 1, Fault::UnclosedGroup),
            _ => ControlFlow::Continue(()),
        }
    }

    fn extend_word(&mut self, more: Range<usize>) {
        self.word = if self.word.is_empty() { more } else { self.word.start..more.end };
    }

    /// The word and its start, which for an empty one is `at`.
    fn take_word(&mut self, at: usize) -> (usize, &'a str) {
        let word = std::mem::take(&mut self.word);
        (if word.is_empty() { at } else { word.start }, &self.text[word])
    }

    fn open(&mut self, scope: Scope<'a>, at: usize) -> ControlFlow<()> {
        // A group takes a scope beside that of its variant or prefix.
        if self.scopes.len() >= 2 * limits::DEPTH {
            self.fail(at..at, Reason::TOO_DEEP.into())?;
            return ControlFlow::Break(());
        }
        self.scopes.push(scope);
        ControlFlow::Continue(())
    }

    /// Gives the word as a rule, and closes the scopes inside the innermost group.
    fn end_rule(&mut self, at: usize) -> ControlFlow<()> {
        match (self.take_word(at), self.unused.take()) {
            ((_, ""), None) => {}
            ((_, ""), Some(start)) => self.fail(start..at, Fault::Dangling)?,
            ((start, word), _) => {
                let rule = self.rule(word, start);
                (self.visit)(Ok(rule))?;
            }
        }
        while self.scopes.pop_if(|scope| !matches!(scope, Scope::Group { .. })).is_some() {}
        ControlFlow::Continue(())
    }

    fn rule(&self, word: &'a str, start: usize) -> Parsed<'a> {
        let mut rule = Parsed {
            variants: Vec::new(),
            directive: Cow::Borrowed(""),
            is_negated: false,
            is_important: false,
            range: start..start + word.len(),
        };
        for scope in &self.scopes {
            match *scope {
                Scope::Group { .. } => {}
                Scope::Variant(variant) => rule.variants.push(variant),
                Scope::Prefix(prefix) => append(&mut rule, prefix),
                Scope::Important => rule.is_important = true,
            }
        }
        append(&mut rule, word);
        rule
    }

    fn fail(&mut self, range: Range<usize>, fault: Fault) -> ControlFlow<()> {
        (self.visit)(Err(PlacedFault { range, fault }))
    }
}

/// Adds the prefix of a group, or the word inside it, to the directive.
fn append<'a>(rule: &mut Parsed<'a>, part: &'a str) {
    let unsigned = part.strip_prefix('-');
    rule.is_negated |= unsigned.is_some();
    match unsigned.unwrap_or(part) {
        part if rule.directive.is_empty() => rule.directive = part.into(),
        "&" => {}
        part => rule.directive.to_mut().extend(["-", part]),
    }
}

/// The offset after the `]` that closes the bracket before `start`.
fn bracket_end(bytes: &[u8], start: usize) -> Option<usize> {
    let mut depth = 1_usize;
    let length = bytes[start..].iter().position(|&byte| {
        depth = depth + usize::from(byte == b'[') - usize::from(byte == b']');
        depth == 0
    });
    Some(start + length? + 1)
}
