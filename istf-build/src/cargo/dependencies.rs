//! Finds the dependencies of a package that use istf.

use super::package::{Package, list, string};
use crate::problem::Problem;
use cargo_metadata::{CargoOpt, DependencyKind, Metadata, MetadataCommand, PackageId};
use istf_compiler::read::read_file;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::process::Command;
use toml::de::{DeTable, DeValue};

const FACADE: &str = "istf";

/// Which of a package's dependencies count.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    /// The features that are on, beside the default ones unless `target` is known.
    pub features: Vec<String>,
    /// The platform of the build that is under way. `None` stands for this one and the browser.
    pub target: Option<String>,
}

/// The package in `root`, or the members of the virtual workspace there, and all that they depend
/// on that uses istf.
pub fn packages(
    root: &Path,
    selection: &Selection,
    inputs: &mut Vec<PathBuf>,
    problems: &mut Vec<Problem>,
) -> Result<Vec<Package>, Problem> {
    let own = Package::read(root, inputs)?;
    let lock = root.ancestors().map(|folder| folder.join("Cargo.lock")).find(|path| path.is_file());
    inputs.extend(lock.clone());
    if !own.name.is_empty() && stands_alone(&own, lock.as_deref()) {
        return Ok(vec![own]);
    }
    let metadata = match metadata(root, selection) {
        Ok(metadata) => metadata,
        Err(cause) if own.name.is_empty() => return Err(Problem::general(&cause)),
        Err(cause) => {
            let message = format!("the styles of dependencies are left to the runtime: {cause}");
            problems.push(Problem::general(&message).into_warning());
            return Ok(vec![own]);
        }
    };
    let members = &metadata.workspace_members;
    let roots: Vec<&PackageId> = match metadata.root_package() {
        Some(package) if !own.name.is_empty() => vec![&package.id],
        _ => members.iter().collect(),
    };
    let mut packages = Vec::new();
    let mut users = users(&metadata, &roots);
    users.extend(roots.iter().filter(|_| !own.name.is_empty()));
    for id in users {
        let (folder, mut files) = (metadata[id].manifest_path.with_file_name(""), Vec::new());
        let package = Package::read(folder.as_std_path(), &mut files);
        let is_local = metadata[id].source.is_none();
        inputs.extend(files.into_iter().filter(|_| is_local));
        let mut package = Package { is_own: roots.contains(&id), is_local, ..package? };
        // Nothing links the binaries of a dependency.
        package.entries.truncate(if package.is_own { usize::MAX } else { 1 });
        packages.push(package);
    }
    Ok(packages)
}

/// Whether no dependency can use istf. `Cargo.lock` tells that in a fraction of the time that Cargo
/// takes, and with no download.
fn stands_alone(package: &Package, lock: Option<&Path>) -> bool {
    let mut pending: Vec<&str> = package.dependencies.values().map(String::as_str).collect();
    pending.retain(|name| *name != FACADE);
    if pending.is_empty() {
        return true;
    }
    let text = lock.and_then(|path| read_file(path).ok()).unwrap_or_default();
    let lock =
        DeValue::Table(DeTable::parse(&text).map(|table| table.into_inner()).unwrap_or_default());
    let mut edges: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for locked in list(&lock, "package") {
        let names = list(locked, "dependencies").into_iter().filter_map(DeValue::as_str);
        let names = names.filter_map(|name_and_version| name_and_version.split(' ').next());
        edges.entry(string(locked, &["name"]).unwrap_or_default()).or_default().extend(names);
    }
    // A lock that lacks a dependency is out of date.
    let locked = edges.get(package.name.as_str()).map_or(&[][..], Vec::as_slice);
    if !pending.iter().all(|name| locked.contains(name)) {
        return false;
    }
    while let Some(name) = pending.pop() {
        if name == FACADE {
            return false;
        }
        pending.extend(edges.remove(name).unwrap_or_default());
    }
    true
}

fn metadata(root: &Path, selection: &Selection) -> Result<Metadata, String> {
    let mut command = MetadataCommand::new();
    command.current_dir(root).features(CargoOpt::SomeFeatures(selection.features.clone()));
    // Naming the platforms spares the download of packages for all the others.
    let mut options = Vec::new();
    let platforms = match &selection.target {
        Some(target) => {
            options.extend(["--locked".into(), "--no-default-features".into()]);
            vec![target.clone()]
        }
        None => host().into_iter().chain(["wasm32-unknown-unknown".into()]).collect(),
    };
    options.extend(platforms.iter().map(|platform| format!("--filter-platform={platform}")));
    let offline = [&options[..], &["--offline".into()]].concat();
    let outcome = command.other_options(offline).exec();
    outcome.or_else(|_| command.other_options(options).exec()).map_err(|error| error.to_string())
}

fn host() -> Option<String> {
    let cargo = std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into());
    let version = String::from_utf8(Command::new(cargo).arg("-vV").output().ok()?.stdout).ok()?;
    version.lines().find_map(|line| line.strip_prefix("host: ")).map(String::from)
}

/// Those of the `roots`, and of what they link, that depend on istf, directly or not.
fn users<'a>(metadata: &'a Metadata, roots: &[&'a PackageId]) -> BTreeSet<&'a PackageId> {
    let nodes = metadata.resolve.iter().flat_map(|resolve| &resolve.nodes);
    let nodes: BTreeMap<_, _> = nodes.map(|node| (&node.id, node)).collect();
    let mut dependents: BTreeMap<&PackageId, Vec<&PackageId>> = BTreeMap::new();
    let (mut pending, mut seen) = (roots.to_vec(), BTreeSet::new());
    while let Some(id) = pending.pop() {
        let is_macro = metadata[id].targets.iter().any(|target| target.is_proc_macro());
        let Some(node) = nodes.get(id).filter(|_| !is_macro && seen.insert(id)) else { continue };
        for edge in &node.deps {
            if edge.dep_kinds.iter().any(|kind| kind.kind == DependencyKind::Normal) {
                dependents.entry(&edge.pkg).or_default().push(id);
                pending.push(&edge.pkg);
            }
        }
    }
    let is_facade = |id: &PackageId| metadata[id].name.as_str() == FACADE;
    let mut users = BTreeSet::new();
    pending.extend(seen.into_iter().filter(|id| is_facade(id)));
    while let Some(id) = pending.pop() {
        let next = dependents.remove(id).unwrap_or_default();
        users.extend(&next);
        pending.extend(next);
    }
    users
}
