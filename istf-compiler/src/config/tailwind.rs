//! The Tailwind file of a package, once it is loaded.

use istf_tw::Project;
use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

/// The file that `tailwind` names, with all that it imports.
pub struct TailwindFile {
    /// Its engine.
    pub project: Project,
    /// The folder of `istf.toml`, which is where Tailwind's own command would run.
    pub folder: PathBuf,
    encoded: OnceLock<String>,
}

impl TailwindFile {
    pub(crate) fn new(project: Project, folder: PathBuf) -> Self {
        Self { project, folder, encoded: OnceLock::new() }
    }

    /// The real path of the file, and then that of each import.
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.project.tailwind().files().iter().map(|file| Path::new(&file.path))
    }

    /// All of it as one text, for a running program.
    pub fn encoded(&self) -> &str {
        self.encoded.get_or_init(|| self.project.tailwind().encode())
    }
}

impl PartialEq for TailwindFile {
    fn eq(&self, other: &Self) -> bool {
        self.folder == other.folder && self.encoded() == other.encoded()
    }
}

impl Eq for TailwindFile {}

impl fmt::Debug for TailwindFile {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.paths()).finish()
    }
}
