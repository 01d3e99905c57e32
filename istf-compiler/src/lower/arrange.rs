//! Puts the components of a value in their [canonical] order and letter case, by its grammar.
//!
//! [canonical]: https://drafts.csswg.org/cssom/#serialize-a-css-value

use super::omit;
use super::reading::{Reading, read};
use crate::check::generated::PROPERTIES;
use crate::check::grammar::{Node, Primitive, Quantity, lookup};
use crate::check::item::{Item, items};
use crate::check::name::CSS_WIDE;
use crate::component::Component;
use cssparser::Token;

/// Their grammars have `||`, but the order of its operands carries meaning.
const ORDERED: [&str; 4] =
    ["paint-order", "position-area", "position-try", "position-try-fallbacks"];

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
    let mut terms = terms(grammar, value, !ORDERED.contains(&property), 0)?;
    omit::omit(property, &mut terms);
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
            Token::Function(_) => may_change(&component.children),
            _ => false,
        };
        if is_candidate || std::mem::replace(&mut after_term, true) {
            return true;
        }
    }
    false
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
        reading.order.sort_unstable();
    }
    let term = |&index: &usize| {
        let (item, terminal) = (&items[index], reading.terminals[index]);
        let component = match *terminal {
            // Where an author's name may stand, a keyword that a browser lacks is such a name.
            Node::Keywords(words) if item.name == item.component.text || !takes_names(grammar) => {
                let keyword = words.iter().find(|word| **word == item.name);
                keyword.map(|keyword| as_keyword(item.component, keyword))
            }
            Node::Function(_, arguments)
                if depth < MOST_DEPTH && may_change(&item.component.children) =>
            {
                with_arguments(item.component, arguments, depth)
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
        let is_same = |(&index, terminal): (&usize, &&Node)| {
            std::ptr::eq(reading.terminals[index], *terminal) || items[index].is_comma()
        };
        again.order.is_sorted() && reading.order.iter().zip(&again.terminals).all(is_same)
    })
}

fn takes_names(grammar: &'static Node) -> bool {
    grammar.any_terminal(&mut |node| {
        matches!(node, Node::Token(Primitive::CustomIdent | Primitive::Ident))
    })
}

fn with_arguments<'a>(
    function: &'a Component<'a>,
    grammar: &'static Node,
    depth: usize,
) -> Option<Component<'a>> {
    let arguments = terms(grammar, &function.children, true, depth + 1)?;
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
