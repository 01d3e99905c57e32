//! Knows which CSS files may be CSS Modules, whose classes are hashes of their text.
//!
//! It goes by the paths that other files mention. A plain sheet that is taken for a module only
//! keeps more of its spacing.

use istf_build::__private::{Package, files_in, has_module_syntax};
use istf_compiler::read::read_file;
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

/// For each folder that was searched, the files that it may use as modules.
#[derive(Default)]
pub struct ModuleFiles(BTreeMap<PathBuf, BTreeSet<PathBuf>>);

impl ModuleFiles {
    /// `path` is canonical, if there is such a file.
    pub fn has(&mut self, path: &Path, text: &str) -> bool {
        if path.to_string_lossy().to_lowercase().ends_with(".module.css") || has_module_syntax(text)
        {
            return true;
        }
        let folder = path.parent().unwrap_or(path);
        // The search of a workspace may pass over the folder that one of its packages is in.
        let is_package = |at: &Path| at.join("Cargo.toml").is_file();
        folder.ancestors().filter(|at| *at == folder || is_package(at)).any(|at| {
            let files = || if is_package(at) { files_in(&[at.into()]).0 } else { siblings(at) };
            self.0.entry(at.into()).or_insert_with(|| named_in(&files())).contains(path)
        })
    }
}

fn siblings(folder: &Path) -> Vec<PathBuf> {
    let paths = folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path());
    paths.filter(|path| path.extension().is_some_and(|end| end == "css" || end == "rs")).collect()
}

/// The CSS files that a module imports, and those that Rust names other than to include them, since
/// a macro of the user's may pass them to `css_module!`.
fn named_in(files: &[PathBuf]) -> BTreeSet<PathBuf> {
    let mut imported = BTreeSet::new();
    let mut in_rust = BTreeSet::new();
    let mut has_macro = false;
    for path in files.iter().filter(|path| path.is_file()) {
        let Ok(text) = read_file(path) else { continue };
        let folder = path.parent().unwrap_or(path);
        if path.extension().is_some_and(|end| end == "rs") {
            has_macro |= text.contains("css_module");
            in_rust.extend(mentioned(&text, &Package::root_of(folder).unwrap_or(folder.into())));
        } else if has_module_syntax(&text) {
            imported.extend(mentioned(&text, folder));
        }
    }
    imported.extend(in_rust.into_iter().filter(|_| has_macro));
    imported
}

/// The CSS files whose paths from `folder` stand in `text`.
fn mentioned(text: &str, folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    let mut before = "";
    for part in text.split(['"', '\'', '(', ')']).map(str::trim).filter(|part| !part.is_empty()) {
        let is_included = before.ends_with("include_css!") || before.ends_with("include_str!");
        let is_css = Path::new(part).extension().is_some_and(|end| end.eq_ignore_ascii_case("css"));
        if is_css && !is_included {
            files.extend(folder.join(part).canonicalize());
        }
        before = part;
    }
    files
}
