//! `tokens`: reads the files that it names, and those that they import.

use super::entry::Entry;
use super::imports::resolve;
use super::inputs::Inputs;
use crate::design::scan::{Statement, scan};
use crate::design::{Builder, File};
use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::place::InFile;
use crate::text::site::tidied;
use crate::text::source::preprocess;
use istf_runtime::__private::limits;
use std::collections::HashSet;
use std::path::{Path, PathBuf};

/// The limits for all the files together. Each macro call compares them with what it last read.
const MOST_BYTES: usize = 8 << 20;
const MOST_IMPORTS: usize = 1000;

struct Reader<'r> {
    folder: &'r Path,
    inputs: &'r mut Inputs,
    builder: &'r mut Builder,
    /// The real path of each file so far. One that comes again, as in a cycle, adds nothing.
    seen: HashSet<PathBuf>,
    imports: usize,
}

/// Why a file gives no tokens.
enum Failure {
    /// The fault is of whatever names the file.
    Unread(Diagnostic<()>),
    /// It has a place in that file, or in one that it imports.
    Placed(Diagnostic<InFile>),
}

/// Adds the tokens of the files that `entry` names, from `folder`.
pub(super) fn read(
    entry: &Entry<'_>,
    folder: &Path,
    inputs: &mut Inputs,
    builder: &mut Builder,
) -> Result<(), Diagnostic> {
    let mut reader = Reader { folder, inputs, builder, seen: HashSet::new(), imports: 0 };
    for item in entry.items() {
        let file = item.value.as_str().filter(|file| !file.is_empty());
        let file = file.ok_or_else(|| item.must_be("a list of paths of CSS files"))?;
        reader.file(file.as_ref(), 0).map_err(|failure| match failure {
            Failure::Unread(cause) => item.unreadable(file, cause),
            Failure::Placed(cause) => item.quoting(cause),
        })?;
    }
    Ok(())
}

impl Reader<'_> {
    /// Reads the file at `relative`, to which `depth` imports have led.
    fn file(&mut self, relative: &Path, depth: usize) -> Result<(), Failure> {
        let path = self.folder.join(relative);
        if self.inputs.size_with(&path) > MOST_BYTES {
            return Err(past(&format!("{} MiB for all files of tokens", MOST_BYTES >> 20)));
        }
        if path.canonicalize().is_ok_and(|real| !self.seen.insert(real)) {
            return Ok(());
        }
        let text = self.inputs.read_css(&path).map_err(Failure::Unread)?;
        let text = preprocess(&text);
        let shown = tidied(relative).display().to_string();
        let placed = |fault: Diagnostic| {
            let place = InFile::range(&shown, &text, fault.place.clone());
            Failure::Placed(fault.at(place))
        };
        let mut cursor = self.builder.open(File { path, shown: shown.clone() }, &text);
        for statement in scan(&text).map_err(placed)? {
            match statement {
                Statement::Declared(declared) => self.builder.add(declared, &mut cursor),
                Statement::Import(url, range) => match self.import(&url, relative, depth) {
                    Err(Failure::Unread(cause)) => {
                        return Err(placed(cause.within(range, &format!("can't read `{url}`"))));
                    }
                    outcome => outcome?,
                },
            }
        }
        Ok(())
    }

    fn import(&mut self, url: &str, importer: &Path, depth: usize) -> Result<(), Failure> {
        self.imports += 1;
        if self.imports > MOST_IMPORTS {
            return Err(past(&format!("{MOST_IMPORTS} imports for all files of tokens")));
        }
        if depth == limits::DEPTH {
            return Err(past(&format!("{} levels of imports", limits::DEPTH)));
        }
        let beside = importer.parent().unwrap_or(importer);
        match resolve(url, &self.folder.join(beside), self.inputs) {
            Some(file) => self.file(&beside.join(file), depth + 1),
            None => Ok(()),
        }
    }
}

fn past(limit: &str) -> Failure {
    let message = format!("it is past the limit of {limit}");
    Failure::Unread(Diagnostic::error(Category::Limit, (), message))
}
