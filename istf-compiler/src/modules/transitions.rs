//! The classes in `::view-transition-group(.card)` and the like.
//!
//! postcss-modules makes them local. But they match `view-transition-class`, whose names are global,
//! so such a selector is written twice: with the global names, and with the generated ones.

use super::exports::{Export, Symbol};
use super::unit::Unit;
use crate::grammar::name::escaped;
use crate::tokens::component::{Component, range_of};
use cssparser::Token;

/// Whether `pseudo` is a pseudo-element of a view transition.
pub(super) fn is_transition(pseudo: &Component<'_>) -> bool {
    matches!(&pseudo.token, Token::Function(name) if name.to_ascii_lowercase().starts_with("view-transition"))
}

impl Unit<'_, '_> {
    /// Notes the classes in the argument of `pseudo` that neither `:global` nor `:local` governs.
    pub(super) fn note_transition_classes(&mut self, pseudo: &Component<'_>) {
        for pair in pseudo.children.windows(2) {
            match (&pair[0].token, &pair[1].token) {
                (Token::Colon, Token::Ident(_)) => break,
                (Token::Delim('.'), Token::Ident(name)) if !self.aliases.contains_key(&**name) => {
                    self.transition_classes.push((name.to_string(), pair[1].range()));
                }
                _ => {}
            }
        }
    }

    /// Adds a copy of `selector`, which was just edited, in which the classes noted since the
    /// `first` are local.
    pub(super) fn add_local_copy(&mut self, selector: &[Component<'_>], first: usize) {
        let classes = &self.transition_classes[first..];
        let Some(range) = range_of(selector).filter(|_| !classes.is_empty()) else { return };
        let mut edits = self.edits.latest_in(&range);
        for (name, place) in classes {
            edits.replace(place.clone(), escaped(&self.generated(name)));
        }
        let (copy, _) = edits.apply(self.text(), range.clone());
        self.edits.replace(range.end..range.end, format!(",{copy}"));
    }

    /// Exports each class whose name no other export has.
    pub(super) fn export_transition_classes(&mut self) {
        for (name, _) in std::mem::take(&mut self.transition_classes) {
            if self.exports.get(&name).is_none() {
                let value = Symbol { text: self.generated(&name), is_class: true };
                self.exports.insert(Export { name: name.into(), value, is_transition_class: true });
            }
        }
    }
}
