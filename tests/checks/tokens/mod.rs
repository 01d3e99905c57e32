//! Design tokens: how their files are read, and what is checked against them.

mod corpus;
mod files;
mod names;
mod types;

use crate::{diagnostics, string};
use istf_compiler::config::Config;
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::{Kind, loader};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

/// A new folder with these files, and an `istf.toml` that names `tokens.css`.
fn folder(files: &[(&str, &str)]) -> PathBuf {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    let name = format!("tokens/{}", COUNT.fetch_add(1, Ordering::Relaxed));
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = std::fs::remove_dir_all(&folder);
    for (path, text) in [("istf.toml", "tokens = ['tokens.css']")].iter().chain(files) {
        std::fs::create_dir_all(folder.join(path).parent().unwrap()).unwrap();
        std::fs::write(folder.join(path), text).unwrap();
    }
    folder
}

fn load(folder: &Path) -> Result<Config, String> {
    loader::load(&folder.join("istf.toml")).map_err(|error| error.to_string())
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
