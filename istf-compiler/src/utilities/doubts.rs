//! Warns of utilities that compile to CSS which browsers drop, or which selects nothing.

use super::describe::describe;
use super::later;
use crate::config::Config;
use crate::diagnostic::Diagnostic;
use crate::source::Source;
use crate::{Kind, check, component, parse};
use istf_tw::{Doubt, Engine};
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
    engine: &Engine<'_>,
) -> Vec<Diagnostic> {
    let warning = |(range, doubt): (Range<usize>, Doubt<'_>)| {
        let written = &text[range.clone()];
        let range = offset + range.start..offset + range.end;
        match doubt {
            Doubt::Group { variant, class } => later::is_misread_group(class).then(|| {
                let message =
                    format!("`{written}` is Tailwind 4 syntax, and here asks for a group with the class `{class}`");
                Diagnostic::warning(range, message).help(later::help(variant))
            }),
            Doubt::Declarations(all) => {
                let is_checked = |name: &str| checked == Checked::All || name.starts_with("--");
                let mut own = all.iter().filter(|(name, _)| is_checked(name));
                let (message, help) = own.find_map(|(name, value)| fault(name, value, engine))?;
                let message = format!("browsers drop the CSS of `{written}`: {message}");
                Some(Diagnostic { help, ..Diagnostic::warning(range, message) })
            }
        }
    };
    engine.doubts(text).into_iter().filter_map(warning).collect()
}

/// What is wrong with a declaration, and the remedy.
fn fault(name: &str, value: &str, engine: &Engine<'_>) -> Option<(String, Option<String>)> {
    if let Err(fault) = engine.theme().substitute(value) {
        return Some(describe(&fault, engine));
    }
    let source = Source { text: as_used(name, value)?, ..Source::default() };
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

/// The declaration, or for one of the engine's custom properties, one that uses the value as it does.
fn as_used(name: &str, value: &str) -> Option<String> {
    let Some(own) = name.strip_prefix("--tw-") else { return Some(format!("{name}:{value}")) };
    let is_filter = value.starts_with(own.trim_start_matches("backdrop-"));
    Some(match own {
        "gradient-from" | "gradient-to" => format!("background-image:linear-gradient(red,{value})"),
        "gradient-stops" => format!("background-image:linear-gradient({value})"),
        "ring-color" | "ring-offset-color" => format!("color:{value}"),
        "ring-offset-width" => format!("outline-offset:{value}"),
        "ring-shadow" => format!("box-shadow:{value}"),
        _ if is_filter => format!("filter:{value}"),
        _ if own.ends_with("-opacity") => format!("opacity:{value}"),
        _ => return None,
    })
}
