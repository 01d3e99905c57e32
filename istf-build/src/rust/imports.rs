//! What the `use` declarations of a file say about the macros that it calls.

use super::Macro;
use super::lexer::{Kind, Token};

/// The imports of one file that could be macros of istf.
#[derive(Default)]
pub struct Imports {
    /// The name in this file, the first segment of the path, and the macro of that name.
    named: Vec<(String, String, Macro)>,
    /// The first segment of each path that ends in `*`.
    globs: Vec<String>,
    /// The names for which the file has a `macro_rules!` of its own.
    defined: Vec<String>,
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
                (Kind::Punct(b'*'), Some(root)) => self.globs.push(String::from(root)),
                (Kind::Word, None) => (root, root_depth) = (Some(word), depth),
                (Kind::Word, Some(root)) => {
                    let next = |by: usize| tokens.get(index + by).map(|next| &text[next.range()]);
                    let name = match (next(1), next(2)) {
                        (Some(":"), _) => continue,
                        (Some("as"), Some(alias)) => alias,
                        _ => word,
                    };
                    if let Some(which) = Macro::named(word) {
                        self.named.push((name.into(), root.into(), which));
                    }
                }
                _ => return,
            }
        }
    }

    pub(super) fn define(&mut self, name: &str) {
        self.defined.push(name.into());
    }

    /// The macro that a call of `name` would be, if it is istf's.
    pub(super) fn resolve(&self, name: &str) -> Option<Macro> {
        let alias = self.named.iter().find(|import| import.0 == name);
        alias.map(|import| import.2).or_else(|| Macro::named(name))
    }

    /// The first segments of the paths that import `name`.
    pub fn roots_of<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a str> {
        self.named.iter().filter(move |import| import.0 == name).map(|import| import.1.as_str())
    }

    pub fn globs(&self) -> impl Iterator<Item = &str> {
        self.globs.iter().map(String::as_str)
    }

    pub fn defines(&self, name: &str) -> bool {
        self.defined.iter().any(|defined| defined == name)
    }
}
