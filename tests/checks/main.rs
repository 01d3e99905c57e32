//! The checks of names and values: what passes, what doesn't, and what the messages say.

mod fixes;
mod limits;
mod prefixes;
mod pseudo_elements;
mod settings;
mod tokens;
mod verdicts;

use istf_compiler::config::Config;
use istf_compiler::read::{file_source, macro_source};
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::site::Site;
use istf_compiler::text::source::Source;
use istf_compiler::{Kind, compile};
use proc_macro2::{Literal, Span, TokenTree};

fn diagnostics(source: &Source, kind: Kind, config: &Config) -> Vec<Diagnostic> {
    let site = Site { package: "test".into(), file: "c.rs".into(), line: 1 };
    let mut found = Vec::new();
    compile(source, kind, &site, config, &mut found);
    found
}

fn string(css: &str) -> Source {
    let mut unreadable = Vec::new();
    let source = macro_source(TokenTree::from(Literal::string(css)).into(), &mut unreadable);
    assert_eq!(unreadable, []);
    source
}

fn in_file(css: &str) -> Vec<Diagnostic> {
    diagnostics(&file_source(css, "a.css", Span::call_site()), Kind::Global, &Config::default())
}

/// The text that each message of `css!` points at.
fn culprits(css: &str) -> Vec<String> {
    let source = string(css);
    let found = diagnostics(&source, Kind::Scoped, &Config::default());
    found.into_iter().map(|found| source.text[found.place].replace('\0', "$")).collect()
}
