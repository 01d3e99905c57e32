//! Cuts a sheet into runs of components, so that only one rule is in memory at a time.
//!
//! Components take dozens of times the memory of their text. A group such as `@layer` may hold a
//! whole sheet, so its rules are runs of their own too.

use super::component::{Component, significant, trim};
use super::reader::{Depth, Reader};
use crate::text::diagnostic::Diagnostic;
use crate::text::flaws::Flaws;
use cssparser::{Parser, Token};
use istf_runtime::__private::limits;
use std::ops::Range;

/// The at-rules that, outside any style rule, hold only rules that mean what they would alone.
const GROUPS: [&str; 4] = ["container", "layer", "media", "supports"];

/// Splits `text` into components, closing at its end whatever is open there.
pub fn tokenize<'a>(text: &'a str, diagnostics: &mut Vec<Diagnostic>) -> Vec<Component<'a>> {
    let mut runs = Runs::whole(text, Flaws::default());
    runs.next(diagnostics);
    runs.components
}

/// Whole statements that follow each other.
pub struct Run<'r, 'a> {
    /// Their components.
    pub components: &'r [Component<'a>],
    /// How many groups are open around them.
    pub depth: usize,
    /// What happens to those groups at the run's end.
    pub boundary: Boundary,
    /// The flaws of the text so far.
    pub flaws: &'r Flaws,
}

/// How a run ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Boundary {
    /// With a whole statement.
    Plain,
    /// With the `{` of a group, which looks empty. Its rules are the next runs.
    Opens,
    /// At the `}` of the innermost open group.
    Closes,
}

/// The runs of a text. There is always a first, and each group that opens is closed.
pub struct Runs<'a> {
    text: &'a str,
    /// Where the next run starts. `None` once the text is read.
    next: Option<usize>,
    is_cut: bool,
    /// The offset of the `{` of each open group.
    open: Vec<usize>,
    components: Vec<Component<'a>>,
    flaws: Flaws,
}

impl<'a> Runs<'a> {
    /// The rules of a sheet, whose known `flaws` are not reported again.
    pub fn rules(text: &'a str, flaws: Flaws) -> Self {
        Self { is_cut: true, ..Self::whole(text, flaws) }
    }

    /// All of `text` as one run.
    pub fn whole(text: &'a str, flaws: Flaws) -> Self {
        // A block has a component for about three bytes, and growing the list would copy it five times.
        let components = Vec::with_capacity((text.len() / 3).min(128));
        Self { text, next: Some(0), is_cut: false, open: Vec::new(), components, flaws }
    }

    /// The components in `range` of `text` once more, with their offsets in `text`.
    pub(crate) fn again(text: &'a str, range: Range<usize>) -> Vec<Component<'a>> {
        let start = Some(range.start);
        let mut runs = Self { next: start, ..Self::whole(&text[..range.end], Flaws::default()) };
        runs.next(&mut Vec::new());
        runs.components
    }

    /// The flaws of all that was read.
    pub(crate) fn into_flaws(self) -> Flaws {
        self.flaws
    }

    /// Reads the next run, and adds its flaws to `diagnostics`.
    pub fn next(&mut self, diagnostics: &mut Vec<Diagnostic>) -> Option<Run<'_, 'a>> {
        let base = self.next?;
        let depth = self.open.len();
        let mut parser = Parser::new(&self.text[base..]);
        parser.set_nested_block_limit(0);
        self.components.clear();
        let stack = &mut self.components;
        let mut reader = Reader { base, stack, flaws: &mut self.flaws, diagnostics };
        let cut = if self.is_cut {
            read_rule(&mut reader, &mut parser, depth)
        } else {
            while reader.next(&mut parser, Depth::default()) {}
            None
        };
        let end = base + parser.position().byte_index();
        self.next = Some(end);
        let boundary = match (cut, self.open.last()) {
            (Some(boundary), _) => boundary,
            (None, Some(&bracket)) => {
                reader.unclosed(bracket..bracket + 1, '}');
                Boundary::Closes
            }
            (None, None) => {
                self.next = None;
                Boundary::Plain
            }
        };
        match boundary {
            Boundary::Plain => {}
            Boundary::Opens => self.open.push(end - 1),
            Boundary::Closes => _ = self.open.pop(),
        }
        Some(Run { components: &self.components, depth, boundary, flaws: &self.flaws })
    }
}

/// Reads up to the end of a rule that is within `open` groups. `None` at the end of the text.
fn read_rule<'a>(
    reader: &mut Reader<'_, 'a>,
    parser: &mut Parser<'a>,
    open: usize,
) -> Option<Boundary> {
    let mut statement = 0;
    loop {
        let position = parser.position();
        let token = parser.next_including_whitespace_and_comments().ok()?.clone();
        let head = &reader.stack[statement..];
        let is_end = match token {
            Token::CloseCurlyBracket if open > 0 => return Some(Boundary::Closes),
            Token::CurlyBracketBlock if open < limits::DEPTH && is_group(head) => {
                let start = reader.base + position.byte_index();
                let text = parser.slice_from(position);
                reader.stack.push(Component { token, text, start, children: Vec::new() });
                return Some(Boundary::Opens);
            }
            Token::CurlyBracketBlock => !may_be_declaration(head),
            // Any other `;` is out of place, and its message depends on what follows it.
            Token::Semicolon => at_keyword(head).is_some(),
            _ => false,
        };
        let ends_statement = matches!(token, Token::Semicolon)
            || matches!(token, Token::SquareBracketBlock) && is_attribute(head);
        reader.finish(parser, position, token, Depth { rules: open, functions: 0 });
        if is_end {
            return Some(Boundary::Plain);
        }
        if ends_statement {
            statement = reader.stack.len();
        }
    }
}

fn at_keyword<'c>(head: &'c [Component<'_>]) -> Option<&'c str> {
    match &significant(head).next()?.token {
        Token::AtKeyword(name) => Some(name),
        _ => None,
    }
}

fn is_group(head: &[Component<'_>]) -> bool {
    at_keyword(head).is_some_and(|name| GROUPS.iter().any(|group| name.eq_ignore_ascii_case(group)))
}

/// Whether a block after `head` may be part of a value.
fn may_be_declaration(head: &[Component<'_>]) -> bool {
    let mut head = significant(head);
    match (head.next().and_then(Component::ident), head.next()) {
        (Some(name), Some(Component { token: Token::Colon, .. })) => {
            name.starts_with("--") || head.next().is_none()
        }
        _ => false,
    }
}

/// Whether `head` is the `#!` of an attribute.
fn is_attribute(head: &[Component<'_>]) -> bool {
    matches!(head.last_chunk(), Some([hash, bang]) if hash.is_delim('#') && bang.is_delim('!'))
        && trim(head).len() == 2
}
