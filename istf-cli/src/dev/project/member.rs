//! One package, with its settings and its files.

use super::change::Change;
use super::file::{File, Occasion};
use crate::watch::{Saved, resolved};
use istf_build::__private::{Package, RustFile, in_parallel, read_sources};
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::place::InFile;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

pub struct Member {
    pub package: Package,
    /// By their resolved paths.
    pub files: BTreeMap<PathBuf, File>,
    /// Its manifests, its `istf.toml`, and what that names.
    pub settings: BTreeSet<PathBuf>,
    /// Each path at which one of its modules is, or may come to be.
    pub modules: BTreeSet<PathBuf>,
    /// Why its settings can't be read. The last good ones then stay.
    fault: Option<Diagnostic<InFile>>,
    /// The same for its modules.
    unreadable: Vec<Diagnostic<InFile>>,
}

impl Member {
    /// A package with no files yet.
    pub fn new(package: Package) -> Self {
        let mut member = Self {
            package,
            files: BTreeMap::new(),
            settings: BTreeSet::new(),
            modules: BTreeSet::new(),
            fault: None,
            unreadable: Vec::new(),
        };
        member.read_settings();
        member
    }

    /// Takes in what was `saved`.
    pub fn update(&mut self, saved: &Saved, users: &BTreeSet<&str>) -> Change {
        let mut change = Change::default();
        if !self.settings.is_disjoint(saved) {
            let old = self.package.for_compiler().config.clone();
            self.read_settings();
            let new = self.package.for_compiler().config;
            change.has_new_settings = *new != old;
            if (new.mode, new.fold) != (old.mode, old.fold) {
                change.need_rustc("`mode` and `fold` are part of the program");
            }
        }
        let occasion = Occasion { users, saved, has_new_settings: change.has_new_settings };
        let has_come_or_gone = |path: &PathBuf| self.files.contains_key(path) != path.is_file();
        let mut reads_all = change.has_new_settings
            || self.modules.is_empty()
            || self.modules.intersection(saved).any(has_come_or_gone);
        if !reads_all {
            change.merge(self.update_saved(&occasion));
            // The Rust may name other modules now.
            reads_all = change.lack.is_some();
        }
        if reads_all {
            change.merge(self.update_all(&occasion));
        }
        change
    }

    fn read_settings(&mut self) {
        let mut inputs = Vec::new();
        self.fault = self.package.read_again(&mut inputs).err();
        self.settings = inputs.iter().map(|path| resolved(path)).collect();
    }

    fn update_saved(&mut self, occasion: &Occasion<'_>) -> Change {
        let mut change = Change::default();
        for (path, file) in &mut self.files {
            if occasion.saved.contains(path) || file.reads_any(occasion.saved) {
                match RustFile::read(&file.path, &self.package, file.condition) {
                    Ok(source) => change.merge(file.update(&source, occasion)),
                    Err(fault) => file.faults = vec![fault],
                }
            }
        }
        change
    }

    fn update_all(&mut self, occasion: &Occasion<'_>) -> Change {
        let mut tried = Vec::new();
        self.unreadable.clear();
        let sources = read_sources(&self.package, &mut tried, &mut self.unreadable);
        self.modules = tried.iter().map(|path| resolved(path)).collect();
        let with_file = |source| {
            let RustFile { path, .. } = &source;
            let path = resolved(path);
            let file = self.files.remove(&path).unwrap_or_else(|| File::new(&source));
            (path, source, Mutex::new(file))
        };
        let all: Vec<_> = sources.into_iter().map(with_file).collect();
        let changes = in_parallel(&all, |(_, source, file)| {
            istf_runtime::__private::lock(file).update(source, occasion)
        });
        let mut change = Change::default();
        changes.into_iter().for_each(|own| change.merge(own));
        // A file that can't be read names no modules, and those haven't gone for that.
        let is_whole =
            self.unreadable.is_empty() && all.iter().all(|own| own.1.contents.fault.is_none());
        if is_whole && !std::mem::take(&mut self.files).is_empty() {
            change.need_rustc("a module has gone");
        }
        self.modules.extend(self.files.keys().cloned());
        self.files.extend(
            all.into_iter().filter_map(|(path, _, file)| Some((path, file.into_inner().ok()?))),
        );
        change
    }

    /// Each path at which a change matters.
    pub fn inputs(&self) -> impl Iterator<Item = &PathBuf> {
        let calls = self.files.values().flat_map(|file| &file.calls);
        self.settings.iter().chain(&self.modules).chain(calls.flat_map(|call| &call.inputs))
    }

    /// Whether `path` is a file of tokens, or one that it imports. A page may link such a file itself.
    pub fn has_tokens_in(&self, path: &Path) -> bool {
        let tailwind = &self.package.for_compiler().config.tailwind;
        self.settings.contains(path)
            && path.extension().is_some_and(|extension| extension == "css")
            && tailwind.iter().flat_map(|file| file.paths()).all(|own| own != path)
    }

    pub fn mistakes(&self) -> impl Iterator<Item = &Diagnostic<InFile>> {
        let unreadable = self.unreadable.iter().filter(|found| found.is_error());
        self.fault.iter().chain(unreadable).chain(self.files.values().flat_map(File::mistakes))
    }
}
