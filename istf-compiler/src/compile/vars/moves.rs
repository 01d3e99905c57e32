//! Finds the text that must move into custom properties, and reports what can't.

use super::reach::Reach;
use crate::parse::tree::{Declaration, Item};
use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::source::REFERENCE;
use crate::tokens::component::{Component, comma_separated, range_of};
use cssparser::Token;
use istf_runtime::__private::at_rule::{self, Contents};
use std::ops::Range;

const USE_CSS: &str = "use `css!`, which makes a rule for each value";

pub(super) fn misplaced(range: Range<usize>, place: &str) -> Diagnostic {
    Diagnostic::error(
        Category::Reference,
        range,
        format!("a custom property can't stand in {place}"),
    )
    .help(USE_CSS)
}

/// Text that must move into a custom property as a whole, since `var()` gives only whole tokens.
pub(super) struct Move {
    pub range: Range<usize>,
    pub property: String,
}

/// The moves of a block's `items`, in order.
pub(super) fn find(items: &[Item<'_>], diagnostics: &mut Vec<Diagnostic>) -> Vec<Move> {
    let mut finder = Finder { moves: Vec::new(), diagnostics };
    finder.items(items, Some(Reach::Element));
    finder.moves
}

struct Finder<'d> {
    moves: Vec<Move>,
    diagnostics: &'d mut Vec<Diagnostic>,
}

impl Finder<'_> {
    /// `reach` is `None` among descriptors.
    fn items(&mut self, items: &[Item<'_>], reach: Option<Reach>) {
        for item in items {
            match item {
                Item::Declaration(declaration) => self.declaration(declaration, reach),
                Item::Style(rule) => {
                    self.items(&rule.items, reach.map(|parent| parent.of(&rule.selectors)))
                }
                Item::Keyframe(rule) => self.items(&rule.items, reach),
                Item::At(rule) => {
                    let reach = match (&rule.scope, at_rule::contents(&rule.name)) {
                        (Some(scope), _) => reach.map(|parent| parent.of(&scope.start)),
                        (_, Contents::Descriptors) => None,
                        _ => reach,
                    };
                    self.items(rule.items.as_deref().unwrap_or_default(), reach);
                }
                Item::Partial(_) => {}
            }
        }
    }

    fn declaration(&mut self, declaration: &Declaration<'_>, reach: Option<Reach>) {
        let first = self.moves.len();
        self.value(declaration.value, &declaration.name);
        let message = match reach {
            None => "a custom property can't stand in a descriptor",
            Some(Reach::Anywhere) => {
                "this rule may match outside the element, where its custom properties don't reach"
            }
            Some(_) => return,
        };
        let errors = self.moves[first..]
            .iter()
            .map(|own| Diagnostic::error(Category::Reference, own.range.clone(), message));
        self.diagnostics.extend(errors.map(|error| error.help(USE_CSS)));
    }

    /// In Chromium `var()` works in the values of `if()`, but not in all of its conditions.
    fn branches(&mut self, choice: &Component<'_>, property: &str) {
        for branch in choice.children.split(|part| part.token == Token::Semicolon) {
            let colon = branch.iter().position(|part| part.token == Token::Colon);
            let (condition, value) = branch.split_at(colon.unwrap_or(branch.len()));
            for part in condition.iter().filter(|part| part.has_reference()) {
                self.diagnostics.push(misplaced(part.range(), "a condition"));
            }
            self.value(value, property);
        }
    }

    fn value(&mut self, components: &[Component<'_>], property: &str) {
        for chunk in components.chunk_by(|before, after| may_fuse(before) && may_fuse(after)) {
            match chunk {
                _ if !chunk.iter().any(Component::has_reference) => {}
                [choice] if choice.is_function("if") => self.branches(choice, property),
                [block] if block.is_block() && !is_named_by_reference(block) => {
                    self.value(&block.children, property)
                }
                _ => self
                    .moves
                    .extend(range_of(chunk).map(|range| Move { range, property: property.into() })),
            }
        }
    }
}

/// Whether the component may form one token with a reference that it touches.
fn may_fuse(component: &Component<'_>) -> bool {
    use Token::{Delim, Dimension, Hash, IDHash, Ident, Number, Percentage};
    matches!(
        component.token,
        Ident(_)
            | Hash(_)
            | IDHash(_)
            | Number { .. }
            | Percentage { .. }
            | Dimension { .. }
            | Delim('%' | '.' | '+' | '-')
    )
}

/// Whether a reference names the function, or what it looks up. Neither can be a `var()`.
fn is_named_by_reference(function: &Component<'_>) -> bool {
    let mut arguments = comma_separated(&function.children);
    function.opening().contains(REFERENCE)
        || ["attr", "env", "var"].iter().any(|name| function.is_function(name))
            && arguments.next().is_some_and(|first| first.iter().any(Component::has_reference))
}
