//! Checks a tree for CSS that is well formed, but that no browser knows.

use crate::component::{range_of, trim};
use crate::config::Config;
use crate::diagnostic::{Diagnostic, Severity};
use crate::source::Source;
use crate::tree::{self, Item, PartKind, Tree};
use istf_runtime::Marker;

/// Adds what is wrong with `tree` to `diagnostics`.
pub fn check(
    tree: &Tree<'_>,
    source: &Source,
    _config: &Config,
    diagnostics: &mut Vec<Diagnostic>,
) {
    let severity = if source.is_file() { Severity::Warning } else { Severity::Error };
    tree::walk(&tree.items, &mut |item| {
        let Item::Style(rule) = item else { return };
        for part in rule.selectors.iter().flat_map(|selector| &selector.parts) {
            // The format has a marker for `>>`, so the parser takes it.
            if let PartKind::Combinator(Marker::DoubledChildCombinator) = part.kind {
                let range = range_of(trim(part.components)).unwrap_or_default();
                let error = Diagnostic::error(range, "browsers drop a rule with `>>`");
                diagnostics.push(Diagnostic {
                    severity,
                    ..error.help("for any descendant, write a space")
                });
            }
        }
    });
}
