//! An edit to a file of tokens rebuilds, with the macros alone and with the extractor.

use super::project::{BUILD_SCRIPT, Project, manifest};

const STYLES: &str = "pub const A: istf::Style = istf::css! { top: 0; };
pub const B: istf::Style = istf::css! { color: var(--accent); };";

#[test]
fn an_edit_to_an_imported_file_of_tokens_rebuilds_and_no_edit_does_not() {
    let project = Project::with_istf("tokens");
    let rest = "istf = '0.1'\n[build-dependencies]\nistf-build = '0.1'\n[workspace]";
    project.library(".", &manifest("tokens", rest), STYLES);
    project.write("istf.toml", "tokens = ['styles/tokens.css']");
    project.write("styles/tokens.css", "@import 'colors.css';");
    let failure = || {
        let output = project.cargo("build").output().unwrap();
        assert!(!output.status.success());
        String::from_utf8(output.stderr).unwrap()
    };
    for reporter in ["could not compile", "failed to run custom build command"] {
        project.write("styles/colors.css", ":root { --accent: teal }");
        project.succeed("build");
        let again = project.succeed("build").stderr;
        assert!(!again.contains("Compiling"), "{again}");

        project.write("styles/colors.css", ":root { --accent: 1rem }");
        let printed = failure();
        assert!(printed.contains("no value of `--accent` fits `color`"), "{printed}");
        assert!(printed.contains(reporter), "{printed}");
        project.write("styles/colors.css", ":root { --accent: teal");
        assert!(failure().contains("at styles/colors.css:1:7"));
        project.write("build.rs", BUILD_SCRIPT);
    }
}
