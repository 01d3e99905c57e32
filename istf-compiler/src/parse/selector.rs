//! Selectors, by the [grammar](https://drafts.csswg.org/selectors-4/#grammar) of Selectors 4.

use super::Parser;
use super::tree::{Part, PartKind, Pseudo, Selector};
use crate::grammar::name::is_plain_pseudo_element;
use crate::text::diagnostic::Diagnostic;
use crate::tokens::component::{Component, comma_separated, range_of, significant, trim};
use cssparser::Token;
use istf_runtime::Marker;
use std::ops::Range;

const TAKE_SELECTORS: [&str; 12] = [
    "-moz-any",
    "-webkit-any",
    "cue",
    "current",
    "has",
    "host",
    "host-context",
    "is",
    "matches",
    "not",
    "slotted",
    "where",
];

/// Whether a selector may start with a combinator.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Start {
    Absolute,
    Relative,
}

enum Invalid {
    Malformed(Diagnostic),
    /// A selector that a tool or an old browser once took.
    Hack(Diagnostic),
}

impl From<Diagnostic> for Invalid {
    fn from(diagnostic: Diagnostic) -> Self {
        Self::Malformed(diagnostic)
    }
}

impl Parser<'_> {
    /// `range` is where to point if a selector is missing.
    pub(super) fn selector_list<'a>(
        &mut self,
        components: &'a [Component<'a>],
        range: &Range<usize>,
        start: Start,
    ) -> Option<Vec<Selector<'a>>> {
        match list(components, range, start) {
            Ok(list) => return Some(list),
            Err(Invalid::Malformed(error)) => self.error(error),
            Err(Invalid::Hack(error)) => self.tolerate(error),
        }
        None
    }
}

fn list<'a>(
    components: &'a [Component<'a>],
    range: &Range<usize>,
    start: Start,
) -> Result<Vec<Selector<'a>>, Invalid> {
    let one = |selector: &'a [Component<'a>]| match selector {
        [] => {
            Err(Diagnostic::malformed(range.clone(), "a selector is missing from this list").into())
        }
        _ => complex(selector, start),
    };
    comma_separated(components).map(one).collect()
}

/// The valid selectors of a list. What is wrong with the others goes to `forgiven`.
fn forgiving_list<'a>(
    components: &'a [Component<'a>],
    range: &Range<usize>,
    forgiven: &mut Vec<Diagnostic>,
) -> Result<Vec<Selector<'a>>, Invalid> {
    let mut valid = Vec::new();
    for selector in comma_separated(components) {
        match list(selector, range, Start::Absolute) {
            Ok(mut one) => valid.append(&mut one),
            // Even in an invalid selector, `&` decides whether the whole is relative.
            Err(invalid) if selector.iter().any(|part| part.text.contains('&')) => {
                return Err(invalid);
            }
            Err(Invalid::Malformed(error) | Invalid::Hack(error)) => forgiven.push(error),
        }
    }
    Ok(valid)
}

