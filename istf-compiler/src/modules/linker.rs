//! Loads and compiles the files of a module, each once.

use super::Scoping;
use super::exports::{Export, Exports, Symbol};
use super::unit::{self, Plain};
use crate::Kind;
use crate::check::Checker;
use crate::compile::assets::{self, Bounds};
use crate::compile::bundle::{Bundle, Package};
use crate::lower::lower;
use crate::lower::markers::Markers;
use crate::parse::parse;
use crate::read::{file_source, io_error, read_css};
use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::rewritten::Rewritten;
use crate::text::site::tidied;
use crate::text::source::Source;
use crate::utilities::directives;
use istf_runtime::__private::limits;
use istf_tw::Brought;
use proc_macro2::Span;
use std::collections::HashMap;
use std::fmt::Write;
use std::path::{Path, PathBuf};

/// Where a file is.
pub(super) struct Location {
    /// The folder that its imports start from.
    pub folder: PathBuf,
    /// That folder as messages show it.
    pub shown_folder: PathBuf,
    /// What its generated names depend on, and its rank: its path in the package.
    pub identity: String,
}

#[derive(Default)]
pub(super) struct File {
    pub shown: String,
    exports: Exports,
    /// Whether it has errors, so that exports may be missing.
    is_broken: bool,
    dependencies: Vec<usize>,
    /// The length of its longest chain of imports.
    pub import_depth: u16,
    pub identity: String,
    pub seed: u64,
    pub markers: Markers,
    /// Without linking: each alias for one of its exports, and that export's name.
    aliases: Vec<(String, String)>,
}

/// What becomes of a file's imports.
#[derive(PartialEq)]
enum Imports {
    Followed,
    /// They are left to another loader.
    Left,
}

pub(super) struct Linker<'p> {
    pub package: &'p Package<'p>,
    pub scoping: Scoping,
    pub bundle: Bundle,
    /// What any of the files needs of a Tailwind file.
    pub brought: Brought,
    /// Each after all that it imports.
    pub files: Vec<File>,
    loaded: HashMap<PathBuf, usize>,
    /// The files that are waiting for an import, outermost first.
    waiting: Vec<(PathBuf, String)>,
    imports: Imports,
}

impl<'p> Linker<'p> {
    pub fn new(package: &'p Package<'p>, scoping: Scoping) -> Self {
        let (bundle, brought, files, loaded, waiting) = Default::default();
        Self {
            package,
            scoping,
            bundle,
            brought,
            files,
            loaded,
            waiting,
            imports: Imports::Followed,
        }
    }

    fn location(&self, path: &Path, shown: &Path) -> Location {
        let folder = |path: &Path| path.parent().unwrap_or(path).to_owned();
        Location {
            folder: folder(path),
            shown_folder: folder(shown),
            identity: self.package.portable_path(path),
        }
    }

    /// Links the file that was asked for, and gives its exports.
    pub fn entry_file(&mut self, source: &Source, path: &Path) -> Vec<Export> {
        let real = path.canonicalize().unwrap_or_else(|_| path.into());
        let shown = source.path().unwrap_or_default().to_owned();
        let location = self.location(&real, Path::new(&shown));
        self.waiting.push((real, shown));
        self.entry(source, &location, Vec::new())
    }

    /// Links the module that was asked for, which may have errors from being read already.
    pub fn entry(
        &mut self,
        source: &Source,
        location: &Location,
        errors: Vec<Diagnostic>,
    ) -> Vec<Export> {
        let (mut file, _) = self.compile(source, location, errors);
        // No other file can import it.
        let exports = std::mem::take(&mut file.exports).into_list();
        self.files.push(File { shown: source.path().unwrap_or_default().into(), ..file });
        exports
    }

    /// The file alone, with its imports and exports as blocks.
    pub fn interchange(&mut self, source: &Source, path: &Path) -> String {
        self.imports = Imports::Left;
        let location = self.location(&path.canonicalize().unwrap_or_else(|_| path.into()), path);
        let (file, plain) = self.compile(source, &location, Vec::new());
        let mut text = String::new();
        let mut block = |head: &str, pairs: &mut dyn Iterator<Item = (&str, &str)>| {
            let _ = writeln!(text, "{head} {{");
            pairs.for_each(|(name, value)| {
                _ = writeln!(text, "  {}: {value};", crate::grammar::name::escaped(name))
            });
            text.push_str("}\n");
        };
        for &index in &self.order(&file.dependencies) {
            let (import, mut path) = (&self.files[index], String::new());
            istf_runtime::__private::escape::string(&import.shown, &mut path);
            block(
                &format!(":import({path})"),
                &mut import.aliases.iter().map(|(alias, key)| (&**alias, &**key)),
            );
        }
        if !file.exports.list.is_empty() {
            block(
                ":export",
                &mut file.exports.list.iter().map(|export| (&*export.name, &*export.value.text)),
            );
        }
        text + plain.source.text.trim()
    }

