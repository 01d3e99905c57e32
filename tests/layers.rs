//! Imports go one way: no circle crosses a folder, and the folders keep the order that the
//! architecture gives.

mod imports;

use imports::{Crate, Import};
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

const NONE: [&Import; 0] = [];

/// The name for the loose files of a folder, beside its subfolders.
const LOOSE: &str = "*.rs";

/// The layer that a file is in, as a path. A file at the crate's root is a layer by itself, and
/// generated tables belong to the folder that reads them.
fn layer(file: &str) -> Vec<&str> {
    match file.rsplit_once('/') {
        Some((folder, _)) => folder.split('/').filter(|name| *name != "generated").collect(),
        None => vec![file.trim_end_matches(".rs")],
    }
}

/// The imports of some circle among the parts of one folder.
fn circle(imports: &[Import]) -> Vec<&Import> {
    let mut edges = BTreeMap::new();
    for import in imports {
        let (from, to) = (layer(&import.from), layer(&import.to));
        let shared = from.iter().zip(&to).take_while(|(left, right)| left == right).count();
        let part = |path: &[&str]| {
            format!("{}/{}", path[..shared].join("/"), path.get(shared).unwrap_or(&LOOSE))
        };
        if from != to {
            edges.entry((part(&from), part(&to))).or_insert(import);
        }
    }
    // What imports nothing, or is imported by nothing, is in no circle.
    loop {
        let (sources, targets): (BTreeSet<_>, BTreeSet<_>) = edges.keys().cloned().unzip();
        let before = edges.len();
        edges.retain(|(from, to), _| targets.contains(from) && sources.contains(to));
        if edges.len() == before {
            return edges.into_values().collect();
        }
    }
}

/// The imports of a layer that is not before their own in `order`, or that it lacks.
fn against<'i>(order: &[&str], imports: &'i [Import]) -> Vec<&'i Import> {
    let rank = |file: &str| order.iter().position(|name| *name == layer(file)[0]);
    let is_allowed = |import: &Import| match (rank(&import.from), rank(&import.to)) {
        (Some(from), Some(to)) => to <= from,
        _ => false,
    };
    imports.iter().filter(|import| !is_allowed(import)).collect()
}

fn crates() -> Vec<String> {
    let entries = fs::read_dir(ROOT).unwrap().map(|entry| entry.unwrap().file_name());
    let names = entries.filter_map(|name| name.into_string().ok());
    names.filter(|name| name.starts_with("istf-")).collect()
}

fn imports_of(name: &str) -> Vec<Import> {
    let imports = Crate::read(&Path::new(ROOT).join(name).join("src")).imports();
    assert!(!imports.is_empty(), "{name}");
    imports
}

#[test]
fn no_circle_crosses_a_folder() {
    assert!(crates().len() >= 6);
    for name in crates() {
        assert_eq!(circle(&imports_of(&name)), NONE, "in {name}");
    }
}

#[test]
fn each_layer_imports_only_those_before_it_in_the_architecture() {
    let guide = fs::read_to_string(Path::new(ROOT).join("docs/architecture.md")).unwrap();
    let lines = guide.lines().filter(|line| line.starts_with("istf-") && line.contains('←'));
    let orders: BTreeMap<&str, &str> = lines.filter_map(|line| line.split_once(' ')).collect();
    assert!(orders.contains_key("istf-runtime") && orders.contains_key("istf-compiler"));
    for (name, order) in orders {
        let order: Vec<&str> = order.split('←').map(str::trim).collect();
        assert_eq!(against(&order, &imports_of(name)), NONE, "in {name}");
    }
}

#[test]
fn a_circle_is_found_however_its_import_is_spelt() {
    let with = |file: &'static str, added: &str| {
        let mut files = BTreeMap::from([
            ("lib.rs", "mod low; mod high; pub use high::Top;".to_owned()),
            ("low/mod.rs", "mod a; mod inner; pub use a::Base; pub use inner::Deep;".to_owned()),
            ("low/a.rs", "pub struct Base(super::Deep);".to_owned()),
            ("low/inner/mod.rs", "pub struct Deep;".to_owned()),
            ("high/mod.rs", "mod b; pub use b::Top;".to_owned()),
            ("high/b.rs", "use crate::low::Base; pub struct Top(Base);".to_owned()),
        ]);
        files.get_mut(file).unwrap().push_str(added);
        Crate::new(files.into_iter().map(|(path, text)| (path.to_owned(), text))).imports()
    };
    let sound = with("low/a.rs", "/// See [`crate::Top`].\nconst NAME: &str = \"crate::Top\";");
    assert!(circle(&sound).is_empty() && against(&["low", "high"], &sound).is_empty());
    assert_eq!(against(&["high", "low"], &sound).len(), 1);
    for (file, added) in [
        ("low/a.rs", "use crate::high::b::Top;"),
        ("low/a.rs", "use crate::{low::Deep, high::{self as other}};"),
        ("low/a.rs", "use crate::Top;"),
        ("low/a.rs", "fn f() -> Vec<crate::Top> { vec![] }"),
        ("low/a.rs", "mod tests { use super::super::super::high::*; }"),
        ("low/mod.rs", "pub use crate::high::Top;"),
        ("low/inner/mod.rs", "use super::Base;"),
    ] {
        assert!(!circle(&with(file, added)).is_empty(), "{added}");
    }
}