fn complex<'a>(mut rest: &'a [Component<'a>], start: Start) -> Result<Selector<'a>, Invalid> {
    let mut parts: Vec<Part<'a>> = Vec::new();
    let mut pseudo_element: Option<&Component<'_>> = None;
    while let Some(first) = rest.first() {
        let (kind, length) = match combinator(rest)? {
            (None, 0) => simple(rest)?,
            (None, comments) => {
                rest = &rest[comments..];
                continue;
            }
            (Some(marker), length) => (PartKind::Combinator(marker), length),
        };
        let components = &rest[..length];
        let range = range_of(trim(components)).or(range_of(components)).unwrap_or(first.range());
        rest = &rest[length..];
        let previous = parts.last().map(|part| &part.kind);
        let starts_compound = matches!(previous, None | Some(PartKind::Combinator(_)));
        match (&kind, pseudo_element) {
            (PartKind::Pseudo(pseudo), _) if pseudo.is_element() => {
                pseudo_element = Some(pseudo.token)
            }
            (PartKind::Pseudo(_) | PartKind::Reference, _) => {}
            (_, Some(element)) => return Err(after_pseudo_element(element)),
            (PartKind::Combinator(_), _)
                if rest.is_empty() || previous.is_some() && starts_compound =>
            {
                return Err(Diagnostic::malformed(
                    range,
                    "a combinator needs a selector on each side",
                )
                .into());
            }
            (PartKind::Combinator(_), _) if previous.is_none() && start == Start::Absolute => {
                let error = Diagnostic::malformed(
                    range,
                    "only a nested selector may start with a combinator",
                );
                return Err(error.into());
            }
            (PartKind::Type | PartKind::Universal, _) if !starts_compound => {
                return Err(misplaced_type(first, previous).into());
            }
            _ => {}
        }
        parts.push(Part { kind, components });
    }
    Ok(Selector { parts })
}

/// The combinator that `components` start with, and its length with the blanks around it.
fn combinator(components: &[Component<'_>]) -> Result<(Option<Marker>, usize), Invalid> {
    let blanks = |from: usize| components[from..].iter().take_while(|next| next.is_blank()).count();
    let start = blanks(0);
    let piercing = |length: usize| {
        let range = range_of(&components[start..start + length]).unwrap_or_default();
        let error = Diagnostic::malformed(range, "browsers drop a rule with this combinator");
        Err(Invalid::Hack(error.help("for any descendant, write a space")))
    };
    let (marker, length) = match &components[start..] {
        [a, b, c, ..] if [a, b, c].iter().all(|sign| sign.is_delim('>')) => return piercing(3),
        [a, b, c, ..] if a.is_delim('/') && b.is_keyword("deep") && c.is_delim('/') => {
            return piercing(3);
        }
        [a, b, ..] if a.is_delim('>') && b.is_delim('>') => (Marker::DoubledChildCombinator, 2),
        [sign, ..] if sign.is_delim('>') => (Marker::ChildCombinator, 1),
        [sign, ..] if sign.is_delim('+') => (Marker::NextSiblingCombinator, 1),
        [sign, ..] if sign.is_delim('~') => (Marker::SubsequentSiblingCombinator, 1),
        _ => {
            let spaced =
                components[..start].iter().any(|blank| matches!(blank.token, Token::WhiteSpace(_)));
            return Ok((spaced.then_some(Marker::SpaceCombinator), start));
        }
    };
    Ok((Some(marker), start + length + blanks(start + length)))
}

/// The simple selector that `components` start with, and its length.
fn simple<'a>(components: &'a [Component<'a>]) -> Result<(PartKind<'a>, usize), Invalid> {
    let first = &components[0];
    let error = |message: &str| Diagnostic::malformed(first.range(), message);
    // A comment may stand between a sign and its name.
    let name_at = 1 + components[1..]
        .iter()
        .take_while(|next| matches!(next.token, Token::Comment(_)))
        .count();
    let next = components.get(name_at);
    Ok(match &first.token {
        Token::Ident(_) if first.text.starts_with('\0') => (PartKind::Reference, 1),
        Token::Delim('&') => (PartKind::Parent, 1),
        Token::Delim('*') if !next.is_some_and(|next| next.is_delim('|')) => {
            (PartKind::Universal, 1)
        }
        Token::Ident(_) | Token::Delim('*' | '|') => match qualified_name_length(components) {
            Some(length) => (PartKind::Type, length),
            None => return Err(error("expected an element name after `|`").into()),
        },
        Token::IDHash(_) => (PartKind::Subclass, 1),
        Token::Delim('.') if next.and_then(Component::ident).is_some() => {
            (PartKind::Subclass, name_at + 1)
        }
        Token::Delim('.') => return Err(error("expected a class name after `.`").into()),
        Token::SquareBracketBlock if is_attribute(first) => (PartKind::Subclass, 1),
        Token::SquareBracketBlock => {
            let help = "write `[name]` or `[name=\"value\"]`, with the value in quotes";
            return Err(error("malformed attribute selector").help(help).into());
        }
        Token::Colon => {
            let double_colon = next.is_some_and(|next| matches!(next.token, Token::Colon));
            let at = name_at + usize::from(double_colon);
            let Some(token @ Component { token: Token::Ident(name) | Token::Function(name), .. }) =
                components.get(at)
            else {
                let help = "if this is a declaration, end it with `;` before the next rule";
                return Err(error("expected a pseudo-class after `:`").help(help).into());
            };
            (PartKind::Pseudo(pseudo(token, name.to_ascii_lowercase(), double_colon)?), at + 1)
        }
        Token::Hash(_) | Token::Number { .. } | Token::Dimension { .. }
            if first.text.starts_with(['#', '.']) =>
        {
            let help = "rename it, or escape the digit: `1` is `\\31 `";
            return Err(error("a class or an ID can't start with a digit").help(help).into());
        }
        Token::Delim('/') if next.is_some_and(|next| next.is_delim('/')) => {
            return Err(error("CSS has no `//` comments").help("write `/* … */`").into());
        }
        _ => return Err(error(&format!("unexpected `{}` in a selector", first.opening())).into()),
    })
}

fn pseudo<'a>(
    token: &'a Component<'a>,
    name: String,
    double_colon: bool,
) -> Result<Pseudo<'a>, Invalid> {
    let (arguments, mut forgiven) = (trim(&token.children), Vec::new());
    let of = arguments.iter().position(|argument| argument.is_keyword("of"));
    let (nth, selectors) = match (name.as_str(), of) {
        ("nth-child" | "nth-last-child", Some(of)) => arguments.split_at(of + 1),
        _ if token.is_block() && TAKE_SELECTORS.contains(&name.as_str()) => {
            (&arguments[..0], arguments)
        }
        _ => return Ok(Pseudo { token, name, double_colon, nth: &[], selectors: None, forgiven }),
    };
    let forgiving = matches!(name.as_str(), "is" | "where");
    let selectors = match selectors {
        [] if forgiving => Vec::new(),
        _ if forgiving => forgiving_list(selectors, &token.range(), &mut forgiven)?,
        _ if name == "has" => list(selectors, &token.range(), Start::Relative)?,
        _ => list(selectors, &token.range(), Start::Absolute)?,
    };
    if matches!(name.as_str(), "has" | "not")
        && let Some(inner) = not_allowed_inside(&selectors, name == "has")
    {
        let colons = if inner.double_colon { "::" } else { ":" };
        let message = format!("browsers drop a rule with `{colons}{}` in `:{name}()`", inner.name);
        let help = match inner.is_element() {
            true => "only elements can be tested for: remove it, or write it after the parentheses",
            false => "write one `:has()` with a combinator, as in `:has(a b)`",
        };
        return Err(Invalid::Hack(Diagnostic::malformed(inner.token.range(), message).help(help)));
    }
    Ok(Pseudo { token, name, double_colon, nth, selectors: Some(selectors), forgiven })
}

