//! The packages of the open files, kept as current as the files that they are read from.

mod buffer;
mod catalog;
mod stamps;

pub use buffer::{Buffer, Edit};
pub use catalog::Catalog;
pub use stamps::Stamps;

use istf_build::__private::Package;
use istf_compiler::config::Config;
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::place::InFile;
use std::cell::OnceCell;
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::rc::{Rc, Weak};
use std::time::SystemTime;

/// A package as it was at one time.
pub struct Project {
    /// While its settings have a fault, these are the last that had none.
    pub package: Rc<Package>,
    pub fault: Option<Diagnostic<InFile>>,
    stamps: Stamps,
    catalog: OnceCell<Catalog>,
}

impl Project {
    pub fn config(&self) -> &Config {
        self.package.for_compiler().config
    }

    pub fn catalog(&self) -> &Catalog {
        self.catalog.get_or_init(|| Catalog::new(self.config()))
    }

    fn read(root: &Path, earlier: Option<&Self>) -> Self {
        let started = SystemTime::now();
        let mut inputs = Vec::new();
        let (package, fault) = match (Package::tracked(root, &mut inputs), earlier) {
            (Ok(package), _) => (Rc::new(package), None),
            (Err(fault), Some(earlier)) => (Rc::clone(&earlier.package), Some(fault)),
            (Err(fault), None) => (Rc::new(Package::without_settings(root)), Some(fault)),
        };
        inputs.push(root.join("Cargo.toml"));
        // A workspace's settings apply as soon as there are some.
        let manifests = inputs.iter().filter(|input| input.ends_with("Cargo.toml"));
        let settings: Vec<_> = manifests.map(|path| path.with_file_name("istf.toml")).collect();
        inputs.extend(settings);
        Self { package, fault, stamps: Stamps::new(inputs, started), catalog: OnceCell::new() }
    }
}

/// Each lives as long as a file of it is open.
#[derive(Default)]
pub struct Projects(HashMap<PathBuf, Weak<Project>>);

impl Projects {
    /// The project of the file at `path`, read anew if anything has changed.
    pub fn of(&mut self, path: &Path) -> Rc<Project> {
        let folder = path.parent().unwrap_or(path);
        let existing = folder.ancestors().find(|folder| folder.is_dir());
        let root = existing.and_then(Package::root_of).unwrap_or_else(|| folder.into());
        let earlier = self.0.get(&root).and_then(Weak::upgrade);
        if let Some(current) = earlier.clone().filter(|project| project.stamps.are_current()) {
            return current;
        }
        let project = Rc::new(Project::read(&root, earlier.as_deref()));
        self.0.retain(|_, project| project.strong_count() > 0);
        self.0.insert(root, Rc::downgrade(&project));
        project
    }
}
