//! The styles of a package and of its dependencies, as they were last saved with no mistake.

mod call;
mod change;
pub mod edition;
mod file;
mod lineage;
mod member;

pub use change::Change;
pub use member::Member;

use crate::watch::{Saved, resolved};
use edition::Edition;
use istf_build::__private::{Package, packages_with_any_features};
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::place::InFile;
use std::collections::{BTreeSet, HashMap};
use std::path::{Path, PathBuf};
use std::sync::Arc;

pub struct Project {
    root: PathBuf,
    pub members: Vec<Member>,
    /// The edition of each call, by its key.
    editions: HashMap<u64, Arc<Edition>>,
    /// The key of each call, by those that it had before.
    renamed: HashMap<u64, u64>,
    fault: Option<Fault>,
}

/// Why the packages can't be told.
struct Fault {
    error: Diagnostic<InFile>,
    /// The files that were read until then, one of which must change.
    inputs: Vec<PathBuf>,
}

impl Project {
    /// Reads the package or the workspace in `root`. Returns it with the warnings about that.
    pub fn open(root: &Path) -> (Self, Vec<Diagnostic<InFile>>) {
        let root = root.into();
        let mut project = Self {
            root,
            members: Vec::new(),
            editions: HashMap::new(),
            renamed: HashMap::new(),
            fault: None,
        };
        let warnings = project.find_members();
        project.update_members(&Saved::new());
        (project, warnings)
    }

    /// Takes in what was `saved`.
    pub fn update(&mut self, saved: &Saved) -> Change {
        let has_manifest = saved.iter().any(|path| path.ends_with("Cargo.toml"));
        if has_manifest || self.fault.is_some() {
            self.find_members();
        }
        let mut change = self.update_members(saved);
        if has_manifest {
            change.lack = Some("the manifest has changed".into());
        }
        change
    }

    fn find_members(&mut self) -> Vec<Diagnostic<InFile>> {
        let mut warnings = Vec::new();
        let mut inputs = Vec::new();
        let found = packages_with_any_features(&self.root, &mut inputs, &mut warnings);
        let inputs = inputs.iter().map(|path| resolved(path)).collect();
        self.fault = found.as_ref().err().cloned().map(|error| Fault { error, inputs });
        let Ok(packages) = found else { return warnings };
        let mut old = std::mem::take(&mut self.members);
        for package in packages {
            let root = package.for_compiler().root;
            let known = old.iter().position(|own| own.package.for_compiler().root == root);
            self.members.push(known.map_or_else(|| Member::new(package), |at| old.swap_remove(at)));
        }
        warnings
    }

    fn update_members(&mut self, saved: &Saved) -> Change {
        let name = |member: &Member| String::from(member.package.for_compiler().name);
        let names: Vec<String> = self.members.iter().map(name).collect();
        let users: BTreeSet<&str> = names.iter().map(String::as_str).collect();
        let mut change = Change::default();
        for member in &mut self.members {
            let own = member.update(saved, &users);
            change.has_new_settings |= own.has_new_settings;
            change.merge(own);
        }
        // Only a change to the Rust gives a call another key.
        self.index(change.lack.is_some());
        change
    }

    /// Enters the calls of the files that were just read, or `anew` of all.
    fn index(&mut self, anew: bool) {
        if anew {
            self.editions.clear();
            self.renamed.clear();
        }
        let files = self.members.iter_mut().flat_map(|member| member.files.values_mut());
        for file in files.filter(|file| anew || !file.is_indexed) {
            file.is_indexed = true;
            for call in &file.calls {
                let Some(edition) = &call.edition else { continue };
                self.editions.insert(call.anchor.key, Arc::clone(edition));
                for &key in &call.former_keys {
                    self.renamed.entry(key).or_insert(call.anchor.key);
                }
            }
        }
    }

    /// A key that a call has now goes before one that another had.
    pub fn edition(&self, key: u64) -> Option<&Edition> {
        let by_former_key = || self.editions.get(self.renamed.get(&key)?);
        self.editions.get(&key).or_else(by_former_key).map(|edition| &**edition)
    }

    pub fn style_count(&self) -> usize {
        self.watched().flat_map(|member| member.files.values()).map(|file| file.calls.len()).sum()
    }

    pub fn package(&self, name: &str) -> Option<&Package> {
        let mut packages = self.members.iter().map(|member| &member.package);
        packages.find(|package| package.for_compiler().name == name)
    }

    /// The packages whose files can change.
    pub fn watched(&self) -> impl Iterator<Item = &Member> {
        self.members.iter().filter(|member| member.package.is_local)
    }

    /// Each path at which a change matters.
    pub fn inputs(&self) -> BTreeSet<PathBuf> {
        let own = ["Cargo.toml", "istf.toml"].map(|name| self.root.join(name));
        let at_fault = self.fault.iter().flat_map(|fault| &fault.inputs);
        self.watched().flat_map(Member::inputs).chain(at_fault).cloned().chain(own).collect()
    }

    /// Each once, though several calls may read the file that has it.
    pub fn mistakes(&self) -> Vec<&Diagnostic<InFile>> {
        let fault = self.fault.iter().map(|fault| &fault.error);
        let mut mistakes: Vec<_> = fault.chain(self.watched().flat_map(Member::mistakes)).collect();
        mistakes.dedup();
        mistakes
    }
}
