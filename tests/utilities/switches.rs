//! The manual's table of utilities that do nothing alone.

use crate::{config, css};
use istf_tw::{Engine, Twind};

/// For each row, the names in its first column and the first in its second.
fn table() -> Vec<(Vec<&'static str>, &'static str)> {
    let manual = include_str!("../../docs/utilities.md");
    let section =
        manual.split("\n## ").find(|text| text.starts_with("Utilities that need")).unwrap();
    let names = |cell: &'static str| cell.split('`').skip(1).step_by(2).collect::<Vec<_>>();
    let row = |line: &'static str| {
        let cells: Vec<_> = line.split('|').collect();
        (names(cells[1]), names(cells[2])[0])
    };
    section.lines().filter(|line| line.starts_with("| `")).map(row).collect()
}

/// Whether `name` is the manual's `listed`, in which `…` is any text.
fn is_listed(name: &str, listed: &str) -> bool {
    name == listed
        || listed.strip_suffix("-…").is_some_and(|stem| {
            name.strip_prefix(stem).is_some_and(|rest| rest.is_empty() || rest.starts_with('-'))
        })
}

#[test]
fn the_manual_names_the_class_that_each_utility_without_a_property_needs() {
    let (config, table) = (config(""), table());
    let engine = Twind::new(&config.utilities);
    let mut unused: Vec<&str> = table.iter().flat_map(|row| row.0.clone()).collect();
    for name in engine.utilities() {
        let compiled = engine.compile(&name);
        let Some(rule) = compiled.classes[0].rules.first() else { continue };
        let declarations = rule.css.rsplit('{').next().unwrap().split(';');
        let properties: Vec<&str> =
            declarations.filter_map(|text| text.split(':').next()).collect();
        if !properties.iter().all(|property| property.starts_with("--")) {
            continue;
        }
        let row = table.iter().find(|row| row.0.iter().any(|listed| is_listed(&name, listed)));
        let (_, switch) = row.unwrap_or_else(|| panic!("the manual lacks `{name}`"));
        unused.retain(|listed| !is_listed(&name, listed));
        let reader = css(switch, "");
        let is_read = |property: &&str| reader.contains(&format!("var({property}"));
        assert!(properties.iter().any(is_read), "`{switch}` doesn't turn `{name}` on");
    }
    assert_eq!(unused, [""; 0], "these work alone");
}
