//! The diagnostics of Rust and CSS files, with no build.

mod animations;
mod classes;
mod formatting;

pub use animations::{Names, warnings as animation_warnings};
pub use classes::sheets as own_sheets;
pub use formatting::warnings as formatting_warnings;

use crate::cargo::Package;
use crate::messages::{in_other_file, shown, unreadable, whole};
use crate::parallel;
use crate::rust::{Call, Condition};
use crate::scan::{self, Markup};
use crate::sources::{Body, RustFile, is_ours};
use crate::styles::compile_file;
use formatting::Formatter;
use istf_compiler::compile::bundle;
use istf_compiler::config::Unknown;
use istf_compiler::modules::{self, Scoping};
use istf_compiler::read::{file_source, io_error, read_css, read_stream, reports};
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::place::{InCall, InFile};
use istf_compiler::text::site::Site;
use istf_compiler::{Kind, compile};
use proc_macro2::Span;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

/// How many unknown names and invalid values are counted in one block or file.
const MOST_FINDINGS: usize = 10_000;

/// The diagnostics of these files, and of the `.rs` and `.css` files in these folders, and how many
/// files that was. `-` is CSS on standard input.
pub fn check(paths: &[PathBuf], dx_fmt: Formatter) -> (Vec<Diagnostic<InFile>>, usize) {
    let (mut files, mut diagnostics) = files_and_templates(paths);
    let mut packages = BTreeMap::new();
    for root in files.iter().map(|file| package_root(file)) {
        packages.entry(root).or_insert_with_key(|root| {
            let mut package = Package::in_folder(root).unwrap_or_else(|error| {
                diagnostics.push(error);
                Package::without_settings(root)
            });
            package.config.most_findings = MOST_FINDINGS;
            package
        });
    }
    let has_tailwind = |file: &Path| packages[&package_root(file)].config.tailwind.is_some();
    files.retain(|file| !classes::is_template(file) || has_tailwind(file) || paths.contains(file));
    let sheets: BTreeMap<_, _> =
        packages.iter().map(|(root, package)| (root, classes::sheets(package))).collect();
    let found = parallel::map(&files, |file| {
        let root = package_root(file);
        let package = &packages[&root];
        let sheets = &sheets[&root];
        let mut names = Names::new(file.clone());
        let found = if has_extension(file, "rs") {
            rust(file, package, sheets, dx_fmt, &mut names)
        } else if classes::is_template(file) && has_tailwind(file) {
            let text = scan::read(file).unwrap_or_default();
            Ok(classes::warnings((file, &text), Markup::Template, package, sheets))
        } else if classes::is_tailwind(file, package) || classes::is_built(file, package) {
            Ok(Vec::new())
        } else {
            css(file, package, &mut names)
        };
        (found.unwrap_or_else(|error| vec![error]), names)
    });
    let (found, names): (Vec<Vec<Diagnostic<InFile>>>, Vec<Names>) = found.into_iter().unzip();
    diagnostics.extend(found.into_iter().flatten());
    diagnostics.extend(animations::warnings(&names));
    (distinct(diagnostics), files.len())
}

