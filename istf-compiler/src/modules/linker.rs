//! Loads and compiles the files of a module, each once.

use super::Scoping;
use super::exports::{Exports, Symbol};
use super::unit::{self, Plain};
use crate::bundle::{Bundle, Package};
use crate::diagnostic::Diagnostic;
use crate::lower::lower;
use crate::outline::{Landmark, Outlined};
use crate::read::{file_source, read_file};
use crate::site::tidied;
use crate::source::Source;
use crate::utilities::with_directives;
use crate::{Kind, check, parse, sound_components};
use istf_runtime::__private::limits;
use istf_runtime::Marker;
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
    pub height: u32,
    pub identity: String,
    pub seed: u64,
    pub markers: Vec<Marker<String>>,
    /// Without linking: each alias for one of its exports, and that export's name.
    aliases: Vec<(String, String)>,
}

impl Outlined for (File, String) {
    /// A module's rules lead to its macro call.
    fn landmarks(&mut self) -> &mut [Landmark] {
        &mut []
    }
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
    /// Each after all that it imports.
    pub files: Vec<File>,
    loaded: HashMap<PathBuf, usize>,
    /// The files that are waiting for an import, outermost first.
    waiting: Vec<(PathBuf, String)>,
    imports: Imports,
}

impl<'p> Linker<'p> {
    pub fn new(package: &'p Package<'p>, scoping: Scoping) -> Self {
        let (bundle, files, loaded, waiting) = Default::default();
        Self { package, scoping, bundle, files, loaded, waiting, imports: Imports::Followed }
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
    pub fn entry_file(&mut self, source: &Source, path: &Path) -> Exports {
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
    ) -> Exports {
        let (file, _) = self.compile(source, location, errors);
        let exports = file.exports.clone();
        self.files.push(File { shown: source.path().unwrap_or_default().into(), ..file });
        exports
    }

    /// The file alone, with its imports and exports as blocks.
    pub fn interchange(&mut self, source: &Source, path: &Path) -> String {
        self.imports = Imports::Left;
        let location = self.location(&path.canonicalize().unwrap_or_else(|_| path.into()), path);
        let (file, css) = self.compile(source, &location, Vec::new());
        let mut text = String::new();
        let mut block = |head: &str, pairs: &mut dyn Iterator<Item = (&str, &str)>| {
            let _ = writeln!(text, "{head} {{");
            pairs.for_each(|(name, value)| {
                _ = writeln!(text, "  {}: {value};", crate::name::escaped(name))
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
        if file.exports.iter().next().is_some() {
            block(
                ":export",
                &mut file.exports.iter().map(|export| (&*export.name, &*export.value.text)),
            );
        }
        text + css.trim()
    }

    /// Loads the file at `path` for the one at `importer`, or says why it can't.
    pub fn import(&mut self, path: &str, importer: &Location, span: Span) -> Result<usize, String> {
        if self.imports == Imports::Left {
            return Ok(*self.loaded.entry(path.into()).or_insert_with(|| {
                self.files.push(File { shown: path.into(), ..File::default() });
                self.files.len() - 1
            }));
        }
        let shown_path = tidied(&importer.shown_folder.join(path));
        let shown = shown_path.display().to_string();
        let unreadable = |cause: String| format!("can't read `{shown}`: {cause}");
        let real = importer.folder.join(path).canonicalize();
        let real = real.map_err(|cause| unreadable(cause.to_string()))?;
        if let Some(start) = self.waiting.iter().position(|(waiting, _)| *waiting == real) {
            let cycle: Vec<&str> =
                self.waiting[start..].iter().map(|(_, shown)| &**shown).collect();
            return Err(format!(
                "these files import in a cycle: {} -> {shown}",
                cycle.join(" -> ")
            ));
        }
        if let Some(&index) = self.loaded.get(&real) {
            return Ok(index);
        }
        if self.waiting.len() > limits::DEPTH {
            return Err(format!("imports nest past the limit of {} levels", limits::DEPTH));
        }
        let source = file_source(&read_file(&real).map_err(unreadable)?, &shown, span);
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
        let (index, key) = (file?, crate::name::escaped(name));
        let aliases = &mut self.files[index].aliases;
        let generated = || format!("i__imported_{key}_{index}_{}", aliases.len());
        let text = alias.map_or_else(generated, str::to_owned);
        aliases.push((text.clone(), key));
        Some(Symbol { text, is_class: false })
    }

    /// The message and the help for an export that `file` lacks, unless an earlier error is why.
    pub fn missing_export(&self, file: Option<usize>, name: &str) -> Option<(String, String)> {
        const MOST: usize = 12;
        let file = Some(&self.files[file?]).filter(|file| !file.is_broken)?;
        let names = file.exports.iter().take(MOST + 1).map(|export| format!("`{}`", export.name));
        let help = match names.collect::<Vec<_>>() {
            names if names.is_empty() => "it exports nothing".into(),
            names if names.len() > MOST => {
                format!("it exports {} and more", names[..MOST].join(", "))
            }
            names => format!("it exports {}", names.join(", ")),
        };
        Some((format!("`{}` has no export `{name}`", file.shown), help))
    }

    /// Gives the file, and its text as plain CSS.
    fn compile(
        &mut self,
        source: &Source,
        location: &Location,
        mut diagnostics: Vec<Diagnostic>,
    ) -> (File, String) {
        for reference in &source.references {
            let error = Diagnostic::error(
                reference.offset..reference.offset + 1,
                "a module can't have references",
            );
            diagnostics.push(
                error.help("use `@value` or a custom property, or write this style with `css!`"),
            );
        }
        let config = self.package.config;
        let compiled = with_directives(source, config, &mut diagnostics, |source, diagnostics| {
            self.compile_plain(source, location, diagnostics)
        });
        diagnostics.sort_by_key(|found| found.range.start);
        self.bundle.report(&diagnostics, source);
        let is_broken = diagnostics.iter().any(Diagnostic::is_error);
        (File { is_broken, ..compiled.0 }, compiled.1)
    }

    fn compile_plain(
        &mut self,
        source: &Source,
        location: &Location,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> (File, String) {
        let components = sound_components(source, diagnostics);
        let Plain { mut edited, exports, seed, dependencies, warnings } =
            unit::plain(&components, source, location, self, diagnostics);
        // Components take dozens of times the memory of their text.
        drop(components);
        let text = std::mem::take(&mut edited.text);
        let plain = Source { text, origin: source.origin.clone(), ..Source::default() };
        let mut markers = Vec::new();
        // What is left after an error in the module's own syntax would only give follow-on errors.
        if diagnostics.is_empty() {
            let components = sound_components(&plain, diagnostics);
            let tree = parse::parse(&components, &plain, Kind::Global, diagnostics);
            if self.imports == Imports::Followed {
                check::check(&tree, &plain, Kind::Global, self.package.config, diagnostics);
                markers = lower(&tree, &plain, Kind::Global, "").markers;
            }
            // What is wrong in the copy of a selector is wrong in the selector too.
            diagnostics.retain(|found| !edited.is_inserted(found.range.start));
            diagnostics.iter_mut().for_each(|found| found.range = edited.original(&found.range));
        }
        diagnostics.extend(warnings);
        let file = File {
            exports,
            height: dependencies.iter().map(|&at| self.files[at].height + 1).max().unwrap_or(0),
            dependencies,
            identity: location.identity.clone(),
            seed,
            markers,
            ..File::default()
        };
        (file, plain.text)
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
