//! Extraction from a build script: what Cargo tells it, and what it tells Cargo.

use crate::cargo::Selection;
use crate::extraction::extract;
use crate::output::Output;
use crate::problem::Problem;
use crate::sheet::Lowering;
use crate::{Error, Report};
use std::env;
use std::path::{Path, PathBuf};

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

    /// Also writes the sheet to this file, and its source map beside it. The path starts at the
    /// package's `Cargo.toml`. `[hash]` in the file's name stands for a hash of the content.
    ///
    /// It may be called more than once. `istf::extracted_file_name!()` gives the first name.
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

    /// Minifies the sheet with lightningcss. It needs the feature `minify`.
    #[cfg(feature = "minify")]
    pub fn minify(mut self, minify: bool) -> Self {
        self.lowering.minify = minify;
        self
    }

    /// Minifies the sheet, and rewrites it for the browsers of a [browserslist] query, such as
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
            let missing = || format!("`{name}` is not set\nhelp: call this from a build script");
            env::var_os(name).map(PathBuf::from).ok_or_else(|| Problem::general(&missing()))
        };
        let (root, out_dir) = (folder("CARGO_MANIFEST_DIR")?, folder("OUT_DIR")?.join("istf"));
        let features = env::var("CARGO_CFG_FEATURE").unwrap_or_default();
        let features = features.split_terminator(',').map(String::from).collect();
        let selection = Selection { features, target: env::var("TARGET").ok() };

        let mut extraction = extract(&root, &selection, &self.lowering);
        let Some(sheet) = &extraction.sheet else {
            return Err(Error(extraction.problems));
        };
        let name = self.copies.first().and_then(|copy| copy.file_name());
        let pattern = out_dir.join(name.unwrap_or("istf.css".as_ref()));
        let (mut copies, mut own) = (Output::default(), Output::default());
        for copy in &self.copies {
            copies.sheet(sheet, &root.join(copy))?;
        }
        let path = own.sheet(sheet, &pattern)?;
        let manifest = own.manifest(sheet, &pattern, &path)?;

        // Cargo takes a path that doesn't exist for one that has changed.
        extraction.inputs.push(root.join("build.rs"));
        extraction.inputs.retain(|path| path.exists());
        // The copies are watched too, so that one that is deleted comes back. With the time of their
        // newest source they don't look to Cargo as if they had changed since this script began.
        let modified = |path: &PathBuf| path.metadata().and_then(|file| file.modified()).ok();
        copies.write(&extraction.inputs, extraction.inputs.iter().filter_map(modified).max())?;
        own.write(&[], None)?;
        for path in extraction.inputs.iter().map(PathBuf::as_path).chain(copies.paths()) {
            tell("rerun-if-changed=", path);
        }
        tell("rustc-env=ISTF_MANIFEST=", &manifest);
        println!("cargo::rerun-if-env-changed=ISTF_EXPLAIN");

        extraction.problems.iter().for_each(|warning| warn(&warning.text));
        if self.explain || env::var_os("ISTF_EXPLAIN").is_some() {
            warn(&format!("{:#}", extraction.report));
        } else {
            eprintln!("istf: {}", extraction.report);
        }
        Ok(extraction.report)
    }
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
