//! Which files of a crate name items of which others.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::collections::BTreeMap;
use std::fs;

/// The names of modules from the crate's root, and perhaps of an item.
type Path = Vec<String>;

/// Two files, by their paths in `src`.
#[derive(Debug, Default, PartialEq)]
pub struct Import {
    pub from: String,
    pub to: String,
}

#[derive(Default)]
pub struct Crate {
    files: BTreeMap<Path, String>,
    /// What each name that a `use` brings into a module stands for.
    bindings: BTreeMap<Path, Path>,
    /// Each path that is written, and its module.
    named: Vec<(Path, Path)>,
}

impl Crate {
    pub fn read(src: &std::path::Path) -> Self {
        let mut files = Vec::new();
        let mut pending = vec![String::new()];
        while let Some(folder) = pending.pop() {
            for entry in fs::read_dir(src.join(&folder)).unwrap() {
                let path = folder.clone() + entry.unwrap().file_name().to_str().unwrap();
                if src.join(&path).is_dir() {
                    pending.push(path + "/");
                } else if path.ends_with(".rs") {
                    files.push((path.clone(), fs::read_to_string(src.join(path)).unwrap()));
                }
            }
        }
        Self::new(files)
    }

    pub fn new(files: impl IntoIterator<Item = (String, String)>) -> Self {
        let files: Vec<_> = files.into_iter().collect();
        let modules = files.iter().map(|(file, _)| (module_of(file), file.clone()));
        let mut this = Self { files: modules.collect(), ..Self::default() };
        for (file, text) in &files {
            this.scan(text.parse().unwrap(), &module_of(file));
        }
        this
    }

    /// Each leads to the file that defines the item, through any re-exports.
    pub fn imports(&self) -> Vec<Import> {
        let import = |(module, path): &(Path, Path)| {
            let mut path = path.clone();
            while let Some((name, rest)) = path.split_at_checked(self.in_files(&path) + 1)
                && let Some(target) = self.bindings.get(name).filter(|target| *target != name)
            {
                path = [target, rest].concat();
            }
            Import { from: self.file(module), to: self.file(&path) }
        };
        let is_root = |file: &str| matches!(file, "lib.rs" | "main.rs");
        // The root joins all the layers, and what it takes from other crates is in none.
        let counts = |own: &Import| own.from != own.to && !is_root(&own.from) && !own.to.is_empty();
        self.named.iter().map(import).filter(counts).collect()
    }

    /// How many of the first names of `path` are files.
    fn in_files(&self, path: &[String]) -> usize {
        (0..=path.len()).rfind(|&length| self.files.contains_key(&path[..length])).unwrap()
    }

    /// It is empty for another crate's item that the root names.
    fn file(&self, path: &[String]) -> String {
        let module = &path[..self.in_files(path)];
        match self.bindings.get(&path[..path.len().min(module.len() + 1)]) {
            Some(_) if module.is_empty() => String::new(),
            _ => self.files[module].clone(),
        }
    }

    fn scan(&mut self, stream: TokenStream, module: &Path) {
        let tokens: Vec<TokenTree> = stream.into_iter().collect();
        let word = |at: usize| tokens.get(at).map(TokenTree::to_string).unwrap_or_default();
        let mut at = 0;
        while let Some(token) = tokens.get(at) {
            let before = |distance: usize| word(at.wrapping_sub(distance));
            match token {
                TokenTree::Group(body)
                    if body.delimiter() == Delimiter::Brace && before(2) == "mod" =>
                {
                    self.scan(body.stream(), &[module.clone(), vec![before(1)]].concat());
                }
                TokenTree::Group(group) => self.scan(group.stream(), module),
                TokenTree::Ident(name) if name == "use" && word(at + 1) != "<" => {
                    let is_public = before(1) == "pub" || before(2) == "pub";
                    let length = (at..tokens.len()).take_while(|&at| word(at) != ";").count();
                    self.use_tree(&tokens[at + 1..at + length], Vec::new(), module, is_public);
                    at += length;
                }
                TokenTree::Ident(_) if word(at + 1) == ":" && word(at + 2) == ":" => {
                    let mut path = vec![word(at)];
                    while word(at + 1) == ":" && word(at + 2) == ":" {
                        at += 3;
                        path.push(word(at));
                    }
                    self.named
                        .extend(self.absolute(&path, module).map(|path| (module.clone(), path)));
                }
                _ => {}
            }
            at += 1;
        }
    }

    fn use_tree(&mut self, tokens: &[TokenTree], mut path: Path, module: &Path, is_public: bool) {
        let mut alias = None;
        for (at, token) in tokens.iter().enumerate() {
            match token {
                TokenTree::Group(list) => {
                    let items: Vec<TokenTree> = list.stream().into_iter().collect();
                    for item in items.split(|token| token.to_string() == ",") {
                        if !item.is_empty() {
                            self.use_tree(item, path.clone(), module, is_public);
                        }
                    }
                    return;
                }
                TokenTree::Ident(name) if name == "as" => {
                    alias = Some(tokens[at + 1].to_string());
                    break;
                }
                TokenTree::Ident(name) if name != "self" || path.is_empty() => {
                    path.push(name.to_string())
                }
                _ => {}
            }
        }
        let name =
            [module.clone(), vec![alias.unwrap_or_else(|| path[path.len() - 1].clone())]].concat();
        let Some(target) = self.absolute(&path, module) else {
            // It is another crate's, and so as good as defined here.
            self.bindings.insert(name.clone(), name);
            return;
        };
        // A module that passes on what is within it doesn't use that.
        if !(is_public && target.starts_with(module)) {
            self.named.push((module.clone(), target.clone()));
        }
        self.bindings.insert(name, target);
    }

    /// `path` from the crate's root, if it is written in `module` and stays in the crate.
    fn absolute(&self, path: &[String], module: &Path) -> Option<Path> {
        let ups = path.iter().take_while(|name| *name == "super").count();
        let (base, rest) = match path[0].as_str() {
            "crate" => (&module[..0], &path[1..]),
            "self" => (&module[..], &path[1..]),
            "super" => (&module[..module.len() - ups], &path[ups..]),
            _ if self.files.contains_key(&[module, &path[..1]].concat()) => (&module[..], path),
            _ => return None,
        };
        Some([base, rest].concat())
    }
}

fn module_of(file: &str) -> Path {
    let names = file.trim_end_matches(".rs").split('/').map(String::from);
    match file {
        "lib.rs" | "main.rs" => Vec::new(),
        _ => names.filter(|name| name != "mod").collect(),
    }
}
