//! `istf.toml`

use crate::diagnostic::Diagnostic;
use crate::read::{file_source, read_file};
use istf_runtime::Mode;
use proc_macro2::Span;
use std::path::{Path, PathBuf};
use toml::de::{DeTable, DeValue};

/// A package's settings.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Config {
    /// What happens when a reference is refused at run time.
    pub mode: Mode,
    /// What happens to CSS that the compiler doesn't know.
    pub unknown: Unknown,
    /// Whether vendor prefixes are added.
    pub prefix: bool,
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

impl Default for Config {
    fn default() -> Self {
        Self { mode: Mode::Warn, unknown: Unknown::Deny, prefix: true }
    }
}

const FILE_NAME: &str = "istf.toml";

impl Config {
    /// The file for the package in `package_root`: its own, or else its workspace's.
    pub fn find(package_root: &Path) -> Option<PathBuf> {
        let own = package_root.join(FILE_NAME);
        if own.is_file() {
            return Some(own);
        }
        // Most packages have none, and that is quicker to find out than where the workspace is.
        package_root.ancestors().skip(1).find(|folder| folder.join(FILE_NAME).is_file())?;
        let workspace = package_root.ancestors().find(|folder| is_workspace_root(folder))?;
        Some(workspace.join(FILE_NAME)).filter(|file| file.is_file())
    }

    /// Reads the file at `path`. The error is a whole message.
    pub fn load(path: &Path) -> Result<Self, String> {
        let text =
            read_file(path).map_err(|cause| format!("can't read `{}`: {cause}", path.display()))?;
        let source = file_source(&text, FILE_NAME, Span::call_site());
        Self::parse(&source.text).map_err(|error| error.render(&source))
    }

    fn parse(text: &str) -> Result<Self, Diagnostic> {
        let table = DeTable::parse(text).map_err(|error| {
            let range = error.span().filter(|range| text.get(range.clone()).is_some());
            Diagnostic::error(
                range.unwrap_or_default(),
                format!("invalid TOML: {}", error.message()),
            )
        })?;
        let mut config = Self::default();
        for (key, value) in table.get_ref() {
            let wrong = |choices: &str| {
                Diagnostic::error(value.span(), format!("`{}` must be {choices}", key.get_ref()))
            };
            match (&**key.get_ref(), value.get_ref()) {
                ("mode", value) => {
                    config.mode = match value.as_str() {
                        Some("warn") => Mode::Warn,
                        Some("strict") => Mode::Strict,
                        Some("silent") => Mode::Silent,
                        _ => return Err(wrong("\"warn\", \"strict\" or \"silent\"")),
                    }
                }
                ("unknown", value) => {
                    config.unknown = match value.as_str() {
                        Some("deny" | "error") => Unknown::Deny,
                        Some("warn") => Unknown::Warn,
                        Some("allow") => Unknown::Allow,
                        _ => return Err(wrong("\"deny\", \"warn\" or \"allow\"")),
                    }
                }
                ("prefix", DeValue::Boolean(prefix)) => config.prefix = *prefix,
                ("prefix", _) => return Err(wrong("true or false")),
                (other, _) => {
                    let error = Diagnostic::error(key.span(), format!("unknown key `{other}`"));
                    return Err(error.help("the keys are `mode`, `unknown` and `prefix`"));
                }
            }
        }
        Ok(config)
    }
}

/// The folder and the name of the package that holds `file`, if one does.
pub fn package_of(file: &Path) -> Option<(PathBuf, String)> {
    file.canonicalize().ok()?.ancestors().skip(1).find_map(|folder| {
        let manifest = read_file(&folder.join("Cargo.toml")).ok()?;
        let table = DeTable::parse(&manifest).ok()?;
        let name = table.get_ref().get("package")?.get_ref().get("name")?.get_ref().as_str()?;
        Some((folder.into(), name.into()))
    })
}

fn is_workspace_root(folder: &Path) -> bool {
    read_file(&folder.join("Cargo.toml")).is_ok_and(|text| {
        DeTable::parse(&text).is_ok_and(|table| table.get_ref().contains_key("workspace"))
    })
}
