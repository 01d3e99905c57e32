//! Follows the path of an asset to a file in the package, in the same way on every system.

use super::address::{has_scheme, is_absolute, percent_decoded};
use super::missing::{Missing, names_in};
use super::{Bounds, LARGEST};
use crate::read::io_error;
use crate::text::diagnostic::{Category, Diagnostic};
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

/// A plain file in the package that is within the limit.
#[derive(Clone)]
pub(super) struct Found {
    pub path: PathBuf,
    pub size: u64,
}

/// Why a path gives no asset.
pub(super) enum Fault {
    Missing(Missing),
    /// The file, if it is in the package, and the cause.
    Unusable(Option<PathBuf>, Diagnostic<()>),
}

/// The file at `path`. A name that has `%20` in it wins over one that has a space there.
pub(super) fn find(path: &str, bounds: Bounds<'_>) -> Result<Found, Fault> {
    match (find_literally(path, bounds), percent_decoded(path)) {
        (Err(Fault::Missing(_)), Some(decoded)) => find_literally(&decoded, bounds),
        (outcome, _) => outcome,
    }
}

fn find_literally(path: &str, bounds: Bounds<'_>) -> Result<Found, Fault> {
    let Some(root) = bounds.root else {
        return Err(refusal("`istf.toml` and its preflight have no assets", "use `global_css!`"));
    };
    check_spelling(path, bounds)?;
    let root = real_folder(root)?;
    let start = bounds.folder.map_or_else(|| Ok(root.clone()), real_folder)?;
    let mut depth = start.strip_prefix(&root).map_err(|_| outside())?.iter().count();
    let mut file = start;
    let parts: Vec<&str> = path.split('/').collect();
    for (index, &part) in parts.iter().enumerate() {
        match part {
            "" | "." => {}
            // A way out and back in would depend on the name of the checkout.
            ".." => {
                depth = depth.checked_sub(1).ok_or_else(outside)?;
                file.pop();
            }
            _ if !has_entry(&file, part) => {
                return Err(Fault::Missing(Missing::new(file, &parts, index)));
            }
            _ => {
                depth += 1;
                file.push(part);
                if file.is_symlink() && !real(&file)?.starts_with(&root) {
                    return Err(refusal("a link on its path leads out of the package", COPY_IT));
                }
            }
        }
    }
    let metadata = file.metadata().map_err(|cause| unusable(&file, io_error(cause)))?;
    if !metadata.is_file() {
        return Err(refusal("it is not a plain file", "name one image or font"));
    }
    check_size(&file, metadata.len())?;
    Ok(Found { path: file, size: metadata.len() })
}

impl Found {
    pub fn read(&self) -> Result<Vec<u8>, Fault> {
        let mut bytes = Vec::new();
        let read = |file: File| file.take(LARGEST + 1).read_to_end(&mut bytes);
        let outcome = File::open(&self.path).and_then(read);
        let size = outcome.map_err(|cause| unusable(&self.path, io_error(cause)))?;
        check_size(&self.path, size as u64)?;
        Ok(bytes)
    }
}

fn check_spelling(path: &str, bounds: Bounds<'_>) -> Result<(), Fault> {
    if path.is_empty() {
        Err(refusal("the path is empty", "name a file, as in `asset(\"images/logo.png\")`"))
    } else if has_scheme(path) || path.starts_with("//") {
        Err(refusal("it is an address, and no file of the package", "write `url(…)` for it"))
    } else if is_absolute(path) {
        let help = format!("{}; an address on your server goes in `url(…)`", bounds.start());
        Err(refusal("the path is absolute", &help))
    } else if path.contains('\\') || path.contains(':') {
        let help = "put `/` between folders, and use no `\\` or `:` in a name";
        Err(refusal("the path means something else on Windows", help))
    } else {
        Ok(())
    }
}

fn check_size(path: &Path, size: u64) -> Result<(), Fault> {
    if size <= LARGEST {
        return Ok(());
    }
    let message = format!("it is past the limit of {} MiB for one asset", LARGEST >> 20);
    let error = Diagnostic::error(Category::Limit, (), message);
    Err(unusable(path, error.help("serve it yourself, and give its address to `url(…)`")))
}

/// Whether `folder` has `name`, and not in another letter case, which some systems would let pass.
fn has_entry(folder: &Path, name: &str) -> bool {
    let exists = |name: &str| folder.join(name).symlink_metadata().is_ok();
    if !exists(name) {
        return false;
    }
    let lower_case = name.to_lowercase();
    let other_case = if lower_case == name { name.to_uppercase() } else { lower_case.clone() };
    if !exists(&other_case) {
        return true;
    }
    let mut alike = names_in(folder);
    alike.retain(|listed| listed.to_lowercase() == lower_case);
    alike.is_empty() || alike.iter().any(|listed| listed == name)
}

/// An empty path is the current folder.
fn real_folder(folder: &Path) -> Result<PathBuf, Fault> {
    real(&folder.join("."))
}

fn real(path: &Path) -> Result<PathBuf, Fault> {
    path.canonicalize().map_err(|cause| Fault::Unusable(None, io_error(cause)))
}

const COPY_IT: &str = "copy the file into the package, which is all that is published with it";

fn outside() -> Fault {
    refusal("its path leaves the package", COPY_IT)
}

fn refusal(message: &str, help: &str) -> Fault {
    Fault::Unusable(None, Diagnostic::error(Category::Invalid, (), message).help(help))
}

fn unusable(path: &Path, cause: Diagnostic<()>) -> Fault {
    Fault::Unusable(Some(path.into()), cause)
}

impl Bounds<'_> {
    /// Where paths start, in words.
    pub(super) fn start(self) -> &'static str {
        match self.folder {
            Some(_) => "the path starts at this CSS file",
            None => "the path starts at the package's `Cargo.toml`",
        }
    }
}
