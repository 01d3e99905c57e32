//! Packages with a Tailwind file. `browser/tailwind.test.mjs` compares their pages with Tailwind's.
//!
//! A test that uses such a style runs alone, since twind gives the same classes other CSS.

mod calls;
mod file;
mod merging;
mod sheets;

use istf_compiler::config::Config;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

/// A new folder with these files, and an `istf.toml` that names `app.css`.
fn folder(files: &[(&str, &str)]) -> PathBuf {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    let name = format!("tailwind/{}", COUNT.fetch_add(1, Ordering::Relaxed));
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = std::fs::remove_dir_all(&folder);
    for (path, text) in [("istf.toml", "tailwind = 'app.css'")].iter().chain(files) {
        std::fs::create_dir_all(folder.join(path).parent().unwrap()).unwrap();
        std::fs::write(folder.join(path), text).unwrap();
    }
    folder
}

fn load(folder: &Path) -> Result<Config, String> {
    istf_compiler::loader::load(&folder.join("istf.toml")).map_err(|error| error.to_string())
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
