//! An asset that doesn't exist, and the one that was probably meant.

use super::Bounds;
use super::address::Address;
use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::spelling::{closest, did_you_mean};
use istf_runtime::__private::escape;
use istf_tw::Sort;
use std::path::{Path, PathBuf};

/// A path that could be followed only so far.
pub(super) struct Missing {
    /// The last folder that was reached.
    folder: PathBuf,
    /// The parts of the path that led there.
    passed: Vec<String>,
    /// The others.
    rest: Vec<String>,
}

impl Missing {
    /// `folder` lacks the one of `parts` that has this `index`.
    pub fn new(folder: PathBuf, parts: &[&str], index: usize) -> Self {
        let mut passed: Vec<String> = parts.iter().map(|&part| part.into()).collect();
        let rest = passed.split_off(index);
        Self { folder, passed, rest }
    }

    /// Where the file would be, as far as the path only goes down.
    pub fn path(&self) -> PathBuf {
        let mut path = self.folder.clone();
        path.extend(self.rest.iter().take_while(|part| *part != ".."));
        path
    }

    /// The path of a file, each part of which is near the one that was written.
    pub fn nearest(&self) -> Option<String> {
        let mut file = self.folder.clone();
        let mut parts = self.passed.clone();
        for written in &self.rest {
            let name = nearest_name(written, &names_in(&file))?;
            file.push(&name);
            parts.push(name);
        }
        file.is_file().then(|| parts.join("/"))
    }
}

/// The error for `address`, whose path was probably `meant` to be another.
pub(super) fn error(
    address: &Address<'_>,
    meant: Option<&str>,
    bounds: Bounds<'_>,
) -> Diagnostic<()> {
    let message = format!("there is no file `{}`", address.path.escape_debug());
    let error = Diagnostic::error(Category::Io, (), message);
    let Some(meant) = meant else { return error.help(bounds.start()) };
    let meant = meant.replace('#', "%23").replace('?', "%3F");
    let mut fix = String::new();
    escape::string(&[&meant, address.suffix].concat(), &mut fix);
    error.help(did_you_mean(meant)).fix(Some(&fix))
}

/// What `folder` holds, in order.
pub(super) fn names_in(folder: &Path) -> Vec<String> {
    let entries = folder.read_dir().into_iter().flatten().flatten();
    let mut names: Vec<String> =
        entries.filter_map(|entry| entry.file_name().into_string().ok()).collect();
    names.order();
    names
}

/// The one of `names` that is `written`, or has another case or extension, or a slip in its spelling.
fn nearest_name(written: &str, names: &[String]) -> Option<String> {
    let key = |name: &str| name.to_lowercase().replace('_', "-");
    let keys: Vec<String> = names.iter().map(|name| key(name)).collect();
    if names.iter().any(|name| name == written) {
        return Some(written.into());
    }
    let written = key(written);
    let all = keys.iter().map(String::as_str);
    let stem = Path::new(&written).file_stem();
    let mut same_stem = all.clone().filter(|own| Path::new(own).file_stem() == stem);
    let nearest = closest(&written, same_stem.clone()).or_else(|| same_stem.next());
    let nearest = nearest.or_else(|| closest(&written, all))?;
    keys.iter().position(|own| own == nearest).map(|index| names[index].clone())
}
