//! The variants of a project, and their order.

use crate::tailwind::css::node::Node;
use crate::tailwind::tables::{VARIANTS, cut, numeral};
use crate::tailwind::text::index::Index;
use crate::tailwind::theme::store::Theme;

pub enum Form {
    /// Takes no value, and has this CSS from the table.
    Listed(&'static str),
    /// Takes no value, and has this CSS from the project.
    Written(Vec<Node>),
    /// Takes a value. These are the usual ones.
    Functional(&'static str),
    /// Takes another variant.
    Compound,
}

/// What a variant's CSS has, and so which compound variants can take it.
#[derive(Clone, Copy, Default)]
pub struct Parts {
    pub has_query: bool,
    pub has_selector: bool,
}

impl Parts {
    /// For a variant with these selectors and at-rules. It has none if one can't be combined.
    pub fn of(heads: &[String]) -> Self {
        let mut parts = Self::default();
        for head in heads {
            if ["@media", "@supports", "@container"].iter().any(|name| head.starts_with(name)) {
                parts.has_query = true;
            } else if head.starts_with('@') || head.contains("::") {
                return Self::default();
            } else {
                parts.has_selector = true;
            }
        }
        parts
    }
}

/// How the variants of one rank sort among themselves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sorting {
    Name,
    Ascending,
    Descending,
}

pub struct Definition {
    pub name: String,
    pub form: Form,
    pub parts: Parts,
    pub rank: usize,
    pub sorting: Sorting,
}

#[derive(Default)]
pub struct Variants {
    pub definitions: Vec<Definition>,
    index: Index,
}

impl Variants {
    /// The built-in ones, with one for each breakpoint of `theme`.
    pub fn new(theme: &Theme) -> Self {
        let mut variants = Self::default();
        for row in VARIANTS.rows() {
            let (rank, rest) = cut(row.rest, b'\t');
            let (kind, rest) = cut(rest, b'\t');
            let (parts, text) = cut(rest, b'\t');
            let rank = numeral(rank);
            let sorting = match row.name {
                "min" | "@min" | "@" => Sorting::Ascending,
                "max" | "@max" => Sorting::Descending,
                _ => Sorting::Name,
            };
            if row.name == "min" {
                for (name, entry) in theme.within("--breakpoint") {
                    let query = format!("(width >= {})", entry.value);
                    let form =
                        Form::Written(vec![Node::at_rule("@media", query, vec![Node::slot()])]);
                    let parts = Parts { has_query: true, has_selector: false };
                    variants.set(Definition { name: name.into(), form, parts, rank, sorting });
                }
            }
            let form = match kind {
                "static" => Form::Listed(text),
                "functional" => Form::Functional(text),
                _ => Form::Compound,
            };
            let parts = Parts { has_query: parts == "1", has_selector: parts == "2" };
            variants.set(Definition { name: row.name.into(), form, parts, rank, sorting });
        }
        variants
    }

    /// Defines a variant of the project, after all others unless it replaces one.
    pub fn define(&mut self, name: &str, nodes: Vec<Node>, parts: Parts) -> usize {
        let form = Form::Written(nodes);
        let last = self.definitions.last().map_or(0, |last| last.rank);
        let rank = last.max(VARIANTS.rows().len()) + 1;
        self.set(Definition { name: name.into(), form, parts, rank, sorting: Sorting::Name })
    }

    fn set(&mut self, new: Definition) -> usize {
        if let Some(at) = self.position(&new.name) {
            self.definitions[at].form = new.form;
            self.definitions[at].parts = new.parts;
            return at;
        }
        self.index.set(&new.name, self.definitions.len());
        self.definitions.push(new);
        self.definitions.len() - 1
    }

    pub fn position(&self, name: &str) -> Option<usize> {
        self.index.get(name)
    }
}

impl Definition {
    /// Whether this compound variant can take one with these `parts`.
    pub fn takes(&self, parts: Parts) -> bool {
        parts.has_selector || (parts.has_query && self.name == "not")
    }
}
