//! One file of a module while it is edited into plain CSS.

use super::composes::Composition;
use super::exports::{Exports, Symbol};
use super::hash::TextHash;
use super::linker::{Linker, Location};
use super::rules::Nesting;
use crate::compile::bundle::digits;
use crate::text::diagnostic::{Category, Diagnostic, Remedy};
use crate::text::edits::Edits;
use crate::text::flaws::Flaws;
use crate::text::listing::Cap;
use crate::text::rewritten::Rewritten;
use crate::tokens::component::Component;
use crate::tokens::{Boundary, Runs};
use istf_runtime::__private::{Hasher, limits};
use istf_tw::Sort;
use std::collections::{HashMap, HashSet};
use std::ops::Range;

pub(super) struct Unit<'u, 'p> {
    pub linker: &'u mut Linker<'p>,
    pub file: &'u Rewritten<'u>,
    pub location: &'u Location,
    pub diagnostics: &'u mut Vec<Diagnostic>,
    /// The flaws of the whole text, once its interface is read.
    pub flaws: Flaws,
    /// Whether the module's own syntax has an error, so that its CSS would only give follow-on errors.
    pub has_failed: bool,
    pub edits: Edits,
    pub aliases: HashMap<String, Symbol>,
    pub exports: Exports,
    /// The names that are generated, without what they compose.
    pub locals: Exports,
    pub compositions: HashMap<String, Vec<Composition>>,
    pub keyframes: HashSet<String>,
    /// Each class in the pseudo-element of a view transition, and its place.
    pub transition_classes: Vec<(String, Range<usize>)>,
    /// The places of the declarations that may name local keyframes, which can be defined after them.
    pub animations: Vec<Range<usize>>,
    /// The files that `composes` names, and those that `@value` and `:import` do.
    pub composed_files: Vec<usize>,
    pub imported_files: Vec<usize>,
    /// The end of every generated name.
    pub hash: String,
    /// How much text aliases and `composes` have added.
    added: usize,
}

/// What it takes to make plain CSS of a file.
pub(super) struct Plain {
    /// `None` after an error in the module's own syntax.
    pub edits: Option<Edits>,
    /// They have been reported.
    pub flaws: Flaws,
    pub exports: Exports,
    pub seed: u64,
    pub dependencies: Vec<usize>,
}

/// Finds the edits of `file`, and links what it imports.
pub(super) fn plain(
    file: &Rewritten<'_>,
    location: &Location,
    linker: &mut Linker<'_>,
    diagnostics: &mut Vec<Diagnostic>,
) -> Plain {
    let mut unit = Unit {
        linker,
        file,
        location,
        diagnostics,
        flaws: Flaws::default(),
        has_failed: false,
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
    let seed = unit.read_interface();
    unit.hash = digits(seed);
    unit.edit_rules();
    unit.rename_animations();
    unit.export_locals();
    unit.export_transition_classes();
    let Unit { edits, flaws, exports, mut composed_files, imported_files, has_failed, .. } = unit;
    composed_files.extend(imported_files);
    let edits = Some(edits).filter(|_| !has_failed);
    Plain { edits, flaws, exports, seed, dependencies: composed_files }
}

impl<'u> Unit<'u, '_> {
    pub fn text(&self) -> &'u str {
        &self.file.source.text
    }

    /// Reads the aliases and the exports, and gives the hash of all that decides the file's CSS.
    fn read_interface(&mut self) -> u64 {
        let package = self.linker.package;
        let mut hasher = Hasher::default();
        hasher.text(package.name);
        hasher.text(&self.location.identity);
        hasher.bytes(&[u8::from(package.config.prefix), self.linker.scoping as u8]);
        let mut hash = TextHash::new(hasher);
        let mut flaws = self.file.source.flaws.clone();
        // The linker has refused them.
        for reference in &self.file.source.references {
            flaws.add(reference.offset..reference.offset + 1);
        }
        let mut runs = Runs::rules(self.text(), flaws);
        let mut export_blocks = Vec::new();
        let mut cap = Cap::default();
        while let Some(run) = runs.next(self.diagnostics) {
            hash.add(&run);
            if run.depth == 0 {
                self.interface(&run, &mut export_blocks);
            }
            cap.apply(self.diagnostics);
        }
        self.flaws = runs.into_flaws();
        // An export may use an alias that is imported below it.
        export_blocks.into_iter().for_each(|block| self.export_block(block));
        let mut aliases: Vec<_> = self.aliases.iter().collect();
        aliases.order_by_key(|(name, _)| *name);
        aliases.into_iter().for_each(|(_, value)| hash.hasher.text(&value.text));
        hash.hasher.0
    }

    fn edit_rules(&mut self) {
        let mut runs = Runs::rules(self.text(), self.flaws.clone());
        let mut open = vec![Nesting::top(self.linker.scoping)];
        let mut cap = Cap::default();
        while let Some(run) = runs.next(&mut Vec::new()) {
            let nesting = open[run.depth];
            self.block(run.components, nesting);
            match run.boundary {
                Boundary::Plain => {}
                Boundary::Opens => open.push(nesting.in_last_of(run.components)),
                Boundary::Closes => _ = open.pop(),
            }
            cap.apply(self.diagnostics);
        }
    }

    /// Reports an error in the module's own syntax.
    pub fn fail(&mut self, error: Diagnostic) {
        self.has_failed = true;
        self.diagnostics.push(error);
    }

    /// Reports malformed text. `help` may be empty.
    pub fn error(&mut self, range: Range<usize>, message: impl Into<String>, help: &str) {
        let remedy = Some(help).filter(|help| !help.is_empty()).map(Remedy::from);
        self.fail(Diagnostic { remedy, ..Diagnostic::malformed(range, message) });
    }

    /// Accounts for text that is copied, which can multiply. Fails past the limit.
    pub fn spend(&mut self, bytes: usize, range: &Range<usize>) -> Option<()> {
        let was_within = self.added <= limits::FILE;
        self.added = self.added.saturating_add(bytes);
        if was_within && self.added > limits::FILE {
            let limit = limits::FILE >> 20;
            let message =
                format!("aliases and `composes` take this file past the limit of {limit} MiB");
            self.fail(Diagnostic::error(Category::Limit, range.clone(), message));
        }
        (self.added <= limits::FILE).then_some(())
    }

    pub fn generated(&self, name: &str) -> String {
        format!("{name}-{}", self.hash)
    }

    /// The generated name for `name`, which is exported.
    pub fn local(&mut self, name: &str, is_class: bool) -> String {
        let text = self.generated(name);
        let escaped = crate::grammar::name::escaped(&text);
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
