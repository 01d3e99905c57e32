//! Keeps what the calls of each Rust file gave, so that the next run compiles only the files that changed.
//!
//! A record is found by a hash of all that it was made of, so none is ever stale. A file whose calls
//! read anything else, such as another file or a constant, has no record.

mod record;
mod store;

use crate::fold::Folder;
use crate::messages::shown;
use crate::parallel;
use crate::rust::Condition;
use crate::sources::RustFile;
use crate::styles::{Styles, compile_file};
use std::collections::BTreeSet;
use std::env;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use store::{Change, Store};

/// With fewer calls a run is as quick without, and leaves no file.
const FEWEST_CALLS: usize = 100;

/// A record takes a few times the memory of its file.
const LONGEST_FILE: usize = 1 << 20;

/// Stands for the code that runs. Builds from Git share a version, so it has the executable too.
static PROGRAM: LazyLock<Option<u64>> = LazyLock::new(|| {
    let path = env::current_exe().ok()?;
    let file = path.metadata().ok()?;
    Some(hash((env!("CARGO_PKG_VERSION"), path, file.len(), file.modified().ok()?)))
});

/// Where the cache is.
#[derive(Clone, Copy)]
pub enum Cache<'p> {
    /// In the target folder of Cargo.
    InTarget,
    /// In this folder, which is within that.
    In(&'p Path),
}

impl Cache<'_> {
    fn open(self, root: &Path) -> Option<Store> {
        let folder: PathBuf = match self {
            Self::InTarget => crate::cargo::target_folder(root)?,
            Self::In(folder) => folder.into(),
        };
        Some(Store::open(folder, hash(root)))
    }
}

fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

/// What [`compile_file`] gives for each of the `files` of an extraction in `root`, less its warnings.
pub fn compile_files(
    files: &[RustFile<'_>],
    users: &BTreeSet<&str>,
    folder: Option<&Folder<'_>>,
    (cache, root): (Cache<'_>, &Path),
) -> Vec<Styles> {
    let compile = |file: &RustFile<'_>| compile_file(file, users, Condition::Sometimes, folder);
    let calls: usize = files.iter().map(|file| file.contents.calls.len()).sum();
    if calls < FEWEST_CALLS {
        return parallel::map(files, compile);
    }
    let (Some(program), Some(store)) = (*PROGRAM, cache.open(root)) else {
        return parallel::map(files, compile);
    };
    let run = hash((program, users, folder.is_some()));
    let outcomes = parallel::map(files, |file| {
        if file.contents.calls.is_empty() || file.text.len() > LONGEST_FILE {
            return (compile(file), Change::None);
        }
        let key = key(run, file);
        if let Some(styles) = store.get(key).and_then(record::read) {
            return (styles, Change::Kept(key));
        }
        let styles = compile(file);
        let is_kept = is_self_contained(&styles, folder.is_some());
        let change = if is_kept {
            Change::added(key, |bytes| record::write(&styles, bytes))
        } else {
            Change::None
        };
        (styles, change)
    });
    let (styles, changes): (Vec<Styles>, Vec<Change>) = outcomes.into_iter().unzip();
    // It only saves time, so a folder that can't be written is no fault.
    let _ = store.save(&changes);
    styles
}

fn key(run: u64, file: &RustFile<'_>) -> u64 {
    let RustFile { package, portable, condition, text, .. } = file;
    let of_package = (&package.name, &package.dependencies, package.settings_hash);
    hash((run, of_package, portable, shown(&file.path), *condition as u8, text))
}

/// Whether the key and a record have all there is to `styles`. A run that `folds` looks at other files
/// for each call with references.
fn is_self_contained(styles: &Styles, folds: bool) -> bool {
    let has_references = !styles.left.is_empty() || !styles.folded.is_empty();
    styles.inputs.is_empty()
        && !(folds && has_references)
        && !styles.diagnostics.iter().any(|found| found.0.is_error())
}
