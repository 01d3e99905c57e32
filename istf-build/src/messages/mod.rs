//! Gives diagnostics their places in files, as the user is shown those.

mod listing;

pub use listing::Listing;

use istf_compiler::text::diagnostic::{Category, Diagnostic};
use istf_compiler::text::place::{InCall, InFile, Within};
use std::path::Path;

/// `path` from the current folder, if it is within that.
pub fn shown(path: &Path) -> String {
    let current = std::env::current_dir().unwrap_or_default();
    path.strip_prefix(current).unwrap_or(path).display().to_string()
}

/// The file at `path` as a whole.
pub fn whole(path: &Path) -> InFile {
    InFile::whole(&shown(path))
}

/// An error that no file is to blame for.
pub fn general(category: Category, message: &str) -> Diagnostic<InFile> {
    Diagnostic::error(category, InFile::default(), message.trim_end())
}

/// The error for a file that can't be read.
pub fn unreadable(path: &Path, cause: Diagnostic<()>) -> Diagnostic<InFile> {
    cause.within(whole(path), &format!("can't read `{}`", shown(path)))
}

/// A diagnostic of `text`, which is that of the file at `path`.
pub fn in_text(found: &Diagnostic, path: &Path, text: &str) -> Diagnostic<InFile> {
    found.clone().at(InFile::range(&shown(path), text, found.place.clone()))
}

/// The `report`, if it is about a CSS or JSON file, whose path starts at `root`.
pub fn in_other_file(report: &Diagnostic<InCall>, root: &Path) -> Option<Diagnostic<InFile>> {
    let Within::File(place) = &report.place.within else { return None };
    let path = place.path.as_ref().map(|path| shown(&root.join(&**path)).into());
    Some(report.clone().at(InFile { path, ..place.clone() }))
}
