//! The files that a build tool would watch, beside those that styles are made of.

use super::tool::Territory;
use crate::watch::Others;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

/// Folders that no build reads, or that builds write.
const SKIPPED: [&str; 7] = [".git", ".hg", ".jj", ".idea", ".vscode", "node_modules", "target"];

pub struct ToolFiles {
    territory: Territory,
    /// Those that were last seen, so that one which came and went within a save is no change.
    files: BTreeSet<PathBuf>,
    folders: BTreeSet<PathBuf>,
}

impl ToolFiles {
    pub fn new(territory: Territory) -> Self {
        let roots = territory.roots.clone();
        let mut others = Self { territory, files: BTreeSet::new(), folders: BTreeSet::new() };
        for root in roots {
            others.folders.extend(root.parent().filter(|_| root.is_file()).map(Path::to_owned));
            others.add(&root);
        }
        others
    }

    fn add(&mut self, path: &Path) {
        if !self.covers(path) {
            return;
        }
        if !path.is_dir() {
            self.files.insert(path.into());
        } else if !path.is_symlink() && self.folders.insert(path.into()) {
            let entries = path.read_dir().into_iter().flatten().flatten();
            entries.for_each(|entry| self.add(&entry.path()));
        }
    }
}

impl Others for ToolFiles {
    fn folders(&self) -> &BTreeSet<PathBuf> {
        &self.folders
    }

    fn covers(&self, path: &Path) -> bool {
        let Territory { roots, ignored } = &self.territory;
        let name = path.file_name().map(|name| name.to_string_lossy()).unwrap_or_default();
        let is_skipped = SKIPPED.contains(&&*name) || path.join("CACHEDIR.TAG").exists();
        roots.iter().any(|root| path.starts_with(root))
            && (roots.iter().any(|root| root == path) || !is_skipped && !is_scratch(&name))
            && !ignored.iter().any(|own| path.starts_with(own))
    }

    fn update(&mut self, path: &Path) -> bool {
        let was_there = self.files.remove(path) | self.folders.contains(path);
        if path.exists() {
            self.add(path);
            return self.covers(path) && !(was_there && path.is_dir());
        }
        self.folders.retain(|folder| !folder.starts_with(path));
        self.files.retain(|file| !file.starts_with(path));
        was_there
    }
}

/// Whether editors, or Cargo in a build, keep a file of this name for themselves.
fn is_scratch(name: &str) -> bool {
    let ends = ["~", ".swp", ".swo", ".swx", ".kate-swp", ".tmp", ".bak", ".bck", "___"];
    name.starts_with('#')
        || name.starts_with(".#")
        || ends.iter().any(|end| name.ends_with(end))
        || matches!(name, ".DS_Store" | "Cargo.lock")
}
