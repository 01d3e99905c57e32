//! Finds the dependencies of a package that use istf.

use super::downloads::Downloads;
use super::lock::stands_alone;
use super::tree::{Node, Source, Tree};
use super::{Package, Selection};
use crate::messages::general;
use istf_compiler::cargo::{unpacked, workspace};
use istf_compiler::text::diagnostic::{Category, Diagnostic, Severity};
use istf_compiler::text::place::InFile;
use std::path::{Path, PathBuf};

/// The package in `root`, or the members of the virtual workspace there, and all that they depend
/// on that uses istf.
pub fn packages(
    root: &Path,
    selection: &Selection,
    inputs: &mut Vec<PathBuf>,
    diagnostics: &mut Vec<Diagnostic<InFile>>,
) -> Result<Vec<Package>, Diagnostic<InFile>> {
    let own = Package::read(root, inputs)?;
    let is_virtual = own.name.is_empty();
    let lock = lock_file(root);
    inputs.push(lock.clone());
    if !is_virtual && stands_alone(&own, &lock) {
        return Ok(vec![own]);
    }
    let tree = match Tree::of(&own, selection) {
        Ok(tree) => tree,
        Err(cause) if is_virtual => return Err(general(Category::Io, &cause)),
        // Its lock isn't that of the build, and nobody can mend that.
        Err(_) if unpacked::read_only_folder(root).is_some() => return Ok(vec![own]),
        Err(cause) => {
            let message = format!("the styles of dependencies are left to the runtime: {cause}");
            diagnostics.push(general(Category::Io, &message).with_severity(Severity::Warning));
            return Ok(vec![own]);
        }
    };
    // Any of these can turn on a feature that brings in styles, with no change to the lock.
    for node in tree.linked() {
        if let Source::Path(folder) = &node.source {
            inputs.push(folder.join("Cargo.toml"));
        }
    }
    let downloads = Downloads::new(root, selection);
    let mut packages = if is_virtual { Vec::new() } else { vec![own] };
    for node in tree.users() {
        let is_own = tree.roots.contains(node);
        if is_own && !is_virtual {
            continue;
        }
        match downloads.folder_of(node) {
            Some(folder) => packages.push(read(node, &folder, is_own, inputs)?),
            None => diagnostics.push(not_found(node)),
        }
    }
    Ok(packages)
}

/// The same with all that any feature of the package brings in, where Cargo can resolve those together.
pub fn packages_with_any_features(
    root: &Path,
    inputs: &mut Vec<PathBuf>,
    diagnostics: &mut Vec<Diagnostic<InFile>>,
) -> Result<Vec<Package>, Diagnostic<InFile>> {
    let features = Package::read(root, inputs)?.features;
    let mut complaints = Vec::new();
    let all = packages(root, &Selection { features, target: None }, inputs, &mut complaints);
    if all.is_ok() && complaints.is_empty() {
        return all;
    }
    packages(root, &Selection::default(), inputs, diagnostics)
}

/// The dependencies for which `is_wanted` holds, given the name of each and whether it is local. They
/// are read only for their constants, so one that can't be is passed over.
pub fn others(
    root: &Path,
    selection: &Selection,
    is_wanted: impl Fn(&str, bool) -> bool,
    inputs: &mut Vec<PathBuf>,
) -> Vec<Package> {
    let own = Package::read(root, &mut Vec::new()).ok();
    let Some(tree) = own.and_then(|own| Tree::of(&own, selection).ok()) else { return Vec::new() };
    let downloads = Downloads::new(root, selection);
    let linked = tree.linked().into_iter();
    let wanted =
        linked.filter(|node| is_wanted(&node.name, matches!(node.source, Source::Path(_))));
    wanted.filter_map(|node| read(node, &downloads.folder_of(node)?, false, inputs).ok()).collect()
}

/// Where the `Cargo.lock` of the package in `root` is, or will be.
fn lock_file(root: &Path) -> PathBuf {
    let workspace = workspace::root_for(root, &mut Vec::new());
    let workspace = workspace.filter(|_| unpacked::read_only_folder(root) != Some(root));
    workspace.as_deref().unwrap_or(root).join("Cargo.lock")
}

fn read(
    node: &Node,
    folder: &Path,
    is_own: bool,
    inputs: &mut Vec<PathBuf>,
) -> Result<Package, Diagnostic<InFile>> {
    let is_local = matches!(node.source, Source::Path(_));
    let mut files = Vec::new();
    let package = Package::read(folder, &mut files);
    inputs.extend(files.into_iter().filter(|_| is_local));
    Ok(package?.in_role(is_own, is_local))
}

fn not_found(node: &Node) -> Diagnostic<InFile> {
    let message = format!(
        "the styles of `{}` are left to the runtime, since its sources weren't found",
        node.name
    );
    Diagnostic::warning(Category::Io, InFile::default(), message)
        .help("run `cargo fetch` before the build")
}
