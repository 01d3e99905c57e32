//! Recognizes the copies that Cargo makes of a package, to publish it or to build it as a dependency.

use super::manifest::Manifest;
use super::workspace::{self, name_in};
use std::env;
use std::path::{Path, PathBuf};

/// What `cargo vendor` puts beside each manifest.
const CHECKSUMS: &str = ".cargo-checksum.json";
/// What Cargo puts in a download once it is whole. Some project templates have one too.
const READY: &str = ".cargo-ok";

/// Whether the package in `root` has left the workspace that it was written in.
pub fn is_published(root: &Path) -> bool {
    root.join(CHECKSUMS).is_file() || is_generated(root)
}

/// The folder round the package in `root` that is Cargo's, if there is one. No build may change it.
pub fn read_only_folder(root: &Path) -> Option<&Path> {
    let is_download = root.join(READY).is_file() || env::var_os("DOCS_RS").is_some();
    if root.join(CHECKSUMS).is_file()
        || is_being_packaged(root)
        || is_download && is_generated(root)
    {
        return Some(root);
    }
    root.ancestors().find(|folder| is_git_checkout(folder))
}

/// The folder of the package that `cargo package` is verifying a copy of in `root`.
pub fn original(root: &Path) -> Option<PathBuf> {
    if !is_being_packaged(root) {
        return None;
    }
    let name = name_in(root)?;
    // The target folder may be anywhere, but Cargo leaves a build the shell's folder.
    let shell = env::var_os("PWD").map(PathBuf::from);
    let folders = root.ancestors().skip(1).chain(shell.iter().flat_map(|shell| shell.ancestors()));
    let mut packages = folders.flat_map(|folder| workspace::members(folder, &mut Vec::new()));
    packages.find(|folder| name_in(folder).as_ref() == Some(&name) && !is_generated(folder))
}

/// Whether `root` is `target/package/NAME-VERSION`.
fn is_being_packaged(root: &Path) -> bool {
    root.parent().is_some_and(|parent| parent.ends_with("package")) && is_generated(root)
}

/// Whether `folder` is `git/checkouts/REPOSITORY/COMMIT` in Cargo's home.
fn is_git_checkout(folder: &Path) -> bool {
    let checkouts = folder.ancestors().nth(2);
    checkouts.is_some_and(|path| path.ends_with("git/checkouts")) && folder.join(READY).is_file()
}

fn is_generated(root: &Path) -> bool {
    Manifest::read(root, &mut Vec::new()).is_some_and(|manifest| manifest.is_generated)
}