/// A file may be checked both alone and for the macro that reads it, which is more lenient. Each fault
/// is kept once, as an error if it ever is one.
fn distinct(mut diagnostics: Vec<Diagnostic<InFile>>) -> Vec<Diagnostic<InFile>> {
    let identity = |found: &Diagnostic<InFile>| {
        let path = found.place.path.as_deref().map(Path::new);
        let file = path.map(|path| path.canonicalize().unwrap_or_else(|_| path.into()));
        (file, found.place.position(), found.message.clone())
    };
    let mut is_error = BTreeMap::new();
    for found in &diagnostics {
        *is_error.entry(identity(found)).or_insert(false) |= found.is_error();
    }
    diagnostics.retain(|found| {
        let identity = identity(found);
        is_error.get(&identity) == Some(&found.is_error()) && is_error.remove(&identity).is_some()
    });
    diagnostics
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

/// These files and the `.rs` and `.css` files in these folders, each once, and the folders that
/// can't be read.
pub fn files_in(paths: &[PathBuf]) -> (Vec<PathBuf>, Vec<Diagnostic<InFile>>) {
    let (mut files, diagnostics) = files_and_templates(paths);
    files.retain(|file| !classes::is_template(file) || paths.contains(file));
    (files, diagnostics)
}

fn files_and_templates(paths: &[PathBuf]) -> (Vec<PathBuf>, Vec<Diagnostic<InFile>>) {
    let mut files = Vec::new();
    let mut diagnostics = Vec::new();
    for path in paths {
        collect(path, true, &mut files, &mut diagnostics);
    }
    let mut seen = BTreeSet::new();
    files.retain(|file| seen.insert(file.canonicalize().unwrap_or_else(|_| file.clone())));
    (files, diagnostics)
}

fn collect(
    path: &Path,
    is_named: bool,
    files: &mut Vec<PathBuf>,
    diagnostics: &mut Vec<Diagnostic<InFile>>,
) {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    // Editors and archivers leave hidden files such as `.#card.rs` and `._app.css`.
    if !is_named && name.starts_with('.') {
        return;
    }
    if !path.is_dir() {
        let is_source = has_extension(path, "rs") || has_extension(path, "css");
        let is_wanted = is_named || is_source || classes::is_template(path);
        return files.extend(is_wanted.then(|| path.into()));
    }
    if !is_named && (["dist", "node_modules", "target"].contains(&&*name) || path.is_symlink()) {
        return;
    }
    match path.read_dir() {
        Ok(entries) => {
            let entries: BTreeSet<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
            entries.iter().for_each(|entry| collect(entry, false, files, diagnostics));
        }
        Err(cause) => diagnostics.push(unreadable(path, io_error(cause))),
    }
}

/// The folder of the nearest `Cargo.toml`, or else the file's own.
fn package_root(file: &Path) -> PathBuf {
    let file = file.canonicalize().or_else(|_| std::path::absolute(file)).unwrap_or_default();
    let folder = file.parent().unwrap_or(&file);
    Package::root_of(folder).unwrap_or_else(|| folder.into())
}

fn rust(
    path: &Path,
    package: &Package,
    sheets: &[String],
    dx_fmt: Formatter,
    names: &mut Names,
) -> Result<Vec<Diagnostic<InFile>>, Diagnostic<InFile>> {
    let file = RustFile::read(path, package, Condition::Always)?;
    let users = BTreeSet::new();
    let styles = compile_file(&file, &users, Condition::InTests, None);
    let mut diagnostics: Vec<Diagnostic<InFile>> =
        styles.diagnostics.into_iter().map(|found| found.0).collect();
    let is_ours = |call: &Call| is_ours(call, &file, &users);
    for call in file.contents.calls.iter().filter(|call| is_ours(call)) {
        names.add_call(Body { file: &file, call });
    }
    diagnostics.extend(classes::warnings((path, &file.text), Markup::Rust, package, sheets));
    diagnostics.extend(formatting::warnings(&file, is_ours, dx_fmt));
    Ok(diagnostics)
}

fn css(
    path: &Path,
    package: &Package,
    names: &mut Names,
) -> Result<Vec<Diagnostic<InFile>>, Diagnostic<InFile>> {
    let (name, text) = match path == Path::new("-") {
        true => ("<stdin>".into(), read_stream(std::io::stdin().lock())),
        false => (shown(path), read_css(path)),
    };
    let text = text.map_err(|cause| unreadable(name.as_ref(), cause))?;
    names.path = name.clone().into();
    let source = file_source(&text, &name, Span::call_site()).read_from(path);
    drop(text);
    let mut config = package.config.clone();
    if config.unknown == Unknown::Deny {
        config.unknown = Unknown::DenyInFiles;
    }
    let found = if name.to_lowercase().ends_with(".module.css") || has_module_syntax(&source.text) {
        let package = bundle::Package { config: &config, ..package.for_compiler() };
        let linked = modules::link(&source, path, Scoping::Local, &package);
        names.add_bundle(&linked.bundle, &linked.exports);
        linked.bundle.reports
    } else {
        names.add_sheet(&source);
        let mut diagnostics = Vec::new();
        compile(&source, Kind::Global, &Site::default(), &config, &mut diagnostics);
        reports(&diagnostics, &source)
    };
    let placed = |report: Diagnostic<InCall>| {
        in_other_file(&report, Path::new("")).unwrap_or_else(|| report.at(whole(path)))
    };
    Ok(found.into_iter().map(placed).collect())
}

/// Whether `text` has what only a CSS Module has, and not in a longer name such as `:local-link`.
pub fn has_module_syntax(text: &str) -> bool {
    let text = text.to_ascii_lowercase();
    let after = |word| text.match_indices(word).map(|(at, word)| &text[at + word.len()..]);
    let ends_name = |rest: &str| {
        let rest = rest.strip_prefix('s').unwrap_or(rest);
        rest.starts_with(['(', '{', ' ', '\n', '\r', '\t'])
    };
    ["@value", ":global", ":local", ":export", ":import"].into_iter().flat_map(after).any(ends_name)
        || after("composes").any(|rest| rest.trim_ascii_start().starts_with(':'))
}
