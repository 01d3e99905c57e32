//! `cargo package`, which `cargo publish` runs too.

use super::project::{BUILD_SCRIPT, Project, manifest, scratch, succeed};

const PACKAGE: &str = "package --allow-dirty --no-metadata";
const THEME: &str = "theme.extend.spacing = { 4 = '5px', gutter = '7px' }";

/// A workspace with [`THEME`], and one member with this `style` and the documented build script.
fn project(name: &str, style: &str) -> Project {
    let project = Project::with_istf(name);
    project.write("Cargo.toml", "[workspace]\nmembers = ['crates/*']\nresolver = '3'");
    project.write("istf.toml", THEME);
    let rest = "istf = '0.1'\n[build-dependencies]\nistf-build = '0.1'";
    let source = format!(
        "pub const A: istf::Style = {style};\npub const B: istf::Style = {style};\n\
         const _: () = assert!(istf::extracted_css!().len() > 50);"
    );
    project.library("crates/ui", &manifest(name, rest), &source);
    project.write("crates/ui/build.rs", BUILD_SCRIPT);
    project
}

#[track_caller]
fn assert_told_once(printed: &str, file: &str) {
    assert_eq!(printed.matches("which is not in the package").count(), 1, "{printed}");
    assert!(printed.contains(&format!("{file}`")) && printed.contains("help: put an"), "{printed}");
}

#[test]
fn a_package_with_a_copy_and_no_need_of_the_workspaces_settings_packages_quietly() {
    let printed = project("plain", "istf::css! { top: 0; }").succeed(PACKAGE).stderr;
    assert!(printed.contains("Verifying") && !printed.contains("takes settings"), "{printed}");
}

#[test]
fn a_member_that_needs_the_workspaces_settings_is_warned_until_it_has_its_own() {
    let project = project("needy", r#"istf::tw!("p-gutter")"#);
    assert_told_once(&project.succeed(PACKAGE).stderr, "needy/istf.toml");
    std::os::unix::fs::symlink("../../istf.toml", project.root.join("crates/ui/istf.toml"))
        .unwrap();
    let printed = project.succeed(PACKAGE).stderr;
    assert!(
        printed.contains("Compiling needy") && !printed.contains("takes settings"),
        "{printed}"
    );
}

#[test]
fn a_member_that_would_only_look_different_is_warned_wherever_the_target_folder_is() {
    let project = project("different", "istf::css! { top: theme(spacing.4); }");
    let printed = succeed(project.cargo(PACKAGE).env("CARGO_TARGET_DIR", scratch("target"))).stderr;
    assert_told_once(&printed, "different/istf.toml");
}

#[test]
fn a_package_that_excludes_its_own_settings_is_told_why_it_fails() {
    let project = project("excluding", r#"istf::tw!("p-gutter")"#);
    project.write("crates/ui/istf.toml", THEME);
    let manifest =
        project.read("crates/ui/Cargo.toml").replace("edition", "include = ['*.rs']\nedition");
    project.write("crates/ui/Cargo.toml", &manifest);
    let output = project.cargo(PACKAGE).output().unwrap();
    assert!(!output.status.success());
    assert_told_once(&String::from_utf8_lossy(&output.stderr), "crates/ui/istf.toml");
}
