//! Where Cargo [puts its builds](https://doc.rust-lang.org/cargo/reference/build-cache.html), without running it.

use istf_compiler::cargo::values::string;
use istf_compiler::cargo::{unpacked, workspace};
use istf_compiler::read::read_file;
use std::env;
use std::path::{Path, PathBuf};
use toml::de::{DeTable, DeValue};

/// The target folder for the package in `root`, unless that is one of Cargo's own copies.
pub fn target_folder(root: &Path) -> Option<PathBuf> {
    if unpacked::read_only_folder(root).is_some() {
        return None;
    }
    let variable = |name| env::var_os(name).filter(|path| !path.is_empty()).map(PathBuf::from);
    let home = variable("CARGO_HOME").or_else(|| Some(env::home_dir()?.join(".cargo")));
    let mut folders = root.ancestors().map(|folder| folder.join(".cargo")).chain(home);
    let beside_workspace =
        || workspace::root_for(root, &mut Vec::new()).as_deref().unwrap_or(root).join("target");
    let named = variable("CARGO_TARGET_DIR")
        .or_else(|| variable("CARGO_BUILD_TARGET_DIR"))
        .or_else(|| folders.find_map(|folder| configured(&folder)));
    Some(named.unwrap_or_else(beside_workspace))
}

/// What the configuration in a `.cargo` folder names.
fn configured(folder: &Path) -> Option<PathBuf> {
    let text =
        ["config", "config.toml"].iter().find_map(|name| read_file(&folder.join(name)).ok())?;
    let table = DeValue::Table(DeTable::parse(&text).ok()?.into_inner());
    Some(folder.parent()?.join(string(&table, &["build", "target-dir"])?))
}
