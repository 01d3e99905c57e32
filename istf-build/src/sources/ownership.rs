//! Tells the calls of istf's macros from those of their namesakes.

use super::RustFile;
use crate::rust::Call;
use std::collections::BTreeSet;

/// A library whose macros have the same names, and which injects them where nothing imports them.
const NAMESAKE: &str = "stylist";

/// Whether nothing suggests that the macro is another crate's. `users` are the packages that use istf.
pub fn is_ours(call: &Call, file: &RustFile<'_>, users: &BTreeSet<&str>) -> bool {
    let imports = &file.contents.imports;
    let dependencies = &file.package.dependencies;
    let is_istf = |root: &str| dependencies.get(root).map_or(root, String::as_str) == "istf";
    let is_foreign = |root: &str| match dependencies.get(root) {
        Some(package) => package != "istf" && !users.contains(package.as_str()),
        None => root == NAMESAKE,
    };
    let name = &file.text[call.name.clone()];
    let mut roots = imports.roots_of(name).peekable();
    match &call.root {
        Some(root) => !is_foreign(&file.text[root.clone()]),
        None if roots.peek().is_some() => !roots.any(is_foreign),
        None if imports.defines(name) => false,
        None => imports.globs().any(is_istf) || !dependencies.values().any(|name| name == NAMESAKE),
    }
}
