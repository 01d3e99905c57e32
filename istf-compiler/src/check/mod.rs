//! Checks a tree for CSS that is well formed, but that no browser knows.
//!
//! A false error is worse than a missed one, so whatever can't be known passes.

mod arrangement;
mod at_rule;
mod declaration;
mod declared;
mod describe;
mod design;
mod misfit;
mod open;
mod prefixed_only;
mod prose;
mod pseudo_element;
mod query;
mod selector;
mod token_fit;
mod value;
mod vendor;

pub use at_rule::names_in;
pub use describe::notation;
pub use query::MEDIA_TYPES;

use crate::Kind;
use crate::config::{Config, Unknown};
use crate::parse::tree::{Item, Tree};
use crate::text::diagnostic::{Category, Diagnostic, Severity};
use crate::text::source::{Origin, Source};
use crate::tokens::Boundary;
pub use declaration::Names;
use design::TokenChecker;

/// Checks the trees of one source, in order.
pub(crate) struct Checker<'c> {
    source: &'c Source,
    kind: Kind,
    config: &'c Config,
    tokens: Option<TokenChecker<'c>>,
    /// How many more unknown names and invalid values are reported. `None` once checking has stopped.
    allowance: Option<usize>,
    /// For each open group, whether it is `@supports`.
    open: Vec<bool>,
}

impl<'c> Checker<'c> {
    pub fn new(source: &'c Source, kind: Kind, config: &'c Config) -> Self {
        let tokens = config.tokens.as_deref().map(|tokens| TokenChecker::new(&source.text, tokens));
        Self {
            source,
            kind,
            config,
            tokens,
            allowance: Some(config.most_findings),
            open: Vec::new(),
        }
    }

    /// Adds what is wrong with `tree` to `diagnostics`.
    pub fn check(&mut self, tree: &Tree<'_>, diagnostics: &mut Vec<Diagnostic>) {
        // Without its whitespace, `0 -4px` and `a -b` can't be told from slips.
        if matches!(self.source.origin, Origin::UnplacedTokens) {
            return;
        }
        // Whoever writes a `.css` file has only ever known the native meaning.
        if !self.source.is_file() {
            selector::warn_of_bare_pseudos(&tree.items, self.kind == Kind::Scoped, diagnostics);
        }
        pseudo_element::warn_of_dead_selectors(&tree.items, diagnostics);
        if let Some(severity) = self.severity().filter(|_| !tree.attributes.allow_unknown) {
            if !self.open.contains(&true) {
                prefixed_only::warn(&tree.items, diagnostics);
            }
            let findings = self.findings(&tree.items).into_iter();
            diagnostics.extend(findings.map(|found| self.noted(found).with_severity(severity)));
        }
        match (tree.boundary, tree.items.last()) {
            (Boundary::Opens, Some(Item::At(group))) => self.open.push(group.name == "supports"),
            (Boundary::Closes, _) => _ = self.open.pop(),
            _ => {}
        }
    }

    /// How severe an unknown name or an invalid value is, unless it passes.
    fn severity(&self) -> Option<Severity> {
        match self.config.unknown {
            Unknown::Allow => None,
            Unknown::DenyInFiles => Some(Severity::Error),
            Unknown::Deny if !self.source.is_file() => Some(Severity::Error),
            Unknown::Deny | Unknown::Warn => Some(Severity::Warning),
        }
    }

    /// The unknown names and invalid values, as far as the allowance goes.
    fn findings(&mut self, block: &[Item<'_>]) -> Vec<Diagnostic> {
        let mut findings = Vec::new();
        let Some(most) = self.allowance else { return findings };
        items(
            block,
            &self.source.text,
            Names::Properties,
            self.tokens.as_ref(),
            most,
            &mut findings,
        );
        self.allowance = most.checked_sub(findings.len());
        if let Some(first_unreported) = findings.get(most) {
            let limit = self.config.most_findings;
            let message = format!("checking stops here, at the limit of {limit} messages");
            let stop =
                Diagnostic::error(Category::Stopped, first_unreported.place.clone(), message);
            findings.splice(most.., [stop]);
        }
        findings
    }

    /// Names the way round the checks, where a later CSS could allow what was `found`.
    fn noted(&self, found: Diagnostic) -> Diagnostic {
        let way_round = match found.category {
            _ if found.note.is_some() => return found,
            Category::Unknown | Category::Stopped if self.source.is_file() => {
                "to let unknown CSS pass, set `unknown = \"allow\"` in `istf.toml`"
            }
            Category::Unknown | Category::Stopped => {
                "for CSS newer than istf, start the block with `#![allow(unknown)]`"
            }
            _ => return found,
        };
        Diagnostic { note: Some(way_round.into()), ..found }
    }
}

fn items(
    block: &[Item<'_>],
    text: &str,
    names: Names,
    tokens: Option<&TokenChecker<'_>>,
    most: usize,
    findings: &mut Vec<Diagnostic>,
) {
    for item in block {
        if findings.len() > most {
            return;
        }
        let mut own = Vec::new();
        let inner = match item {
            Item::Declaration(declaration) => {
                declaration::check(declaration, text, names, &mut own);
                if let Some(tokens) = tokens {
                    tokens.check(declaration, names, &mut own);
                }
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
            items(block, text, names, tokens, most, findings);
        }
    }
}
