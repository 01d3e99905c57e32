//! Finds the folders of the packages that come from a registry or from Git.

use super::Selection;
use super::tree::{Node, Source};
use istf_compiler::cargo::workspace;
use serde_json::Value;
use std::cell::OnceCell;
use std::env;
use std::path::{Path, PathBuf};

pub struct Downloads<'a> {
    root: &'a Path,
    selection: &'a Selection,
    /// The output of `cargo metadata`, or null if it fails.
    metadata: OnceCell<Value>,
}

impl<'a> Downloads<'a> {
    pub fn new(root: &'a Path, selection: &'a Selection) -> Self {
        Self { root, selection, metadata: OnceCell::new() }
    }

    pub fn folder_of(&self, node: &Node) -> Option<PathBuf> {
        match &node.source {
            Source::Path(folder) => Some(folder.clone()),
            // Offline, `cargo metadata` fails for want of what only tests or other members need.
            Source::Git(commit) => self.reported(node).or_else(|| checkout(&node.name, commit)),
            Source::Registry => self.reported(node).or_else(|| unpacked(node)),
        }
    }

    /// The folder according to Cargo, which knows of `cargo vendor` and other replaced sources.
    fn reported(&self, node: &Node) -> Option<PathBuf> {
        let metadata = self.metadata.get_or_init(|| {
            let arguments = ["metadata", "--format-version=1"];
            let text = self.selection.ask(self.root, &arguments, "--filter-platform");
            text.ok().and_then(|text| serde_json::from_str(&text).ok()).unwrap_or(Value::Null)
        });
        let package = metadata["packages"].as_array()?.iter().find(|package| {
            package["name"] == *node.name
                && package["version"] == *node.version
                && package["source"].as_str().is_some_and(|id| is_source(id, &node.source))
        })?;
        Path::new(package["manifest_path"].as_str()?).parent().map(Path::to_owned)
    }
}

fn is_source(id: &str, source: &Source) -> bool {
    match source {
        Source::Git(commit) => {
            id.rsplit_once('#').is_some_and(|(_, full)| full.starts_with(commit))
        }
        _ => !id.starts_with("git+"),
    }
}

/// `registry/src/REGISTRY/NAME-VERSION` in Cargo's home, unless two registries disagree on it.
fn unpacked(node: &Node) -> Option<PathBuf> {
    let name = format!("{}-{}", node.name, node.version);
    let folders = children(&home()?.join("registry/src")).map(|registry| registry.join(&name));
    let mut copies =
        folders.filter_map(|folder| Some((std::fs::read(folder.join("Cargo.toml")).ok()?, folder)));
    let (manifest, folder) = copies.next()?;
    copies.all(|(other, _)| other == manifest).then_some(folder)
}

/// The package within `git/checkouts/REPOSITORY/COMMIT` in Cargo's home.
fn checkout(name: &str, commit: &str) -> Option<PathBuf> {
    let is_commit = |folder: &PathBuf| {
        let digits = folder.file_name().and_then(|name| name.to_str());
        digits.is_some_and(|digits| commit.starts_with(digits) || digits.starts_with(commit))
    };
    let repositories = children(&home()?.join("git/checkouts"));
    let checkouts = repositories.flat_map(|repository| children(&repository));
    let mut level: Vec<PathBuf> = checkouts.filter(is_commit).collect();
    while !level.is_empty() {
        let is_named = |folder: &&PathBuf| workspace::name_in(folder).as_deref() == Some(name);
        if let Some(folder) = level.iter().find(is_named) {
            return Some(folder.clone());
        }
        level = level.iter().flat_map(|folder| children(folder)).collect();
    }
    None
}

fn home() -> Option<PathBuf> {
    let set = env::var_os("CARGO_HOME").filter(|path| !path.is_empty());
    set.map(PathBuf::from).or_else(|| Some(env::home_dir()?.join(".cargo")))
}

/// The folders in `folder`, without links.
fn children(folder: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = folder.read_dir().into_iter().flatten().flatten();
    let folders = entries.filter(|entry| entry.file_type().is_ok_and(|kind| kind.is_dir()));
    folders.map(|entry| entry.path())
}
