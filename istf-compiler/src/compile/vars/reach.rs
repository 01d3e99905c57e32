//! Which elements a nested rule may match, seen from the element that has the class.

use crate::parse::tree::{Part, PartKind, Selector};
use istf_runtime::Marker;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Reach {
    /// Only its descendants, whose siblings are descendants too.
    Descendants,
    /// The element too.
    Element,
    Anywhere,
}

impl Reach {
    /// The reach of a rule with these selectors, nested in one with this reach.
    pub fn of(self, selectors: &[Selector<'_>]) -> Self {
        selectors.iter().map(|selector| self.of_one(selector)).max().unwrap_or(Self::Anywhere)
    }

    fn of_one(self, selector: &Selector<'_>) -> Self {
        let parts = &selector.parts[..];
        let is_relative = matches!(parts.first(), Some(Part { kind: PartKind::Combinator(_), .. }));
        let (start, rest) =
            match parts.iter().rposition(|part| matches!(part.kind, PartKind::Parent)) {
                Some(last) => (self, &parts[last + 1..]),
                None if is_relative => (self, parts),
                None if selector.has_parent() => return Self::Anywhere,
                None => (self.across(Marker::SpaceCombinator), parts),
            };
        rest.iter().fold(start, |reach, part| match part.kind {
            PartKind::Combinator(combinator) => reach.across(combinator),
            _ => reach,
        })
    }

    fn across(self, combinator: Marker) -> Self {
        let sideways = matches!(
            combinator,
            Marker::NextSiblingCombinator | Marker::SubsequentSiblingCombinator
        );
        match self {
            Self::Element if sideways => Self::Anywhere,
            Self::Element | Self::Descendants => Self::Descendants,
            Self::Anywhere => Self::Anywhere,
        }
    }
}
