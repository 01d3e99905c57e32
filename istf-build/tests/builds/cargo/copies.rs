//! The file of `copy_to` is the sheet of the latest build.

use super::project::{BUILD_SCRIPT, Project, manifest, names, styled, succeed};
use std::fs;
use std::process::Command;

const MAIN: &str = r#"fn main() { print!("{}", istf::extracted_css!()) }"#;

fn project(name: &str) -> Project {
    let project = Project::with_istf(name);
    let rest = format!(
        "istf = '0.1'\nui = {{ package = '{name}-ui', path = 'ui', optional = true }}\n\
         [build-dependencies]\nistf-build = '0.1'\n[workspace]"
    );
    project.write("Cargo.toml", &manifest(name, &rest));
    project.write("build.rs", BUILD_SCRIPT);
    project.write("src/main.rs", &format!("{MAIN} const _: istf::Style = {};", styled("app")));
    let ui = format!("pub const UI: istf::Style = {};", styled("ui"));
    project.library("ui", &manifest(&format!("{name}-ui"), "istf = '0.1'"), &ui);
    project
}

#[track_caller]
fn assert_current(project: &Project, arguments: &str, expected: &[&str]) {
    let embedded = project.succeed(arguments).stdout;
    assert_eq!(names(&embedded), expected);
    assert_eq!(project.read("dist/app.css"), embedded);
    assert_fresh(project, arguments);
}

#[track_caller]
fn assert_fresh(project: &Project, arguments: &str) {
    let printed = project.succeed(&format!("{arguments} -v")).stderr;
    assert!(!printed.contains("Compiling"), "{printed}");
}

#[test]
fn the_copy_follows_a_return_to_earlier_features() {
    let project = project("features-and-back");
    for _ in 0..2 {
        assert_current(&project, "run --features ui", &["app", "ui"]);
        assert_current(&project, "run", &["app"]);
    }
}

#[test]
fn a_copy_that_was_deleted_or_edited_comes_back() {
    let project = project("damaged");
    assert_current(&project, "run", &["app"]);
    let map = project.read("dist/app.css.map");
    project.write("dist/app.css", "a { top: 0 }");
    assert_current(&project, "run", &["app"]);
    fs::remove_file(project.root.join("dist/app.css")).unwrap();
    assert_current(&project, "run", &["app"]);
    project.write("dist/app.css.map", "{}");
    assert_current(&project, "run", &["app"]);
    assert_eq!(project.read("dist/app.css.map"), map);
}

#[test]
fn profiles_and_targets_share_the_copy_and_rebuild_only_when_their_sheets_differ() {
    let project =
        super::features::project("profiles", "ui = { path = 'ui', optional = true }", &["ui"]);
    let host = succeed(Command::new("rustc").args(["--print", "host-tuple"])).stdout;
    let builds = ["build", "build --release", &format!("build --target {}", host.trim()), "check"];
    builds.iter().for_each(|build| drop(project.succeed(build)));
    builds.iter().for_each(|build| assert_fresh(&project, build));
    for (index, build) in builds.iter().enumerate() {
        project.succeed(&format!("{} --features ui", builds[(index + 1) % builds.len()]));
        assert_eq!(names(&project.read("dist/app.css")), ["app", "ui"]);
        project.succeed(build);
        assert_eq!(names(&project.read("dist/app.css")), ["app"]);
        assert_fresh(&project, build);
    }
}
