//! The files of a project, which the caller reads.

use crate::tailwind::css::mistake::Mistake;

/// A stylesheet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct File {
    /// The same for every import of one file.
    pub path: String,
    /// Its decoded text, with any line ending.
    pub text: String,
}

/// Finds the files that a stylesheet imports. Tailwind's own are never asked for.
pub trait Files {
    /// The file that `request` names in the one at the path `from`, or why there is none.
    fn load(&mut self, request: &str, from: &str) -> Result<File, String>;
}

/// Why a project didn't load.
#[derive(Clone, Debug)]
pub struct Failure {
    /// The files that were read, the entry first.
    pub files: Vec<File>,
    /// At least one.
    pub mistakes: Vec<Mistake>,
}
