//! A source after any number of edits, and the way back for what is found in it.

use super::diagnostic::Diagnostic;
use super::edit_map::EditMap;
use super::edits::Edits;
use super::flaws::Flaws;
use super::source::{Reference, Source};
use istf_tw::Sort;
use std::borrow::Cow;
use std::collections::HashSet;
use std::ops::Range;

/// A source that is on its way to plain CSS.
pub(crate) struct Rewritten<'s> {
    /// What it is now. Its `tokens` and its origin's map are still those of the first text.
    pub source: Cow<'s, Source>,
    /// From the first text to that of `source`.
    pub map: EditMap,
}

impl<'s> Rewritten<'s> {
    /// `source` with no edit yet.
    pub fn new(source: &'s Source) -> Self {
        Self { source: Cow::Borrowed(source), map: EditMap::default() }
    }

    /// Takes `flaws` of the text as it is now for all that it has.
    pub fn with_flaws(mut self, flaws: Flaws) -> Self {
        if !flaws.is_empty() {
            self.source.to_mut().flaws = flaws;
        }
        self
    }

    /// Makes `edits` to the text as it is now. A reference or a flaw that they remove is gone.
    pub fn edit(self, edits: Edits) -> Self {
        if edits.is_empty() {
            return self;
        }
        let Source { text, references, origin, folder, tokens, flaws } = &*self.source;
        let (text, map) = edits.apply(text, 0..text.len());
        let moved = |reference: &Reference| {
            let range = map.edited(reference.offset..reference.offset + 1);
            let is_kept = !range.is_empty() && map.is_verbatim(range.clone());
            is_kept.then(|| Reference { offset: range.start, ..reference.clone() })
        };
        let source = Source {
            text,
            references: references.iter().filter_map(moved).collect(),
            origin: origin.clone(),
            folder: folder.clone(),
            tokens: tokens.clone(),
            flaws: flaws.moved(&map),
        };
        Self { source: Cow::Owned(source), map: self.map.then(map) }
    }

    /// Adds what was `found` in the text as it is now to the `diagnostics` of the first text, and
    /// puts those in order.
    pub fn restore(&self, found: Vec<Diagnostic>, diagnostics: &mut Vec<Diagnostic>) {
        let errors = diagnostics.iter().filter(|earlier| earlier.is_error());
        let mut failed: HashSet<Range<usize>> = errors.map(|error| error.place.clone()).collect();
        for mut diagnostic in found {
            let edited = diagnostic.place.clone();
            diagnostic.place = self.map.original(edited.clone());
            if !self.map.is_verbatim(edited.clone()) {
                // Inserted text copies other text, which has the fault too. One replacement may give
                // many declarations, and one that failed has left a stand-in.
                if self.map.is_inserted(edited.start) || failed.contains(&diagnostic.place) {
                    continue;
                }
                if diagnostic.is_error() {
                    failed.insert(diagnostic.place.clone());
                }
                diagnostic.fix = None;
            }
            diagnostics.push(diagnostic);
        }
        diagnostics.order_by_key(|diagnostic| diagnostic.place.start);
    }
}
