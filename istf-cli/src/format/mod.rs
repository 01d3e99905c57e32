//! Formats the CSS in macro calls and in files, and never changes a class or its CSS.
//!
//! A class is a hash that some spaces and spellings reach. So the compiler is asked about each
//! statement that would change, which gets the boldest form that means the same, and again about
//! the whole block.

mod block;
mod call;
mod draft;
mod layout;
mod mask;
mod meaning;
mod module_files;
mod printer;
mod rust;
mod sheet;
mod shift;
mod statement;
mod words;

use istf_build::__private::Package;
use layout::Layout;
use module_files::ModuleFiles;
use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};

/// How often a text is formatted anew, since the width of one call may decide the form of another.
const ROUNDS: usize = 6;

/// What a text is written in.
#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    Rust,
    Css,
}

/// What formatting a text comes to.
#[derive(Default)]
pub struct Formatted {
    /// In order, and apart from each other.
    pub edits: Vec<Edit>,
    pub skipped: Vec<Skipped>,
}

/// New text for a range of bytes.
pub struct Edit {
    pub range: Range<usize>,
    pub text: String,
}

/// A block that was left as it is.
pub struct Skipped {
    /// The offset of its macro's name, or of the fault in a CSS file.
    pub at: usize,
    pub reason: String,
}

/// Formats texts, and remembers what it has read of their packages.
#[derive(Default)]
pub struct Formatter {
    packages: BTreeMap<PathBuf, Package>,
    module_files: ModuleFiles,
}

impl Formatter {
    /// The edits for `text`. `path` is its file, which need not exist, and says which settings hold.
    /// It fails only if `rustfmt.toml` is no good.
    pub fn edits(
        &mut self,
        text: &str,
        language: Language,
        path: &Path,
    ) -> Result<Formatted, String> {
        let path =
            path.canonicalize().or_else(|_| std::path::absolute(path)).unwrap_or(path.into());
        let folder = path.parent().unwrap_or(&path);
        let layout = Layout::find(folder)?;
        let root = Package::root_of(folder).unwrap_or_else(|| folder.into());
        // `istf check` and the build report a fault in the settings.
        let package = self.packages.entry(root).or_insert_with_key(|root| {
            Package::in_folder(root).unwrap_or_else(|_| Package::without_settings(root))
        });
        Ok(match language {
            Language::Rust => rust::format(text, &path, package, &layout),
            Language::Css => {
                let is_module = self.module_files.has(&path, text);
                sheet::format(text, &sheet::File { path: &path, package, is_module }, &layout)
            }
        })
    }
}

impl Formatted {
    /// `text` after the edits.
    pub fn applied(&self, text: &str) -> String {
        let mut result = String::with_capacity(text.len());
        let mut copied = 0;
        for edit in &self.edits {
            result.extend([&text[copied..edit.range.start], &edit.text]);
            copied = edit.range.end;
        }
        result + &text[copied..]
    }

    fn skipping(at: usize, reason: String) -> Self {
        Self { edits: Vec::new(), skipped: vec![Skipped { at, reason }] }
    }
}

impl Edit {
    /// The least edit that makes `new` of `old`, which stands at the offset `at`.
    fn between(old: &str, new: &str, at: usize) -> Option<Self> {
        fn shared(one: impl Iterator<Item = char>, other: impl Iterator<Item = char>) -> usize {
            one.zip(other).take_while(|pair| pair.0 == pair.1).map(|pair| pair.0.len_utf8()).sum()
        }
        // An editor has no place between the two halves of a line end.
        let start = old[..shared(old.chars(), new.chars())].trim_end_matches('\r').len();
        let end = shared(old[start..].chars().rev(), new[start..].chars().rev());
        let end = old[old.len() - end..].trim_start_matches('\n').len();
        let range = at + start..at + old.len() - end;
        (old != new).then(|| Self { range, text: new[start..new.len() - end].into() })
    }
}
