//! What the `use` declarations of a file say about the macros that it calls.

use super::Macro;
use super::lexer::{Kind, Token};
use std::collections::{HashMap, HashSet};

/// The imports of one file that could be macros of istf.
#[derive(Default)]
pub struct Imports {
    /// For each name in this file, the macro that it stands for, and the first segment of each
    /// path that imports it.
    named: HashMap<String, (Macro, HashSet<String>)>,
    /// The first segment of each path that ends in `*`.
    globs: HashSet<String>,
    /// The names for which the file has a `macro_rules!` of its own.
    defined: HashSet<String>,
}

impl Imports {
    /// Reads the tokens that follow a `use`.
    pub(super) fn read(&mut self, tokens: &[Token], text: &str) {
        // Within `use {a::b, c::d}`, each path has a root of its own.
        let (mut root, mut root_depth, mut depth) = (None, 0, 0_usize);
        for (index, token) in tokens.iter().enumerate() {
            let word = &text[token.range()];
            match (token.kind, root) {
                (Kind::Open(b'{', _), _) => depth += 1,
                (Kind::Close, _) if depth > 0 => depth -= 1,
                (Kind::Punct(b','), _) => root = root.filter(|_| depth > root_depth),
                (Kind::Punct(b':'), _) => {}
                (Kind::Punct(b'*'), Some(root)) => _ = self.globs.insert(String::from(root)),
                (Kind::Word, _) if word == "use" => return,
                (Kind::Word, None) => (root, root_depth) = (Some(word), depth),
                (Kind::Word, Some(root)) => {
                    let next = |by: usize| tokens.get(index + by).map(|next| &text[next.range()]);
                    let name = match (next(1), next(2)) {
                        (Some(":"), _) => continue,
                        (Some("as"), Some(alias)) => alias,
                        _ => word,
                    };
                    if let Some(which) = Macro::named(word) {
                        let import = self.named.entry(name.into());
                        import.or_insert((which, HashSet::new())).1.insert(root.into());
                    }
                }
                _ => return,
            }
        }
    }

    pub(super) fn define(&mut self, name: &str) {
        self.defined.insert(name.into());
    }

    /// The macro that a call of `name` would be, if it is istf's.
    pub fn resolve(&self, name: &str) -> Option<Macro> {
        self.named.get(name).map(|import| import.0).or_else(|| Macro::named(name))
    }

    /// The first segments of the paths that import `name`.
    pub fn roots_of(&self, name: &str) -> impl Iterator<Item = &str> {
        self.named.get(name).into_iter().flat_map(|import| &import.1).map(String::as_str)
    }

    pub fn globs(&self) -> impl Iterator<Item = &str> {
        self.globs.iter().map(String::as_str)
    }

    pub fn defines(&self, name: &str) -> bool {
        self.defined.contains(name)
    }
}
