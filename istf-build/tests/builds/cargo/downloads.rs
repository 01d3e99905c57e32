//! Dependencies from a registry, from Git and from `cargo vendor`: read, never fetched or changed.

use super::project::{Project, files_in, manifest, names, relay, styled};
use super::registry::{ISTF, Registry};

/// An app with a dependency from the registry and one from Git. Both have the documented build script.
fn project(name: &str) -> Project {
    let (registry, project) = Registry::new(name);
    let script = relay();
    registry.publish("buttons", &[("src/lib.rs", &styled("buttons")), ("build.rs", &script)]);
    registry.publish("mocks", &[("src/lib.rs", &styled("mocks"))]);
    let repository = registry.repository(&[
        ("Cargo.toml", "[workspace]\nmembers = ['crates/*']\nresolver = '3'"),
        ("crates/cards/Cargo.toml", &manifest("cards", ISTF)),
        ("crates/cards/build.rs", &script),
        ("crates/cards/src/lib.rs", &styled("cards")),
    ]);
    let rest = format!(
        "{ISTF}\nbuttons = '0.1'\ncards.git = '{repository}'\n[dev-dependencies]\nmocks = '0.1'\n[workspace]"
    );
    project.library(".", &manifest("app", &rest), &styled("app"));
    project.write("build.rs", &script);
    project
}

#[test]
fn a_build_script_downloads_nothing_and_still_finds_its_dependencies() {
    let project = project("frozen");
    for build in ["build", "build --frozen", "build --offline"] {
        project.write("src/lib.rs", &styled("app"));
        let printed = project.succeed(build).stderr;
        assert!(printed.contains("Compiling app") && !printed.contains("warning"), "{printed}");
        let fetched = files_in(&project.home.as_ref().unwrap().join("registry/cache"));
        let fetched: Vec<_> = fetched.iter().map(|path| path.file_name().unwrap()).collect();
        assert_eq!(fetched, ["buttons-0.1.0.crate", "istf-0.1.0.crate"]);
        assert_eq!(names(&project.read("dist/app.css")), ["app", "buttons", "cards"]);
    }
}

#[test]
fn a_dependency_from_a_registry_or_git_leaves_its_sources_alone() {
    let project = project("fetched");
    project.succeed("fetch");
    let home = project.home.as_ref().unwrap();
    let sources = || ["registry/src", "git/checkouts"].map(|folder| files_in(&home.join(folder)));
    let before = sources();
    project.succeed("build");
    assert_eq!(sources(), before);
    assert_eq!(names(&project.read("dist/app.css")), ["app", "buttons", "cards"]);
    assert!(!project.succeed("build").stderr.contains("Compiling"));
}

#[test]
fn a_vendored_dependency_is_found_and_leaves_its_sources_alone() {
    let mut project = project("vendored");
    let config = project.succeed("vendor --respect-source-config").stdout;
    project.write(".cargo/config.toml", &config);
    project.home = Some(project.root.join("empty-home"));
    let before = files_in(&project.root.join("vendor"));
    project.succeed("build --frozen");
    assert_eq!(files_in(&project.root.join("vendor")), before);
    assert_eq!(names(&project.read("dist/app.css")), ["app", "buttons", "cards"]);
}

#[test]
fn leftovers_of_a_template_or_a_merge_do_not_make_a_package_cargos() {
    let project = super::features::project("package/leftovers", "", &[]);
    project.write(".cargo-ok", "");
    project.write("Cargo.toml.orig", &project.read("Cargo.toml"));
    project.succeed("check");
    assert_eq!(names(&project.read("dist/app.css")), ["app"]);
}
