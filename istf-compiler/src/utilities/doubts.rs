//! Warns of utilities that compile to CSS which browsers drop, or which selects nothing.

use super::describe::describe;
use crate::Kind;
use crate::check::Checker;
use crate::config::Config;
use crate::design::DesignTokens;
use crate::parse::parse;
use crate::text::diagnostic::{Diagnostic, Severity};
use crate::text::source::Source;
use istf_tw::{Doubt, Engine, Trusted};
use std::ops::Range;
use std::sync::Arc;

/// Which declarations are checked here.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Checked {
    All,
    /// The others become part of a block, and are checked with that.
    CustomProperties,
}

/// The warnings for the utilities of `text`, which starts at `offset`.
pub(crate) fn warnings(
    text: &str,
    offset: usize,
    checked: Checked,
    engine: &dyn Engine,
    tokens: Option<&Arc<DesignTokens>>,
) -> Vec<Diagnostic> {
    let warning = |(range, doubt): (Range<usize>, Doubt)| {
        let written = &text[range.clone()];
        let range = offset + range.start..offset + range.end;
        match doubt {
            Doubt::Misread { message, advice } => {
                Some(Diagnostic::ineffective(range, message).help(advice))
            }
            Doubt::Declarations(all) => {
                let is_checked = |name: &str| checked == Checked::All || name.starts_with("--");
                let mut own = all.iter().filter(|trusted| is_checked(&trusted.property));
                let cause = own.find_map(|trusted| fault(trusted, engine, tokens))?;
                let found = cause.within(range, &format!("browsers drop the CSS of `{written}`"));
                Some(found.with_severity(Severity::Warning))
            }
        }
    };
    engine.doubts(text).into_iter().filter_map(warning).collect()
}

/// What is wrong with a declaration.
fn fault(
    trusted: &Trusted,
    engine: &dyn Engine,
    tokens: Option<&Arc<DesignTokens>>,
) -> Option<Diagnostic<()>> {
    if let Err(fault) = engine.substitute_theme(&trusted.value) {
        return Some(describe(&fault, engine));
    }
    let source = Source { text: trusted.as_used.clone()?, ..Source::default() };
    let config = Config { tokens: tokens.cloned(), ..Config::default() };
    let mut checker = Checker::new(&source, Kind::Scoped, &config);
    let mut found = Vec::new();
    parse(&source, Kind::Scoped, &mut found, &mut |tree, found| checker.check(tree, found));
    let mut error = found.into_iter().find(Diagnostic::is_error)?;
    if source.text.get(error.place.clone()) == Some(",") {
        error = error.help("in brackets, write `_` for a space");
    }
    // The note names a way round the checks that only a block has.
    Some(Diagnostic { note: None, ..error.at(()) })
}
