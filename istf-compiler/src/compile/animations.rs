//! The animations that a source defines and those that it expects elsewhere, for `istf check`.

use crate::Kind;
use crate::lower::animation::{defined, name, uses};
use crate::parse::parse;
use crate::parse::tree::{self, Declaration, Item};
use crate::text::source::Source;
use crate::tokens::component::Component;
use istf_runtime::__private::at_rule::unprefixed;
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
    let mut all = Animations::default();
    if kind != Kind::Keyframes && !may_have_animations(&source.text) {
        return all;
    }
    let mut own = HashSet::new();
    parse(source, kind, &mut Vec::new(), &mut |tree, _| {
        own.extend(defined(&tree.items).into_iter().map(String::from));
        tree::walk(&tree.items, &mut |item| {
            if let Item::Declaration(declaration) = item {
                add_names(declaration, &mut all.expected);
            }
        });
        if kind == Kind::Keyframes {
            all.defined.extend(tree.attributes.name.clone());
        }
    });
    all.expected.retain(|(name, _)| !own.contains(name));
    all.defined.extend(own);
    all
}

fn may_have_animations(text: &str) -> bool {
    let text = text.to_ascii_lowercase();
    text.contains("animation") || text.contains("keyframes")
}

/// Adds each animation that `declaration` names, with its place.
fn add_names(declaration: &Declaration<'_>, found: &mut Vec<(String, Range<usize>)>) {
    if !unprefixed(&declaration.name).starts_with("animation") {
        return;
    }
    let mut words = Vec::new();
    collect_words(declaration.value, &mut words);
    let offsets = uses(declaration, &words.iter().map(|word| word.0).collect());
    words.retain(|word| offsets.binary_search(&word.1.start).is_ok());
    found.extend(words.into_iter().map(|(name, range)| (name.into(), range)));
}

/// Adds the identifiers and strings at any depth.
fn collect_words<'a>(components: &'a [Component<'_>], words: &mut Vec<(&'a str, Range<usize>)>) {
    for component in components {
        words.extend(name(component).map(|name| (name, component.range())));
        collect_words(&component.children, words);
    }
}
