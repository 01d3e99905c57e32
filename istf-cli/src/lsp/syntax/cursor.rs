//! What CSS may come next at a cursor.
//!
//! The text before the cursor's word is tokenized with one letter after it, and the way down to that
//! letter decides.

use super::parts::applied;
use super::{Css, Scope, indentation, is_name_character};
use cssparser::Token;
use istf_compiler::grammar::generated::{CONTAINER_FEATURES, MEDIA_FEATURES};
use istf_compiler::grammar::math::is_math;
use istf_compiler::grammar::node::{Node, Table, lookup};
use istf_compiler::parse::statement::{Statement, statements};
use istf_compiler::tokens::component::{Component, significant, trim};
use istf_compiler::tokens::tokenize;

pub enum Expected {
    /// The start of a declaration or of a rule.
    Statement(Scope),
    AtRule(Scope),
    PseudoClass,
    PseudoElement,
    Value(Value),
    /// The name in `var()`, where that stands for a value of these grammars.
    Token(Vec<&'static Node>),
    Important,
    Medium,
    Feature(Table<Node>),
    /// The property that `@supports` tests.
    TestedProperty,
    Variant,
    /// Utilities, in a list that starts at this offset of the CSS.
    Utilities(usize),
}

/// The next item of a value, or of a function's arguments.
pub struct Value {
    /// The property, unless the item is in a function or a condition.
    pub property: Option<String>,
    /// Any of them may hold.
    pub grammars: Vec<&'static Node>,
    /// The items so far.
    pub before: String,
}

/// What may stand at `offset` of `css`, and where the word starts that has been typed of it.
pub fn expected_at(css: &Css, mut scope: Scope, offset: usize) -> Option<(Expected, usize)> {
    let start = css.text[..offset].trim_end_matches(is_name_character).len();
    let text = format!("{}x", &css.text[..start]);
    let components = tokenize(&text, &mut Vec::new());
    let mut statement = statements(&components, scope.contents()).last()?;
    while let Some(block) = statement.block {
        scope = scope.within(&statement);
        statement = statements(&block.children, scope.contents()).last()?;
    }
    // Otherwise the cursor is in a comment.
    statement.head.last().filter(|last| last.range().end == text.len())?;
    if let Some(range) = applied(&statement) {
        return Some((Expected::Utilities(range.start), start));
    }
    let expected = match innermost(statement.head) {
        [.., last] if matches!(last.token, Token::AtKeyword(_)) && last.text == "@x" => {
            return Some((Expected::AtRule(scope), start - 1));
        }
        [.., sign, _] if sign.is_delim('$') || sign.is_delim('.') => return None,
        [.., last] if last.text != "x" => return None,
        [.., sign, _] if sign.is_delim('!') => Expected::Important,
        _ => in_statement(&statement, scope, &text)?,
    };
    Some((expected, start))
}

/// The contents of the innermost bracket that `components` end in.
fn innermost<'c>(mut components: &'c [Component<'c>]) -> &'c [Component<'c>] {
    while let Some(last) = components.last().filter(|last| last.is_block()) {
        components = &last.children;
    }
    components
}

fn in_statement(statement: &Statement<'_>, scope: Scope, text: &str) -> Option<Expected> {
    if let Some((name, prelude)) = statement.at_rule() {
        return in_prelude(&name, prelude);
    }
    let head = statement.head;
    if head.len() == 1 && !head[0].is_block() || starts_statement(head, text) {
        return Some(Expected::Statement(scope));
    }
    if let (Some((name, value)), Scope::Declarations(_)) = (statement.declaration(), scope) {
        let grammar = name.ident().and_then(|name| scope.grammar(name));
        let is_spaced = head.iter().any(Component::is_blank) && value[0].start > head[1].start + 1;
        let is_nested_selector = value.iter().any(|part| part.is_delim('&'));
        if (grammar.is_some() || is_spaced || name.text.starts_with("--")) && !is_nested_selector {
            return in_value(Some(name.text), grammar.into_iter().collect(), value);
        }
    }
    in_selector(head)
}

/// Whether the last word starts a line that is no deeper than the declaration before it, whose `;`
/// is then still to be typed.
fn starts_statement(head: &[Component<'_>], text: &str) -> bool {
    let [first, .., before, gap, last] = head else { return false };
    gap.is_blank()
        && gap.text.contains('\n')
        && !last.is_block()
        && !matches!(before.token, Token::Comma | Token::Colon)
        && indentation(text, last.start) <= indentation(text, first.start)
}

fn in_selector(components: &[Component<'_>]) -> Option<Expected> {
    let is_colon = |component: &Component<'_>| component.token == Token::Colon;
    match innermost(components) {
        [.., first, second, _] if is_colon(first) && is_colon(second) => {
            Some(Expected::PseudoElement)
        }
        [.., colon, _] if is_colon(colon) => Some(Expected::PseudoClass),
        _ => None,
    }
}

fn in_prelude(name: &str, prelude: &[Component<'_>]) -> Option<Expected> {
    let is_in_brackets = prelude.last()?.is_block();
    let features = match name {
        "screen" | "variant" => return Some(Expected::Variant),
        "scope" => return in_selector(prelude),
        "media" if !is_in_brackets => return Some(Expected::Medium),
        "media" | "custom-media" => MEDIA_FEATURES,
        "container" => CONTAINER_FEATURES,
        "supports" => &[],
        _ => return None,
    };
    let mut condition = trim(&prelude.last().filter(|_| is_in_brackets)?.children);
    while let Some(inner) = condition.last().filter(|last| last.token == Token::ParenthesisBlock) {
        condition = trim(&inner.children);
    }
    let colon = condition.iter().position(|component| component.token == Token::Colon);
    let Some((feature, value)) = colon.map(|at| (&condition[0], trim(&condition[at + 1..]))) else {
        let feature =
            if name == "supports" { Expected::TestedProperty } else { Expected::Feature(features) };
        return (significant(condition).count() == 1).then_some(feature);
    };
    let grammar = match name {
        "supports" => Scope::STYLE.grammar(feature.text),
        _ => lookup(features, &feature.text.to_ascii_lowercase()),
    };
    in_value(None, vec![grammar?], value)
}

fn in_value(
    mut property: Option<&str>,
    mut grammars: Vec<&'static Node>,
    mut items: &[Component<'_>],
) -> Option<Expected> {
    loop {
        let (last, before) = items.split_last()?;
        if !last.is_block() {
            let before = before.iter().map(|component| component.text).collect();
            let property = property.map(str::to_ascii_lowercase);
            return Some(Expected::Value(Value { property, grammars, before }));
        }
        property = None;
        items = &last.children;
        let comma = items.iter().position(|item| item.token == Token::Comma);
        match (&last.token, comma) {
            (_, Some(comma)) if last.is_function("var") => items = &items[comma + 1..],
            _ if last.is_function("var") => return Some(Expected::Token(grammars)),
            (Token::Function(name), _) => {
                grammars = arguments(&grammars, &name.to_ascii_lowercase());
            }
            (Token::ParenthesisBlock, _) => {}
            _ => return None,
        }
    }
}

/// The grammars that `grammars` give the arguments of this function.
fn arguments(grammars: &[&'static Node], function: &str) -> Vec<&'static Node> {
    let mut found: Vec<&'static Node> = Vec::new();
    for grammar in grammars {
        grammar.any_terminal(&mut |terminal| {
            let inner = match *terminal {
                Node::Function(name, inner) if name == function => inner,
                Node::Numeric(..) if is_math(function) => terminal,
                _ => return false,
            };
            if !found.iter().any(|known| std::ptr::eq(*known, inner)) {
                found.push(inner);
            }
            false
        });
    }
    found
}
