//! Splits a block into statements, before any is known to be plain CSS.

use crate::component::{Component, range_of, significant, trim};
use cssparser::Token;
use std::ops::Range;

/// A rule or a declaration.
pub(super) struct Statement<'a> {
    /// What stands before its block or its `;`, trimmed.
    pub head: &'a [Component<'a>],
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

    pub fn head_range(&self) -> Range<usize> {
        range_of(self.head).unwrap_or(self.range.clone())
    }
}

pub(super) fn statements<'a>(mut rest: &'a [Component<'a>]) -> impl Iterator<Item = Statement<'a>> {
    std::iter::from_fn(move || {
        rest = trim(rest);
        while let [hash, bang, _attribute, after @ ..] = rest
            && hash.is_delim('#')
            && bang.is_delim('!')
        {
            rest = trim(after);
        }
        let mut start = significant(rest);
        let is_custom = start.next()?.ident().is_some_and(|name| name.starts_with("--"))
            && start.next().is_some_and(|colon| colon.token == Token::Colon);
        let end = rest.iter().position(|component| match component.token {
            Token::Semicolon => true,
            Token::CurlyBracketBlock => !is_custom,
            _ => false,
        });
        let head = trim(&rest[..end.unwrap_or(rest.len())]);
        let block = end.map(|end| &rest[end]).filter(|last| last.is_block());
        let whole;
        (whole, rest) = rest.split_at(end.map_or(rest.len(), |end| end + 1));
        Some(Statement { head, block, range: range_of(whole)? })
    })
}
