//! One file of a module while it is edited into plain CSS.

use super::composes::Composition;
use super::exports::{Exports, Symbol};
use super::linker::{Linker, Location};
use super::rules::Nesting;
use crate::component::Component;
use crate::diagnostic::Diagnostic;
use crate::edits::{Edited, Edits};
use crate::source::Source;
use crate::tree::Declaration;
use cssparser::Token;
use istf_runtime::__private::{Hasher, limits};
use std::collections::{HashMap, HashSet};
use std::ops::Range;

pub(super) struct Unit<'a, 'l, 'p> {
    pub linker: &'l mut Linker<'p>,
    pub source: &'a Source,
    pub location: &'a Location,
    pub diagnostics: &'l mut Vec<Diagnostic>,
    /// Kept apart, since a file with anything in `diagnostics` is compiled no further.
    pub warnings: Vec<Diagnostic>,
    pub edits: Edits,
    pub aliases: HashMap<&'a str, Symbol>,
    pub exports: Exports,
    /// The names that are generated, without what they compose.
    pub locals: Exports,
    pub compositions: HashMap<&'a str, Vec<Composition<'a>>>,
    pub keyframes: HashSet<&'a str>,
    /// Each class in the pseudo-element of a view transition, and its place.
    pub transition_classes: Vec<(&'a str, Range<usize>)>,
    /// The declarations that may name local keyframes, which can be defined after them.
    pub animations: Vec<Declaration<'a>>,
    /// The files that `composes` names, and those that `@value` and `:import` do.
    pub composed_files: Vec<usize>,
    pub imported_files: Vec<usize>,
    /// The end of every generated name.
    pub hash: String,
    /// How much text aliases and `composes` have added.
    added: usize,
}

/// A file as plain CSS.
pub(super) struct Plain {
    pub edited: Edited,
    pub exports: Exports,
    pub seed: u64,
    pub dependencies: Vec<usize>,
    pub warnings: Vec<Diagnostic>,
}

/// Edits `components`, which are those of `source`, and links what they import.
pub(super) fn plain<'a>(
    components: &'a [Component<'a>],
    source: &'a Source,
    location: &'a Location,
    linker: &mut Linker<'_>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Plain {
    let mut unit = Unit {
        linker,
        source,
        location,
        diagnostics,
        warnings: Vec::new(),
        edits: Edits::default(),
        aliases: HashMap::new(),
        exports: Exports::default(),
        locals: Exports::default(),
        compositions: HashMap::new(),
        keyframes: HashSet::new(),
        transition_classes: Vec::new(),
        animations: Vec::new(),
        composed_files: Vec::new(),
        imported_files: Vec::new(),
        hash: String::new(),
        added: 0,
    };
    unit.interface(components);
    let seed = unit.seed(components);
    unit.hash = crate::bundle::digits(seed);
    unit.block(components, Nesting::top(unit.linker.scoping));
    unit.rename_animations();
    unit.export_locals();
    unit.export_transition_classes();
    let Unit { edits, exports, warnings, mut composed_files, imported_files, .. } = unit;
    composed_files.extend(imported_files);
    let length = if components.is_empty() { 0 } else { source.text.len() };
    let edited = edits.apply(&source.text, 0..length);
    Plain { edited, exports, seed, dependencies: composed_files, warnings }
}

impl<'a> Unit<'a, '_, '_> {
    /// The hash of all that decides the file's CSS.
    fn seed(&self, components: &[Component<'_>]) -> u64 {
        let package = self.linker.package;
        let mut hasher = Hasher::default();
        hasher.text(package.name);
        hasher.text(&self.location.identity);
        hasher.bytes(&[u8::from(package.config.prefix), self.linker.scoping as u8]);
        self.hash_components(components, &mut hasher, false);
        let mut aliases: Vec<_> = self.aliases.iter().collect();
        aliases.sort_by_key(|(name, _)| **name);
        aliases.into_iter().for_each(|(_, value)| hasher.text(&value.text));
        hasher.0
    }

    /// Comments and indentation are left out, except in custom properties and beside `var()`,
    /// where they reach the CSS.
    fn hash_components(&self, components: &[Component<'_>], hasher: &mut Hasher, exact: bool) {
        let ends = |component: &Component<'_>| {
            matches!(component.token, Token::Semicolon | Token::CurlyBracketBlock)
        };
        for statement in components.split_inclusive(ends).map(crate::component::trim) {
            let exact =
                exact || statement.iter().any(|part| !ends(part) && part.text.contains("--"));
            let mut after_space = false;
            for component in statement {
                match component.token {
                    Token::WhiteSpace(_) if !exact => after_space = true,
                    Token::Comment(_) if !exact => {}
                    _ => {
                        hasher.bytes(&[u8::from(std::mem::take(&mut after_space))]);
                        hasher.text(component.opening());
                    }
                }
                if component.is_block() {
                    self.hash_components(&component.children, hasher, exact);
                    hasher.bytes(b")");
                }
            }
        }
    }

    pub fn error(&mut self, range: Range<usize>, message: impl Into<String>, help: &str) {
        let error = Diagnostic::error(range, message);
        self.diagnostics.push(if help.is_empty() { error } else { error.help(help) });
    }

    /// Accounts for text that is copied, which can multiply. Fails past the limit.
    pub fn spend(&mut self, bytes: usize, range: &Range<usize>) -> Option<()> {
        let was_within = self.added <= limits::FILE;
        self.added = self.added.saturating_add(bytes);
        if was_within && self.added > limits::FILE {
            let limit = limits::FILE >> 20;
            let message =
                format!("aliases and `composes` take this file past the limit of {limit} MiB");
            self.error(range.clone(), message, "");
        }
        (self.added <= limits::FILE).then_some(())
    }

    pub fn generated(&self, name: &str) -> String {
        format!("{name}-{}", self.hash)
    }

    /// The generated name for `name`, which is exported.
    pub fn local(&mut self, name: &str, is_class: bool) -> String {
        let text = self.generated(name);
        let escaped = crate::name::escaped(&text);
        if self.locals.get(name).is_none_or(|known| is_class && !known.is_class) {
            self.locals.set(name, Symbol { text, is_class });
        }
        escaped
    }

    /// What `component` stands for, if it is an alias.
    pub fn alias(&mut self, component: &Component<'_>) -> Option<Symbol> {
        let name = component.ident()?;
        self.spend(self.aliases.get(name)?.text.len(), &component.range())?;
        self.aliases.get(name).cloned()
    }

    /// Adds the replacements for the aliases among `components` to `edits`.
    pub fn find_aliases(&mut self, components: &[Component<'_>], edits: &mut Edits) {
        for component in components {
            match self.alias(component) {
                Some(value) => edits.replace(component.range(), value.text),
                None => self.find_aliases(&component.children, edits),
            }
        }
    }

    pub fn replace_aliases(&mut self, components: &[Component<'_>]) {
        if !self.aliases.is_empty() {
            let mut edits = std::mem::take(&mut self.edits);
            self.find_aliases(components, &mut edits);
            self.edits = edits;
        }
    }
}
