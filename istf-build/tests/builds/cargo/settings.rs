//! A workspace's `istf.toml` is for its members, in the macros and the extractor alike.

use super::project::{BUILD_SCRIPT, Project, manifest};

const STYLE: &str = "pub const STYLE: istf::Style = istf::css! { top: theme(spacing.4); };";
const WORKSPACES: &str = "top:5px";
const DEFAULT: &str = "top:1rem";

/// Each library's name, its folder, how the app depends on it, and the CSS that it must have.
const LIBRARIES: [(&str, &str, &str, &str); 9] = [
    ("listed", "crates/listed", "path = '../crates/listed'", WORKSPACES),
    ("joined", "libs/joined", "path = '../libs/joined'", WORKSPACES),
    ("inherited", "libs/inherited", "workspace = true", WORKSPACES),
    ("outside", "../outside", "path = '../../outside'", WORKSPACES),
    ("excluded", "crates/excluded", "path = '../crates/excluded'", DEFAULT),
    ("nested", "third-party/nested", "path = '../third-party/nested'", DEFAULT),
    ("patched", "forks/patched", "version = '0.1'", DEFAULT),
    ("vendored", "vendor/vendored", "version = '0.1', registry = 'shop'", DEFAULT),
    ("themed", "vendor/themed", "version = '0.1', registry = 'shop'", "top:9px"),
];

const WORKSPACE: &str = "
[workspace]
members = ['app', 'crates/*']
exclude = ['crates/excluded', 'third-party']
resolver = '3'
dependencies.inherited.path = 'libs/inherited'
[patch.crates-io]
patched.path = 'forks/patched'";

const SOURCES: &str = "
[registries.shop]
index = 'file:///shop'
[source]
shop = { registry = 'file:///shop', replace-with = 'vendor' }
vendor.directory = 'work space/vendor'";

#[test]
fn only_members_take_the_workspaces_settings() {
    let outer = Project::with_istf("settings");
    outer.write(".cargo/config.toml", &(outer.read(".cargo/config.toml") + SOURCES));
    let project = Project { root: outer.root.join("work space"), home: None };
    project.write("Cargo.toml", WORKSPACE);
    project.write("Cargo.lock", &outer.read("Cargo.lock"));
    project.write("istf.toml", "theme.extend.spacing.4 = '5px'");
    let mut dependencies = String::new();
    let mut prints = String::new();
    for (name, folder, source, _) in LIBRARIES {
        project.library(folder, &manifest(name, "istf = '0.1'"), STYLE);
        dependencies += &format!("{name} = {{ {source} }}\n");
        prints += &format!("println!(\"{{}}\", {name}::STYLE.to_css());");
    }
    let pointer = "workspace = '../work space'\nedition";
    outer
        .write("outside/Cargo.toml", &outer.read("outside/Cargo.toml").replace("edition", pointer));
    project.write("vendor/themed/istf.toml", "theme.extend.spacing.4 = '9px'");
    for name in ["vendored", "themed"] {
        project.write(&format!("vendor/{name}/.cargo-checksum.json"), r#"{"files":{}}"#);
    }
    let rest = dependencies + "[build-dependencies]\nistf-build = '0.1'";
    project.write("app/Cargo.toml", &manifest("settings", &rest));
    project.write("app/build.rs", BUILD_SCRIPT);
    project.write("app/src/main.rs", &format!("fn main() {{ {prints} }}"));

    let mut run = project.cargo("run");
    let printed = super::project::succeed(run.env("CARGO_TARGET_DIR", outer.root.join("target")));
    let rules: Vec<&str> = printed.stdout.lines().collect();
    assert_eq!(rules.len(), LIBRARIES.len());
    let sheet = project.read("app/dist/app.css");
    let members = project.succeed("tree --workspace --depth=0").stdout;
    for ((name, _, _, expected), rule) in LIBRARIES.into_iter().zip(rules) {
        assert_eq!(members.contains(&format!("{name} v")), expected == WORKSPACES, "{name}");
        assert!(rule.contains(expected), "{name}: {rule}");
        assert!(sheet.contains(rule), "{name}: {rule}\n{sheet}");
    }
}
