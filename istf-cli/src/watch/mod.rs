//! Watches files, for `istf extract --watch` and `istf dev`.

mod repeat;
mod saves;

pub use repeat::{Watched, repeat};
pub use saves::{Others, Ready, Saved, Saves};

use crate::console::{self, Reported};
use std::path::{Path, PathBuf};

pub fn cant_watch(cause: notify::Error) -> Reported {
    console::error(&format!("can't watch: {cause}"))
}

/// `path` as events name it: without `..` and links, as far as it exists.
pub fn resolved(path: &Path) -> PathBuf {
    let real = |start: &Path| Some(start.canonicalize().ok()?.join(path.strip_prefix(start).ok()?));
    path.ancestors().find_map(real).map_or_else(|| path.into(), |real| real.components().collect())
}
