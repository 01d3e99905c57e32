//! The files that settings were made from, as they were then.

use crate::read::{decode, read_bytes};
use crate::text::diagnostic::Diagnostic;
use istf_runtime::__private::SortedMap;
use std::path::{Path, PathBuf};

/// All that loading asked of the file system, besides `istf.toml` itself.
#[derive(Default)]
pub(super) struct Inputs {
    found: SortedMap<PathBuf, Found>,
    size: usize,
}

/// What is at a path.
#[derive(PartialEq)]
enum Found {
    Folder,
    File(Result<Vec<u8>, Diagnostic<()>>),
}

impl Found {
    fn at(path: &Path) -> Self {
        if path.is_dir() { Self::Folder } else { Self::File(read_bytes(path)) }
    }
}

impl Inputs {
    /// The decoded text of the CSS file at `path`.
    pub fn read_css(&mut self, path: &Path) -> Result<String, Diagnostic<()>> {
        match self.look(path) {
            Found::File(bytes) => decode(bytes.as_ref().map_err(Clone::clone)?),
            // The system words the error.
            Found::Folder => decode(&read_bytes(path)?),
        }
    }

    /// The bytes of all the files so far, with the one at `path`.
    pub fn size_with(&mut self, path: &Path) -> usize {
        self.look(path);
        self.size
    }

    pub fn is_folder(&mut self, path: &Path) -> bool {
        *self.look(path) == Found::Folder
    }

    pub fn is_file(&mut self, path: &Path) -> bool {
        matches!(self.look(path), Found::File(_)) && path.is_file()
    }

    /// Whether all is as it was. It compares bytes, since an edit may keep a file's size and time.
    pub fn are_current(&self) -> bool {
        self.found.entries().iter().all(|(path, found)| Found::at(path) == *found)
    }

    /// Shows each path, and what was there.
    pub fn show(&self, show: &mut dyn FnMut(&[u8])) {
        for (path, found) in self.found.entries() {
            show(path.as_os_str().as_encoded_bytes());
            match found {
                Found::Folder => show(b"folder"),
                Found::File(Err(_)) => show(b"none"),
                Found::File(Ok(bytes)) => {
                    show(b"file");
                    show(bytes);
                }
            }
        }
    }

    /// The files that were read, or looked for.
    pub fn files(&self) -> impl Iterator<Item = &PathBuf> {
        self.found
            .entries()
            .iter()
            .filter(|(_, found)| *found != Found::Folder)
            .map(|(path, _)| path)
    }

    fn look(&mut self, path: &Path) -> &Found {
        self.found.get_or_insert_with(path.into(), || {
            let found = Found::at(path);
            if let Found::File(Ok(bytes)) = &found {
                self.size += bytes.len();
            }
            found
        })
    }
}
