//! Follows a package's modules from its entry points, and reads their files.

mod body;
mod lines;
mod literal;
mod ownership;
mod visits;

pub use body::Body;
pub use lines::Lines;
pub use ownership::is_ours;

use crate::cargo::Package;
use crate::messages::unreadable;
use crate::parallel;
use crate::rust::{self, Condition, Contents, Link};
use istf_compiler::read::read_file;
use istf_compiler::text::diagnostic::{Diagnostic, Severity};
use istf_compiler::text::place::InFile;
use istf_compiler::text::site::portable_path;
use std::path::{Path, PathBuf};
use visits::{Visit, Visits};

/// A Rust file that has been scanned.
pub struct RustFile<'p> {
    pub package: &'p Package,
    pub path: PathBuf,
    /// Its path in the package, as the macros have it.
    pub portable: String,
    pub text: String,
    pub contents: Contents,
    /// When the file as a whole is compiled.
    pub condition: Condition,
    /// The file that brings it in, and the offset of the link there.
    pub parent: Option<(PathBuf, usize)>,
    /// The offset of each of its own links, in order, with each path that it may lead to.
    pub linked: Vec<(usize, PathBuf)>,
}

impl<'p> RustFile<'p> {
    pub fn read(
        path: &Path,
        package: &'p Package,
        condition: Condition,
    ) -> Result<Self, Diagnostic<InFile>> {
        let text = read_file(path).map_err(|cause| unreadable(path, cause))?;
        // As rustc does, before its lexer sees the text.
        let text = if text.contains('\r') { text.replace("\r\n", "\n") } else { text };
        Ok(Self::new(path, package, text, condition))
    }

    /// The file at `path`, if it had this `text`, whose lines end in line feeds.
    pub fn new(path: &Path, package: &'p Package, text: String, condition: Condition) -> Self {
        let portable = portable_path(path, std::slice::from_ref(&package.root));
        let contents = rust::scan(&text, condition);
        Self {
            package,
            path: path.into(),
            portable,
            text,
            contents,
            condition,
            parent: None,
            linked: Vec::new(),
        }
    }
}

/// The files of `package`, other than its tests. Each path that is tried is added to `inputs`.
pub fn read<'p>(
    package: &'p Package,
    inputs: &mut Vec<PathBuf>,
    diagnostics: &mut Vec<Diagnostic<InFile>>,
) -> Vec<RustFile<'p>> {
    let entry = |path: &PathBuf| ((path.clone(), None, Condition::Always), None);
    let mut pending: Vec<(Candidate, _)> = package.entries.iter().map(entry).collect();
    let mut files: Vec<RustFile<'p>> = Vec::new();
    let mut visits = Visits::default();
    // The files that are as many links from an entry point are read side by side.
    while !pending.is_empty() {
        let mut level = Vec::new();
        for (candidate, parent) in pending.drain(..) {
            inputs.push(candidate.0.clone());
            level.extend(
                visits.add(&candidate.0, candidate.2).map(|visit| (candidate, parent, visit)),
            );
        }
        let read = parallel::map(&level, |((path, _, condition), ..)| {
            RustFile::read(path, package, *condition)
        });
        for (((path, own_folder, condition), parent, visit), read) in level.into_iter().zip(read) {
            if visit == Visit::Again {
                files.retain(|file| file.path != path);
            }
            match read {
                Ok(mut file) => {
                    file.parent = parent;
                    for link in &file.contents.links {
                        let candidates = candidates(link, &path, own_folder.as_deref());
                        inputs.extend(folder_to_watch(&candidates, &package.root));
                        for candidate in candidates {
                            file.linked.push((link.offset, candidate.0.clone()));
                            pending.push((candidate, Some((path.clone(), link.offset))));
                        }
                    }
                    files.push(file);
                }
                Err(error) if package.is_own && condition == Condition::Always => {
                    diagnostics.push(error)
                }
                Err(error) => diagnostics.push(error.with_severity(Severity::Warning)),
            }
        }
    }
    files
}

/// A path, the name of the folder beside it that holds its modules, and when it is compiled.
type Candidate = (PathBuf, Option<String>, Condition);

/// Where the file of `link` may be, by the rules of the Rust reference.
fn candidates(link: &Link, file: &Path, own_folder: Option<&str>) -> Vec<Candidate> {
    let beside = file.parent().unwrap_or(file);
    let mut folder = beside.to_owned();
    folder.extend(own_folder);
    folder.extend(&link.folders);
    let base = if link.folders.is_empty() { beside } else { &folder };
    let mut found: Vec<Candidate> =
        link.paths.iter().map(|path| (base.join(path), None, link.condition)).collect();
    if let Some(name) = &link.name {
        found.push((folder.join(format!("{name}.rs")), Some(name.clone()), link.condition));
        found.push((folder.join(name).join("mod.rs"), None, link.condition));
    }
    found
}

/// Where the file will appear, if it is none of `candidates` yet. Cargo can't watch a missing path,
/// nor the package's own folder, which each build changes.
fn folder_to_watch(candidates: &[Candidate], root: &Path) -> Option<PathBuf> {
    let is_missing = candidates.iter().all(|candidate| !candidate.0.exists());
    let path = &candidates.first().filter(|_| is_missing)?.0;
    let folder = path.ancestors().find(|folder| folder.is_dir())?;
    let holds_root = root.canonicalize().ok()?.starts_with(folder.canonicalize().ok()?);
    (!holds_root).then(|| folder.into())
}
