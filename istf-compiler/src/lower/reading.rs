//! Finds which part of a grammar each component of a value is, and so their canonical order.
//!
//! Unlike the checker it needs one reading and not only a verdict, so it backtracks. It tries a
//! grammar's parts in their order and repeats greedily, as browsers do.

use crate::grammar::generated::DEFINITIONS;
use crate::grammar::item::Item;
use crate::grammar::matcher::Matcher;
use crate::grammar::node::{Node, Primitive, lists};
use istf_tw::Sort;
use std::ops::Range;

/// Longer values are not read, which bounds the stack.
const MOST_ITEMS: usize = 96;
/// Reading gives up after this many steps for each item, which keeps it linear.
const STEPS_PER_ITEM: usize = 2000;

/// One way to read a value.
pub(super) struct Reading {
    /// What each item is.
    pub terminals: Vec<&'static Node>,
    /// The indexes of the items in their grammar's order.
    pub order: Vec<usize>,
}

/// The items that each operand of `||` or `&&` took, with that operand's index.
type Parts = Vec<(usize, Range<usize>)>;
/// Reads all that follows a node.
type Rest<'r, 'i> = &'r mut dyn FnMut(&mut Reader<'i>) -> bool;

struct Reader<'i> {
    grammar: &'static Node,
    items: &'i [Item<'i>],
    matcher: Matcher,
    /// One for each item that has been read.
    terminals: Vec<&'static Node>,
    /// The groups whose operands are out of order, inner ones first.
    groups: Vec<Parts>,
    steps_left: usize,
    /// The last item that is both a keyword and a name, and so was not read as a name.
    ambiguous: usize,
}

/// The reading of `items`, unless they don't fit or their reading is uncertain.
pub(super) fn read<'i>(grammar: &'static Node, items: &'i [Item<'i>]) -> Option<Reading> {
    if items.len() > MOST_ITEMS || items.iter().any(|item| item.is_open) {
        return None;
    }
    let mut reader = Reader {
        grammar,
        items,
        matcher: Matcher::default(),
        terminals: Vec::with_capacity(items.len()),
        groups: Vec::new(),
        steps_left: STEPS_PER_ITEM * items.len(),
        ambiguous: 0,
    };
    if !reader.node(grammar, &mut |reader| reader.at() == items.len()) || reader.steps_left == 0 {
        return None;
    }
    let mut order: Vec<usize> = (0..items.len()).collect();
    for mut parts in reader.groups {
        let start = parts[0].1.start;
        parts.order_by_key(|part| part.0);
        let sorted: Vec<usize> =
            parts.into_iter().flat_map(|part| order[part.1].to_vec()).collect();
        order[start..start + sorted.len()].copy_from_slice(&sorted);
    }
    Some(Reading { terminals: reader.terminals, order })
}

/// Each method says whether the whole value was read, and otherwise leaves no trace.
impl<'i> Reader<'i> {
    fn at(&self) -> usize {
        self.terminals.len()
    }

    fn node(&mut self, node: &'static Node, rest: Rest<'_, 'i>) -> bool {
        if self.steps_left == 0 {
            return false;
        }
        self.steps_left -= 1;
        let at = self.at();
        match *node {
            Node::Named(index) => self.node(&DEFINITIONS[index].1, rest),
            Node::Sequence(nodes) => self.sequence(nodes, rest),
            Node::OneOf(mut nodes) => {
                while let [node, others @ ..] = nodes {
                    if self.node(node, rest) {
                        return true;
                    }
                    nodes = others;
                }
                false
            }
            Node::AllOf(nodes) => self.in_any_order(nodes, true, &mut Vec::new(), rest),
            Node::AnyOf(nodes) => self.in_any_order(nodes, false, &mut Vec::new(), rest),
            Node::Repeat(node, min, max) => self.repeat(node, false, 0, (min, max), rest),
            Node::List(node, min, max) => self.repeat(node, true, 0, (min, max), rest),
            Node::NonEmpty(node) => self.node(node, &mut |reader| reader.at() > at && rest(reader)),
            // A grammar's comma is left out at either end of the value and beside another comma.
            Node::Comma if at == 0 || at == self.items.len() || self.items[at - 1].is_comma() => {
                rest(self)
            }
            Node::Comma if at + 1 == self.items.len() => false,
            _ => self.terminal(node, rest),
        }
    }

    fn sequence(&mut self, nodes: &'static [Node], rest: Rest<'_, 'i>) -> bool {
        match nodes {
            [] => rest(self),
            [first, others @ ..] => self.node(first, &mut |reader| reader.sequence(others, rest)),
        }
    }

    fn repeat(
        &mut self,
        node: &'static Node,
        has_commas: bool,
        count: u32,
        (min, max): (u32, u32),
        rest: Rest<'_, 'i>,
    ) -> bool {
        let at = self.at();
        let mut again = |reader: &mut Self| {
            reader.node(node, &mut |reader| {
                (reader.at() > at || count < min)
                    && reader.repeat(node, has_commas, count + 1, (min, max), rest)
            })
        };
        let is_repeated = match () {
            () if count == max || at == self.items.len() && count >= min => false,
            () if has_commas && count > 0 => self.terminal(&Node::Comma, &mut again),
            () => again(self),
        };
        is_repeated || count >= min && rest(self)
    }

    fn in_any_order(
        &mut self,
        nodes: &'static [Node],
        needs_all: bool,
        parts: &mut Parts,
        rest: Rest<'_, 'i>,
    ) -> bool {
        let at = self.at();
        let used = parts.iter().fold(0_u64, |used, part| used | 1 << part.0);
        if self.items.get(at).is_some_and(|next| !next.is_comma()) {
            for (index, node) in nodes.iter().enumerate() {
                let mut others = |reader: &mut Self| {
                    parts.push((index, at..reader.at()));
                    let is_read =
                        reader.at() > at && reader.in_any_order(nodes, needs_all, parts, rest);
                    parts.pop();
                    is_read
                };
                if used & 1 << index == 0 && self.node(node, &mut others) {
                    return true;
                }
            }
        }
        let is_complete = match needs_all {
            true => (0..nodes.len()).all(|index| {
                used & 1 << index != 0 || matches!(nodes[index], Node::Repeat(_, 0, _))
            }),
            false => used != 0,
        };
        let groups = self.groups.len();
        if is_complete && !parts.is_sorted_by_key(|part| part.0) {
            self.groups.push(parts.clone());
        }
        let is_read = is_complete && rest(self);
        if !is_read {
            self.groups.truncate(groups);
        }
        is_read
    }

    fn terminal(&mut self, terminal: &'static Node, rest: Rest<'_, 'i>) -> bool {
        let Some(item) = self.items.get(self.at()) else {
            return false;
        };
        if matches!(terminal, Node::Token(Primitive::Anything)) || !self.matcher.is(terminal, item)
        {
            return false;
        }
        // Each specification has its own rule for an author's name that is also a keyword.
        if matches!(terminal, Node::Token(Primitive::CustomIdent | Primitive::Ident))
            && self.grammar.any_terminal(
                &mut |other| matches!(other, Node::Keywords(words) if lists(words, &item.name)),
            )
        {
            self.ambiguous = self.ambiguous.max(self.at());
            return false;
        }
        self.terminals.push(terminal);
        let is_read = rest(self);
        if !is_read {
            self.terminals.pop();
            // In `animation: none forwards` a browser takes the name, and doesn't reread `none`.
            if self.at() < self.ambiguous && matches!(terminal, Node::Keywords(_)) {
                self.steps_left = 0;
            }
        }
        is_read
    }
}
