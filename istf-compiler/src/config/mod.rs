//! A package's settings, as plain data.

mod tailwind;

pub use tailwind::TailwindFile;

use crate::design::DesignTokens;
use istf_runtime::Mode;
use istf_tw::{Chosen, Project, Settings};
use std::path::PathBuf;
use std::sync::Arc;

/// Each finding costs a search for what was meant, so checking a value or a prelude stops after this
/// many. It is also the default of [`Config::most_findings`].
pub(crate) const MOST_FINDINGS: usize = 200;

/// A package's settings.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Config {
    /// What happens when a reference is refused at run time.
    pub mode: Mode,
    /// What happens to CSS and utilities that the compiler doesn't know.
    pub unknown: Unknown,
    /// Whether vendor prefixes are added.
    pub prefix: bool,
    /// Whether the extractor also takes styles whose references it can work out.
    pub fold: bool,
    /// The options of twind's utilities.
    pub utilities: Arc<Settings>,
    /// The file that gives the package Tailwind's utilities instead.
    pub tailwind: Option<Arc<TailwindFile>>,
    /// The folder of the package, which holds its assets. The file has no key for it, since packages
    /// may share one file.
    pub package_root: Option<PathBuf>,
    /// The design tokens, if the package names any files of them.
    pub tokens: Option<Arc<DesignTokens>>,
    /// After how many unknown names and invalid values the checks of a source stop. The file has no
    /// key for it.
    pub most_findings: usize,
}

/// What happens to CSS that the compiler doesn't know.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unknown {
    /// It is an error.
    Deny,
    /// It is an error even in a file, where it otherwise only warns. For `istf check`.
    DenyInFiles,
    /// It is a warning.
    Warn,
    /// It passes.
    Allow,
}

impl Unknown {
    pub(crate) fn lets_pass(self) -> bool {
        matches!(self, Self::Warn | Self::Allow)
    }
}

impl Config {
    /// The engine of the package's utilities.
    pub fn engine(&self) -> Chosen<'_> {
        Chosen::new(&self.utilities, self.project())
    }

    /// That engine, if it is Tailwind.
    pub fn project(&self) -> Option<&Project> {
        self.tailwind.as_ref().map(|file| &file.project)
    }
}

impl Default for Config {
    fn default() -> Self {
        Self {
            mode: Mode::Warn,
            unknown: Unknown::Deny,
            prefix: true,
            fold: false,
            utilities: Arc::default(),
            tailwind: None,
            package_root: None,
            tokens: None,
            most_findings: MOST_FINDINGS,
        }
    }
}
