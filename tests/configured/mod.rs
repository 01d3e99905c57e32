//! Folders with an `istf.toml`, and the settings that are read from them.

use istf_compiler::config::Config;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

/// A new folder with these `settings` and `files`.
pub fn folder(settings: &str, files: &[(&str, &str)]) -> PathBuf {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    let count = COUNT.fetch_add(1, Ordering::Relaxed);
    let name = format!("configured-{}/{count}", env!("CARGO_CRATE_NAME"));
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = std::fs::remove_dir_all(&folder);
    for (path, text) in [("istf.toml", settings)].iter().chain(files) {
        std::fs::create_dir_all(folder.join(path).parent().unwrap()).unwrap();
        std::fs::write(folder.join(path), text).unwrap();
    }
    folder
}

pub fn load(folder: &Path) -> Result<Config, String> {
    istf_compiler::loader::load(&folder.join("istf.toml")).map_err(|error| error.to_string())
}
