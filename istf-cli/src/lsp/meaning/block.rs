//! The CSS of a whole call, and what tells whether two spellings of it are one style.

use super::utility::Rules;
use crate::lsp::project::Buffer;
use istf_build::__private::{Call, Macro};
use istf_compiler::calls::css_module::css_module;
use istf_compiler::compile::precompute::Precomputed;
use istf_compiler::config::{Config, Unknown};
use istf_compiler::lower::Position;
use istf_compiler::read::macro_source;
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::site::{Site, portable_path};
use istf_compiler::text::source::Source;
use istf_compiler::{Compiled, Kind, compile};
use istf_runtime::__private::pretty;
use proc_macro2::TokenStream;

/// Stands for a reference while a block is compiled to be shown. Its slot and a `_` follow.
const STAND_IN: &str = "--istf_slot_";

/// The sort of style, if the macro takes CSS and nothing else.
pub fn kind(which: Macro) -> Option<Kind> {
    match which {
        Macro::Css | Macro::CssVars => Some(Kind::Scoped),
        Macro::GlobalCss => Some(Kind::Global),
        Macro::Keyframes => Some(Kind::Keyframes),
        _ => None,
    }
}

/// All that decides the class and the CSS of a call: the hash of its markers, and its expressions.
#[derive(PartialEq)]
pub struct Identity(u64, Vec<String>);

/// That of a call with this `body`, if that is well formed.
pub fn identity(buffer: Buffer<'_>, kind: Kind, body: &str) -> Option<Identity> {
    let (source, compiled) = read(buffer, kind, body)?;
    let expressions = source.references.iter().map(|reference| reference.expression.to_string());
    Some(Identity(compiled.seed, expressions.collect()))
}

/// The CSS that `call` gives, indented and with its references as they are written.
pub fn css(buffer: Buffer<'_>, call: &Call) -> Option<String> {
    let body = &buffer.text()[call.body.clone()];
    match call.which {
        Macro::Tw => {
            let regions = buffer.outline.regions(call);
            let lists: Vec<&str> = regions.iter().map(|region| &*region.css().text).collect();
            Some(Rules::of(&lists.join(" "), buffer.config())?.shown(buffer.config()))
        }
        Macro::CssModule => {
            let package = buffer.project.package.for_compiler();
            let bundle = css_module(body.parse().ok()?, &site(buffer).file, &package).bundle;
            let sheets = bundle.blocks.iter().filter_map(|member| fixed(&member.compiled));
            Some(sheets.map(pretty).collect())
        }
        which => written(buffer, kind(which)?, body),
    }
}

fn written(buffer: Buffer<'_>, kind: Kind, body: &str) -> Option<String> {
    let (source, compiled) = read(buffer, kind, body)?;
    if let Some(css) = fixed(&compiled) {
        return Some(pretty(css));
    }
    let is_partial = |slot: usize| compiled.lowered.positions[slot] == Some(Position::Partial);
    let mut plain = Source::default();
    for (slot, before) in source.text.split('\0').enumerate() {
        plain.text.push_str(before);
        if slot < source.references.len() {
            let value = if is_partial(slot) { ":0" } else { "" };
            plain.text.push_str(&format!("{STAND_IN}{slot}_{value}"));
        }
    }
    let filled = compile_soundly(buffer, kind, &plain, Vec::new())?;
    let Precomputed::Fixed { class, css } = &filled.precomputed else { return None };
    let mut css = pretty(css);
    if !class.is_empty() {
        // The values of the references are part of the hash.
        css = css.replace(class, &format!("{}-…", filled.name));
    }
    let mut pieces = css.split(STAND_IN);
    let mut shown = pieces.next()?.to_owned();
    for piece in pieces {
        let (slot, rest) = piece.split_once('_')?;
        let slot: usize = slot.parse().ok()?;
        let expression = spelled(&source.references.get(slot)?.expression);
        let rest = rest.strip_prefix(": 0").filter(|_| is_partial(slot)).unwrap_or(rest);
        shown.extend(["${", &expression, "}", rest]);
    }
    Some(shown)
}

fn spelled(expression: &TokenStream) -> String {
    let spaced = expression.to_string();
    spaced.replace(" . ", ".").replace(" :: ", "::").replace(" (", "(").replace(" ,", ",")
}

fn fixed(compiled: &Compiled) -> Option<&str> {
    match &compiled.precomputed {
        Precomputed::Fixed { css, .. } => Some(css),
        _ => None,
    }
}

fn site(buffer: Buffer<'_>) -> Site {
    let package = buffer.project.package.for_compiler();
    let file = portable_path(buffer.path, &[package.root.into()]);
    Site { package: package.name.into(), file, line: 1 }
}

fn read(buffer: Buffer<'_>, kind: Kind, body: &str) -> Option<(Source, Compiled)> {
    let mut diagnostics = Vec::new();
    let source = macro_source(body.parse().ok()?, &mut diagnostics);
    let compiled = compile_soundly(buffer, kind, &source, diagnostics)?;
    Some((source, compiled))
}

/// An unknown name stays in the CSS, while other errors leave some of it out.
fn compile_soundly(
    buffer: Buffer<'_>,
    kind: Kind,
    source: &Source,
    mut diagnostics: Vec<Diagnostic>,
) -> Option<Compiled> {
    let config = Config { unknown: Unknown::Allow, ..buffer.config().clone() };
    let compiled = compile(source, kind, &site(buffer), &config, &mut diagnostics);
    (!diagnostics.iter().any(Diagnostic::is_error)).then_some(compiled)
}
