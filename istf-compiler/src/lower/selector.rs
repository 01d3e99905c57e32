//! Selectors to markers.

use super::Lowerer;
use super::raw::Enclosure;
use crate::grammar::name;
use crate::parse::tree::{Part, PartKind, Pseudo, Selector};
use crate::tokens::component::{comma_separated, significant};
use istf_runtime::Marker;

impl<'a> Lowerer<'a> {
    pub(super) fn selector_list(&mut self, list: &[Selector<'a>]) {
        for selector in list {
            self.selector(self.markers.len(), 0, selector);
        }
    }

    /// Adds `selector` to the `pieces` that start at marker `from`.
    fn selector(&mut self, from: usize, mut pieces: usize, selector: &Selector<'a>) {
        for part in &selector.parts {
            pieces += self.part(part);
        }
        self.compound(from, pieces);
    }

    fn compound(&mut self, from: usize, pieces: usize) {
        if pieces != 1 {
            self.enclose(from, Marker::CompoundSelectorStart, Marker::CompoundSelectorEnd);
        }
    }

    /// Returns how many pieces the part makes.
    fn part(&mut self, part: &Part<'a>) -> usize {
        match &part.kind {
            PartKind::Parent => self.markers.push(Marker::ParentSelector),
            PartKind::Universal => self.markers.push(Marker::UniversalSelector),
            PartKind::Combinator(marker) => self.markers.push(marker.map(|text| (*text).into())),
            PartKind::Pseudo(pseudo) if !pseudo.token.opening().contains('\0') => {
                self.pseudo(pseudo, part)
            }
            _ if part.components.iter().any(|component| component.is_blank()) => {
                let without_comments: Vec<_> = significant(part.components).cloned().collect();
                return self.raw(&without_comments, Enclosure::Selector, &[]);
            }
            _ => return self.raw(part.components, Enclosure::Selector, &[]),
        }
        1
    }

    fn pseudo(&mut self, pseudo: &Pseudo<'a>, part: &Part<'a>) {
        let colons = if pseudo.double_colon { "::" } else { ":" };
        let length = colons.len() + pseudo.name.len();
        let written = self.written(part.components).and_then(|text| text.get(..length));
        let name = match written {
            Some(text)
                if text.strip_prefix(colons) == Some(&pseudo.name)
                    && !pseudo.token.opening().contains('\\') =>
            {
                text.into()
            }
            _ if pseudo.name.starts_with("--") => {
                [colons, pseudo.token.opening().trim_end_matches('(')].concat().into()
            }
            _ => [colons, &name::escaped(&pseudo.name)].concat().into(),
        };
        if !pseudo.token.is_block() {
            return self.markers.push(Marker::Selector(name));
        }
        self.markers.push(Marker::FunctionStart(name));
        match pseudo.selectors.as_deref() {
            Some([first, rest @ ..]) if !pseudo.nth.is_empty() => {
                let from = self.markers.len();
                let pieces = self.raw(pseudo.nth, Enclosure::Selector, &[]);
                self.markers.push(Marker::SpaceCombinator);
                self.selector(from, pieces + 1, first);
                self.selector_list(rest);
            }
            Some(list) => self.selector_list(list),
            None => {
                for argument in comma_separated(&pseudo.token.children) {
                    let from = self.markers.len();
                    let pieces = self.raw(argument, Enclosure::Selector, &[]);
                    self.compound(from, pieces);
                }
            }
        }
        self.markers.push(Marker::FunctionEnd);
    }
}
