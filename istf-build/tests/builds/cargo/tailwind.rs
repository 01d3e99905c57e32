//! A build script under a Tailwind file: what makes it run again, and what the program adds to its sheet.

use super::project::{BUILD_SCRIPT, Project, manifest};

/// The scan can't see `p-4`, and Tailwind has it ahead of the other paddings.
const MAIN: &str = r#"
macro_rules! hidden { ($text:literal) => { istf::tw!($text) } }
fn main() {
    let seen = istf::tw!("px-2 md:p-8 flex");
    let html = format!("<p class='{} {} {}'>", seen.class(), ui::CARD.class(), hidden!("\x70-4").class());
    print!("{}", istf::ssr::Page::new().with_extracted("/a.css", istf::extracted_css!()).style_tag(&html));
    assert!(seen.to_css().contains(".flex{display:flex}"));
}"#;

#[test]
fn the_sheet_follows_templates_and_what_it_lacks_keeps_its_place() {
    let project = Project::with_istf("tailwind");
    let rest =
        "istf = '0.1'\nui.path = 'ui'\n[build-dependencies]\nistf-build = '0.1'\n[workspace]";
    project.write("Cargo.toml", &manifest("tailwind", rest));
    project.write("build.rs", BUILD_SCRIPT);
    project.write("src/main.rs", MAIN);
    project.write("istf.toml", "tailwind = 'app.css'");
    project.write("app.css", "@import 'tailwindcss'; @theme { --color-red-500: red }");
    project.write("pages/a.html", "<p class='z-1 text-red-500'>");
    let card = r#"pub const CARD: istf::Style = istf::tw!("grid bg-red-500");"#;
    project.library("ui", &manifest("ui", "istf = '0.1'"), card);
    project.write("ui/istf.toml", "tailwind = 'ui.css'");
    project.write("ui/ui.css", "@import 'tailwindcss';");

    let printed = project.succeed("run");
    assert!(!printed.stderr.contains("different CSS"), "{}", printed.stderr);
    let head = printed.stdout;
    let places =
        ["<link", ".p-4{", ".px-2{", r".md\:p-8{"].map(|part| head.find(part).expect(part));
    assert!(places.is_sorted(), "{head}");
    assert_eq!(head.matches("<style").count(), 3, "{head}");
    let sheet = project.read("dist/app.css");
    assert_eq!(sheet.matches("list-style:none").count(), 1);
    assert!(
        sheet.find("--color-red-500:oklch").unwrap() < sheet.find("--color-red-500:red").unwrap()
    );
    let again = project.succeed("build").stderr;
    assert!(!again.contains("Compiling"), "{again}");

    project.write("pages/new.html", "<p class='z-2'>");
    project.succeed("build");
    assert!(project.read("dist/app.css").contains(".z-2{"));
}
