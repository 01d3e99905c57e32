//! Extraction from a build script: what Cargo tells it, and what it tells Cargo.

use super::{Error, Output, Report, extract};
use crate::cache::Cache;
use crate::cargo::Selection;
use crate::messages::general;
use crate::scan::Found;
use crate::sheet::Lowering;
use istf_compiler::cargo::unpacked;
use istf_compiler::loader;
use istf_compiler::text::diagnostic::{Category, Diagnostic};
use istf_compiler::text::place::InFile;
use std::collections::HashSet;
use std::env;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// The settings of an extraction.
#[derive(Clone, Debug, Default)]
#[must_use = "nothing is extracted until `.run()`"]
pub struct Extract {
    copies: Vec<PathBuf>,
    explain: bool,
    lowering: Lowering,
}

impl Extract {
    /// Extracts into `OUT_DIR` only, where `istf::extracted_css!()` finds the sheet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Also writes the sheet to this file, with its source map and assets beside it. The path starts
    /// at the package's `Cargo.toml`. `[hash]` in the file's name stands for a hash of the content.
    ///
    /// It may be called more than once. `istf::extracted_file_name!()` gives the first name.
    ///
    /// Nothing is written among sources that are Cargo's: those of a dependency from a registry, from
    /// Git or from `cargo vendor`, and the copy that `cargo package` verifies.
    pub fn copy_to(mut self, path: impl Into<PathBuf>) -> Self {
        self.copies.push(path.into());
        self
    }

    /// Shows, as warnings of the build, how many styles were extracted, and which were not and why.
    /// So does the environment variable `ISTF_EXPLAIN`.
    pub fn explain(mut self, explain: bool) -> Self {
        self.explain = explain;
        self
    }

    /// Minifies the sheet, without changing what it means. It needs the feature `minify`.
    #[cfg(feature = "minify")]
    pub fn minify(mut self, minify: bool) -> Self {
        self.lowering.minify = minify;
        self
    }

    /// Minifies the sheet, and adds fallbacks for the browsers of a [browserslist] query, such as
    /// `">= 0.5%"`. It needs the feature `minify`.
    ///
    /// [browserslist]: https://browsersl.ist
    #[cfg(feature = "minify")]
    pub fn targets(mut self, query: impl Into<String>) -> Self {
        self.lowering.targets = Some(query.into());
        self
    }

    /// Writes the sheet, shows its manifest to the package's macros, and has Cargo run the script
    /// again when a source changes.
    ///
    /// # Errors
    ///
    /// If a style or a file is at fault, if the sheet can't be written, or outside a build script.
    pub fn run(self) -> Result<Report, Error> {
        let folder = |name: &str| {
            let missing = || general(Category::Settings, &format!("`{name}` is not set"));
            let path = env::var_os(name).map(PathBuf::from);
            path.ok_or_else(|| missing().help("call this from a build script"))
        };
        let root = folder("CARGO_MANIFEST_DIR")?;
        let out_dir = folder("OUT_DIR")?;
        let features = env::var("CARGO_CFG_FEATURE").unwrap_or_default();
        let features = features.split_terminator(',').map(String::from).collect();
        let selection = Selection { features, target: env::var("TARGET").ok() };

        let explains = self.explain || env::var_os("ISTF_EXPLAIN").is_some();
        let mut extraction =
            extract(&root, &selection, &self.lowering, explains, Cache::In(&out_dir));
        let Some(sheet) = &extraction.sheet else {
            extraction.diagnostics.extend(missing_settings(&root));
            return Err(Error(extraction.diagnostics));
        };
        let name = self.copies.first().and_then(|copy| copy.file_name());
        let pattern = out_dir.join("istf").join(name.unwrap_or("istf.css".as_ref()));
        let (mut copies, mut own) = (Output::default(), Output::default());
        for copy in self.writable_copies(&root, &out_dir) {
            copies.sheet(sheet, &copy)?;
        }
        let path = own.sheet(sheet, &pattern)?;
        let manifest = own.manifest(sheet, &pattern, &path)?;

        // Cargo takes a path that doesn't exist for one that has changed.
        extraction.inputs.push(root.join("build.rs"));
        extraction.inputs.retain(|path| path.exists());
        // The copies are watched too, so that one comes back after it is deleted, edited, or replaced
        // by a build with other features. With this time, only those other builds see a change.
        copies.write(&extraction.inputs, start_time(&out_dir))?;
        own.write(&[], None)?;
        for path in extraction.inputs.iter().map(PathBuf::as_path).chain(copies.paths()) {
            tell("rerun-if-changed=", path);
        }
        for path in scanned_paths(&extraction.scanned, &copies) {
            tell("rerun-if-changed=", path);
        }
        tell("rustc-env=ISTF_MANIFEST=", &manifest);
        println!("cargo::rerun-if-env-changed=ISTF_EXPLAIN");
        if !sheet.assets.is_empty() {
            // `inventory`, which registers them, names a system that rustc 1.95 doesn't know. No
            // `#[allow]` in a macro keeps that warning from the user.
            println!("cargo::rustc-check-cfg=cfg(target_os, values(\"qnx\"))");
        }

        extraction.diagnostics.iter().for_each(|warning| warn(&warning.to_string()));
        if explains {
            warn(&format!("{:#}", extraction.report));
        } else {
            eprintln!("istf: {}", extraction.report);
        }
        Ok(extraction.report)
    }

