//! Which `istf.toml` a package takes.

use super::FILE_NAME;
use crate::cargo::{unpacked, workspace};
use crate::text::diagnostic::{Category, Diagnostic};
use istf_tw::Sort;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::SystemTime;

/// An outcome of [`find`], and the files that led to it, each with its time if it exists.
struct Lookup {
    package_root: PathBuf,
    file: Option<PathBuf>,
    inputs: Vec<(PathBuf, Option<SystemTime>)>,
}

/// The file for the package in `package_root`: its own, or else that of the workspace that has it
/// as a member.
pub fn find(package_root: &Path) -> Option<PathBuf> {
    if let Some(own) = file_in(package_root) {
        return Some(own);
    }
    // Each macro call asks, and an editor keeps the process while the files change.
    static LAST: Mutex<Option<Lookup>> = Mutex::new(None);
    let mut last = LAST.lock().unwrap_or_else(PoisonError::into_inner);
    let current = last.take().filter(|last| last.holds_for(package_root));
    last.insert(current.unwrap_or_else(|| Lookup::new(package_root))).file.clone()
}

/// If `cargo package` is verifying the copy in `package_root`: the file that the original takes,
/// and that the package's users won't have.
pub fn left_behind(package_root: &Path) -> Option<PathBuf> {
    let original = unpacked::original(package_root)?;
    if file_in(package_root).is_some() {
        return None;
    }
    file_in(&original).or_else(|| inherited(&original, &mut Vec::new()))
}

/// The warning for a package that needs the file at `path`, which is [`left_behind`].
pub fn left_behind_warning<P>(place: P, package: &str, path: &Path) -> Diagnostic<P> {
    let message = format!(
        "`{package}` takes settings from `{}`, which is not in the package, so its users would \
         build it without them",
        path.display()
    );
    Diagnostic::warning(Category::Settings, place, message).help(
        "put an `istf.toml`, or a link to that one, beside the package's `Cargo.toml`, \
         and see that `include` and `exclude` there keep it",
    )
}

impl Lookup {
    fn new(package_root: &Path) -> Self {
        let mut paths = vec![package_root.join("Cargo.toml")];
        let file = inherited(package_root, &mut paths).or_else(|| lent(package_root));
        paths.order();
        paths.dedup();
        let inputs = paths.into_iter().map(|path| (path.clone(), modified(&path))).collect();
        Self { package_root: package_root.into(), file, inputs }
    }

    fn holds_for(&self, package_root: &Path) -> bool {
        self.package_root == package_root
            && self.inputs.iter().all(|(path, time)| modified(path) == *time)
    }
}

/// The file of the workspace that the package in `folder` belongs to.
fn inherited(folder: &Path, inputs: &mut Vec<PathBuf>) -> Option<PathBuf> {
    if unpacked::is_published(folder) {
        return None;
    }
    let root = workspace::root_for(folder, inputs)?;
    inputs.push(root.join(FILE_NAME));
    let file = file_in(&root)?;
    // `istf check` also takes files that are in no package.
    let is_package = folder.join("Cargo.toml").is_file();
    (!is_package || workspace::has_member(&root, folder, inputs)).then_some(file)
}

/// The file of the workspace in whose target folder `cargo package` verifies a member. With it the
/// missing settings cost one warning, and not an error for each use.
fn lent(package_root: &Path) -> Option<PathBuf> {
    let file = left_behind(package_root)?;
    let root = workspace::root_for(package_root, &mut Vec::new())?;
    (file == root.join(FILE_NAME)).then_some(file)
}

fn file_in(folder: &Path) -> Option<PathBuf> {
    Some(folder.join(FILE_NAME)).filter(|file| file.is_file())
}

fn modified(path: &Path) -> Option<SystemTime> {
    path.metadata().ok()?.modified().ok()
}
