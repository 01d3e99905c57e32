//! The habits of `format!`: arguments after the string, and `{}` or `{name}` in the CSS.

use super::string_literal;
use crate::grammar::name::is_property;
use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::source::Source;
use crate::tokens::component::Component;
use crate::tokens::tokenize;
use cssparser::Token;
use proc_macro2::{Delimiter, Span, TokenTree};

const IN_PLACE: &str = "write each expression where it is used, as in `color: ${theme.accent};`";

/// The error and its token, if a call's `tokens` are those of `format!`, or a call of that.
pub(super) fn arguments(tokens: &[TokenTree]) -> Option<(Diagnostic, Span)> {
    let is_punct = |token: &TokenTree, sign| matches!(token, TokenTree::Punct(punct) if punct.as_char() == sign);
    // A string that a `macro_rules!` passes on is a reference, which may start a list of selectors.
    let is_block = |token: &TokenTree| matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace);
    let starts_rule =
        |first: &TokenTree| matches!(first, TokenTree::Group(_)) && tokens.iter().any(is_block);
    let (message, at_fault) = match tokens {
        [first, comma, argument, ..]
            if is_punct(comma, ',') && string_literal(first).is_some() && !starts_rule(first) =>
        {
            ("no arguments follow the string: references come from the scope", argument)
        }
        [.., name @ TokenTree::Ident(ident), bang, TokenTree::Group(_)]
            if tokens.len() <= 4 && is_punct(bang, '!') && ident == "format" =>
        {
            (
                "the CSS is read at compile time, without `format!`: references come from the scope",
                name,
            )
        }
        _ => return None,
    };
    Some((Diagnostic::error(Category::Arguments, 0..0, message).help(IN_PLACE), at_fault.span()))
}

/// An error for each placeholder in `source`. They are only worth reporting if it fails to compile.
pub(super) fn errors(source: &Source) -> Vec<Diagnostic> {
    let mut errors = Vec::new();
    if !source.is_file() {
        find(&tokenize(&source.text, &mut Vec::new()), false, &mut errors);
    }
    errors
}

fn find(components: &[Component<'_>], is_argument: bool, errors: &mut Vec<Diagnostic>) {
    // The name of the declaration that is being read.
    let (mut name, mut previous) = (None::<&str>, None::<&Component<'_>>);
    for component in components.iter().filter(|component| !component.is_blank()) {
        let is_value = is_argument || name.is_some_and(is_property);
        match component.token {
            Token::Semicolon => name = None,
            Token::Colon => name = name.or(previous.and_then(Component::ident)),
            _ if name.is_some_and(|name| name.starts_with("--")) => {}
            Token::CurlyBracketBlock => match placeholder(component, is_value) {
                Some(error) => errors.push(error),
                None => {
                    find(&component.children, false, errors);
                    name = None;
                }
            },
            _ => find(&component.children, true, errors),
        }
        previous = Some(component);
    }
}

/// The error, if `block` is a placeholder. Outside a value, `{}` and `{top:0}` are bodies of rules.
fn placeholder(block: &Component<'_>, is_value: bool) -> Option<Diagnostic> {
    let inside = block.text.strip_prefix('{')?.strip_suffix('}')?;
    let (argument, format) = inside.split_once(':').unwrap_or((inside, ""));
    let is_argument = argument.chars().all(|part| part.is_alphanumeric() || "_.".contains(part));
    let is_format = format.chars().all(|part| part.is_ascii_digit() || ".?#+<>^xX".contains(part));
    let could_be_rule = inside.is_empty() || inside.contains(':') || is_property(inside);
    if !is_argument || !is_format || could_be_rule && !is_value {
        return None;
    }
    let is_named = argument.starts_with(|first: char| first.is_alphabetic() || first == '_');
    let help = match (is_named, format) {
        (true, "") => format!("write `${{{argument}}}`"),
        (true, _) => format!("write `${{{argument}}}`, or `${{format!(\"{{{inside}}}\")}}`"),
        (false, _) => IN_PLACE.into(),
    };
    let message = format!(
        "`{}` is a placeholder of `format!`: references start with `$`, and come from the scope",
        block.text
    );
    Some(Diagnostic::error(Category::Reference, block.range(), message).help(help))
}
