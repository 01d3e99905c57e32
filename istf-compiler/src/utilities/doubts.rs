//! Warns of utilities that compile to CSS which browsers drop, or which selects nothing.

use super::describe::describe;
use crate::config::Config;
use crate::diagnostic::Diagnostic;
use crate::source::Source;
use crate::{Kind, check, component, parse};
use istf_tw::{Doubt, Engine, Trusted};
use std::ops::Range;

/// Which declarations are checked here.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Checked {
    All,
    /// The others become part of a block, and are checked with that.
    CustomProperties,
}

/// The warnings for the utilities of `text`, which starts at `offset`.
pub(super) fn warnings(
    text: &str,
    offset: usize,
    checked: Checked,
    engine: &dyn Engine,
) -> Vec<Diagnostic> {
    let warning = |(range, doubt): (Range<usize>, Doubt)| {
        let written = &text[range.clone()];
        let range = offset + range.start..offset + range.end;
        match doubt {
            Doubt::Misread { message, advice } => {
                Some(Diagnostic::warning(range, message).help(advice))
            }
            Doubt::Declarations(all) => {
                let is_checked = |name: &str| checked == Checked::All || name.starts_with("--");
                let mut own = all.iter().filter(|trusted| is_checked(&trusted.property));
                let (message, help) = own.find_map(|trusted| fault(trusted, engine))?;
                let message = format!("browsers drop the CSS of `{written}`: {message}");
                Some(Diagnostic { help, ..Diagnostic::warning(range, message) })
            }
        }
    };
    engine.doubts(text).into_iter().filter_map(warning).collect()
}

/// What is wrong with a declaration, and the remedy.
fn fault(trusted: &Trusted, engine: &dyn Engine) -> Option<(String, Option<String>)> {
    if let Err(fault) = engine.substitute_theme(&trusted.value) {
        return Some(describe(&fault, engine));
    }
    let source = Source { text: trusted.as_used.clone()?, ..Source::default() };
    let mut found = Vec::new();
    let components = component::tokenize(&source.text, &mut found);
    let tree = parse::parse(&components, &source, Kind::Scoped, &mut found);
    check::check(&tree, &source, Kind::Scoped, &Config::default(), &mut found);
    let Diagnostic { message, help, range, .. } = found.into_iter().find(Diagnostic::is_error)?;
    // The way round the checks that it names is one for blocks.
    let help = help.and_then(|help| {
        Some(help.lines().next().filter(|line| !line.contains("#!["))?.to_owned())
    });
    let is_comma = source.text.get(range) == Some(",");
    Some((message, if is_comma { Some("in brackets, write `_` for a space".into()) } else { help }))
}
