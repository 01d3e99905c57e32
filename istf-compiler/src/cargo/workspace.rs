//! Which workspace a package is a member of, by the [rules of Cargo].
//!
//! The manifests that are tried are added to `inputs`.
//!
//! [rules of Cargo]: https://doc.rust-lang.org/cargo/reference/workspaces.html

use super::manifest::{Manifest, Workspace, normalized};
use istf_runtime::__private::SortedMap;
use std::path::{Path, PathBuf};

/// The name of the package in `folder`.
pub fn name_in(folder: &Path) -> Option<String> {
    Manifest::read(folder, &mut Vec::new())?.name
}

/// The root of the workspace that Cargo would look to from `folder`, which may not have it as a member.
pub fn root_for(folder: &Path, inputs: &mut Vec<PathBuf>) -> Option<PathBuf> {
    workspace_for(folder, inputs).map(|workspace| workspace.root)
}

/// Whether the workspace in `root` has the package in `folder` as a member.
pub fn has_member(root: &Path, folder: &Path, inputs: &mut Vec<PathBuf>) -> bool {
    let Some(workspace) = Manifest::read(root, inputs).and_then(|root| root.workspace) else {
        return false;
    };
    // Most members are listed, and then no other manifest has to be read.
    let is_among = |folders: Vec<PathBuf>| folders.iter().any(|member| member == folder);
    is_among(workspace.listed()) || is_among(workspace.all_members(inputs))
}

/// The folders of the members of the workspace in `root`, or of the package there if it is alone.
pub(super) fn members(root: &Path, inputs: &mut Vec<PathBuf>) -> Vec<PathBuf> {
    match Manifest::read(root, inputs).and_then(|root| root.workspace) {
        Some(workspace) => workspace.all_members(inputs),
        None => vec![root.into()],
    }
}

fn workspace_for(folder: &Path, inputs: &mut Vec<PathBuf>) -> Option<Workspace> {
    for ancestor in folder.ancestors() {
        let Some(manifest) = Manifest::read(ancestor, inputs) else { continue };
        if let Some(root) = &manifest.named_workspace {
            return Manifest::read(root, inputs)?.workspace;
        }
        if let Some(workspace) = manifest.workspace.filter(|found| !found.excludes(folder)) {
            return Some(workspace);
        }
    }
    None
}

impl Workspace {
    fn excludes(&self, folder: &Path) -> bool {
        let holds = |path: &String| folder.starts_with(self.root.join(path));
        self.exclude.iter().any(holds) && !self.members.iter().any(holds)
    }

    /// The root, and the folders that `members` names.
    fn listed(&self) -> Vec<PathBuf> {
        let root = PathBuf::from(glob::Pattern::escape(&self.root.to_string_lossy()));
        let mut folders = vec![self.root.clone()];
        for member in &self.members {
            folders.push(normalized(&self.root.join(member)));
            let matches = glob::glob(&root.join(member).to_string_lossy()).into_iter().flatten();
            folders.extend(matches.flatten().map(|folder| normalized(&folder)));
        }
        folders.retain(|folder| !self.excludes(folder));
        folders
    }

    /// The listed members, and the path dependencies that join them.
    fn all_members(&self, inputs: &mut Vec<PathBuf>) -> Vec<PathBuf> {
        let mut members = SortedMap::new();
        let mut pending = self.listed();
        while let Some(folder) = pending.pop() {
            if members.get(&folder).is_some() {
                continue;
            }
            let Some(manifest) = Manifest::read(&folder, inputs) else { continue };
            let inherited = manifest.inherited.iter().filter_map(|name| self.paths.get(name));
            let dependencies = manifest.paths.iter().chain(inherited);
            pending.extend(dependencies.filter(|path| self.admits(path, inputs)).cloned());
            members.insert(folder, ());
        }
        members.entries().iter().map(|member| member.0.clone()).collect()
    }

    /// Whether a member's path dependency in `folder` is a member too.
    fn admits(&self, folder: &Path, inputs: &mut Vec<PathBuf>) -> bool {
        if folder.starts_with(&self.root) {
            return !self.excludes(folder);
        }
        root_for(folder, inputs).is_some_and(|root| root == self.root)
    }
}