    /// Loads the file at `path` for the one at `importer`, or says why it can't.
    pub fn import(
        &mut self,
        path: &str,
        importer: &Location,
        span: Span,
    ) -> Result<usize, Diagnostic<()>> {
        if self.imports == Imports::Left {
            return Ok(*self.loaded.entry(path.into()).or_insert_with(|| {
                self.files.push(File { shown: path.into(), ..File::default() });
                self.files.len() - 1
            }));
        }
        let shown_path = tidied(&importer.shown_folder.join(path));
        let shown = shown_path.display().to_string();
        let unreadable = |cause: Diagnostic<()>| cause.within((), &format!("can't read `{shown}`"));
        let real = importer.folder.join(path).canonicalize();
        let real = real.map_err(|cause| unreadable(io_error(cause)))?;
        if let Some(start) = self.waiting.iter().position(|(waiting, _)| *waiting == real) {
            let cycle: Vec<&str> =
                self.waiting[start..].iter().map(|(_, shown)| &**shown).collect();
            let message =
                format!("these files import in a cycle: {} -> {shown}", cycle.join(" -> "));
            return Err(Diagnostic::error(Category::Invalid, (), message));
        }
        if let Some(&index) = self.loaded.get(&real) {
            return Ok(index);
        }
        if self.waiting.len() > limits::DEPTH {
            let message = format!("imports nest past the limit of {} levels", limits::DEPTH);
            return Err(Diagnostic::error(Category::Limit, (), message));
        }
        let source = file_source(&read_css(&real).map_err(unreadable)?, &shown, span);
        self.bundle.files.push(real.clone());
        self.waiting.push((real.clone(), shown.clone()));
        let (file, _) = self.compile(&source, &self.location(&real, &shown_path), Vec::new());
        self.waiting.pop();
        self.loaded.insert(real, self.files.len());
        self.files.push(File { shown, ..file });
        Ok(self.files.len() - 1)
    }

    pub fn export(&self, file: Option<usize>, name: &str) -> Option<&Symbol> {
        self.files[file?].exports.get(name)
    }

    /// What stands for the export `name` of `file`. Without linking that is an alias.
    pub fn resolve(
        &mut self,
        file: Option<usize>,
        name: &str,
        alias: Option<&str>,
    ) -> Option<Symbol> {
        if self.imports == Imports::Followed {
            return self.export(file, name).cloned();
        }
        let (index, key) = (file?, crate::grammar::name::escaped(name));
        let aliases = &mut self.files[index].aliases;
        let generated = || format!("i__imported_{key}_{index}_{}", aliases.len());
        let text = alias.map_or_else(generated, str::to_owned);
        aliases.push((text.clone(), key));
        Some(Symbol { text, is_class: false })
    }

    /// The error for an export that `file` lacks, unless an earlier error is why.
    pub fn missing_export(&self, file: Option<usize>, name: &str) -> Option<Diagnostic<()>> {
        const MOST: usize = 12;
        let file = Some(&self.files[file?]).filter(|file| !file.is_broken)?;
        let names =
            file.exports.list.iter().take(MOST + 1).map(|export| format!("`{}`", export.name));
        let help = match names.collect::<Vec<_>>() {
            names if names.is_empty() => "it exports nothing".into(),
            names if names.len() > MOST => {
                format!("it exports {} and more", names[..MOST].join(", "))
            }
            names => format!("it exports {}", names.join(", ")),
        };
        let message = format!("`{}` has no export `{name}`", file.shown);
        Some(Diagnostic::error(Category::Invalid, (), message).help(help))
    }

    /// Gives the file, and its source as plain CSS.
    fn compile<'s>(
        &mut self,
        source: &'s Source,
        location: &Location,
        mut diagnostics: Vec<Diagnostic>,
    ) -> (File, Rewritten<'s>) {
        for reference in &source.references {
            let place = reference.offset..reference.offset + 1;
            let error =
                Diagnostic::error(Category::Reference, place, "a module can't have references");
            let help = "use `@value` or a custom property, or write this style with `css!`";
            diagnostics.push(error.help(help));
        }
        let (css, brought) = directives::expand(source, self.package.config, &mut diagnostics);
        self.brought.rules.extend(brought.rules);
        self.brought.needs_foundation |= brought.needs_foundation;
        let folder = source.is_file().then_some(&*location.folder);
        let bounds = Bounds { root: Some(self.package.root), folder };
        let mut css = assets::expand(css, bounds, &mut self.bundle.assets, &mut diagnostics);
        let mut found = Vec::new();
        let Plain { edits, flaws, exports, seed, dependencies } =
            unit::plain(&css, location, self, &mut found);
        css.restore(found, &mut diagnostics);
        let mut markers = Markers::default();
        if let Some(edits) = edits {
            css = css.with_flaws(flaws).edit(edits);
            markers = self.lower(&css, &mut diagnostics);
        }
        self.bundle.report(&diagnostics, source);
        let file = File {
            exports,
            is_broken: diagnostics.iter().any(Diagnostic::is_error),
            import_depth: dependencies
                .iter()
                .map(|&at| self.files[at].import_depth.saturating_add(1))
                .max()
                .unwrap_or(0),
            dependencies,
            identity: location.identity.clone(),
            seed,
            markers,
            ..File::default()
        };
        (file, css)
    }

    /// The markers of a file that is plain CSS. Without linking, only its syntax is checked.
    fn lower(&self, css: &Rewritten<'_>, diagnostics: &mut Vec<Diagnostic>) -> Markers {
        let source = &*css.source;
        let mut checker = Checker::new(source, Kind::Global, self.package.config);
        let mut positions = vec![None; source.references.len()];
        let mut markers = Markers::default();
        let mut found = Vec::new();
        parse(source, Kind::Global, &mut found, &mut |tree, found| {
            if self.imports == Imports::Followed {
                checker.check(tree, found);
                markers.extend(&lower(tree, source, Kind::Global, "", &mut positions));
            }
        });
        css.restore(found, diagnostics);
        markers
    }

    /// `roots` and all that they import, each once and after its own imports.
    pub fn order(&self, roots: &[usize]) -> Vec<usize> {
        let (mut order, mut seen) = (Vec::new(), vec![false; self.files.len()]);
        let mut path = vec![(None, roots.iter())];
        while let Some((file, rest)) = path.last_mut() {
            match rest.find(|&&next| !std::mem::replace(&mut seen[next], true)) {
                Some(&next) => path.push((Some(next), self.files[next].dependencies.iter())),
                None => {
                    order.extend(*file);
                    path.pop();
                }
            }
        }
        order
    }
}
