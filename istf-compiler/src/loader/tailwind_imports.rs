//! Which file an `@import` of Tailwind names: one beside the importer, or one of a package in `node_modules`.

use super::inputs::Inputs;
use super::node::{Json, exported};
use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::site::tidied;
use std::path::{Path, PathBuf};

/// The file that `request` names in `folder`.
pub(super) fn resolve(
    request: &str,
    folder: &Path,
    inputs: &mut Inputs,
) -> Result<PathBuf, Diagnostic<()>> {
    let own = tidied(&folder.join(request));
    if let Some(file) = as_file(&own, inputs).or_else(|| as_folder(&own, inputs)) {
        return Ok(file);
    }
    if request.is_empty() || request.starts_with(['.', '/']) {
        let help = "the path starts at the folder of the file that imports it";
        return Err(missing("there is no such file").help(help));
    }
    let scopes = usize::from(request.starts_with('@'));
    let end = request.match_indices('/').nth(scopes).map_or(request.len(), |slash| slash.0);
    let (name, subpath) = request.split_at(end);
    for above in folder.ancestors() {
        let package = above.join("node_modules").join(name);
        if inputs.is_folder(&package) {
            return in_package(&package, subpath, inputs).ok_or_else(|| {
                missing(&format!("the package `{name}` offers no CSS under this name")).help(
                    "import one of its CSS files by a path, such as `../node_modules/…`; a package \
                     that is JavaScript can't run here",
                )
            });
        }
    }
    Err(missing(&format!("there is no such file, and no `node_modules` has a package `{name}`")).help(
        "install the package with npm, or copy its CSS file into the project and import that by its path",
    ))
}

fn missing(message: &str) -> Diagnostic<()> {
    Diagnostic::error(Category::Io, (), message)
}

/// `subpath` is empty, or starts with a slash.
fn in_package(package: &Path, subpath: &str, inputs: &mut Inputs) -> Option<PathBuf> {
    let manifest = manifest(package, inputs);
    let exports = manifest.as_ref().and_then(|manifest| manifest.get("exports"));
    if let Some(target) = exports.and_then(|exports| exported(exports, &format!(".{subpath}"))) {
        let file = as_file(&tidied(&package.join(target)), inputs);
        return file.filter(|file| !is_script(file));
    }
    let path = package.join(subpath.trim_start_matches('/'));
    let file = if subpath.is_empty() { None } else { as_file(&path, inputs) };
    file.or_else(|| as_folder(&path, inputs))
}

fn is_script(file: &Path) -> bool {
    file.extension().is_some_and(|own| ["js", "cjs", "mjs", "ts"].iter().any(|other| own == *other))
}

fn as_file(path: &Path, inputs: &mut Inputs) -> Option<PathBuf> {
    let mut longer = path.as_os_str().to_owned();
    longer.push(".css");
    [path.into(), PathBuf::from(longer)].into_iter().find(|path| inputs.is_file(path))
}

fn as_folder(folder: &Path, inputs: &mut Inputs) -> Option<PathBuf> {
    if !inputs.is_folder(folder) {
        return None;
    }
    let manifest = manifest(folder, inputs);
    let field = |name| manifest.as_ref()?.get(name)?.text();
    let main = field("main").filter(|main| main.ends_with(".css"));
    let mut names = [field("style"), main, Some("index.css")].into_iter().flatten();
    names.find_map(|name| as_file(&tidied(&folder.join(name)), inputs))
}

fn manifest(folder: &Path, inputs: &mut Inputs) -> Option<Json> {
    Json::parse(&inputs.read_css(&folder.join("package.json")).ok()?)
}
