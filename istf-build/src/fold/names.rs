//! The modules of all packages, and how they hang together.

use crate::cargo::Package;
use crate::rust::{Definitions, Initialized, Owner};
use crate::sources::RustFile;
use std::collections::HashMap;
use std::ops::Range;
use std::path::Path;
use std::sync::OnceLock;

/// How many scopes are searched for one name.
pub(super) const MOST_SCOPES: usize = 4096;

/// A dependency that wasn't read, since it doesn't use istf, and that may have a name.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Wanted {
    pub package: String,
    /// Whether only a glob leads there.
    pub is_doubtful: bool,
}

/// What a path may name. Each starts with the index of its file.
#[derive(Clone)]
pub enum Target<'f> {
    Value(usize, Initialized),
    /// A constant of the `css_module!` with the arguments at this place.
    Export(usize, Range<usize>, String),
    /// A value that no text shows.
    Opaque,
    Module(usize, usize),
    CssModule(usize, Range<usize>),
    Type(usize, &'f str),
}

/// The associated constants of a package by their types and names, each with its file.
type Associated<'f> = HashMap<(&'f str, &'f str), Vec<(usize, Initialized)>>;

/// The files of all packages. Each is indexed when a name is first looked for in it.
pub struct Names<'f> {
    pub files: &'f [RustFile<'f>],
    definitions: Vec<OnceLock<Definitions<'f>>>,
    pub(super) by_path: HashMap<&'f Path, usize>,
    /// Each package by its name.
    pub(super) packages: HashMap<&'f str, (&'f Package, OnceLock<Associated<'f>>)>,
}

impl<'f> Names<'f> {
    pub fn new(files: &'f [RustFile<'f>]) -> Self {
        let packages =
            files.iter().rev().map(|file| (&*file.package.name, (file.package, OnceLock::new())));
        Self {
            files,
            definitions: files.iter().map(|_| OnceLock::new()).collect(),
            by_path: files.iter().enumerate().map(|(at, file)| (&*file.path, at)).collect(),
            packages: packages.collect(),
        }
    }

    /// The index of one of the files.
    pub fn index_of(&self, file: &RustFile<'_>) -> usize {
        let index =
            (std::ptr::from_ref(file).addr() - self.files.as_ptr().addr()) / size_of_val(file);
        debug_assert_eq!(self.files[index].path, file.path);
        index
    }

    pub(super) fn definitions(&self, file: usize) -> &Definitions<'f> {
        self.definitions[file].get_or_init(|| {
            Definitions::of(&self.files[file].text, &self.files[file].contents.calls)
        })
    }

    /// The files that the link at `offset` of `file` brings in.
    pub(super) fn linked(&self, file: usize, offset: usize) -> impl Iterator<Item = usize> {
        let links = &self.files[file].linked;
        let own = links[links.partition_point(|link| link.0 < offset)..].iter();
        own.take_while(move |link| link.0 == offset)
            .filter_map(|link| self.by_path.get(&*link.1).copied())
    }

    /// The scope round `at`, and whether `at` is a module, which doesn't see the names there.
    pub(super) fn outer(&self, (file, scope): At) -> (Option<At>, bool) {
        let own = &self.definitions(file).scopes[scope];
        if let Some(parent) = own.parent {
            return (Some((file, parent)), own.owner == Owner::Module);
        }
        let Some((path, offset)) = &self.files[file].parent else { return (None, true) };
        let Some(&parent) = self.by_path.get(&**path).filter(|&&parent| parent != file) else {
            return (None, true);
        };
        let scope = self.definitions(parent).scope_at(*offset);
        (Some((parent, scope)), !self.definitions(parent).scopes[scope].includes.contains(offset))
    }

    /// `at`, and the scopes round it up to the crate's root.
    pub(super) fn outwards(&self, at: At) -> impl Iterator<Item = At> {
        std::iter::successors(Some(at), |&at| self.outer(at).0).take(MOST_SCOPES)
    }

    pub(super) fn modules(&self, at: At) -> impl Iterator<Item = Target<'f>> {
        self.outwards(at)
            .filter(|&at| self.outer(at).1)
            .map(|(file, scope)| Target::Module(file, scope))
    }

    pub(super) fn associated(&self, file: usize, owner: &str, name: &str) -> Vec<Target<'f>> {
        let (package, all) = &self.packages[&*self.files[file].package.name];
        let all: &Associated<'_> = all.get_or_init(|| {
            let mut all = Associated::new();
            for file in
                (0..self.files.len()).filter(|&at| self.files[at].package.name == package.name)
            {
                for (owner, name, value) in &self.definitions(file).associated {
                    all.entry((owner, name)).or_default().push((file, value.clone()));
                }
            }
            all
        });
        let all = all.get(&(owner, name)).map_or(&[][..], Vec::as_slice);
        // Another file may have a type of the same name.
        let is_beside = all.iter().any(|own| own.0 == file);
        let likely = all.iter().filter(|own| !is_beside || own.0 == file);
        likely.map(|(file, value)| Target::Value(*file, value.clone())).collect()
    }
}

/// A file and one of its scopes.
pub(super) type At = (usize, usize);
