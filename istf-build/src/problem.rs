//! Errors and warnings, each with its place in a file.

use istf_compiler::bundle::{Report, Within};
use istf_compiler::diagnostic::{self, Diagnostic};
use istf_compiler::source::Origin;
use istf_compiler::unlisted::Unlisted;
use std::fmt;
use std::path::Path;

/// An error or a warning.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    /// Whether it fails the run.
    pub is_error: bool,
    /// The file at fault, as it is shown.
    pub file: Option<String>,
    /// The line and the column there, from 1.
    pub position: Option<(usize, usize)>,
    /// What is wrong, a snippet and the remedy, for reading.
    pub text: String,
    /// The problems like it that are left out after it.
    pub unlisted: Unlisted,
}

/// `path` from the current folder, if it is within that.
pub fn shown(path: &Path) -> String {
    let current = std::env::current_dir().unwrap_or_default();
    path.strip_prefix(current).unwrap_or(path).display().to_string()
}

impl Problem {
    /// An error that no file is to blame for.
    pub fn general(text: &str) -> Self {
        let text = text.trim_end().to_owned();
        Self { is_error: true, file: None, position: None, text, unlisted: Unlisted::default() }
    }

    /// An error in a file as a whole, or one whose `text` says where.
    pub(crate) fn of(path: &Path, text: &str) -> Self {
        Self { file: Some(shown(path)), ..Self::general(text) }
    }

    pub(crate) fn unreadable(path: &Path, cause: &str) -> Self {
        Self::of(path, &format!("can't read `{}`: {cause}", shown(path)))
    }

    /// A diagnostic whose range is in `text`, which is that of the file at `path`.
    pub(crate) fn at(found: &Diagnostic, path: &Path, text: &str) -> Self {
        let file = shown(path);
        Self {
            is_error: found.is_error(),
            position: Some(diagnostic::position(text, found.range.start)),
            ..Self::of(path, &found.render_in(text, &found.range, &Origin::File(file)))
        }
    }

    /// The problem, if `report` is about a CSS or JSON file, whose path starts at `root`.
    pub(crate) fn in_file(report: &Report, root: &Path) -> Option<Self> {
        let Within::File { path, position } = &report.within else { return None };
        let file = root.join(path);
        let text = report.message.replacen(
            &format!("\nat {path}:"),
            &format!("\nat {}:", shown(&file)),
            1,
        );
        Some(Self {
            is_error: report.is_error,
            position: Some(*position),
            unlisted: report.unlisted,
            ..Self::of(&file, &text)
        })
    }

    /// What is wrong, in one line, and the remedy.
    pub fn summary(&self) -> (String, Option<String>) {
        diagnostic::summary(&self.text)
    }

    /// The text, and whether the list is cut after it.
    fn whole_text(&self) -> String {
        self.text.clone() + &self.unlisted.note(self.is_error)
    }

    pub(crate) fn into_warning(self) -> Self {
        Self { is_error: false, ..self }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let severity = if self.is_error { "error" } else { "warning" };
        write!(formatter, "{severity}: {}", self.whole_text())
    }
}

/// Why nothing was extracted: bad input, each fault with its place, or a file that can't be written.
/// Earlier output is left as it was.
pub struct Error(pub(crate) Vec<Problem>);

#[doc(hidden)]
impl From<Problem> for Error {
    fn from(problem: Problem) -> Self {
        Self(vec![problem])
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let texts: Vec<String> = self.0.iter().map(Problem::whole_text).collect();
        formatter.write_str(&texts.join("\n\n"))
    }
}

/// The same as `Display`, since this is what `main` shows of an error.
impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl std::error::Error for Error {}
