//! The whole of an extraction, short of writing files.

use crate::cargo::{self, Selection};
use crate::problem::Problem;
use crate::rust::Condition;
use crate::sheet::{Lowering, Piece, Sheet};
use crate::styles::compile_file;
use crate::{Report, parallel, sources};
use istf_runtime::__private::utilities::conflict_message;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::{Path, PathBuf};

/// What an extraction found.
#[derive(Default)]
pub struct Extraction {
    /// `None` if any of the problems is an error.
    pub sheet: Option<Sheet>,
    /// What was extracted, and what was not.
    pub report: Report,
    /// The errors and the warnings.
    pub problems: Vec<Problem>,
    /// The paths, some of which don't exist, at which a change could change the sheet.
    pub inputs: Vec<PathBuf>,
}

/// Extracts the styles of the package or the workspace in `root`, and of its dependencies.
pub fn extract(root: &Path, selection: &Selection, lowering: &Lowering) -> Extraction {
    let mut extraction = Extraction::default();
    match extraction.run(root, selection, lowering) {
        Ok(sheet) => extraction.sheet = sheet,
        Err(problem) => extraction.problems.push(problem),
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
    ) -> Result<Option<Sheet>, Problem> {
        let packages = cargo::packages(root, selection, &mut self.inputs, &mut self.problems)?;
        let users: BTreeSet<&str> = packages.iter().map(|package| package.name.as_str()).collect();
        let mut files = Vec::new();
        for package in &packages {
            let mut paths = Vec::new();
            files.extend(sources::read(package, &mut paths, &mut self.problems));
            self.inputs.extend(paths.into_iter().filter(|_| package.is_local));
        }
        let compiled =
            parallel::map(&files, |file| compile_file(file, &users, Condition::Sometimes));
        let mut pieces = Vec::new();
        for (file, styles) in files.iter().zip(compiled) {
            // An error in code that may not be compiled, or that isn't the user's, is rustc's to report.
            let is_certain = |(problem, condition): &(Problem, Condition)| {
                problem.is_error && file.package.is_local && *condition == Condition::Always
            };
            let errors = styles.problems.into_iter().filter(is_certain);
            self.problems.extend(errors.map(|error| error.0));
            self.inputs.extend(styles.inputs.into_iter().filter(|_| file.package.is_local));
            self.report.extracted += styles.extracted;
            self.report.left.extend(styles.left);
            pieces.extend(styles.pieces);
        }
        if self.problems.iter().any(|problem| problem.is_error) {
            return Ok(None);
        }
        self.problems.extend(conflicts(&pieces, root));
        Sheet::new(pieces, lowering).map(Some)
    }
}

/// A warning for each two packages that give a utility different CSS.
fn conflicts(pieces: &[Piece], root: &Path) -> Vec<Problem> {
    let (mut first, mut rivals) = (HashMap::new(), BTreeMap::new());
    for piece in pieces {
        let Some((class, package)) = &piece.utility else { continue };
        let (id, other) = *first.entry(class).or_insert((piece.id, package));
        if id != piece.id {
            rivals.entry([other, package]).or_insert(class);
        }
    }
    let warning = |([one, other], class): ([&String; 2], &String)| Problem {
        is_error: false,
        ..Problem::of(&root.join("Cargo.toml"), &conflict_message(one, other, class))
    };
    rivals.into_iter().map(warning).collect()
}
