//! CSS text as a tree of [component values](https://drafts.csswg.org/css-syntax-3/#component-value).

use crate::diagnostic::Diagnostic;
use crate::source::REFERENCE;
use cssparser::{ParseError, Parser, Token};
use istf_runtime::__private::limits;
use std::ops::Range;

/// A token, or a function or bracket with its contents.
#[derive(Clone, Debug)]
pub struct Component<'a> {
    /// The token, or the one that opens the function or bracket. Its names are unescaped, and its
    /// numbers are only `f32`: take digits from `text`.
    pub token: Token<'a>,
    /// The component as written, contents and closing bracket included.
    pub text: &'a str,
    /// The offset of `text` in the source.
    pub start: usize,
    /// The contents of a function or bracket, with whitespace and comments.
    pub children: Vec<Component<'a>>,
}

impl<'a> Component<'a> {
    /// Where the component is in the source.
    pub fn range(&self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    /// Whether it is whitespace or a comment.
    pub fn is_blank(&self) -> bool {
        matches!(self.token, Token::WhiteSpace(_) | Token::Comment(_))
    }

    /// Whether it is this delimiter.
    pub fn is_delim(&self, delimiter: char) -> bool {
        matches!(self.token, Token::Delim(found) if found == delimiter)
    }

    /// The name of an identifier.
    pub fn ident(&self) -> Option<&str> {
        match &self.token {
            Token::Ident(name) => Some(name),
            _ => None,
        }
    }

    /// Whether it is this identifier, in any letter case.
    pub fn is_keyword(&self, keyword: &str) -> bool {
        self.ident().is_some_and(|name| name.eq_ignore_ascii_case(keyword))
    }

    /// Whether it is a function of this name, in any letter case.
    pub fn is_function(&self, name: &str) -> bool {
        matches!(&self.token, Token::Function(found) if found.eq_ignore_ascii_case(name))
    }

    /// Whether it is a function or a bracket.
    pub fn is_block(&self) -> bool {
        closer(&self.token).is_some()
    }

    /// Whether there is a reference anywhere in it.
    pub fn has_reference(&self) -> bool {
        self.text.as_bytes().contains(&(REFERENCE as u8))
    }

    /// The text before the contents, such as `rgb(`. For a plain token, all of it.
    pub fn opening(&self) -> &'a str {
        match self.children.first() {
            Some(first) => &self.text[..first.start - self.start],
            None if self.is_block() => &self.text[..self.text.len() - 1],
            None => self.text,
        }
    }
}

/// `components` without whitespace and comments at either end.
pub fn trim<'c, 'a>(components: &'c [Component<'a>]) -> &'c [Component<'a>] {
    let start = components.iter().take_while(|component| component.is_blank()).count();
    let blank_end = components[start..].iter().rev().take_while(|component| component.is_blank());
    &components[start..components.len() - blank_end.count()]
}

/// The components that are neither whitespace nor comments.
pub fn significant<'c, 'a>(
    components: &'c [Component<'a>],
) -> impl DoubleEndedIterator<Item = &'c Component<'a>> + Clone {
    components.iter().filter(|component| !component.is_blank())
}

/// The items of a comma-separated list, each trimmed.
pub fn comma_separated<'c, 'a>(
    components: &'c [Component<'a>],
) -> impl Iterator<Item = &'c [Component<'a>]> {
    components.split(|component| matches!(component.token, Token::Comma)).map(trim)
}

/// A trimmed value without its `!important`, and whether it had one.
pub fn without_important<'c, 'a>(value: &'c [Component<'a>]) -> (&'c [Component<'a>], bool) {
    if let [before @ .., last] = value
        && last.is_keyword("important")
        && let [value @ .., bang] = trim(before)
        && bang.is_delim('!')
    {
        return (trim(value), true);
    }
    (value, false)
}

/// The range from the first component to the last, if there are any.
pub fn range_of(components: &[Component<'_>]) -> Option<Range<usize>> {
    Some(components.first()?.start..components.last()?.range().end)
}

/// Splits `text` into components. After an error in `diagnostics` the tree is not worth parsing:
/// an unclosed string or bracket changes what all the rest means.
pub fn tokenize<'a>(text: &'a str, diagnostics: &mut Vec<Diagnostic>) -> Vec<Component<'a>> {
    let mut tokenizer = Tokenizer::new(text);
    while tokenizer.read_rule(diagnostics) {}
    tokenizer.components
}

