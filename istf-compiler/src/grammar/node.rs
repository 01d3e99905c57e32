//! The [value definition syntax](https://drafts.csswg.org/css-values-4/#value-defs) as static data.

use super::generated::DEFINITIONS;

/// Rows sorted by their lower-case names.
pub type Table<T> = &'static [(&'static str, T)];

/// The bound of a range that has none.
pub const INF: f32 = f32::INFINITY;
/// The bound of a repetition that has none.
pub const MANY: u32 = u32::MAX;

/// A grammar.
#[derive(Debug)]
pub enum Node {
    /// One of these keywords, which are sorted and in lower case.
    Keywords(&'static [&'static str]),
    /// This punctuation.
    Literal(&'static str),
    /// A comma, which is left out where it would separate nothing.
    Comma,
    /// A quantity, from a least to a greatest value.
    Numeric(Quantity, f32, f32),
    /// A kind of token.
    Token(Primitive),
    /// A function and its arguments.
    Function(&'static str, &'static Node),
    /// Square brackets and their contents.
    Brackets(&'static Node),
    /// `<name>`, as an index into [`DEFINITIONS`].
    Named(usize),
    /// `a b`
    Sequence(&'static [Node]),
    /// `a | b`
    OneOf(&'static [Node]),
    /// `a && b`
    AllOf(&'static [Node]),
    /// `a || b`
    AnyOf(&'static [Node]),
    /// `a{min,max}`, and so `a?`, `a*` and `a+`
    Repeat(&'static Node, u32, u32),
    /// `a#{min,max}`
    List(&'static Node, u32, u32),
    /// `[ a? b? ]!`
    NonEmpty(&'static Node),
}

/// A [numeric type](https://drafts.csswg.org/css-values-4/#numeric-types).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    Number,
    Integer,
    Percentage,
    Length,
    LengthPercentage,
    Angle,
    AnglePercentage,
    Time,
    Frequency,
    Resolution,
    Flex,
    Decibel,
    Semitones,
}

/// A type that the specifications define in prose.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Primitive {
    Ident,
    CustomIdent,
    DashedIdent,
    String,
    /// `url(…)` without quotes. With them it is a function.
    Url,
    Hash,
    HexColor,
    Zero,
    /// All the components that are left.
    Anything,
}

impl Node {
    /// Whether `test` holds for any of the nodes that match one component. It does not look into
    /// functions or brackets.
    pub fn any_terminal(&'static self, test: &mut dyn FnMut(&'static Node) -> bool) -> bool {
        match *self {
            Node::Named(index) => DEFINITIONS[index].1.any_terminal(test),
            Node::Sequence(nodes)
            | Node::OneOf(nodes)
            | Node::AllOf(nodes)
            | Node::AnyOf(nodes) => nodes.iter().any(|node| node.any_terminal(test)),
            Node::List(node, ..) => test(&Node::Comma) || node.any_terminal(test),
            Node::Repeat(node, ..) | Node::NonEmpty(node) => node.any_terminal(test),
            _ => test(self),
        }
    }
}

/// The row of `table` with this lower-case name.
pub fn lookup<T>(table: Table<T>, name: &str) -> Option<&'static T> {
    Some(&table[search(table.len(), &|at| table[at].0, name)?].1)
}

/// The names of the rows of `table`.
pub fn names<T>(table: Table<T>) -> impl Iterator<Item = &'static str> {
    table.iter().map(|row| row.0)
}

/// Whether a sorted list has this lower-case name.
pub fn lists(sorted: &[&str], name: &str) -> bool {
    search(sorted.len(), &|at| sorted[at], name).is_some()
}

/// The index of `name` among so many sorted `names`. The standard search, and its comparison of texts,
/// take several times as long in the unoptimized build that users get.
#[inline(always)]
fn search<'n>(count: usize, names: &impl Fn(usize) -> &'n str, name: &str) -> Option<usize> {
    let mut range = 0..count;
    while range.start < range.end {
        let middle = (range.start + range.end) / 2;
        let mut pair = (names(middle).as_bytes(), name.as_bytes());
        while let ([own, own_rest @ ..], [other, rest @ ..]) = pair
            && *own == *other
        {
            pair = (own_rest, rest);
        }
        match pair {
            ([], []) => return Some(middle),
            ([], _) => range.start = middle + 1,
            ([own, ..], [other, ..]) if *own < *other => range.start = middle + 1,
            _ => range.end = middle,
        }
    }
    None
}
