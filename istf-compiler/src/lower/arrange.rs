//! Puts the components of a value in their [canonical] order and letter case, by its grammar.
//!
//! [canonical]: https://drafts.csswg.org/cssom/#serialize-a-css-value

use super::implied;
use super::omit::omit;
use super::reading::{Reading, read};
use crate::grammar::generated::PROPERTIES;
use crate::grammar::item::{Item, items};
use crate::grammar::node::{Node, Primitive, Quantity, lookup};
use crate::tokens::component::Component;
use cssparser::Token;
use istf_runtime::__private::guard::CSS_WIDE;
use istf_tw::Sort;

/// Whether a browser tells the orders of this property's components apart, though its grammar
/// does not.
fn keeps_order(property: &str) -> bool {
    match property {
        // The order carries meaning.
        "paint-order" | "position-area" | "position-try" | "position-try-fallbacks" => true,
        // Chromium keeps the author's order.
        "font-variant" | "font-variant-ligatures" | "font-variant-numeric" => true,
        // Chromium drops some orders, and a dropped value must stay dropped.
        "dynamic-range-limit" | "overflow-clip-margin" => true,
        _ => false,
    }
}

/// Whether browsers read this value in another way than the newest grammar does.
fn is_disputed(property: &str, value: &[Component<'_>]) -> bool {
    let at = |keyword| value.iter().position(|component| component.is_keyword(keyword));
    match property {
        // They have no timeline here, so `auto` is the duration.
        "animation" => at("auto").is_some(),
        // They take `first` and `last` only ahead of `baseline`.
        _ => at("baseline").is_some_and(|baseline| at("first").max(at("last")) > Some(baseline)),
    }
}

/// Functions nested deeper than this keep their arguments as they are.
const MOST_DEPTH: usize = 4;

/// A component, and what it is in the grammar.
pub(super) struct Term<'a> {
    pub component: Component<'a>,
    pub terminal: &'static Node,
}

/// The canonical components of a value that has no reference and no `var()`. `None` if they must
/// stay as they are: the property is unknown, the value doesn't fit it, or there is nothing to gain.
pub(super) fn arrange<'a>(
    property: &str,
    value: &'a [Component<'a>],
) -> Option<Vec<Component<'a>>> {
    if !may_change(value) {
        return None;
    }
    if let [only] = value
        && let Some(keyword) = CSS_WIDE.iter().find(|keyword| only.is_keyword(keyword))
    {
        return Some(vec![as_keyword(only, keyword)]);
    }
    let grammar = lookup(PROPERTIES, property)?;
    if is_disputed(property, value) {
        return None;
    }
    let terms = terms(grammar, value, !keeps_order(property), 0)?;
    let terms = omit(implied::in_property(property), terms);
    Some(terms.into_iter().map(|term| term.component).collect())
}

/// Whether reading `value` can be of use. Most values are one keyword or one number.
fn may_change(value: &[Component<'_>]) -> bool {
    let (mut rest, mut after_term) = (value, false);
    // A slice pattern, as iterators are slow in the unoptimized build that users get.
    while let [component, others @ ..] = rest {
        rest = others;
        let is_candidate = match &component.token {
            Token::WhiteSpace(_) | Token::Comment(_) => continue,
            Token::Comma => {
                after_term = false;
                continue;
            }
            Token::Ident(name) => name.bytes().any(|byte| byte.is_ascii_uppercase()),
            Token::Number { value, int_value: None, .. } => value.fract() == 0.0,
            Token::Function(name) => arguments_may_change(name, component),
            _ => false,
        };
        if is_candidate || std::mem::replace(&mut after_term, true) {
            return true;
        }
    }
    false
}

fn arguments_may_change(name: &str, function: &Component<'_>) -> bool {
    !implied::in_function(name).is_empty() || may_change(&function.children)
}

fn terms<'a>(
    grammar: &'static Node,
    value: &'a [Component<'a>],
    may_reorder: bool,
    depth: usize,
) -> Option<Vec<Term<'a>>> {
    let items = items(value);
    let mut reading = read(grammar, &items)?;
    let is_safe =
        reading.order.is_sorted() || may_reorder && reads_the_same(grammar, &items, &reading);
    if !is_safe {
        reading.order.order();
    }
    let term = |&index: &usize| {
        let (item, terminal) = (&items[index], reading.terminals[index]);
        let component = match *terminal {
            // Where an author's name may stand, a keyword that a browser lacks is such a name.
            Node::Keywords(words) if item.name == item.component.text || !takes_names(grammar) => {
                let keyword = words.iter().find(|word| **word == item.name);
                keyword.map(|keyword| as_keyword(item.component, keyword))
            }
            Node::Function(name, arguments)
                if depth < MOST_DEPTH && arguments_may_change(name, item.component) =>
            {
                terms(arguments, &item.component.children, may_reorder, depth + 1).and_then(|all| {
                    with_arguments(item.component, omit(implied::in_function(name), all))
                })
            }
            _ => None,
        };
        Term { component: component.unwrap_or_else(|| item.component.clone()), terminal }
    };
    Some(reading.order.iter().map(term).collect())
}

/// Whether each item is still the same thing in the new order.
fn reads_the_same(grammar: &'static Node, items: &[Item<'_>], reading: &Reading) -> bool {
    // Where numbers may stand too, as in `flex`, only its place makes a bare `0` a length.
    let is_bare_length = |(item, terminal): (&Item<'_>, &&Node)| {
        matches!(item.component.token, Token::Number { .. })
            && matches!(terminal, Node::Numeric(Quantity::Length | Quantity::LengthPercentage, ..))
    };
    if items.iter().zip(&reading.terminals).any(is_bare_length)
        && grammar.any_terminal(&mut |node| {
            matches!(node, Node::Numeric(Quantity::Number | Quantity::Integer, ..))
        })
    {
        return false;
    }
    let arranged: Vec<Item<'_>> = reading.order.iter().map(|&index| items[index].clone()).collect();
    read(grammar, &arranged).is_some_and(|again| {
        let is_same = |(&index, &new): (&usize, &&Node)| match (reading.terminals[index], new) {
            (Node::Keywords(old), Node::Keywords(new)) => old == new,
            (old, _) => std::ptr::eq(old, new) || items[index].is_comma(),
        };
        again.order.is_sorted() && reading.order.iter().zip(&again.terminals).all(is_same)
    })
}

fn takes_names(grammar: &'static Node) -> bool {
    grammar.any_terminal(&mut |node| {
        matches!(node, Node::Token(Primitive::CustomIdent | Primitive::Ident))
    })
}

fn with_arguments<'a>(function: &Component<'a>, arguments: Vec<Term<'a>>) -> Option<Component<'a>> {
    // The first child's offset tells where the function's name ends.
    let start = function.children.first()?.start;
    let blank = Component { token: Token::WhiteSpace(""), text: "", start, children: Vec::new() };
    let children =
        [blank].into_iter().chain(arguments.into_iter().map(|term| term.component)).collect();
    Some(Component { token: function.token.clone(), children, ..*function })
}

/// `keyword`, in the place of `component`.
pub(super) fn as_keyword<'a>(component: &Component<'_>, keyword: &'static str) -> Component<'a> {
    Component {
        token: Token::Ident(keyword.into()),
        text: keyword,
        start: component.start,
        children: Vec::new(),
    }
}
