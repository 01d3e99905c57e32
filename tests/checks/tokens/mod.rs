//! Design tokens: how their files are read, and what is checked against them.

#[path = "../../configured/mod.rs"]
mod configured;
mod corpus;
mod files;
mod names;
mod types;

use crate::{diagnostics, string};
use configured::load;
use istf_compiler::Kind;
use istf_compiler::config::Config;
use istf_compiler::text::diagnostic::Diagnostic;
use std::path::PathBuf;

/// A new folder with these files, and an `istf.toml` that names `tokens.css`.
fn folder(files: &[(&str, &str)]) -> PathBuf {
    configured::folder("tokens = ['tokens.css']", files)
}

fn with_tokens(css: &str) -> Config {
    load(&folder(&[("tokens.css", css)])).unwrap()
}

fn in_block(css: &str, config: &Config) -> Vec<Diagnostic> {
    diagnostics(&string(css), Kind::Scoped, config)
}

/// The text that each message of `css!` points at.
fn culprits(css: &str, config: &Config) -> Vec<String> {
    let text = string(css).text;
    in_block(css, config).into_iter().map(|found| text[found.place].into()).collect()
}
