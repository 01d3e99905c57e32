//! Reads one component with all that is in it, and reports the flaws that CSS recovers from.

use super::component::{Component, closer};
use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::flaws::Flaws;
use cssparser::{ParseError, Parser, SourcePosition, Token};
use istf_runtime::__private::limits;
use std::ops::Range;

/// How many blocks enclose a component.
#[derive(Clone, Copy, Default)]
pub(super) struct Depth {
    pub rules: usize,
    pub functions: usize,
}

pub(super) struct Reader<'r, 'a> {
    /// The offset in the source at which the parser's text starts.
    pub base: usize,
    /// What was read. Children gather here too, so that each list of them is allocated once.
    pub stack: &'r mut Vec<Component<'a>>,
    pub flaws: &'r mut Flaws,
    pub diagnostics: &'r mut Vec<Diagnostic>,
}

impl<'a> Reader<'_, 'a> {
    /// Adds the next component to the stack, if there is one.
    #[inline(always)]
    pub fn next(&mut self, parser: &mut Parser<'a>, depth: Depth) -> bool {
        let position = parser.position();
        // Over half of all tokens are these, which have no contents and no flaws.
        let token = match parser.next_including_whitespace_and_comments() {
            Ok(&Token::WhiteSpace(text)) => Token::WhiteSpace(text),
            Ok(Token::Colon) => Token::Colon,
            Ok(Token::Semicolon) => Token::Semicolon,
            Ok(token) => {
                let token = token.clone();
                self.finish(parser, position, token, depth);
                return true;
            }
            Err(_) => return false,
        };
        let text = parser.slice_from(position);
        let start = self.base + position.byte_index();
        self.stack.push(Component { token, text, start, children: Vec::new() });
        true
    }

    /// Adds the component whose first `token` was just read from `position`.
    #[inline(always)]
    pub fn finish(
        &mut self,
        parser: &mut Parser<'a>,
        position: SourcePosition,
        token: Token<'a>,
        depth: Depth,
    ) {
        let start = self.base + position.byte_index();
        let children = match closer(&token) {
            Some(closer) => self.contents(parser, start, closer, depth),
            None => Vec::new(),
        };
        let text = parser.slice_from(position);
        if let Some((message, help)) = flaw(&token, text) {
            self.report(Diagnostic::malformed(start..start + text.len(), message).help(help));
        }
        self.stack.push(Component { token, text, start, children });
    }

    /// Reads the rest of the function or bracket that opens at `start`.
    #[inline(never)]
    fn contents(
        &mut self,
        parser: &mut Parser<'a>,
        start: usize,
        closer: char,
        depth: Depth,
    ) -> Vec<Component<'a>> {
        let opening = start..self.base + parser.position().byte_index();
        let inner = match closer {
            '}' => Depth { rules: depth.rules + 1, ..depth },
            _ => Depth { functions: depth.functions + 1, ..depth },
        };
        let first_child = self.stack.len();
        let mut contents_end = None;
        // Both outcomes only mean that the block was passed.
        let _ = parser.parse_nested_block(|parser| {
            if inner.rules.max(inner.functions) > limits::DEPTH {
                let message = format!("this nests past the limit of {} levels", limits::DEPTH);
                self.report(Diagnostic::error(Category::Limit, opening.clone(), message));
            } else {
                while self.next(parser, inner) {}
                contents_end = Some(parser.position());
            }
            Ok::<(), ParseError<()>>(())
        });
        if contents_end == Some(parser.position()) {
            self.unclosed(opening, closer);
        }
        self.stack.split_off(first_child)
    }

    /// Reports a bracket that the text ends in, unless a later flaw may have swallowed its `closer`.
    pub fn unclosed(&mut self, opening: Range<usize>, closer: char) {
        if !self.flaws.touch(&(opening.start..usize::MAX)) {
            let error = Diagnostic::malformed(opening, "this bracket is never closed");
            self.report(error.help(format!("add `{closer}`")));
        }
    }

    fn report(&mut self, error: Diagnostic) {
        let is_reported = self.flaws.touch(&error.place);
        self.flaws.add(error.place.clone());
        if !is_reported {
            self.diagnostics.push(error);
        }
    }
}

/// What is wrong with a token that the tokenizer recovered from, and the remedy.
fn flaw(token: &Token<'_>, text: &str) -> Option<(&'static str, &'static str)> {
    let backslashes = |text: &str| text.bytes().rev().take_while(|&byte| byte == b'\\').count();
    let ends_with = |last: &str| {
        text[1..].strip_suffix(last).is_some_and(|before| backslashes(before).is_multiple_of(2))
    };
    let unclosed_string = ("this string is never closed", "end it with a quote on the same line");
    match token {
        Token::BadString(_) => Some(unclosed_string),
        Token::QuotedString(_) if !ends_with(&text[..1]) => Some(unclosed_string),
        Token::BadUrl(_) => Some((
            "a URL without quotes can't hold spaces, quotes or parentheses",
            "put it in quotes: `url(\"…\")`",
        )),
        Token::UnquotedUrl(_) if !ends_with(")") => Some(("this URL is never closed", "add `)`")),
        Token::Comment(_) if text.len() < 4 || !text.ends_with("*/") => {
            Some(("this comment is never closed", "add `*/`"))
        }
        Token::CloseParenthesis | Token::CloseSquareBracket | Token::CloseCurlyBracket => Some((
            "this bracket closes nothing",
            "remove it, or add the bracket that it should close",
        )),
        _ if !backslashes(text).is_multiple_of(2) => {
            Some(("this backslash escapes nothing", "remove it, or write `\\\\` for a backslash"))
        }
        _ => None,
    }
}
