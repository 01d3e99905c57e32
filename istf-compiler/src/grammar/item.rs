//! The components of a value, prepared for matching.

use super::name::{is_vendor_prefixed, lower_case};
use crate::tokens::component::Component;
use cssparser::Token;
use std::borrow::Cow;

/// A component that is neither whitespace nor a comment.
#[derive(Clone)]
pub struct Item<'c> {
    pub component: &'c Component<'c>,
    /// The name of an identifier or a function, or the unit of a dimension, in lower case.
    pub name: Cow<'c, str>,
    /// Whether it may stand for any components at all: a reference and what touches it, `var()`
    /// and its like, or a vendor's name.
    pub is_open: bool,
}

impl Item<'_> {
    pub fn is_comma(&self) -> bool {
        matches!(self.component.token, Token::Comma)
    }

    pub fn is_ident(&self) -> bool {
        matches!(self.component.token, Token::Ident(_))
    }

    pub fn is_function(&self) -> bool {
        matches!(self.component.token, Token::Function(_))
    }
}

/// The items of `components`.
pub fn items<'c>(components: &'c [Component<'c>]) -> Vec<Item<'c>> {
    let mut items: Vec<Item> = Vec::with_capacity(components.len());
    // `${n}%` and `1.${n}s` are several tokens until the reference is filled in.
    let (mut run_start, mut run_is_open) = (0, false);
    for component in components {
        let (name, is_open) = match &component.token {
            Token::WhiteSpace(_) | Token::Comment(_) => {
                (run_start, run_is_open) = (items.len(), false);
                continue;
            }
            Token::Comma => {
                items.push(Item { component, name: Cow::Borrowed(""), is_open: false });
                (run_start, run_is_open) = (items.len(), false);
                continue;
            }
            Token::Ident(name) => (lower_case(name), is_vendor_prefixed(name)),
            Token::Function(name) => {
                let name = lower_case(name);
                let is_open = is_substitution(&name) || is_vendor_prefixed(&name);
                (name, is_open)
            }
            Token::Dimension { unit, .. } => (lower_case(unit), false),
            Token::CurlyBracketBlock => (Cow::Borrowed(""), has_substitution(&component.children)),
            _ => (Cow::Borrowed(""), false),
        };
        if !run_is_open && is_reference(component) {
            run_is_open = true;
            items[run_start..].iter_mut().for_each(|item| item.is_open = true);
        }
        items.push(Item { component, name, is_open: is_open || run_is_open });
    }
    items
}

/// Whether a reference decides what token this is. One in a string or an argument does not.
pub fn is_reference(component: &Component<'_>) -> bool {
    match component.token {
        Token::Ident(_) | Token::Dimension { .. } | Token::Hash(_) | Token::IDHash(_) => {
            component.has_reference()
        }
        Token::Function(_) => component.opening().contains(crate::text::source::REFERENCE),
        _ => false,
    }
}

/// Whether `var()` or its like is among `components`, at any depth.
pub fn has_substitution(components: &[Component<'_>]) -> bool {
    components.iter().any(|component| {
        matches!(&component.token, Token::Function(name) if is_substitution(&lower_case(name)))
            || has_substitution(&component.children)
    })
}

/// Whether the browser replaces this function with other components, wherever it stands.
pub fn is_substitution(function: &str) -> bool {
    function.starts_with("--")
        || matches!(
            function,
            "var" | "env" | "attr" | "if" | "inherit" | "ident" | "random-item"
            // These stand for a whole value.
            | "first-valid" | "cycle" | "toggle" | "interpolate"
            // Safari's first name for `env()`.
            | "constant"
        )
}
