//! Tells from `Cargo.lock` alone that a package has no dependency with styles.

use super::{FACADE, Package};
use istf_compiler::cargo::values::{list, string};
use istf_compiler::read::read_file;
use std::collections::BTreeMap;
use std::path::Path;
use toml::de::{DeTable, DeValue};

/// Whether no dependency can use istf. `Cargo.lock` tells that in a fraction of the time that Cargo
/// takes, and with no download.
pub fn stands_alone(package: &Package, lock: &Path) -> bool {
    let mut pending: Vec<&str> = package.dependencies.values().map(String::as_str).collect();
    pending.retain(|name| *name != FACADE);
    if pending.is_empty() {
        return true;
    }
    let text = read_file(lock).unwrap_or_default();
    let lock =
        DeValue::Table(DeTable::parse(&text).map(|table| table.into_inner()).unwrap_or_default());
    let mut edges: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for locked in list(&lock, "package") {
        let names = list(locked, "dependencies").into_iter().filter_map(DeValue::as_str);
        let names = names.filter_map(|name_and_version| name_and_version.split(' ').next());
        edges.entry(string(locked, &["name"]).unwrap_or_default()).or_default().extend(names);
    }
    // A lock that lacks a dependency is out of date.
    let locked = edges.get(package.name.as_str()).map_or(&[][..], Vec::as_slice);
    if !pending.iter().all(|name| locked.contains(name)) {
        return false;
    }
    while let Some(name) = pending.pop() {
        if name == FACADE {
            return false;
        }
        pending.extend(edges.remove(name).unwrap_or_default());
    }
    true
}
