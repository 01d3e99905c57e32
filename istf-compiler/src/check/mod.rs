//! Checks a tree for CSS that is well formed, but that no browser knows.
//!
//! A false error is worse than a missed one, so whatever can't be known passes.

mod arrangement;
mod at_rule;
mod declaration;
mod describe;
mod finding;
pub(crate) mod generated;
pub(crate) mod grammar;
pub(crate) mod item;
pub(crate) mod matcher;
mod math;
mod misfit;
pub(crate) mod name;
mod open;
mod positions;
mod prefixed_only;
mod prose;
mod pseudo_element;
pub(crate) mod quantity;
mod query;
mod selector;
mod value;
mod vendor;

pub(crate) use at_rule::is_misspelt_keyframes;
pub(crate) use declaration::is_property;
pub(crate) use math::is_math;

use crate::Kind;
use crate::config::{Config, Unknown};
use crate::diagnostic::{Diagnostic, Severity};
use crate::source::{Origin, Source};
use crate::tree::{Item, Tree};
use declaration::Names;
use finding::Finding;

/// Each finding costs a search for what was meant, so checking a value or a prelude stops after this
/// many. It is also the default of [`Config::most_findings`].
pub(crate) const MAX_FINDINGS: usize = 200;

const STOP: &str = "checking stops here";

/// Whether `diagnostic` says that the rest of its source is unchecked.
pub(crate) fn is_stop(diagnostic: &Diagnostic) -> bool {
    diagnostic.message.starts_with(STOP)
}

/// Adds what is wrong with `tree` to `diagnostics`.
pub fn check(
    tree: &Tree<'_>,
    source: &Source,
    kind: Kind,
    config: &Config,
    diagnostics: &mut Vec<Diagnostic>,
) {
    // Without its whitespace, `0 -4px` and `a -b` can't be told from slips.
    if matches!(source.origin, Origin::UnplacedTokens) {
        return;
    }
    // Whoever writes a `.css` file has only ever known the native meaning.
    if !source.is_file() {
        selector::warn_of_bare_pseudos(&tree.items, kind == Kind::Scoped, diagnostics);
    }
    pseudo_element::warn_of_dead_selectors(&tree.items, diagnostics);
    let severity = match config.unknown {
        _ if tree.attributes.allow_unknown => return,
        Unknown::Allow => return,
        Unknown::DenyInFiles => Severity::Error,
        Unknown::Deny if !source.is_file() => Severity::Error,
        Unknown::Deny | Unknown::Warn => Severity::Warning,
    };
    prefixed_only::warn(&tree.items, diagnostics);
    let mut findings = Vec::new();
    let most = config.most_findings;
    items(&tree.items, Names::Properties, most, &mut findings);
    if let Some(first_unreported) = findings.get(most) {
        let message = format!("{STOP}, at the limit of {most} messages");
        let last = Finding::unknown(first_unreported.range.clone(), message, None);
        findings.splice(most.., [last]);
    }
    diagnostics.extend(findings.into_iter().map(|finding| finding.diagnostic(severity, source)));
}

fn items(block: &[Item<'_>], names: Names, most: usize, findings: &mut Vec<Finding>) {
    for item in block {
        if findings.len() > most {
            return;
        }
        let mut own = Vec::new();
        let inner = match item {
            Item::Declaration(declaration) => {
                declaration::check(declaration, names, &mut own);
                None
            }
            Item::Style(rule) => {
                selector::check(&rule.selectors, &mut own);
                Some((Names::Properties, &rule.items))
            }
            Item::At(rule) => at_rule::check(rule, &mut own).zip(rule.items.as_ref()),
            Item::Keyframe(rule) => {
                at_rule::check_keyframe(rule, &mut own);
                Some((Names::Properties, &rule.items))
            }
            Item::Partial(_) => None,
        };
        findings.append(&mut own);
        if let Some((names, block)) = inner {
            items(block, names, most, findings);
        }
    }
}