    fn writable_copies(&self, root: &Path, out_dir: &Path) -> Vec<PathBuf> {
        let mut copies: Vec<PathBuf> = self.copies.iter().map(|copy| root.join(copy)).collect();
        if let Some(folder) = unpacked::read_only_folder(root) {
            copies.retain(|copy| !copy.starts_with(folder) || copy.starts_with(out_dir));
        }
        copies
    }
}

/// The fewest paths that cover what was scanned. Cargo watches a folder with all that is in it, so it
/// notices a new file only in one that holds nothing else that changes.
fn scanned_paths<'f>(scanned: &'f Found, copies: &Output<'_>) -> Vec<&'f Path> {
    let written: Vec<PathBuf> =
        copies.paths().filter_map(|copy| copy.canonicalize().ok()).collect();
    let folders = scanned.whole_folders.iter().map(PathBuf::as_path);
    let folders: HashSet<&Path> =
        folders.filter(|folder| !written.iter().any(|copy| copy.starts_with(folder))).collect();
    let others = scanned.files.iter().chain(&scanned.inputs).filter(|path| path.exists());
    let mut paths: Vec<&Path> =
        others.map(PathBuf::as_path).chain(folders.iter().copied()).collect();
    paths.retain(|path| !path.ancestors().skip(1).any(|above| folders.contains(above)));
    paths.sort();
    paths
}

/// When Cargo started this script, which is what it compares the watched files with. Where it keeps
/// that elsewhere, a changed sheet costs one more run.
fn start_time(out_dir: &Path) -> Option<SystemTime> {
    let stamps =
        ["invoked.timestamp", "run/invoked.timestamp"].map(|name| out_dir.with_file_name(name));
    stamps.iter().find_map(|stamp| stamp.metadata().ok()?.modified().ok())
}

/// The likely cause of errors that only `cargo package` meets. The macros would name it, but don't run.
fn missing_settings(root: &Path) -> Option<Diagnostic<InFile>> {
    let path = loader::left_behind(root).filter(|_| loader::find(root).is_none())?;
    let package = env::var("CARGO_PKG_NAME").ok()?;
    Some(loader::left_behind_warning(InFile::default(), &package, &path))
}

fn tell(instruction: &str, path: &Path) {
    // An instruction ends with its line.
    if let Some(path) = path.to_str().filter(|path| !path.contains('\n')) {
        println!("cargo::{instruction}{path}");
    }
}

fn warn(text: &str) {
    text.lines().for_each(|line| println!("cargo::warning={line}"));
}
