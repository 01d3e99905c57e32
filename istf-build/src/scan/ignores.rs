//! The rules of [ignore files](https://git-scm.com/docs/gitignore) that hold in a folder.

use super::globs::{self, Part};
use std::path::{Path, PathBuf};

/// The files of a folder, the weakest first.
pub const IGNORE_FILES: [&str; 2] = [".gitignore", ".ignore"];

struct Rule {
    /// Where its path starts, or `None` if it matches a name at any depth.
    anchor: Option<PathBuf>,
    parts: Vec<Part>,
    is_negated: bool,
    is_for_folders: bool,
}

/// A later rule overrides an earlier one.
#[derive(Default)]
pub struct Ignores(Vec<Rule>);

impl Ignores {
    /// Those that the folders above `folder` give it, up to the root of its repository. `None` if they
    /// ignore the folder itself. Each file that is read is added to `inputs`.
    pub fn above(folder: &Path, inputs: &mut Vec<PathBuf>) -> Option<Self> {
        let mut folders: Vec<&Path> = folder.ancestors().collect();
        let root = folders.iter().position(|above| above.join(".git").exists());
        folders.truncate(root.map_or(usize::MAX, |root| root + 1));
        let mut ignores = Self::default();
        ignores.add(folders.last()?, ".git/info/exclude", &mut Vec::new());
        for pair in folders.windows(2).rev() {
            IGNORE_FILES.iter().for_each(|name| ignores.add(pair[1], name, inputs));
            if ignores.has(pair[0], true) {
                return None;
            }
        }
        Some(ignores)
    }

    /// Adds the rules of the file `name` in `folder`, if there is one.
    pub fn add(&mut self, folder: &Path, name: &str, inputs: &mut Vec<PathBuf>) {
        let path = folder.join(name);
        let Some(text) = super::read(&path) else { return };
        inputs.push(path);
        for line in text.lines().filter(|line| !line.starts_with('#')) {
            let line = if line.ends_with("\\ ") { line } else { line.trim_end() };
            let pattern = line.strip_prefix('!').unwrap_or(line);
            let path = pattern.trim_end_matches('/');
            self.0.extend((!path.is_empty()).then(|| Rule {
                anchor: path.contains('/').then(|| folder.into()),
                parts: globs::parts(path),
                is_negated: pattern.len() < line.len(),
                is_for_folders: path.len() < pattern.len(),
            }));
        }
    }

    /// How many rules there are, for [`truncate`](Self::truncate).
    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// Forgets the rules of a folder that has been left.
    pub fn truncate(&mut self, count: usize) {
        self.0.truncate(count);
    }

    pub fn has(&self, path: &Path, is_folder: bool) -> bool {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let matches = |rule: &&Rule| match &rule.anchor {
            _ if rule.is_for_folders && !is_folder => false,
            None => rule.parts[0].matches(&name),
            Some(anchor) => {
                path.strip_prefix(anchor).is_ok_and(|path| globs::matches(&rule.parts, path))
            }
        };
        self.0.iter().rfind(matches).is_some_and(|rule| !rule.is_negated)
    }
}
