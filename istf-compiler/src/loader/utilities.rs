//! `[variants]`, `[plugins]` and `preflight`.

use super::css;
use super::entry::{Entry, all_items, read_each};
use super::inputs::Inputs;
use crate::compile::precompute::Precomputed;
use crate::config::Config;
use crate::read::file_source;
use crate::text::diagnostic::Diagnostic;
use crate::text::place::InFile;
use crate::text::site::Site;
use crate::text::source::{Origin, Source};
use crate::utilities::describe::describe;
use crate::{Kind, compile};
use istf_runtime::__private::scan::is_name_byte;
use istf_tw::{Engine, Fault, Plugin, Preflight, Table, Twind};
use proc_macro2::Span;
use std::path::Path;
use std::sync::Arc;

fn name(entry: &Entry<'_>) -> Result<String, Diagnostic> {
    let is_part = |byte| is_name_byte(byte) || matches!(byte, b'.' | b'/');
    if entry.key.is_empty() || entry.key.starts_with('-') || !entry.key.bytes().all(is_part) {
        let error = entry.key_error(format!("`{}` can't be part of a class", entry.key));
        return Err(
            error.help("a name has letters, digits and dashes, and doesn't start with a dash")
        );
    }
    Ok(entry.key.into())
}

pub(super) fn variants(table: &Entry<'_>) -> Result<Table, Diagnostic> {
    let variant = |entry: &Entry<'_>| match entry.css() {
        Ok(css) if css.starts_with('@') || css.contains('&') => Ok((name(entry)?, css)),
        Err(refused) if entry.value.is_str() => Err(refused),
        _ => Err(entry.must_be("an at-rule, or a selector with `&` for the element")),
    };
    read_each(&table.table()?, &variant)
}

pub(super) fn plugins(table: &Entry<'_>) -> Result<Vec<(String, Plugin)>, Diagnostic> {
    let plugin = |entry: &Entry<'_>| match entry.value.as_str() {
        Some(text) => {
            Ok(Plugin::Utilities(text.split_ascii_whitespace().collect::<Vec<_>>().join(" ")))
        }
        None if entry.value.is_table() => css::block(entry).map(Plugin::Css),
        None => Err(entry.must_be("a string of utilities, or a table of CSS")),
    };
    read_each(&table.table()?, &|entry| Ok((name(entry)?, plugin(entry)?)))
}

pub(super) fn preflight(entry: &Entry<'_>) -> Result<Preflight, Diagnostic> {
    match entry.value.as_bool() {
        Some(true) => Ok(Preflight::Preset(Table::new())),
        Some(false) => Ok(Preflight::Replaced(String::new())),
        // The file is read once the theme is known.
        None if entry.value.is_str() => Ok(Preflight::Replaced(String::new())),
        None if entry.value.is_table() => {
            let rules = entry.table()?;
            let rule = |rule: &Entry<'_>| Ok((rule.key_css()?, css::block(rule)?));
            read_each(&all_items(&rules), &rule).map(Preflight::Preset)
        }
        None => Err(entry.must_be("true, false, the path of a CSS file, or a table of rules")),
    }
}

/// Uses each plugin once, so that its faults are reported where it is written.
pub(super) fn check_plugins(table: &Entry<'_>, config: &Config) -> Result<(), Diagnostic> {
    let engine = Twind::new(&config.utilities);
    for (entry, (name, plugin)) in table.table()?.iter().zip(&config.utilities.plugins) {
        let key = plugin.section().map(|section| engine.theme().keys(section).into_iter().next());
        let directive = match key {
            Some(Some(key)) => format!("{name}-{key}"),
            // With no keys, it takes only values in brackets.
            Some(None) => continue,
            None => name.clone(),
        };
        let compiled = engine.compile(&directive);
        let is_error = |fault: &Fault| !fault.is_unknown_name() || !config.unknown.lets_pass();
        if let Some(placed) = compiled.faults.iter().find(|placed| is_error(&placed.fault)) {
            return Err(fault_in(entry, &placed.fault, &engine));
        }
        if matches!(plugin, Plugin::Css(_)) {
            let rules = compiled.classes.iter().flat_map(|class| &class.rules);
            check_css(entry, rules.map(|rule| rule.css.as_str()).collect(), config)?;
        }
    }
    Ok(())
}

pub(super) fn check_preflight(entry: &Entry<'_>, config: &Config) -> Result<(), Diagnostic> {
    if !entry.value.is_table() {
        return Ok(());
    }
    let engine = Twind::new(&config.utilities);
    check_css(entry, engine.preflight().map_err(|fault| fault_in(entry, &fault, &engine))?, config)
}

pub(super) fn replace_preflight(
    entry: &Entry<'_>,
    file: &str,
    folder: &Path,
    inputs: &mut Inputs,
    config: &mut Config,
) -> Result<(), Diagnostic> {
    let text =
        inputs.read_css(&folder.join(file)).map_err(|cause| entry.unreadable(file, cause))?;
    let source = file_source(&text, file, Span::call_site());
    let css = flat_css(&source, config).map_err(|error| {
        let place = InFile::range(file, &source.text, error.place.clone());
        entry.quoting(error.at(place))
    })?;
    Arc::make_mut(&mut config.utilities).preflight = Preflight::Replaced(css);
    Ok(())
}

fn fault_in(entry: &Entry<'_>, fault: &Fault, engine: &dyn Engine) -> Diagnostic {
    entry.blame(describe(fault, engine))
}

/// Checks CSS that was put together from `entry` as that of `css!` is checked.
fn check_css(entry: &Entry<'_>, text: String, config: &Config) -> Result<(), Diagnostic> {
    let source = Source { text, origin: Origin::Tokens, ..Source::default() };
    // The note names a way round the checks that only a block has.
    flat_css(&source, config)
        .map(drop)
        .map_err(|error| entry.blame(Diagnostic { note: None, ..error }))
}

/// The CSS of a global style, or its first error.
fn flat_css(source: &Source, config: &Config) -> Result<String, Diagnostic> {
    let mut diagnostics = Vec::new();
    let compiled = compile(source, Kind::Global, &Site::default(), config, &mut diagnostics);
    match (diagnostics.into_iter().find(Diagnostic::is_error), compiled.precomputed) {
        (Some(error), _) => Err(error),
        (None, Precomputed::Fixed { css, .. }) => Ok(css),
        (None, _) => Ok(String::new()),
    }
}
