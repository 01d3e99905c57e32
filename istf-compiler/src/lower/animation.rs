//! Finds where a style defines animations, and where its values name them.

use crate::parse::tree::{self, Declaration, Item};
use crate::tokens::component::{Component, comma_separated, significant};
use cssparser::Token;
use istf_runtime::__private::at_rule::unprefixed;
use std::collections::HashSet;

/// The keywords of the shorthand's other longhands. Each is that longhand's the first time, and a
/// name after that.
const KEYWORDS: [&[&str]; 6] = [
    &["ease", "ease-in", "ease-in-out", "ease-out", "linear", "step-end", "step-start"],
    &["infinite"],
    &["auto"],
    &["alternate", "alternate-reverse", "normal", "reverse"],
    &["backwards", "both", "forwards", "none"],
    &["paused", "running"],
];
const EASING: usize = 0;
const ITERATION_COUNT: usize = 1;
const DURATION: usize = 2;

/// The name that an identifier or a string gives.
pub(crate) fn name<'a>(component: &'a Component<'_>) -> Option<&'a str> {
    match &component.token {
        Token::Ident(name) | Token::QuotedString(name) if !component.has_reference() => Some(name),
        _ => None,
    }
}

/// The names of the `@keyframes` rules among `items`, at any depth.
pub(crate) fn defined<'a>(items: &[Item<'a>]) -> HashSet<&'a str> {
    let mut names = HashSet::new();
    tree::walk(items, &mut |item| {
        if let Item::At(rule) = item
            && unprefixed(&rule.name) == "keyframes"
        {
            names.extend(rule.prelude.first().and_then(name));
        }
    });
    names
}

/// The offsets, in order, at which `declaration` names one of `defined`.
pub(crate) fn uses(declaration: &Declaration<'_>, defined: &HashSet<&str>) -> Vec<usize> {
    let mut offsets = Vec::new();
    if !defined.is_empty()
        && let property @ ("animation" | "animation-name") = unprefixed(&declaration.name)
    {
        find(declaration.value, property == "animation", defined, &mut offsets);
    }
    offsets
}

fn find(
    value: &[Component<'_>],
    shorthand: bool,
    defined: &HashSet<&str>,
    offsets: &mut Vec<usize>,
) {
    for layer in comma_separated(value) {
        let mut taken = [!shorthand; KEYWORDS.len()];
        for component in significant(layer) {
            let longhand = match &component.token {
                Token::Function(_) => {
                    for value in substitutes(component) {
                        find(value, shorthand, defined, offsets);
                    }
                    let easing = ["cubic-bezier", "linear", "steps"];
                    easing.iter().any(|name| component.is_function(name)).then_some(EASING)
                }
                Token::CurlyBracketBlock => {
                    find(&component.children, shorthand, defined, offsets);
                    None
                }
                Token::Number { .. } => Some(ITERATION_COUNT),
                Token::Dimension { .. } => Some(DURATION),
                _ => KEYWORDS
                    .iter()
                    .position(|words| words.iter().any(|word| component.is_keyword(word))),
            };
            let is_other_longhand =
                longhand.is_some_and(|at| !std::mem::replace(&mut taken[at], true));
            if !is_other_longhand
                && !component.is_keyword("none")
                && name(component).is_some_and(|name| defined.contains(name))
            {
                offsets.push(component.start);
            }
        }
    }
}

/// The values written in `function` that may take its place: a fallback, or the branches of `if()`.
fn substitutes<'c, 'a>(function: &'c Component<'a>) -> Vec<&'c [Component<'a>]> {
    let after = |components: &'c [Component<'a>], separator: Token<'_>| {
        let at = components.iter().position(|component| component.token == separator)?;
        Some(&components[at + 1..])
    };
    if function.is_function("if") {
        let branches = function.children.split(|component| component.token == Token::Semicolon);
        return branches.filter_map(|branch| after(branch, Token::Colon)).collect();
    }
    let has_fallback = ["attr", "env", "inherit", "random-item", "var"]
        .iter()
        .any(|name| function.is_function(name));
    after(&function.children, Token::Comma).filter(|_| has_fallback).into_iter().collect()
}
