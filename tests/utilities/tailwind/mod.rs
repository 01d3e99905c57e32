//! Packages with a Tailwind file. `browser/tailwind.test.mjs` compares their pages with Tailwind's.
//!
//! A test that uses such a style runs alone, since twind gives the same classes other CSS.

mod calls;
#[path = "../../configured/mod.rs"]
mod configured;
mod file;
mod merging;
mod sheets;

use configured::load;
use istf_compiler::config::Config;
use std::path::PathBuf;

/// A new folder with these files, and an `istf.toml` that names `app.css`.
fn folder(files: &[(&str, &str)]) -> PathBuf {
    configured::folder("tailwind = 'app.css'", files)
}

/// The settings for Tailwind's own import, and then `css`.
fn with(css: &str) -> Config {
    load(&folder(&[("app.css", &format!("@import 'tailwindcss';\n{css}"))])).unwrap()
}

#[track_caller]
fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "`{part}` is not in: {text}");
    }
}
