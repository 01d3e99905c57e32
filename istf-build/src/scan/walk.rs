//! Which files are scanned: those that are detected, and those that `@source` names.

use super::globs::{self, Part};
use super::ignores::{IGNORE_FILES, Ignores};
use super::skipped::{is_output, is_restless, is_skipped_file, is_skipped_folder};
use istf_compiler::config::TailwindFile;
use istf_runtime::__private::limits;
use istf_tw::tailwind::{Place, Root};
use std::collections::HashSet;
use std::path::{Path, PathBuf};

/// The sources of a Tailwind file.
#[derive(Default)]
pub struct Found {
    /// The files to scan.
    pub files: Vec<PathBuf>,
    /// The folders in which a new file may be one.
    pub folders: Vec<PathBuf>,
    /// Those of the folders that hold nothing to pass over, at any depth.
    pub whole_folders: Vec<PathBuf>,
    /// The ignore files, and the paths that are named and missing.
    pub inputs: Vec<PathBuf>,
}

/// A folder or a file, and a pattern that starts there.
struct Source {
    base: PathBuf,
    parts: Vec<Part>,
    is_negated: bool,
}

impl Source {
    fn new(folder: &Path, pattern: &str, is_negated: bool) -> Self {
        let mut base =
            PathBuf::from(if pattern.starts_with('/') { Path::new("/") } else { folder });
        let mut parts = globs::parts(pattern);
        while let Some(Part::Name(name)) = parts.first() {
            base.push(name);
            parts.remove(0);
        }
        let is_everything = match &parts[..] {
            [Part::Folders] => true,
            [Part::Folders, Part::Wild(name)] => name.as_str() == "*",
            _ => false,
        };
        if is_everything && !is_negated {
            parts.clear();
        }
        Self { base: base.canonicalize().unwrap_or(base), parts, is_negated }
    }

    fn covers(&self, path: &Path) -> bool {
        let Ok(inside) = path.strip_prefix(&self.base) else { return false };
        self.parts.is_empty() || inside.ancestors().any(|path| globs::matches(&self.parts, path))
    }
}

/// What `file` has scanned.
pub fn sources(file: &TailwindFile) -> Found {
    let written = file.project.tailwind().sources();
    let paths: Vec<&Path> = file.paths().collect();
    let beside = |place: &Place| paths[place.file].parent().unwrap_or(&file.folder);
    let mut all = Vec::new();
    match &written.root {
        Root::Automatic => all.push(Source::new(&file.folder, "", false)),
        Root::Folder { path, place } => all.push(Source::new(beside(place), path, false)),
        Root::None => {}
    }
    for pattern in &written.patterns {
        let source = |glob: &String| Source::new(beside(&pattern.place), glob, pattern.is_negated);
        all.extend(globs::alternatives(&pattern.glob).iter().map(source));
    }
    let mut found = Found { files: vec![paths[0].into()], ..Found::default() };
    for (index, source) in all.iter().enumerate().filter(|(_, source)| !source.is_negated) {
        // What is named, and not only detected, overrides an earlier `@source not`.
        let is_detected = source.parts.is_empty() && source.base.is_dir();
        let later = all[if is_detected { 0 } else { index }..].iter();
        let negated = later.filter(|other| other.is_negated).collect();
        let ignores = Ignores::above(&source.base, &mut found.inputs);
        let is_in_skipped =
            source.base.iter().any(|name| is_skipped_folder(&name.to_string_lossy()));
        let is_foreign = is_detected
            && (ignores.is_none() || is_in_skipped)
            && !file.folder.starts_with(&source.base);
        let ignores = ignores.unwrap_or_default();
        let linked = HashSet::new();
        Walk { source, negated, ignores, is_foreign, linked, found: &mut found }.start();
    }
    for paths in [&mut found.files, &mut found.folders, &mut found.whole_folders] {
        paths.sort_unstable_by(|left, right| left.as_os_str().cmp(right.as_os_str()));
        paths.dedup_by(|left, right| left.as_os_str() == right.as_os_str());
    }
    found
}

