//! Splits a block into statements, before any is known to be plain CSS.

use crate::grammar::item::has_substitution;
use crate::text::flaws::Flaws;
use crate::tokens::component::{Component, range_of, significant, trim};
use cssparser::Token;
use istf_runtime::__private::at_rule::{Contents, is_free_form};
use std::ops::Range;

/// A rule or a declaration.
pub struct Statement<'a> {
    /// What stands before its block or its `;`, trimmed.
    pub head: &'a [Component<'a>],
    /// Its `{ … }`.
    pub block: Option<&'a Component<'a>>,
    /// All of it, with its `;`.
    pub range: Range<usize>,
}

impl<'a> Statement<'a> {
    /// The lower-case name and the prelude, if it is an at-rule.
    pub fn at_rule(&self) -> Option<(String, &'a [Component<'a>])> {
        match self.head {
            [Component { token: Token::AtKeyword(name), .. }, prelude @ ..] => {
                Some((name.to_ascii_lowercase(), trim(prelude)))
            }
            _ => None,
        }
    }

    /// The name and the value, if it is a declaration.
    pub fn declaration(&self) -> Option<(&'a Component<'a>, &'a [Component<'a>])> {
        let (name, rest) = self.head.split_first().filter(|_| self.block.is_none())?;
        match trim(rest) {
            [Component { token: Token::Colon, .. }, value @ ..] => Some((name, trim(value))),
            _ => None,
        }
    }

    /// Whether a flaw keeps the parser from reading it. One in its block doesn't.
    pub fn is_flawed(&self, flaws: &Flaws) -> bool {
        flaws.touch(&self.head_range())
    }

    /// Where its head is.
    pub fn head_range(&self) -> Range<usize> {
        range_of(self.head).unwrap_or(self.range.clone())
    }
}

/// The statements of a block that holds such `contents`.
pub fn statements<'a>(
    mut rest: &'a [Component<'a>],
    contents: Contents,
) -> impl Iterator<Item = Statement<'a>> {
    std::iter::from_fn(move || {
        rest = trim(rest);
        while let [hash, bang, _attribute, after @ ..] = rest
            && hash.is_delim('#')
            && bang.is_delim('!')
        {
            rest = trim(after);
        }
        let end = end(rest, contents);
        let head = trim(&rest[..end.unwrap_or(rest.len())]);
        let block = end.map(|end| &rest[end]).filter(|last| last.is_block());
        let whole;
        (whole, rest) = rest.split_at(end.map_or(rest.len(), |end| end + 1));
        Some(Statement { head, block, range: range_of(whole)? })
    })
}

/// The index of the `;` or the block that ends the statement which `components` start with.
pub fn end(components: &[Component<'_>], contents: Contents) -> Option<usize> {
    let first = components.iter().position(|component| {
        matches!(component.token, Token::Semicolon | Token::CurlyBracketBlock)
    })?;
    let (head, rest) = components.split_at(first);
    match rest {
        [block, after @ ..] if block.is_block() && is_in_value(head, block, after, contents) => {
            Some(first + rest.iter().position(|next| matches!(next.token, Token::Semicolon))?)
        }
        _ => Some(first),
    }
}

/// Whether `block` is [part of a declaration](https://drafts.csswg.org/css-syntax-3/#consume-declaration)
/// that starts with `head`, and not the body of a rule.
fn is_in_value(
    head: &[Component<'_>],
    block: &Component<'_>,
    after: &[Component<'_>],
    contents: Contents,
) -> bool {
    let mut head = significant(head);
    let (Some(name), Some(Component { token: Token::Colon, .. })) =
        (head.next().and_then(Component::ident), head.next())
    else {
        return false;
    };
    if name.starts_with("--")
        || contents == Contents::Descriptors && is_free_form(&name.to_ascii_lowercase())
    {
        return true;
    }
    let ends_value =
        |next: &Component<'_>| matches!(next.token, Token::Semicolon | Token::Delim('!'));
    // With a colon in it, the block is far likelier to be Sass's nested properties.
    head.next().is_none()
        && significant(after).next().is_none_or(ends_value)
        && !block.children.iter().any(|inner| matches!(inner.token, Token::Colon))
        && has_substitution(&block.children)
}
