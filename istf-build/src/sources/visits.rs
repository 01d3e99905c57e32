//! Tells which files have been read already, by whatever path.

use crate::rust::Condition;
use std::collections::HashMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

/// Why a file is to be read.
#[derive(PartialEq)]
pub(super) enum Visit {
    First,
    /// It has turned out to be compiled more often than was known.
    Again,
}

#[derive(Default)]
pub(super) struct Visits {
    /// When each file is compiled, by its real path.
    files: HashMap<OsString, Condition>,
    /// The real path of each folder, which takes a system call for each of its parts.
    folders: HashMap<OsString, Option<PathBuf>>,
}

impl Visits {
    /// Notes that the file at `path` is compiled under `condition`. `None` if it needn't be read.
    pub fn add(&mut self, path: &Path, condition: Condition) -> Option<Visit> {
        // A missing module is for rustc to report, since a `#[cfg]` may rule it out.
        let real = self.real(path)?.into_os_string();
        if condition == Condition::InTests
            || self.files.get(&real).is_some_and(|&was| was <= condition)
        {
            return None;
        }
        Some(self.files.insert(real, condition).map_or(Visit::First, |_| Visit::Again))
    }

    fn real(&mut self, path: &Path) -> Option<PathBuf> {
        let is_plain = path.symlink_metadata().ok()?.is_file();
        match (path.parent(), path.file_name()) {
            (Some(folder), Some(name)) if is_plain && folder != Path::new("") => {
                let real = self.folders.entry(folder.into());
                Some(real.or_insert_with(|| folder.canonicalize().ok()).as_ref()?.join(name))
            }
            _ => path.canonicalize().ok(),
        }
    }
}
