//! The message for a value whose components each have a place, but not in this number or order.

use super::describe::notation;
use super::misfit::Mismatch;
use super::value::Role;
use crate::grammar::generated::DEFINITIONS;
use crate::grammar::item::Item;
use crate::grammar::matcher::Matcher;
use crate::grammar::node::{Node, Primitive};
use crate::text::diagnostic::Diagnostic;
use crate::text::spelling::quoted;
use cssparser::Token;

/// Examples for the common values whose grammar is too long to be of help.
const EXAMPLES: [(&[&str], &str); 9] = [
    (&["animation"], "`spin 1s linear infinite`, with commas between animations"),
    (
        &["background"],
        "`url(\"a.png\") center / cover no-repeat white`, with a color only in the last layer",
    ),
    (&["border", "outline"], "`1px solid red`: at most one width, one style and one color"),
    (&["box-shadow"], "`0 1px 4px gray`: two to four lengths, and perhaps a color and `inset`"),
    (&["font"], "`bold 1rem / 1.5 Inter, serif`: it must end with a size and a family"),
    (&["hsl()", "hsla()"], "`hsl(120 50% 50% / 0.5)` or `hsl(120, 50%, 50%, 0.5)`"),
    (&["rgb()", "rgba()"], "`rgb(0 128 255 / 0.5)` or `rgb(0, 128, 255, 0.5)`"),
    (&["text-shadow"], "`0 1px 4px gray`: two or three lengths, and perhaps a color"),
    (&["transition"], "`color 0.2s ease-in`, with commas between transitions"),
];

/// Why `items` fit none of the grammars of `mismatch`.
pub fn explain(mismatch: &Mismatch<'_>, items: &[Item<'_>], matcher: &mut Matcher) -> Diagnostic {
    let name = mismatch.name;
    if items.is_empty() {
        let missing = if mismatch.role == Role::Function { "arguments" } else { "value" };
        let help = mismatch.expected();
        return Diagnostic::invalid(
            mismatch.range.clone(),
            format!("`{name}` has no {missing}"),
            help,
        );
    }
    let mut progress = |grammar| {
        matcher.furthest = 0;
        matcher.accepts(grammar, items);
        matcher.furthest
    };
    let attempts = mismatch.grammars.iter().rev().map(|&grammar| (progress(grammar), grammar));
    let best = attempts.max_by_key(|&(furthest, _)| furthest);
    let furthest = best.map_or(0, |(furthest, _)| furthest);
    let syntax = match EXAMPLES.iter().find(|(names, _)| names.contains(&name)) {
        Some((_, example)) => Some(format!("write it as in {example}").into()),
        None => best.map(|(_, grammar)| format!("the syntax is `{}`", notation(grammar)).into()),
    };
    let mut fits =
        |items: &[Item]| mismatch.grammars.iter().any(|grammar| matcher.accepts(grammar, items));

    if let Some(comma) = items.iter().find(|item| item.is_comma()) {
        let (last, most) = (&items[items.len() - 1], &items[..items.len() - 1]);
        let spaced: Vec<_> = items.iter().filter(|item| !item.is_comma()).cloned().collect();
        let message = format!("unexpected comma in `{name}`");
        if last.is_comma() && fits(most) {
            let help = if mismatch.role == Role::Property {
                "a declaration ends with `;`"
            } else {
                "remove it"
            };
            return Diagnostic::invalid(last.component.range(), message, help);
        }
        let is_punctuation = |item: &Item| matches!(item.component.text, "," | "/");
        if items.get(furthest).is_some_and(is_punctuation) && fits(&spaced) {
            return Diagnostic::invalid(
                comma.component.range(),
                message,
                "separate the parts with spaces",
            );
        }
    }
    let Some(stuck) = items.get(furthest) else {
        let range = items[0].component.start..items[items.len() - 1].component.range().end;
        let message = match mismatch.role {
            Role::Function => format!("`{name}` needs more arguments"),
            _ => format!("this value of `{name}` is incomplete"),
        };
        return Diagnostic::unknown(range, message, syntax);
    };
    let (range, text) = (stuck.component.range(), quoted(stuck.component.text));
    if furthest > 0 && !stuck.is_comma() && lacks_comma(items, furthest, &mut fits) {
        return Diagnostic::invalid(
            range,
            format!("expected a comma before {text}"),
            format!("`{name}` takes a list, with commas"),
        );
    }
    if mismatch.role != Role::Function
        && mismatch.grammars.iter().all(|grammar| most_items(grammar) <= furthest)
    {
        let count = if furthest == 1 { "one".to_owned() } else { format!("at most {furthest}") };
        let range = range.start..items[items.len() - 1].component.range().end;
        return Diagnostic::unknown(
            range,
            format!("too many values for `{name}`"),
            Some(format!("it takes {count}").into()),
        );
    }
    let text = if stuck.is_comma() { "comma" } else { &text };
    Diagnostic::unknown(range, format!("unexpected {text} in `{name}`"), syntax)
}

/// Whether one comma before `index`, or one between every two items, makes them fit.
fn lacks_comma(
    items: &[Item<'_>],
    index: usize,
    fits: &mut impl FnMut(&[Item<'_>]) -> bool,
) -> bool {
    let component = crate::tokens::component::Component {
        token: Token::Comma,
        text: ",",
        start: 0,
        children: Vec::new(),
    };
    let comma = Item { component: &component, name: "".into(), is_open: false };
    let one = [&items[..index], std::slice::from_ref(&comma), &items[index..]].concat();
    let parts = items.iter().filter(|item| !item.is_comma());
    let all: Vec<_> = parts.flat_map(|item| [comma.clone(), item.clone()]).skip(1).collect();
    fits(&one) || fits(&all)
}

/// How many items the longest value of `node` has.
fn most_items(node: &Node) -> usize {
    match *node {
        Node::Named(index) => most_items(&DEFINITIONS[index].1),
        Node::OneOf(nodes) => nodes.iter().map(most_items).max().unwrap_or(0),
        Node::Sequence(nodes) | Node::AllOf(nodes) | Node::AnyOf(nodes) => {
            nodes.iter().map(most_items).fold(0, usize::saturating_add)
        }
        Node::Repeat(node, _, max) => most_items(node).saturating_mul(max as usize),
        Node::NonEmpty(node) => most_items(node),
        Node::List(..) | Node::Token(Primitive::Anything) => usize::MAX,
        _ => 1,
    }
}
