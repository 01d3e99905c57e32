//! Walks CSS with the compiler's statements, which keep what its parser would drop.

use super::Scope;
use cssparser::Token;
use istf_compiler::grammar::node::Node;
use istf_compiler::parse::statement::{Statement, statements};
use istf_compiler::tokens::component::{Component, range_of, trim, without_important};
use std::ops::Range;

/// What stands before a block or a `;`.
pub enum Part<'a> {
    Declaration {
        name: &'a Component<'a>,
        value: &'a [Component<'a>],
        grammar: Option<&'static Node>,
    },
    /// A selector, or whatever else is no declaration yet.
    Selector(&'a [Component<'a>]),
    AtRule {
        keyword: &'a Component<'a>,
        prelude: &'a [Component<'a>],
    },
    /// The place of what follows `@apply`, without any quotes.
    Utilities(Range<usize>),
}

/// Calls `visit` for each part of a block, at any depth and in order.
pub fn walk<'a>(block: &'a [Component<'a>], scope: Scope, visit: &mut dyn FnMut(Part<'a>)) {
    for statement in statements(block, scope.contents()) {
        if let Some((_, prelude)) = statement.at_rule() {
            let keyword = &statement.head[0];
            let utilities = applied(&statement);
            let prelude = if utilities.is_some() { &[] } else { prelude };
            visit(Part::AtRule { keyword, prelude });
            utilities.into_iter().for_each(|range| visit(Part::Utilities(range)));
        } else if let Some((name, value)) = statement.declaration()
            && let Some(unescaped) = name.ident()
        {
            visit(Part::Declaration { name, value, grammar: scope.grammar(unescaped) });
        } else {
            let (declaration, selector) = unended_declaration(statement.head, scope).unzip();
            declaration.into_iter().for_each(&mut *visit);
            visit(Part::Selector(selector.unwrap_or(statement.head)));
        }
        if let Some(inner) = statement.block {
            walk(&inner.children, scope.within(&statement), visit);
        }
    }
}

/// The line that starts the `head` of a rule and the rest, if that line only lacks its `;`.
fn unended_declaration<'a>(
    head: &'a [Component<'a>],
    scope: Scope,
) -> Option<(Part<'a>, &'a [Component<'a>])> {
    let [name, Component { token: Token::Colon, .. }, rest @ ..] = head else { return None };
    let grammar = Some(scope.grammar(name.ident()?)?);
    let end = rest.iter().rposition(|next| next.is_blank() && next.text.contains('\n'))?;
    Some((Part::Declaration { name, value: trim(&rest[..end]), grammar }, &rest[end..]))
}

/// The place of the utilities, if `statement` applies some.
pub fn applied(statement: &Statement<'_>) -> Option<Range<usize>> {
    let (name, prelude) = statement.at_rule()?;
    let (prelude, _) = without_important(trim(prelude));
    let range = range_of(prelude).filter(|_| name == "apply")?;
    match prelude {
        // That is a mixin of CSS's own.
        [first, ..] if first.text.starts_with("--") => None,
        [only] if only.text.starts_with(['"', '\'']) => {
            let is_closed = only.text[1..].ends_with(&only.text[..1]);
            Some(range.start + 1..range.end - usize::from(is_closed))
        }
        _ => Some(range),
    }
}
