//! Makes a copy of half-typed Rust whose brackets and quotes pair, with every offset as it was.
//!
//! Indentation says where an unclosed bracket was meant to end.

use super::indentation;
use super::rust::{Kind, Token, tokens};
use istf_build::__private::Macro;
use istf_compiler::text::diagnostic::Diagnostic;
use std::ops::Range;

/// Each stray quote costs a search to the end of the file. After this many, the rest is left out.
const MOST_STRAY_QUOTES: usize = 32;

/// How many unclosed brackets a closing one may pass on the way to its partner.
const MOST_PASSED: usize = 8;

/// The copy, and what was wrong, in order.
pub fn mend(text: &str) -> (String, Vec<Diagnostic>) {
    let mut mender = Mender { text, copy: text.into(), open: Vec::new(), faults: Vec::new() };
    mender.run();
    mender.faults.sort_by_key(|fault| fault.place.start);
    let copy = String::from_utf8(mender.copy).expect("only whole tokens are replaced, by ASCII");
    (copy, mender.faults)
}

struct Open {
    offset: usize,
    closer: u8,
    /// That of its line.
    indentation: usize,
    /// Whether it follows the name of one of istf's macros.
    is_call: bool,
    /// Whether its contents are on its line or indented, so that a line at its own level is past it.
    has_inner_text: bool,
}

struct Mender<'t> {
    text: &'t str,
    copy: Vec<u8>,
    open: Vec<Open>,
    faults: Vec<Diagnostic>,
}

impl Mender<'_> {
    fn run(&mut self) {
        let text = self.text;
        let mut tokens = tokens(text, 0..text.len());
        let mut previous = [0..0, 0..0];
        let mut depth = indentation(text, 0);
        let mut stray_quotes = 0;
        while let Some(mut token) = tokens.next() {
            if token.kind == Kind::Comment {
                self.blank(token.range);
                continue;
            }
            let gap = previous[1].end..token.range.start;
            let line_end = text[gap.clone()].rfind('\n').map(|at| gap.start + at);
            if let Some(line_end) = line_end {
                depth = indentation(text, token.range.start);
                self.end_blocks(&token, depth, line_end);
            }
            if let Some(open) = self.open.last_mut() {
                open.has_inner_text |= line_end.is_none() || depth > open.indentation;
            }
            match token.kind {
                Kind::Sign(opener @ (b'(' | b'[' | b'{')) => {
                    let [name, bang] = previous.clone().map(|range| &text[range]);
                    self.open.push(Open {
                        offset: token.range.start,
                        closer: if opener == b'(' { b')' } else { opener + 2 },
                        indentation: depth,
                        is_call: bang == "!" && Macro::named(name).is_some(),
                        has_inner_text: false,
                    });
                }
                Kind::Sign(closer @ (b')' | b']' | b'}')) => self.close(closer, token.range.start),
                _ if self.is_stray_quote(&token) => {
                    stray_quotes += 1;
                    let start = token.range.start;
                    let length = text[start..].find('\n');
                    let length = length.filter(|_| stray_quotes < MOST_STRAY_QUOTES);
                    token.range.end = length.map_or(text.len(), |length| start + length);
                    tokens.at = token.range.end;
                    self.blank(token.range.clone());
                    self.fail(start, "this string is never closed");
                }
                _ => {}
            }
            previous = [previous[1].clone(), token.range];
        }
        while let Some(open) = self.open.pop() {
            self.copy.push(open.closer);
            self.fail(open.offset, "this bracket is never closed");
        }
    }

    /// A stray quote pairs with the one that opens the next string, whose text then follows it.
    fn is_stray_quote(&self, token: &Token) -> bool {
        let after = self.text[token.range.end..].trim_ascii_start();
        match token.kind {
            Kind::UnclosedString => true,
            Kind::String => {
                self.text[token.range.clone()].contains('\n')
                    && !after.is_empty()
                    && !after.starts_with([')', ']', '}', ',', ';', '.', '=', '/'])
            }
            _ => false,
        }
    }

    /// Gives up on the brackets that should have closed before the line which starts with `first`.
    /// The innermost call among them ends in place of the line feed at `line_end`.
    fn end_blocks(&mut self, first: &Token, depth: usize, line_end: usize) {
        let is_closer = matches!(first.kind, Kind::Sign(b')' | b']' | b'}'));
        let is_past = |open: &mut Open| {
            depth < open.indentation
                || depth == open.indentation && open.has_inner_text && !is_closer
        };
        while let Some(open) = self.open.pop_if(is_past) {
            if open.is_call && matches!(self.copy[line_end], b'\n' | b' ') {
                self.copy[line_end] = open.closer;
                self.fail(open.offset, "this bracket is never closed");
            } else {
                self.abandon(&open);
            }
        }
    }

    fn close(&mut self, closer: u8, offset: usize) {
        let mut nearest = self.open.iter().enumerate().rev().take(MOST_PASSED);
        match nearest.find(|(_, open)| open.closer == closer || open.is_call) {
            Some((index, open)) if open.closer == closer => {
                self.open.split_off(index)[1..].iter().for_each(|open| self.abandon(open));
            }
            _ => {
                self.blank(offset..offset + 1);
                self.fail(offset, "this bracket has no partner");
            }
        }
    }

    fn abandon(&mut self, open: &Open) {
        self.blank(open.offset..open.offset + 1);
        self.fail(open.offset, "this bracket is never closed");
    }

    fn blank(&mut self, range: Range<usize>) {
        self.copy[range].fill(b' ');
    }

    fn fail(&mut self, offset: usize, message: &str) {
        self.faults.push(Diagnostic::malformed(offset..offset + 1, message));
    }
}
