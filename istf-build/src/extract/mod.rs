//! The whole of an extraction, from finding the packages to writing the files.

mod error;
mod folds;
mod output;
mod report;
mod script;
mod tailwind;

pub use error::Error;
pub use output::Output;
pub use report::Report;
pub use script::Extract;
pub use tailwind::scanned_pieces;

use crate::cache::{Cache, compile_files};
use crate::cargo::{self, Package, Selection};
use crate::fold::{Folder, Wanted};
use crate::messages::whole;
use crate::rust::Condition;
use crate::scan::Found;
use crate::sheet::{KnownAssets, Lowering, Piece, Sheet};
use crate::sources;
use crate::styles::Styles;
use istf_compiler::compile::manifest::Folds;
use istf_compiler::text::diagnostic::{Category, Diagnostic};
use istf_compiler::text::place::InFile;
use istf_runtime::__private::utilities::conflict_message;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::{Path, PathBuf};

/// How many dependencies that don't use istf may pass a constant on.
const MOST_ROUNDS: usize = 4;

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
    /// The same for what is scanned for plain strings of utilities. The sheet may replace one of those files.
    pub scanned: Found,
}

/// Extracts the styles of the package or the workspace in `root`, and of its dependencies. If it
/// `explains`, the report says how many more `fold` would take.
pub fn extract(
    root: &Path,
    selection: &Selection,
    lowering: &Lowering,
    explains: bool,
    cache: Cache<'_>,
) -> Extraction {
    let mut extraction = Extraction::default();
    match extraction.run(root, selection, lowering, explains, cache) {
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
        explains: bool,
        cache: Cache<'_>,
    ) -> Result<Option<Sheet>, Diagnostic<InFile>> {
        let mut packages =
            cargo::packages(root, selection, &mut self.inputs, &mut self.diagnostics)?;
        let folds = packages.iter().any(|package| package.is_own && package.config.fold);
        let users = packages.len();
        let mut round = Round::new(&packages, users, folds || explains, (cache, root));
        for _ in 0..MOST_ROUNDS {
            let wanted: BTreeSet<&Wanted> =
                round.styles.iter().flat_map(|(_, own)| &own.wanted).collect();
            let is_wanted = |name: &str, is_local: bool| {
                let is_new = packages.iter().all(|known| known.name != name);
                is_new
                    && wanted
                        .iter()
                        .any(|own| own.package == name && (is_local || !own.is_doubtful))
            };
            let others = match wanted.is_empty() {
                true => Vec::new(),
                false => cargo::others(root, selection, is_wanted, &mut self.inputs),
            };
            if others.is_empty() {
                break;
            }
            packages.extend(others);
            round = Round::new(&packages, users, true, (cache, root));
        }
        self.inputs.extend(round.inputs);
        self.diagnostics.extend(round.diagnostics);
        let mut pieces = Vec::new();
        let mut folded = Vec::new();
        let mut assets = KnownAssets::default();
        for (is_local, styles) in round.styles {
            // An error in code that may not be compiled, or that isn't the user's, is rustc's to report.
            let is_certain = |(found, condition): &(Diagnostic<InFile>, Condition)| {
                found.is_error() && is_local && *condition == Condition::Always
            };
            let errors = styles.diagnostics.into_iter().filter(is_certain);
            self.diagnostics.extend(errors.map(|error| error.0));
            self.inputs.extend(styles.inputs.into_iter().filter(|_| is_local));
            self.report.extracted += styles.extracted;
            self.report.left.extend(styles.left);
            pieces.extend(styles.pieces);
            folded.extend(styles.folded);
            assets.merge(styles.assets);
        }
        if self.diagnostics.iter().any(Diagnostic::is_error) {
            return Ok(None);
        }
        let mut guesses = Folds::default();
        if folds {
            guesses = folds::join(folded, &mut pieces, &mut self.report);
        } else {
            folds::count(folded, &pieces, &mut self.report);
        }
        // A virtual workspace is none of the packages, and may have no member that uses istf.
        let has_own = packages.iter().any(|package| package.root == root);
        let workspace = if has_own { None } else { Some(Package::read(root, &mut Vec::new())?) };
        let all = packages[..users].iter().chain(&workspace);
        self.report.plain = tailwind::add(all.clone(), &mut pieces, &mut self.scanned);
        if let Some(error) = all.filter(|own| own.is_own).find_map(tailwind::missing_source) {
            return Err(error);
        }
        self.diagnostics.extend(conflicts(&pieces, root));
        Sheet::new(pieces, assets, guesses, lowering).map(Some)
    }
}

/// One reading of all the packages.
struct Round {
    /// Those of each file, with whether its package is local.
    styles: Vec<(bool, Styles)>,
    inputs: Vec<PathBuf>,
    diagnostics: Vec<Diagnostic<InFile>>,
}

impl Round {
    /// The first `users` of the `packages` use istf. The others may only define constants.
    fn new(
        packages: &[Package],
        users: usize,
        works_out_references: bool,
        cache: (Cache<'_>, &Path),
    ) -> Self {
        let mut files = Vec::new();
        let mut inputs = Vec::new();
        let mut diagnostics = Vec::new();
        let mut styled = 0;
        for (index, package) in packages.iter().enumerate() {
            let mut paths = Vec::new();
            files.extend(sources::read(package, &mut paths, &mut diagnostics));
            inputs.extend(paths.into_iter().filter(|_| package.is_local));
            styled = if index < users { files.len() } else { styled };
        }
        let users = packages[..users].iter().map(|package| package.name.as_str()).collect();
        let folder = works_out_references.then(|| Folder::new(&files));
        let styles = compile_files(&files[..styled], &users, folder.as_ref(), cache);
        let styles = files.iter().map(|file| file.package.is_local).zip(styles).collect();
        Self { styles, inputs, diagnostics }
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
            rivals.entry([other.as_str(), package]).or_insert((class, piece.is_tailwind));
        }
    }
    let warning = |(packages, (class, is_tailwind)): ([&str; 2], (&String, bool))| {
        let place = whole(&root.join("Cargo.toml"));
        Diagnostic::warning(
            Category::Settings,
            place,
            conflict_message(packages, class, is_tailwind),
        )
    };
    rivals.into_iter().map(warning).collect()
}
