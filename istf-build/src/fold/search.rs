//! Finds what a path names, through imports, globs and dependencies.

use super::names::{At, MOST_SCOPES, Names, Target, Wanted};
use crate::rust::{Definition, FILE_SCOPE, Owner};
use std::collections::HashMap;

/// How many imports may lead to a name, and how many meanings of it are kept.
const MOST_LINKS: usize = 32;

/// Rust keeps the names of values apart from those of modules and types.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Space {
    Values,
    Types,
}

/// The values that `path` may name in a scope, and the dependencies that may have more.
pub fn resolve<'n>(names: &'n Names<'_>, path: &[&str], at: At) -> (Vec<Target<'n>>, Vec<Wanted>) {
    let mut search =
        Search { names, known: HashMap::new(), wanted: Vec::new(), links: 0, globs: 0 };
    let targets = search.path(path, at, Space::Values);
    (targets, search.wanted)
}

struct Search<'n, 'f> {
    names: &'n Names<'f>,
    /// What each scope gave for each name. While it is searched that is nothing, which ends cycles.
    known: HashMap<(At, String, Space), Vec<Target<'n>>>,
    wanted: Vec<Wanted>,
    /// How many searches, and how many globs among them, are waiting for this one.
    links: usize,
    globs: usize,
}

impl<'n> Search<'n, '_> {
    fn path(&mut self, path: &[&str], at: At, space: Space) -> Vec<Target<'n>> {
        let space_after = |rest: &[&str]| if rest.is_empty() { space } else { Space::Types };
        let (mut targets, mut rest) = match path {
            [] => return Vec::new(),
            ["", name, rest @ ..] => (self.external(name, at.0), rest),
            ["crate", rest @ ..] => (self.names.modules(at).last().into_iter().collect(), rest),
            ["self", rest @ ..] => (self.names.modules(at).take(1).collect(), rest),
            ["super", ..] => (self.names.modules(at).take(1).collect(), path),
            ["Self", rest @ ..] => (self.own_type(at), rest),
            [name, rest @ ..] => (self.visible(name, at, space_after(rest)), rest),
        };
        while let [name, after @ ..] = rest {
            targets = targets
                .iter()
                .flat_map(|target| self.member(target, name, space_after(after)))
                .collect();
            targets.truncate(MOST_LINKS);
            rest = after;
        }
        targets
    }

    fn member(&mut self, target: &Target<'n>, name: &str, space: Space) -> Vec<Target<'n>> {
        match (target, space) {
            (&Target::Module(file, scope), _) if name == "super" => {
                self.names.modules((file, scope)).skip(1).take(1).collect()
            }
            (&Target::Module(file, scope), _) => self.in_scope(name, (file, scope), space),
            (Target::CssModule(file, call), Space::Values) => {
                vec![Target::Export(*file, call.clone(), name.into())]
            }
            (&Target::Type(file, owner), Space::Values) => self.names.associated(file, owner, name),
            _ => Vec::new(),
        }
    }

    fn own_type(&mut self, (file, scope): At) -> Vec<Target<'n>> {
        let scopes = &self.names.definitions(file).scopes;
        let mut outwards = std::iter::successors(Some(scope), |&scope| scopes[scope].parent);
        let owner = outwards.find_map(|scope| match scopes[scope].owner {
            Owner::Impl(owner) => Some(Target::Type(file, owner)),
            _ => None,
        });
        owner.into_iter().collect()
    }

    /// What the first name of a path means.
    fn visible(&mut self, name: &str, at: At, space: Space) -> Vec<Target<'n>> {
        for at in self.names.outwards(at) {
            let targets = self.in_scope(name, at, space);
            if !targets.is_empty() {
                return targets;
            }
            if self.names.outer(at).1 {
                break;
            }
        }
        if space == Space::Types { self.external(name, at.0) } else { Vec::new() }
    }

    /// The root of the crate that `file` knows as `name`.
    fn external(&mut self, name: &str, file: usize) -> Vec<Target<'n>> {
        let own = self.names.files[file].package;
        let package = match own.dependencies.get(name) {
            Some(package) => package,
            None if own.library == name => &own.name,
            None => {
                let has_library = |package: &&String| {
                    self.names
                        .packages
                        .get(&***package)
                        .is_some_and(|known| known.0.library == name)
                };
                let Some(package) = own.dependencies.values().find(has_library) else {
                    return Vec::new();
                };
                package
            }
        };
        let Some((package, _)) = self.names.packages.get(&**package) else {
            self.wanted.push(Wanted { package: package.clone(), is_doubtful: self.globs > 0 });
            return Vec::new();
        };
        let root = self.names.by_path.get(&*package.entries[0]);
        root.map(|&root| Target::Module(root, FILE_SCOPE)).into_iter().collect()
    }

    fn in_scope(&mut self, name: &str, at: At, space: Space) -> Vec<Target<'n>> {
        let key = (at, name.to_owned(), space);
        if let Some(known) = self.known.get(&key) {
            return known.clone();
        }
        if self.links > MOST_LINKS || self.known.len() > MOST_SCOPES {
            return Vec::new();
        }
        self.known.insert(key.clone(), Vec::new());
        self.links += 1;
        let mut targets = self.declared(name, at, space);
        if targets.is_empty() {
            targets = self.globbed(name, at, space);
        }
        targets.truncate(MOST_LINKS);
        self.links -= 1;
        self.known.insert(key, targets.clone());
        targets
    }

    /// What the scope defines or imports by this name.
    fn declared(&mut self, name: &str, at: At, space: Space) -> Vec<Target<'n>> {
        let (file, scope) = at;
        let names = self.names;
        let mut targets = Vec::new();
        let Some((name, definitions)) = names.definitions(file).items(scope, name) else {
            return targets;
        };
        for definition in definitions {
            match (definition, space) {
                (Definition::Value(value), Space::Values) => {
                    targets.push(Target::Value(file, value.clone()))
                }
                (Definition::Opaque, Space::Values) => targets.push(Target::Opaque),
                (Definition::Alias(path), _) => targets.extend(self.path(path, at, space)),
                (Definition::Type, Space::Types) => targets.push(Target::Type(file, name)),
                (&Definition::Module(scope), Space::Types) => {
                    targets.push(Target::Module(file, scope))
                }
                (&Definition::File(link), Space::Types) => {
                    targets.extend(
                        names.linked(file, link).map(|file| Target::Module(file, FILE_SCOPE)),
                    );
                }
                (Definition::CssModule(call), Space::Types) => {
                    targets.push(Target::CssModule(file, call.clone()))
                }
                _ => {}
            }
        }
        targets
    }

    /// What the scope has from globs and from `include!`. Privacy isn't known, so all of them count.
    fn globbed(&mut self, name: &str, at: At, space: Space) -> Vec<Target<'n>> {
        let names = self.names;
        let scope = &names.definitions(at.0).scopes[at.1];
        let included = scope.includes.iter().flat_map(|&link| names.linked(at.0, link));
        let mut modules: Vec<_> = included.map(|file| Target::Module(file, FILE_SCOPE)).collect();
        self.globs += 1;
        modules.extend(scope.globs.iter().flat_map(|glob| self.path(glob, at, Space::Types)));
        let targets = modules.iter().flat_map(|module| self.member(module, name, space)).collect();
        self.globs -= 1;
        targets
    }
}
