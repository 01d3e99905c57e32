//! The packages that a build links, from `cargo tree`.
//!
//! `cargo metadata` would give too many: it joins the features of tests, build scripts, platforms and
//! all members, and takes `ui?/ssr` to turn `ui` on. It also needs all of those to be downloaded.

use super::{FACADE, Package, Selection};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

/// A package in the tree.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Node {
    pub name: String,
    pub version: String,
    pub source: Source,
    is_macro: bool,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Source {
    Path(PathBuf),
    /// The first digits of the commit.
    Git(String),
    Registry,
}

#[derive(Default)]
pub struct Tree {
    pub roots: BTreeSet<Node>,
    dependencies: BTreeMap<Node, BTreeSet<Node>>,
}

impl Tree {
    /// The tree of `package`, or of all the members if it is a virtual workspace.
    pub fn of(package: &Package, selection: &Selection) -> Result<Self, String> {
        let mut arguments =
            vec!["tree", "--edges=normal,no-proc-macro", "--prefix=depth", "--format=|{p}|"];
        if package.name.is_empty() {
            arguments.push("--workspace");
        } else if package.has_default_members {
            // Otherwise the folder chooses, since a dependency may have the package's name.
            arguments.extend(["--package", &package.name]);
        }
        Self::parse(&selection.ask(&package.root, &arguments, "--target")?)
    }

    fn parse(text: &str) -> Result<Self, String> {
        let mut tree = Self::default();
        let mut branch: Vec<Node> = Vec::new();
        for line in text.lines().filter(|line| !line.is_empty()) {
            let (depth, node) =
                parse_line(line).ok_or_else(|| format!("can't read `{line}` from `cargo tree`"))?;
            branch.truncate(depth);
            match branch.last() {
                Some(parent) => tree.dependencies.entry(parent.clone()).or_default(),
                None => &mut tree.roots,
            }
            .insert(node.clone());
            branch.push(node);
        }
        Ok(tree)
    }

    /// The roots, and all that they link.
    pub fn linked(&self) -> BTreeSet<&Node> {
        let mut linked = BTreeSet::new();
        let mut pending: Vec<&Node> = self.roots.iter().collect();
        while let Some(node) = pending.pop() {
            if !node.is_macro && linked.insert(node) {
                pending.extend(self.dependencies.get(node).into_iter().flatten());
            }
        }
        linked
    }

    /// Those of the linked packages that depend on istf, directly or not.
    pub fn users(&self) -> BTreeSet<&Node> {
        let linked = self.linked();
        let mut users = BTreeSet::new();
        let mut pending: Vec<&Node> =
            linked.iter().copied().filter(|node| node.name == FACADE).collect();
        while let Some(used) = pending.pop() {
            for (node, dependencies) in &self.dependencies {
                if dependencies.contains(used) && linked.contains(node) && users.insert(node) {
                    pending.push(node);
                }
            }
        }
        users
    }
}

/// Reads `DEPTH|NAME vVERSION (proc-macro) (SOURCE)|`, where the parts in brackets may be missing.
fn parse_line(line: &str) -> Option<(usize, Node)> {
    let (depth, rest) = line.split_once('|')?;
    let (name, rest) = rest.rsplit_once('|')?.0.split_once(" v")?;
    let (version, rest) = rest.split_once(' ').unwrap_or((rest, ""));
    let after_macro = rest.strip_prefix("(proc-macro)");
    let source = after_macro.unwrap_or(rest).trim_start();
    let source = source.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(source);
    let source = match source.rsplit_once('#') {
        _ if Path::new(source).is_absolute() => Source::Path(source.into()),
        Some((_, commit)) => Source::Git(commit.into()),
        None => Source::Registry,
    };
    let is_macro = after_macro.is_some();
    Some((
        depth.parse().ok()?,
        Node { name: name.into(), version: version.into(), source, is_macro },
    ))
}
