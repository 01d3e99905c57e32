//! The whole of an extraction, from finding the packages to writing the files.

mod error;
mod output;
mod report;
mod script;

pub use error::Error;
pub use output::Output;
pub use report::Report;
pub use script::Extract;

use crate::cargo::{self, Selection};
use crate::messages::whole;
use crate::parallel;
use crate::rust::Condition;
use crate::sheet::{KnownAssets, Lowering, Piece, Sheet};
use crate::styles::{compile_file, sources};
use istf_compiler::text::diagnostic::{Category, Diagnostic};
use istf_compiler::text::place::InFile;
use istf_runtime::__private::utilities::conflict_message;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::{Path, PathBuf};

/// What an extraction found.
#[derive(Default)]
pub struct Extraction {
    /// `None` if any of the diagnostics is an error.
    pub sheet: Option<Sheet>,
    /// What was extracted, and what was not.
    pub report: Report,
    /// The errors and the warnings.
    pub diagnostics: Vec<Diagnostic<InFile>>,
    /// The paths, some of which don't exist, at which a change could change the sheet.
    pub inputs: Vec<PathBuf>,
}

/// Extracts the styles of the package or the workspace in `root`, and of its dependencies.
pub fn extract(root: &Path, selection: &Selection, lowering: &Lowering) -> Extraction {
    let mut extraction = Extraction::default();
    match extraction.run(root, selection, lowering) {
        Ok(sheet) => extraction.sheet = sheet,
        Err(error) => extraction.diagnostics.push(error),
    }
    extraction.inputs.sort();
    extraction.inputs.dedup();
    extraction
}

impl Extraction {
    fn run(
        &mut self,
        root: &Path,
        selection: &Selection,
        lowering: &Lowering,
    ) -> Result<Option<Sheet>, Diagnostic<InFile>> {
        let packages = cargo::packages(root, selection, &mut self.inputs, &mut self.diagnostics)?;
        let users: BTreeSet<&str> = packages.iter().map(|package| package.name.as_str()).collect();
        let mut files = Vec::new();
        for package in &packages {
            let mut paths = Vec::new();
            files.extend(sources::read(package, &mut paths, &mut self.diagnostics));
            self.inputs.extend(paths.into_iter().filter(|_| package.is_local));
        }
        let compiled =
            parallel::map(&files, |file| compile_file(file, &users, Condition::Sometimes));
        let mut pieces = Vec::new();
        let mut assets = KnownAssets::default();
        for (file, styles) in files.iter().zip(compiled) {
            // An error in code that may not be compiled, or that isn't the user's, is rustc's to report.
            let is_certain = |(found, condition): &(Diagnostic<InFile>, Condition)| {
                found.is_error() && file.package.is_local && *condition == Condition::Always
            };
            let errors = styles.diagnostics.into_iter().filter(is_certain);
            self.diagnostics.extend(errors.map(|error| error.0));
            self.inputs.extend(styles.inputs.into_iter().filter(|_| file.package.is_local));
            self.report.extracted += styles.extracted;
            self.report.left.extend(styles.left);
            pieces.extend(styles.pieces);
            assets.merge(styles.assets);
        }
        if self.diagnostics.iter().any(Diagnostic::is_error) {
            return Ok(None);
        }
        self.diagnostics.extend(conflicts(&pieces, root));
        Sheet::new(pieces, assets, lowering).map(Some)
    }
}

/// A warning for each two packages that give a utility different CSS.
fn conflicts(pieces: &[Piece], root: &Path) -> Vec<Diagnostic<InFile>> {
    let mut first = HashMap::new();
    let mut rivals = BTreeMap::new();
    for piece in pieces {
        let Some((class, package)) = &piece.utility else { continue };
        let (id, other) = *first.entry(class).or_insert((piece.id, package));
        if id != piece.id {
            rivals.entry([other, package]).or_insert(class);
        }
    }
    let warning = |([one, other], class): ([&String; 2], &String)| {
        let place = whole(&root.join("Cargo.toml"));
        Diagnostic::warning(Category::Settings, place, conflict_message(one, other, class))
    };
    rivals.into_iter().map(warning).collect()
}
