//! Cuts long lists of diagnostics, and counts what they leave out.

use super::diagnostic::{Category, Diagnostic, Severity};
use super::place::InCall;
use super::source::{Origin, Source};
use std::ops::AddAssign;

/// Past this many errors or warnings for one source, the rest are only counted.
pub(crate) const MOST_LISTED: usize = 50;

/// How many diagnostics of one severity a source keeps until they are sorted and listed.
const MOST_KEPT: usize = 20_000;

/// How many diagnostics of one severity are left out after the last that is listed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Unlisted {
    /// Their number.
    pub count: u32,
    /// Whether checking stopped early, so that there may be more.
    pub is_lower_bound: bool,
}

impl Unlisted {
    /// What leaving `diagnostic` out adds.
    pub fn of<P>(diagnostic: &Diagnostic<P>) -> Self {
        let mut all = Self { count: 1, is_lower_bound: diagnostic.category == Category::Stopped };
        all += diagnostic.unlisted;
        all
    }

    /// The count in words, unless nothing is left out.
    pub(super) fn note(self, severity: Severity) -> Option<String> {
        let Self { count, is_lower_bound } = self;
        let bound = if is_lower_bound { "at least " } else { "" };
        let plural = match count {
            0 => return None,
            1 => "",
            _ => "s",
        };
        Some(format!("the list is cut here, and leaves out {bound}{count} more {severity}{plural}"))
    }
}

impl AddAssign for Unlisted {
    fn add_assign(&mut self, more: Self) {
        self.count = self.count.saturating_add(more.count);
        self.is_lower_bound = self.is_lower_bound || more.is_lower_bound;
    }
}

/// The first errors and then the first warnings of `source`, at their places in its call.
pub(crate) fn listed(diagnostics: &[Diagnostic], source: &Source) -> Vec<Diagnostic<InCall>> {
    // With guessed whitespace, any error may be a false one.
    if matches!(source.origin, Origin::UnplacedTokens) {
        return Vec::new();
    }
    let mut list = Vec::new();
    for severity in [Severity::Error, Severity::Warning] {
        let mut alike = diagnostics.iter().filter(|found| found.severity == severity);
        list.extend(alike.by_ref().take(MOST_LISTED).map(|found| source.locate(found)));
        let Some(last) = list.last_mut() else { continue };
        alike.for_each(|found| last.unlisted += Unlisted::of(found));
    }
    list
}

/// Bounds the memory of a list that grows with a sheet.
#[derive(Default)]
pub(crate) struct Cap {
    /// How much of the list was seen.
    seen: usize,
    /// For each severity: how many are kept, and the index of the last.
    kept: [(usize, usize); 2],
}

impl Cap {
    /// Counts the newest `diagnostics` with an earlier one, where there are too many.
    pub fn apply(&mut self, diagnostics: &mut Vec<Diagnostic>) {
        for found in diagnostics.split_off(self.seen) {
            let (count, last) = &mut self.kept[found.severity as usize];
            if *count == MOST_KEPT {
                diagnostics[*last].unlisted += Unlisted::of(&found);
                continue;
            }
            *count += 1;
            *last = diagnostics.len();
            diagnostics.push(found);
        }
        self.seen = diagnostics.len();
    }
}