/// Splits text into components, one top-level rule at a time.
pub(crate) struct Tokenizer<'a> {
    parser: Parser<'a>,
    /// The top-level components that were read and not yet removed.
    pub components: Vec<Component<'a>>,
}

impl<'a> Tokenizer<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut parser = Parser::new(text);
        parser.set_nested_block_limit(0);
        Self { parser, components: Vec::new() }
    }

    /// Reads up to the end of the next `{}` block or of the text. Says whether there was a block.
    pub fn read_rule(&mut self, diagnostics: &mut Vec<Diagnostic>) -> bool {
        while read(&mut self.parser, Depth::default(), &mut self.components, diagnostics) {
            if let [.., Component { token: Token::CurlyBracketBlock, .. }] = self.components[..] {
                return true;
            }
        }
        false
    }
}

#[derive(Clone, Copy, Default)]
struct Depth {
    rules: usize,
    functions: usize,
}

/// Adds the next component to `stack`, if there is one. Children gather there too, so that each
/// list of them is allocated once, at its final size.
#[inline(always)]
fn read<'a>(
    parser: &mut Parser<'a>,
    depth: Depth,
    stack: &mut Vec<Component<'a>>,
    diagnostics: &mut Vec<Diagnostic>,
) -> bool {
    let position = parser.position();
    let start = position.byte_index();
    let mut plain = |token, text| {
        stack.push(Component { token, text, start, children: Vec::new() });
        true
    };
    // Over half of all tokens are these, which have no contents and no flaws.
    let token = match parser.next_including_whitespace_and_comments() {
        Ok(&Token::WhiteSpace(text)) => return plain(Token::WhiteSpace(text), text),
        Ok(Token::Colon) => return plain(Token::Colon, parser.slice_from(position)),
        Ok(Token::Semicolon) => return plain(Token::Semicolon, parser.slice_from(position)),
        Ok(token) => token.clone(),
        Err(_) => return false,
    };
    let children = match closer(&token) {
        Some(closer) => read_contents(parser, start, closer, depth, stack, diagnostics),
        None => Vec::new(),
    };
    let text = parser.slice_from(position);
    if let Some((message, help)) = flaw(&token, text) {
        diagnostics.push(Diagnostic::error(start..start + text.len(), message).help(help));
    }
    stack.push(Component { token, text, start, children });
    true
}

/// Reads the rest of the function or bracket that opens at `start`.
#[inline(never)]
fn read_contents<'a>(
    parser: &mut Parser<'a>,
    start: usize,
    closer: char,
    depth: Depth,
    stack: &mut Vec<Component<'a>>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<Component<'a>> {
    let opening = start..parser.position().byte_index();
    let inner = match closer {
        '}' => Depth { rules: depth.rules + 1, ..depth },
        _ => Depth { functions: depth.functions + 1, ..depth },
    };
    let (first_child, errors_before) = (stack.len(), diagnostics.len());
    let mut contents_end = opening.end;
    // Both outcomes only mean that the block was passed.
    let _ = parser.parse_nested_block(|parser| {
        if inner.rules.max(inner.functions) > limits::DEPTH {
            let message = format!("this nests past the limit of {} levels", limits::DEPTH);
            diagnostics.push(Diagnostic::error(opening.clone(), message));
        } else {
            while read(parser, inner, stack, diagnostics) {}
            contents_end = parser.position().byte_index();
        }
        Ok::<(), ParseError<()>>(())
    });
    if contents_end == parser.position().byte_index() && diagnostics.len() == errors_before {
        let help = format!("add `{closer}`");
        diagnostics.push(Diagnostic::error(opening, "this bracket is never closed").help(help));
    }
    stack.split_off(first_child)
}

fn closer(token: &Token<'_>) -> Option<char> {
    match token {
        Token::Function(_) | Token::ParenthesisBlock => Some(')'),
        Token::SquareBracketBlock => Some(']'),
        Token::CurlyBracketBlock => Some('}'),
        _ => None,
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