/// A pseudo-element among `selectors` or, in `:has()`, another `:has()` that nothing forgives.
fn not_allowed_inside<'s, 'a>(
    selectors: &'s [Selector<'a>],
    in_has: bool,
) -> Option<&'s Pseudo<'a>> {
    selectors.iter().flat_map(|selector| &selector.parts).find_map(|part| match &part.kind {
        PartKind::Pseudo(pseudo) if pseudo.is_element() || in_has && pseudo.name == "has" => {
            Some(pseudo)
        }
        PartKind::Pseudo(pseudo) if in_has && !matches!(pseudo.name.as_str(), "is" | "where") => {
            not_allowed_inside(pseudo.selectors.as_deref()?, in_has)
        }
        _ => None,
    })
}

/// The length of the `name`, `space|name`, `*|name` or `|name` that `components` start with.
fn qualified_name_length(components: &[Component<'_>]) -> Option<usize> {
    let is_name =
        |component: &Component<'_>| component.ident().is_some() || component.is_delim('*');
    match components {
        [space, bar, name, ..] if is_name(space) && bar.is_delim('|') && is_name(name) => Some(3),
        [bar, name, ..] if bar.is_delim('|') && is_name(name) => Some(2),
        [name, ..] if name.ident().is_some() => Some(1),
        _ => None,
    }
}

fn is_attribute(brackets: &Component<'_>) -> bool {
    use Token::{DashMatch, Delim, IncludeMatch, PrefixMatch, SubstringMatch, SuffixMatch};
    let contents = trim(&brackets.children);
    let Some(name_length) = qualified_name_length(contents) else {
        return false;
    };
    let is_value =
        |value: &Component<'_>| matches!(value.token, Token::Ident(_) | Token::QuotedString(_));
    let is_flag = |flag: &&Component<'_>| {
        flag.is_keyword("i") || flag.is_keyword("s") || flag.has_reference()
    };
    match significant(&contents[name_length..]).collect::<Vec<_>>()[..] {
        [] => true,
        [operator, value, ref flag @ ..] => {
            matches!(
                operator.token,
                Delim('=') | IncludeMatch | DashMatch | PrefixMatch | SuffixMatch | SubstringMatch
            ) && is_value(value)
                && flag.len() <= 1
                && flag.iter().all(is_flag)
        }
        _ => false,
    }
}

fn after_pseudo_element(element: &Component<'_>) -> Invalid {
    let error = Diagnostic::malformed(element.range(), "a pseudo-element must end its selector")
        .help("only a pseudo-class or another pseudo-element may follow it");
    if element.ident().is_some_and(is_plain_pseudo_element) {
        Invalid::Malformed(error)
    } else {
        Invalid::Hack(error)
    }
}

fn misplaced_type(name: &Component<'_>, previous: Option<&PartKind<'_>>) -> Diagnostic {
    let text = name.text;
    match previous {
        Some(PartKind::Parent) if text.starts_with(['-', '_']) => Diagnostic::malformed(
            name.range(),
            format!("`&{text}` is Sass: in CSS, `&` can't be extended into a new name"),
        )
        .help("give that element a style of its own, or select it by a class, as in `& .name`"),
        Some(PartKind::Parent) => {
            Diagnostic::malformed(name.range(), format!("`{text}` must come before `&`")).help(
                format!("write `{text}&` for the element itself, or `& {text}` for a descendant"),
            )
        }
        _ => Diagnostic::malformed(
            name.range(),
            format!("`{text}` must start its compound selector"),
        )
        .help("for a descendant, put a space before it"),
    }
}
