//! CSS text as a tree of [component values](https://drafts.csswg.org/css-syntax-3/#component-value).

use crate::text::source::REFERENCE;
use cssparser::Token;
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
            None if self.is_block() => &self.text[..opening_length(self.text)],
            None => self.text,
        }
    }

    /// Whether it is a function or a bracket that the text doesn't end in.
    pub fn is_closed(&self) -> bool {
        let contents_end = match self.children.last() {
            Some(last) => last.range().end,
            None => self.start + self.opening().len(),
        };
        closer(&self.token).is_some_and(|closer| self.text.ends_with(closer))
            && contents_end < self.range().end
    }
}

/// The length of the text up to and with its first bracket that is not escaped.
fn opening_length(text: &str) -> usize {
    let mut bytes = text.bytes().enumerate();
    while let Some((at, byte)) = bytes.next() {
        match byte {
            b'\\' => _ = bytes.next(),
            b'(' | b'[' | b'{' => return at + 1,
            _ => {}
        }
    }
    text.len()
}

/// `components` without whitespace and comments at either end.
pub fn trim<'c, 'a>(components: &'c [Component<'a>]) -> &'c [Component<'a>] {
    let mut rest = components;
    // Slice patterns, as iterators are slow in the unoptimized build that users get.
    while let [first, others @ ..] = rest
        && first.is_blank()
    {
        rest = others;
    }
    while let [others @ .., last] = rest
        && last.is_blank()
    {
        rest = others;
    }
    rest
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

/// The bracket that ends the block which `token` opens.
pub(super) fn closer(token: &Token<'_>) -> Option<char> {
    match token {
        Token::Function(_) | Token::ParenthesisBlock => Some(')'),
        Token::SquareBracketBlock => Some(']'),
        Token::CurlyBracketBlock => Some('}'),
        _ => None,
    }
}
