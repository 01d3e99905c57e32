//! Writes files so that a reader finds each one whole, old or new, whenever the writer stops.

use crate::messages::{general, shown, whole};
use crate::sheet::{Chunks, Sheet};
use istf_compiler::compile::manifest::Manifest;
use istf_compiler::text::diagnostic::{Category, Diagnostic};
use istf_compiler::text::place::InFile;
use std::borrow::Cow;
use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// Stands in a path for the hash of the sheet.
const HASH: &str = "[hash]";

/// Files that are to change together.
#[derive(Default)]
pub struct Output<'a> {
    files: Vec<(PathBuf, Content<'a>)>,
}

/// The bytes of a file, in chunks.
type Content<'a> = Vec<Cow<'a, [u8]>>;

fn content(text: Chunks<'_>) -> Content<'_> {
    let bytes = |chunk| match chunk {
        Cow::Borrowed(text) => Cow::Borrowed(str::as_bytes(text)),
        Cow::Owned(text) => Cow::Owned(String::into_bytes(text)),
    };
    text.into_iter().map(bytes).collect()
}

/// The name of the file at `path`, if it can have one.
fn name(path: &Path) -> Result<&str, Diagnostic<InFile>> {
    let name = path.file_name().and_then(|name| name.to_str()).filter(|_| !path.is_dir());
    name.filter(|name| !name.contains('\n')).ok_or_else(|| {
        general(Category::Arguments, &format!("`{}` is not the path of a file", path.display()))
    })
}

impl<'a> Output<'a> {
    /// Adds the sheet after its assets and source map, and returns the sheet's path with its hash filled in.
    pub fn sheet(
        &mut self,
        sheet: &'a Sheet,
        pattern: &Path,
    ) -> Result<PathBuf, Diagnostic<InFile>> {
        let name = name(pattern)?.replace(HASH, &sheet.hash());
        let (css, map) = sheet.files(&name);
        let path = pattern.with_file_name(&name);
        for (name, bytes) in &sheet.assets {
            self.files.push((path.with_file_name(name), vec![Cow::Borrowed(bytes)]));
        }
        self.files.push((path.with_file_name(name + ".map"), content(map)));
        self.files.push((path.clone(), content(css)));
        Ok(path)
    }

    /// Adds the manifest of the sheet at `path`, which is beside it, and returns the manifest's path.
    pub fn manifest(
        &mut self,
        sheet: &Sheet,
        pattern: &Path,
        path: &Path,
    ) -> Result<PathBuf, Diagnostic<InFile>> {
        let stem = [".", "-", ""].iter().fold(name(pattern)?.to_owned(), |name, separator| {
            name.replace(&format!("{separator}{HASH}"), "")
        });
        let assets = sheet.assets.keys().cloned().collect();
        let manifest = Manifest {
            sheet: name(path)?.into(),
            ids: sheet.ids.clone(),
            assets,
            folds: sheet.folds.clone(),
            utilities: sheet.utilities.clone(),
        };
        let path = path.with_file_name(format!("{}.manifest", stem.trim_start_matches('.')));
        self.files.push((path.clone(), vec![manifest.to_string().into_bytes().into()]));
        Ok(path)
    }

    pub(crate) fn paths(&self) -> impl Iterator<Item = &Path> {
        self.files.iter().map(|file| file.0.as_path())
    }

    /// Writes the files that differ, in the order in which they were added, so that no manifest
    /// names styles that its sheet lacks. None is touched unless all could be written.
    pub fn write(
        &self,
        inputs: &[PathBuf],
        modified: Option<SystemTime>,
    ) -> Result<(), Diagnostic<InFile>> {
        let failure = |path: &Path, cause: &dyn std::fmt::Display| {
            Diagnostic::error(
                Category::Io,
                whole(path),
                format!("can't write `{}`: {cause}", shown(path)),
            )
        };
        let mut staged = Vec::new();
        // Two copies of a sheet in one folder share their assets.
        let mut seen = HashSet::new();
        for (path, text) in self.files.iter().filter(|(path, _)| seen.insert(path)) {
            // A link keeps pointing at its file.
            let real = path.canonicalize().unwrap_or_else(|_| path.clone());
            let is_real = |input: &PathBuf| {
                [path, &real].iter().any(|path| path.file_name() == input.file_name())
                    && input.canonicalize().is_ok_and(|input| input == real)
            };
            if inputs.iter().any(is_real) {
                return Err(failure(path, &"it is one of the files that the styles are read from"));
            }
            if real.exists() && !real.is_file() {
                return Err(failure(path, &"it is not a plain file"));
            }
            if !holds(&real, text).unwrap_or(false) {
                let temporary = Temporary::new(&real, text, modified);
                staged.push((temporary.map_err(|cause| failure(path, &cause))?, real));
            }
        }
        for (temporary, path) in staged {
            fs::rename(&temporary.0, &path).map_err(|cause| failure(&path, &cause))?;
        }
        Ok(())
    }
}

/// Whether the file at `path` has exactly this text.
fn holds(path: &Path, text: &Content<'_>) -> io::Result<bool> {
    const BUFFER: usize = 1 << 16;
    let mut file = File::open(path)?;
    let mut buffer = vec![0; BUFFER];
    for expected in text.iter().flat_map(|chunk| chunk.chunks(BUFFER)) {
        let found = &mut buffer[..expected.len()];
        file.read_exact(found)?;
        if found != expected {
            return Ok(false);
        }
    }
    Ok(file.read(&mut buffer)? == 0)
}

/// A file beside the one that it will replace. It is removed unless it was renamed.
struct Temporary(PathBuf);

impl Temporary {
    fn new(path: &Path, text: &Content<'_>, modified: Option<SystemTime>) -> io::Result<Self> {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let temporary = Self(path.with_file_name(format!(".{name}.{}.tmp", std::process::id())));
        path.parent().map_or(Ok(()), fs::create_dir_all)?;
        let mut file = File::create(&temporary.0)?;
        text.iter().try_for_each(|chunk| file.write_all(chunk))?;
        let old = path.metadata().ok();
        if let Some(old) = &old {
            file.set_permissions(old.permissions())?;
        }
        // The time never goes back, or a build that runs beside this one would miss the change.
        let old_time = old.and_then(|old| old.modified().ok());
        let modified = modified.filter(|time| old_time.is_none_or(|old| old < *time));
        modified.map_or(Ok(()), |time| file.set_modified(time))?;
        Ok(temporary)
    }
}

impl Drop for Temporary {
    fn drop(&mut self) {
        let _ = fs::remove_file(&self.0);
    }
}
