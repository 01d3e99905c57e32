//! Matches a value against a grammar.
//!
//! Each node maps the set of positions that the value may have been read to, to the set after it.
//! All readings advance together, so nothing backtracks.

use super::generated::DEFINITIONS;
use super::item::{Item, items};
use super::math::{Calculation, Type, is_math};
use super::name::is_css_wide;
use super::node::{Node, Primitive, Quantity, lists};
use super::positions::Positions;
use crate::tokens::component::Component;
use cssparser::Token;
use istf_runtime::__private::SortedMap;

/// Functions nested deeper than this are taken on trust, which bounds the stack.
pub const MAX_DEPTH: usize = 16;

/// The state of matching one value.
#[derive(Default)]
pub struct Matcher {
    /// How many items of the innermost list the best reading got through.
    pub furthest: usize,
    /// The keywords that are numbers here, inside a relative colour.
    pub channels: &'static [&'static str],
    depth: usize,
    /// Whether the arguments of the function at an offset fit a grammar. Without it, the work
    /// would multiply at each level of nesting.
    verdicts: SortedMap<(usize, *const Node), bool>,
}

impl Matcher {
    /// Whether `items` fit `grammar`. Where some are open, it is enough that each of the others
    /// has a place somewhere in it.
    pub fn accepts(&mut self, grammar: &'static Node, items: &[Item<'_>]) -> bool {
        if items.iter().any(|item| item.is_open) {
            return items.iter().all(|item| item.is_open || self.has_place_for(grammar, item));
        }
        self.advance(grammar, items, Positions::only(0)).contains(items.len())
    }

    /// Whether `item` could be part of some value of `grammar`.
    pub fn has_place_for(&mut self, grammar: &'static Node, item: &Item<'_>) -> bool {
        grammar.any_terminal(&mut |terminal| self.is(terminal, item))
    }

    fn advance(&mut self, node: &'static Node, items: &[Item<'_>], from: Positions) -> Positions {
        if from.is_empty() {
            return from;
        }
        match *node {
            Node::Named(index) => self.advance(&DEFINITIONS[index].1, items, from),
            // These loops use slice patterns, as iterators are slow in the unoptimized build.
            Node::Sequence(mut nodes) => {
                let mut reached = from;
                while let [node, rest @ ..] = nodes {
                    reached = self.advance(node, items, reached);
                    nodes = rest;
                }
                reached
            }
            Node::OneOf(mut nodes) => {
                let mut reached = Positions::NONE;
                while let [node, rest @ ..] = nodes {
                    reached = reached.union(self.advance(node, items, from));
                    nodes = rest;
                }
                reached
            }
            Node::AllOf(nodes) => self.in_any_order(nodes, nodes.len(), items, from),
            Node::AnyOf(nodes) => self.in_any_order(nodes, 1, items, from),
            Node::Repeat(node, min, max) => self.repeat(node, false, (min, max), items, from),
            Node::List(node, min, max) => self.repeat(node, true, (min, max), items, from),
            Node::NonEmpty(node) => from.fold(Positions::NONE, |reached, start| {
                let start = Positions::only(start);
                reached.union(self.advance(node, items, start).without(start))
            }),
            Node::Comma => self.optional_comma(items, from),
            Node::Token(Primitive::Anything) => match { from }.next() {
                Some(first) if first < items.len() => Positions::only(items.len()),
                _ => Positions::NONE,
            },
            _ => self.step(node, items, from),
        }
    }

    /// Reads one item.
    fn step(&mut self, terminal: &'static Node, items: &[Item<'_>], from: Positions) -> Positions {
        let mut reached = Positions::NONE;
        for position in from {
            if position < items.len() && self.is(terminal, &items[position]) {
                self.furthest = self.furthest.max(position + 1);
                reached = reached.union(Positions::only(position + 1));
            }
        }
        reached
    }

    /// A grammar's comma is left out at either end of the value and beside another comma.
    fn optional_comma(&mut self, items: &[Item<'_>], from: Positions) -> Positions {
        let mut reached = Positions::NONE;
        for position in from {
            if position == 0 || position == items.len() || items[position - 1].is_comma() {
                reached = reached.union(Positions::only(position));
            } else if position + 1 < items.len() {
                reached = reached.union(self.step(&Node::Comma, items, Positions::only(position)));
            }
        }
        reached
    }

    fn repeat(
        &mut self,
        node: &'static Node,
        has_commas: bool,
        (min, max): (u32, u32),
        items: &[Item<'_>],
        from: Positions,
    ) -> Positions {
        let mut reached = if min == 0 { from } else { Positions::NONE };
        let (mut frontier, mut count) = (from, 0);
        while count < max && !frontier.is_empty() {
            if has_commas && count > 0 {
                frontier = self.step(&Node::Comma, items, frontier);
            }
            if count >= min {
                frontier = frontier.before(items.len());
            }
            frontier = self.advance(node, items, frontier);
            count += 1;
            if count >= min {
                frontier = frontier.without(reached);
                reached = reached.union(frontier);
            }
        }
        reached
    }

    /// Reads at least `min` of `nodes`, each at most once.
    fn in_any_order(
        &mut self,
        nodes: &'static [Node],
        min: usize,
        items: &[Item<'_>],
        from: Positions,
    ) -> Positions {
        let mut reached = Positions::NONE;
        // The subsets of `nodes` as bits, smaller ones first, with the positions that each reaches.
        let mut states = vec![(0_u32, from)];
        let mut next = 0;
        while let Some(&(used, mut from)) = states.get(next) {
            next += 1;
            if used.count_ones() as usize >= min {
                reached = reached.union(from);
                from = from.before(items.len());
            }
            if from.is_empty() {
                continue;
            }
            for (index, node) in nodes.iter().enumerate() {
                let now_used = used | 1 << index;
                let to = if now_used == used { continue } else { self.advance(node, items, from) };
                if to.is_empty() {
                    continue;
                }
                match states[next..].iter_mut().find(|state| state.0 == now_used) {
                    Some(state) => state.1 = state.1.union(to),
                    None => states.push((now_used, to)),
                }
            }
        }
        reached
    }

    /// Whether `item` alone is what `terminal` stands for.
    pub fn is(&mut self, terminal: &'static Node, item: &Item<'_>) -> bool {
        match (terminal, &item.component.token) {
            (Node::Keywords(keywords), Token::Ident(_)) => lists(keywords, &item.name),
            (Node::Numeric(Quantity::Number, ..), Token::Ident(_)) => {
                self.channels.contains(&&*item.name)
            }
            (&Node::Numeric(quantity, ..), Token::Function(_)) => {
                is_math(&item.name)
                    && Calculation::new(quantity, self.channels)
                        .operand(item)
                        .is_ok_and(|found| found.is_none_or(|found| found == Type::of(quantity)))
            }
            (&Node::Numeric(quantity, min, max), _) => {
                quantity.value_of(item).is_some_and(|value| min <= value && value <= max)
            }
            (&Node::Function(name, arguments), Token::Function(_)) => {
                name == item.name && self.contents_fit(arguments, item)
            }
            (Node::Brackets(contents), Token::SquareBracketBlock) => {
                self.contents_fit(contents, item)
            }
            (&Node::Token(primitive), _) => is_primitive(primitive, item),
            (&Node::Literal(text), _) => text == item.component.text,
            (Node::Comma, Token::Comma) => true,
            _ => false,
        }
    }

    fn contents_fit(&mut self, grammar: &'static Node, block: &Item<'_>) -> bool {
        if self.depth == MAX_DEPTH {
            return true;
        }
        let children = &block.component.children;
        let key = (block.component.start, std::ptr::from_ref(grammar));
        let is_nested = children.iter().any(Component::is_block);
        if is_nested && let Some(&verdict) = self.verdicts.get(&key) {
            return verdict;
        }
        let contents = items(children);
        let outer = (self.furthest, self.channels);
        self.channels = channels(&block.name, &contents);
        self.depth += 1;
        let verdict = self.accepts(grammar, &contents);
        self.depth -= 1;
        (self.furthest, self.channels) = outer;
        if is_nested {
            self.verdicts.insert(key, verdict);
        }
        verdict
    }
}

/// The channel keywords of a [relative colour](https://drafts.csswg.org/css-color-5/#relative-colors).
pub fn channels(function: &str, arguments: &[Item<'_>]) -> &'static [&'static str] {
    if !arguments.first().is_some_and(|first| first.is_open || first.name == "from") {
        return &[];
    }
    match function {
        "rgb" | "rgba" => &["r", "g", "b", "alpha"],
        "hsl" | "hsla" => &["h", "s", "l", "alpha"],
        "hwb" => &["h", "w", "b", "alpha"],
        "lab" | "oklab" => &["l", "a", "b", "alpha"],
        "lch" | "oklch" => &["l", "c", "h", "alpha"],
        "color" => &["r", "g", "b", "x", "y", "z", "alpha"],
        "ictcp" => &["i", "ct", "cp", "alpha"],
        "jzazbz" => &["jz", "az", "bz", "alpha"],
        "jzczhz" => &["jz", "cz", "hz", "alpha"],
        "alpha" => &["alpha"],
        _ => &[],
    }
}

fn is_primitive(primitive: Primitive, item: &Item<'_>) -> bool {
    match (primitive, &item.component.token) {
        (Primitive::CustomIdent, Token::Ident(_)) => {
            !is_css_wide(&item.name) && item.name != "default"
        }
        (Primitive::DashedIdent, Token::Ident(name)) => name.starts_with("--"),
        (Primitive::HexColor, Token::Hash(digits) | Token::IDHash(digits)) => {
            matches!(digits.len(), 3 | 4 | 6 | 8) && digits.bytes().all(|b| b.is_ascii_hexdigit())
        }
        (Primitive::Zero, Token::Number { value, .. }) => *value == 0.0,
        (Primitive::Ident, Token::Ident(_))
        | (Primitive::String, Token::QuotedString(_))
        | (Primitive::Url, Token::UnquotedUrl(_))
        | (Primitive::Hash, Token::IDHash(_))
        | (Primitive::Anything, _) => true,
        _ => false,
    }
}
