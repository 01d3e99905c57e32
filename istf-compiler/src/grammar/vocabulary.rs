//! The words and the functions that are anywhere in the grammars.

use super::generated::{DEFINITIONS, PROPERTIES};
use super::item::is_substitution;
use super::math::is_math;
use super::node::Node;
use std::collections::HashSet;
use std::sync::LazyLock;

#[derive(Default)]
struct Vocabulary {
    words: HashSet<&'static str>,
    functions: HashSet<&'static str>,
}

/// It takes a pass over the tables, so it is for what is about to be reported.
static VOCABULARY: LazyLock<Vocabulary> = LazyLock::new(|| {
    let mut vocabulary = Vocabulary::default();
    for (name, grammar) in PROPERTIES.iter().chain(DEFINITIONS.iter()) {
        vocabulary.words.extend(name.split('-'));
        vocabulary.add(grammar);
    }
    vocabulary
});

/// Whether this lower-case word is between the hyphens of some property, type or keyword.
pub fn has_word(word: &str) -> bool {
    VOCABULARY.words.contains(word)
}

/// Whether CSS has a function with this lower-case name.
pub fn has_function(name: &str) -> bool {
    is_math(name) || is_substitution(name) || VOCABULARY.functions.contains(name)
}

impl Vocabulary {
    fn add(&mut self, node: &'static Node) {
        match *node {
            Node::Keywords(names) => {
                self.words.extend(names.iter().flat_map(|name| name.split('-')))
            }
            Node::Function(name, arguments) => {
                self.functions.insert(name);
                self.add(arguments);
            }
            Node::Sequence(nodes)
            | Node::OneOf(nodes)
            | Node::AllOf(nodes)
            | Node::AnyOf(nodes) => nodes.iter().for_each(|node| self.add(node)),
            Node::Brackets(node)
            | Node::Repeat(node, ..)
            | Node::List(node, ..)
            | Node::NonEmpty(node) => self.add(node),
            Node::Named(_)
            | Node::Literal(_)
            | Node::Comma
            | Node::Numeric(..)
            | Node::Token(_) => {}
        }
    }
}
