//! Design tokens: the custom properties that a package's CSS files declare, as data.

mod builder;
pub(crate) mod scan;
pub(crate) mod slips;
pub mod values;
mod words;

pub(crate) use builder::Builder;

use std::path::PathBuf;
use std::sync::LazyLock;

/// The tokens of a package.
#[derive(Debug)]
pub struct DesignTokens(
    /// It is made when it is first read, which an extraction of plain class strings never does.
    LazyLock<Table, Box<dyn FnOnce() -> Table + Send>>,
);

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Table {
    /// Sorted by name.
    tokens: Vec<DesignToken>,
    files: Vec<File>,
}

/// A custom property, with all that the files say of it.
#[derive(Debug, PartialEq, Eq)]
pub struct DesignToken {
    /// Its name, unescaped and with the dashes.
    pub name: String,
    /// In the order read. There is at least one.
    pub definitions: Vec<Definition>,
}

/// A declaration of a token, or the `syntax` or `initial-value` of its `@property`.
#[derive(Debug, PartialEq, Eq)]
pub struct Definition {
    /// The value as written, without `!important`.
    pub written: String,
    /// What that says of the token's type.
    pub meaning: Meaning,
    /// Where the token's name is.
    pub place: Place,
}

/// What a definition lets `var()` stand for.
#[derive(Debug, PartialEq, Eq)]
pub enum Meaning {
    /// These components.
    Literal(String),
    /// What another custom property does.
    Alias {
        /// That property.
        name: String,
        /// What follows the comma.
        fallback: Option<Box<Meaning>>,
    },
    /// Any value of this `syntax`.
    Syntax(String),
    /// Anything: an empty value or one such as `initial` leaves the token for others to set.
    Unset,
}

/// A position in one of the files.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    file: usize,
    /// From 1.
    pub line: usize,
    /// In characters, from 1.
    pub column: usize,
}

/// A file that `istf.toml` names, or that such a file imports.
#[derive(Debug, PartialEq, Eq)]
pub struct File {
    /// Where it is. It is empty for the default theme of Tailwind, which is built in.
    pub path: PathBuf,
    /// Its path from the folder of `istf.toml`, for messages.
    pub shown: String,
}

impl PartialEq for DesignTokens {
    fn eq(&self, other: &Self) -> bool {
        *self.0 == *other.0
    }
}

impl Eq for DesignTokens {}

impl DesignTokens {
    pub(crate) fn new(make: impl FnOnce() -> Table + Send + 'static) -> Self {
        Self(LazyLock::new(Box::new(make)))
    }

    /// All of them, sorted by name.
    pub fn all(&self) -> &[DesignToken] {
        &self.0.tokens
    }

    /// The one with this unescaped name.
    pub fn get(&self, name: &str) -> Option<&DesignToken> {
        find(&self.0.tokens, name)
    }

    /// The file that `place` is in.
    pub fn file(&self, place: Place) -> &File {
        &self.0.files[place.file]
    }
}

fn find<'t>(sorted: &'t [DesignToken], name: &str) -> Option<&'t DesignToken> {
    let index = sorted.binary_search_by(|token| token.name.as_str().cmp(name)).ok()?;
    Some(&sorted[index])
}
