//! The animations that a source defines and those that it expects elsewhere, for `istf check`.

use crate::component::{Component, tokenize};
use crate::lower::animation::{defined, name, uses};
use crate::source::Source;
use crate::tree::{self, Item};
use crate::{Kind, parse};
use std::collections::HashSet;
use std::ops::Range;

/// The names of animations in one block or file, as written.
#[derive(Default)]
pub struct Animations {
    /// Those of its `@keyframes` rules, or the `#![name]` of `keyframes!`.
    pub defined: Vec<String>,
    /// The others that its declarations name, each with its place.
    pub expected: Vec<(String, Range<usize>)>,
}

/// The animations of `source`, whose faults are for compiling it to report.
pub fn animations(source: &Source, kind: Kind) -> Animations {
    let text = source.text.to_ascii_lowercase();
    if kind != Kind::Keyframes && !text.contains("animation") && !text.contains("keyframes") {
        return Animations::default();
    }
    let components = tokenize(&source.text, &mut Vec::new());
    let tree = parse::parse(&components, source, kind, &mut Vec::new());
    let own = defined(&tree.items);
    let mut expected = Vec::new();
    tree::walk(&tree.items, &mut |item| {
        let Item::Declaration(declaration) = item else { return };
        let mut words = Vec::new();
        collect_words(declaration.value, &mut words);
        words.retain(|word| !own.contains(word.0));
        let names: HashSet<&str> = words.iter().map(|word| word.0).collect();
        let offsets = uses(declaration, &names);
        words.retain(|word| offsets.binary_search(&word.1.start).is_ok());
        expected.extend(words.into_iter().map(|(name, range)| (name.into(), range)));
    });
    let mut defined: Vec<String> = own.into_iter().map(String::from).collect();
    defined.extend(tree.attributes.name.filter(|_| kind == Kind::Keyframes));
    Animations { defined, expected }
}

/// Adds the identifiers and strings at any depth.
fn collect_words<'a>(components: &'a [Component<'_>], words: &mut Vec<(&'a str, Range<usize>)>) {
    for component in components {
        words.extend(name(component).map(|name| (name, component.range())));
        collect_words(&component.children, words);
    }
}
