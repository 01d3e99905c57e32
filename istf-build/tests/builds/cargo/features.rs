//! The sheet has the styles of just those dependencies that the build links.

use super::project::{Project, STAND_IN, manifest, names, relay, styled};

const ISTF: &str = "istf.path = '../istf'";

/// The package `app`, whose manifest goes on with `rest`, and styled `libraries` with a feature `ssr`.
pub fn project(name: &str, rest: &str, libraries: &[&str]) -> Project {
    let project = Project::new(name);
    let app = manifest("app", &format!("istf.path = 'istf'\n{rest}\n[workspace]"));
    project.library(".", &app, &styled("app"));
    project.write("build.rs", &relay());
    project.library("istf", &manifest("istf", ""), STAND_IN);
    for name in libraries {
        let manifest = manifest(name, &format!("{ISTF}\n[features]\nssr = []"));
        project.library(name, &manifest, &styled(name));
    }
    project
}

/// The library `kit`, with no istf of its own, whose feature `ui` and default feature `icons` add styles.
fn add_kit(project: &Project) {
    let rest = "ui = { path = '../ui', optional = true }\nicons = { path = '../icons', optional = true }\n\
                [features]\ndefault = ['icons']\nssr = ['ui?/ssr']";
    project.library("kit", &manifest("kit", rest), "");
}

#[track_caller]
fn built(project: &Project, arguments: &str) -> Vec<String> {
    let printed = project.succeed(arguments).stderr;
    assert!(!printed.contains("warning: app@"), "{printed}");
    names(&project.read("dist/app.css"))
}

#[test]
fn a_weak_feature_turns_no_dependency_on() {
    let rest = "ui = { path = 'ui', optional = true }\n\
                [features]\nssr = ['ui?/ssr']\nstrong = ['ui/ssr']\nnamed = ['dep:ui']\nui = ['named']";
    let project = project("weak", rest, &["ui"]);
    assert_eq!(built(&project, "check -F ssr"), ["app"]);
    assert_eq!(built(&project, "check -F ssr,named"), ["app", "ui"]);
    assert_eq!(built(&project, "check"), ["app"]);
    assert_eq!(built(&project, "check -F strong"), ["app", "ui"]);
}

#[test]
fn features_reach_through_a_dependency_and_follow_edits_to_its_manifest() {
    let rest = "parts = { package = 'kit', path = 'kit', default-features = false }\n\
                [features]\ndefault = ['parts/default']\nssr = ['parts/ssr']";
    let project = project("through", rest, &["ui", "icons"]);
    add_kit(&project);
    assert_eq!(built(&project, "check -F ssr"), ["app", "icons"]);
    let bare = "check --no-default-features -F ssr";
    assert_eq!(built(&project, bare), ["app"]);
    project.write("kit/Cargo.toml", &project.read("kit/Cargo.toml").replace("ui?/", "ui/"));
    assert_eq!(built(&project, bare), ["app", "ui"]);
}

#[test]
fn features_of_what_is_not_linked_stay_apart() {
    let with_ui = "{ path = 'kit', features = ['ui'] }";
    let others = [
        format!("[dev-dependencies]\nkit = {with_ui}"),
        format!("[build-dependencies]\nkit = {with_ui}"),
        format!("[target.'cfg(target_os = \"none\")'.dependencies]\nkit = {with_ui}"),
        "derive.path = 'derive'".into(),
    ];
    for (index, other) in others.iter().enumerate() {
        let rest = format!("kit.path = 'kit'\n{other}");
        let project = project(&format!("apart-{index}"), &rest, &["ui", "icons"]);
        add_kit(&project);
        let derive = "kit = { path = '../kit', features = ['ui'] }\n[lib]\nproc-macro = true";
        project.library("derive", &manifest("derive", derive), "");
        assert_eq!(built(&project, "check"), ["app", "icons"], "{other}");
    }
}

#[test]
fn features_of_another_member_stay_apart() {
    let project = project("members", "kit.path = 'kit'", &["ui", "icons"]);
    add_kit(&project);
    let admin = manifest("admin", "kit = { path = '../kit', features = ['ui'] }");
    project.library("admin", &admin, "");
    let members = "members = ['admin']\ndefault-members = ['admin']";
    project.write("Cargo.toml", &(project.read("Cargo.toml") + members));
    assert_eq!(built(&project, "check -p app"), ["app", "icons"]);
}