struct Walk<'w> {
    source: &'w Source,
    negated: Vec<&'w Source>,
    ignores: Ignores,
    /// Whether it is a folder that detection would pass over. Whoever names one wants all of it.
    is_foreign: bool,
    /// Where the links to folders have led, which may be in a circle.
    linked: HashSet<PathBuf>,
    found: &'w mut Found,
}

impl Walk<'_> {
    fn start(&mut self) {
        let base = &self.source.base;
        if self.is_negated(base) {
            return;
        }
        if base.is_dir() {
            self.linked.insert(base.clone());
            self.folder(base, &[0], 0);
        } else if base.is_file() {
            self.found.files.push(base.clone());
        } else {
            self.found.inputs.push(base.clone());
        }
    }

    fn is_negated(&self, path: &Path) -> bool {
        self.negated.iter().any(|source| source.covers(path))
    }

    /// `states` are the parts of the pattern that may come next. Returns whether the folder is whole.
    fn folder(&mut self, folder: &Path, states: &[usize], depth: usize) -> bool {
        let Ok(entries) = folder.read_dir() else { return false };
        let entries: Vec<_> = entries.flatten().collect();
        let names: Vec<_> = entries.iter().map(|entry| entry.file_name()).collect();
        let has = |name: &str| names.iter().any(|own| own == name);
        // Cargo marks its target folder as a cache.
        if depth > 0 && has("CACHEDIR.TAG") {
            return false;
        }
        let count = self.ignores.count();
        for name in IGNORE_FILES.into_iter().filter(|name| has(name)) {
            self.ignores.add(folder, name, &mut self.found.inputs);
        }
        // A build may put its target folder beside any manifest.
        let is_package = has("Cargo.toml");
        let mut is_whole = !is_package;
        for (entry, name) in entries.iter().zip(&names) {
            let Ok(mut kind) = entry.file_type() else { continue };
            let path = entry.path();
            let name = name.to_string_lossy();
            let mut is_new = true;
            if kind.is_symlink() {
                kind = path.metadata().map_or(kind, |target| target.file_type());
                is_new = path
                    .canonicalize()
                    .is_ok_and(|real| !folder.starts_with(&real) && self.linked.insert(real));
            }
            let next = globs::advance(&self.source.parts, states, &name);
            if kind.is_dir() {
                let is_target = is_package && name == "target" && !self.is_named(&next);
                let enters = is_new && !is_target && depth < limits::DEPTH;
                is_whole &= enters
                    && self.enters(&path, &name, &next)
                    && self.folder(&path, &next, depth + 1);
            } else if kind.is_file() && self.takes(&path, &name, &next) {
                self.found.files.push(path);
            } else {
                is_whole &=
                    !self.ignores.has(&path, false) && !is_output(&name) && !is_restless(&name);
            }
        }
        self.ignores.truncate(count);
        self.found.folders.push(folder.into());
        self.found.whole_folders.extend(is_whole.then(|| folder.into()));
        is_whole
    }

    /// Whether a part other than `**` has matched the folder that led to `states`.
    fn is_named(&self, states: &[usize]) -> bool {
        let parts = &self.source.parts;
        let follows_name = |&at: &usize| at > 0 && !matches!(parts[at - 1], Part::Folders);
        let is_looping = |at: usize| matches!(parts.get(at), None | Some(Part::Folders));
        states.iter().any(|at| follows_name(at) && !is_looping(*at))
    }

    fn enters(&self, path: &Path, name: &str, states: &[usize]) -> bool {
        let parts = &self.source.parts;
        let may_match = parts.is_empty() || states.iter().any(|&at| at < parts.len());
        let is_ignored = || is_skipped_folder(name) || self.ignores.has(path, true);
        may_match
            && !self.is_negated(path)
            && (self.is_foreign && name != ".git" || self.is_named(states) || !is_ignored())
    }

    fn takes(&self, path: &Path, name: &str, states: &[usize]) -> bool {
        let is_source = match self.source.parts.len() {
            0 => !is_skipped_file(name) && (self.is_foreign || !self.ignores.has(path, false)),
            all => states.contains(&all),
        };
        is_source && !is_output(name) && !self.is_negated(path)
    }
}
