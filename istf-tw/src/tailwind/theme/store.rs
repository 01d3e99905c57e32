//! The variables of `@theme`, by name and by namespace.

use crate::tailwind::css::mistake::Place;
use crate::tailwind::tables::cut;
use crate::tailwind::text::escape::escaped;
use crate::tailwind::text::index::Index;

/// The words after `@theme`.
#[derive(Clone, Copy, Default)]
pub struct Options {
    /// Utilities take the value, not a `var()`.
    pub is_inline: bool,
    /// The sheet doesn't declare it.
    pub is_reference: bool,
    /// It yields to any other declaration.
    pub is_default: bool,
    /// The sheet declares it even when nothing uses it.
    pub is_static: bool,
}

pub struct Entry {
    /// Without escapes, and without the prefix.
    pub name: String,
    /// As written.
    pub value: String,
    pub options: Options,
    pub place: Option<Place>,
    pub is_removed: bool,
}

#[derive(Default)]
pub struct Theme {
    pub entries: Vec<Entry>,
    index: Index,
    pub prefix: Option<String>,
}

/// The namespaces whose names start as those of `namespace` do, and are no part of it.
fn neighbours(namespace: &str) -> &'static [&'static str] {
    match namespace {
        "--font" => &["-weight", "-size"],
        "--inset" => &["-shadow", "-ring"],
        "--grid-column" | "--grid-row" => &["-start", "-end"],
        "--text" => &[
            "-color",
            "-decoration-color",
            "-decoration-thickness",
            "-indent",
            "-shadow",
            "-underline-offset",
        ],
        _ => &[],
    }
}

/// Whether `name`, which starts with `namespace`, is a neighbour's.
fn is_foreign(name: &str, namespace: &str) -> bool {
    neighbours(namespace).iter().any(|neighbour| {
        let rest = name[namespace.len()..].strip_prefix(neighbour);
        rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('-'))
    })
}

impl Theme {
    /// Declares a variable. The value `initial` removes it.
    pub fn add(&mut self, entry: Entry) {
        let is_removal = entry.value == "initial";
        match self.position(&entry.name) {
            Some(at) if entry.options.is_default && !self.entries[at].options.is_default => {}
            Some(at) => self.entries[at] = Entry { is_removed: is_removal, ..entry },
            None if is_removal => {}
            None => {
                self.index.set(&entry.name, self.entries.len());
                self.entries.push(entry);
            }
        }
    }

    /// Removes the variables of a namespace, for `--color-*: initial`.
    pub fn clear(&mut self, namespace: &str) {
        let spared = neighbours(namespace);
        for entry in &mut self.entries {
            let Some(rest) = entry.name.strip_prefix(namespace) else { continue };
            entry.is_removed |= !spared.iter().any(|neighbour| rest.starts_with(neighbour));
        }
    }

    pub fn position(&self, name: &str) -> Option<usize> {
        self.index.get(name).filter(|&at| !self.entries[at].is_removed)
    }

    pub fn get(&self, name: &str) -> Option<&Entry> {
        Some(&self.entries[self.position(name)?])
    }

    /// The variable for `key` in the first to have one of the `namespaces`, which spaces part.
    pub fn find(&self, key: &str, namespaces: &str) -> Option<&Entry> {
        let mut name = String::with_capacity(namespaces.len() + key.len() + 1);
        let mut rest = namespaces;
        while !rest.is_empty() {
            let namespace;
            (namespace, rest) = cut(rest, b' ');
            name.clear();
            name += namespace;
            name.push('-');
            name += key;
            let mut entry = self.get(&name);
            if entry.is_none() && key.contains('.') {
                entry = self.get(&[namespace, "-", &key.replace('.', "_")].concat());
            }
            if entry.is_some() && !is_foreign(&name, namespace) {
                return entry;
            }
        }
        None
    }

    /// Each variable whose name is `namespace`, a dash and more, with that rest.
    pub fn within(&self, namespace: &str) -> Vec<(&str, &Entry)> {
        let start = [namespace, "-"].concat();
        let mut found = Vec::new();
        for entry in &self.entries {
            if let (Some(key), false) = (entry.name.strip_prefix(&start), entry.is_removed) {
                found.push((key, entry));
            }
        }
        found
    }

    /// The values that the variables of `namespace` give to utilities, as a class writes them.
    pub fn keys(&self, namespace: &str) -> Vec<String> {
        let mut keys = Vec::new();
        for (key, entry) in self.within(namespace) {
            if !entry.name[2..].contains("--") && !is_foreign(&entry.name, namespace) {
                let is_number = key.bytes().all(|byte| byte.is_ascii_digit() || byte == b'_');
                keys.push(if is_number { key.replace('_', ".") } else { key.into() });
            }
        }
        keys
    }

    /// The name of a variable in the page, without escapes.
    pub fn page_name(&self, entry: &Entry) -> String {
        match &self.prefix {
            Some(prefix) => ["--", prefix, &entry.name[1..]].concat(),
            None => entry.name.clone(),
        }
    }

    /// What a utility writes for a variable.
    pub fn reference(&self, entry: &Entry) -> String {
        if entry.options.is_inline {
            return entry.value.clone();
        }
        let name = match self.prefix {
            Some(_) => escaped(&self.page_name(entry)),
            None => escaped(&entry.name),
        };
        match entry.options.is_reference && !entry.value.is_empty() {
            true => ["var(", &name, ", ", &entry.value, ")"].concat(),
            false => ["var(", &name, ")"].concat(),
        }
    }

    /// What a utility writes for `key` of the `namespaces`.
    pub fn resolve(&self, key: &str, namespaces: &str) -> Option<String> {
        Some(self.reference(self.find(key, namespaces)?))
    }
}
