//! Where a style is written, in terms that are the same in every checkout and build.

use std::path::{Component, Path, PathBuf};

/// The place of a macro call.
#[derive(Clone, Debug, Default)]
pub struct Site {
    /// The package's name.
    pub package: String,
    /// The file's path in the package, with `/` between its parts.
    pub file: String,
    /// The line of the call's first token.
    pub line: u32,
}

/// The path of `file` from the first of `roots` that holds it, or else its bare name: the rest of
/// such a path differs between machines.
pub fn portable_path(file: &Path, roots: &[PathBuf]) -> String {
    let file = normalized(file);
    let inside = roots.iter().find_map(|root| file.strip_prefix(normalized(root)).ok());
    let path = inside.or(file.file_name().map(Path::new)).unwrap_or(&file);
    path.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/")
}

/// `path` made absolute, without the `.` and `..` that `#[path]` and `include!` leave in.
fn normalized(path: &Path) -> PathBuf {
    tidied(&std::path::absolute(path).unwrap_or_else(|_| path.to_owned()))
}

/// `path` without `.`, and without each `..` that has a folder to undo.
pub(crate) fn tidied(path: &Path) -> PathBuf {
    let mut tidied = PathBuf::new();
    for component in path.components() {
        match component {
            Component::CurDir => {}
            Component::ParentDir if tidied.file_name().is_some() || tidied.has_root() => {
                tidied.pop();
            }
            _ => tidied.push(component),
        }
    }
    tidied
}
