//! `fold = true` changes where rules come from, and never what they are.

use super::fold_programs::Program;
use super::project::{Project, manifest, relay};

const CASES: usize = 150;

fn app(name: &str, main: &str, kit: &str, palette: &str) -> Project {
    let project = Project::with_istf(name);
    let rest = format!(
        "istf = '0.1'\nui = {{ package = '{name}-kit', path = 'kit' }}\n\
         palette = {{ package = '{name}-palette', path = 'palette' }}\n[workspace]"
    );
    project.write("Cargo.toml", &manifest(name, &rest));
    project.write("build.rs", &relay());
    project.write("src/main.rs", main);
    project.library("kit", &manifest(&format!("{name}-kit"), "istf = '0.1'"), kit);
    project.library("palette", &manifest(&format!("{name}-palette"), ""), palette);
    project
}

#[test]
fn generated_programs_have_the_same_styles_with_and_without_folding() {
    let Program { main, kit, palette, .. } = Program::new(CASES);
    let project = app("generated", &main, &kit, &palette);
    let run = |settings: &str| {
        project.write("istf.toml", settings);
        let printed = project.succeed("run").stdout;
        let mut lines: Vec<String> = printed.lines().map(String::from).collect();
        let inserted = lines.split_off(2 * CASES).concat();
        (lines, inserted, project.read("dist/app.css"))
    };
    let (plain, ..) = run("unknown = 'allow'");
    let (folded, inserted, sheet) = run("unknown = 'allow'\nfold = true");
    let mut extracted = 0;
    for (plain, folded) in plain.iter().zip(&folded) {
        assert_eq!(folded, plain);
        let (class, css) = plain.split_once(' ').unwrap();
        for rule in css.split_inclusive('}') {
            assert!(sheet.contains(rule) || inserted.contains(rule), "the page lacks {rule}");
        }
        extracted += usize::from(!inserted.contains(&format!(".{class}")));
    }
    // Five of the eleven bodies show the real value, and seven of the eight sets of items do.
    assert!(extracted.abs_diff(2 * CASES * 5 / 11 * 7 / 8) < CASES / 5, "{extracted}");
    let unused = sheet
        .lines()
        .filter(|line| line.contains("top:") && !plain.iter().any(|own| own.ends_with(line)));
    assert!(unused.count() > 10);
}

#[test]
fn an_edit_to_a_constant_in_a_dependency_rebuilds_the_sheet_and_no_edit_rebuilds_nothing() {
    let main = "fn main() { print!(\"{}\", istf::css! { order: ${ui::A}; z-index: ${palette::B} }.class()) }";
    let project = app("edited", main, "pub const A: u8 = 1;", "pub const B: u8 = 2;");
    project.write("istf.toml", "fold = true");
    let has_rule = |declarations: &str| {
        let class = project.succeed("run").stdout;
        assert!(project.read("dist/app.css").contains(&format!(".{class}{{{declarations}}}")));
        assert!(!project.succeed("build").stderr.contains("Compiling"));
    };
    has_rule("order:1;z-index:2");
    project.write("kit/src/lib.rs", "pub const A: u8 = 3;");
    has_rule("order:3;z-index:2");
    project.write("palette/src/lib.rs", "pub const B: u8 = 4;");
    has_rule("order:3;z-index:4");
}

/// Each of these compiles without `fold`, and comparing its values mustn't change that.
const DEMANDING: &str = r#"
#![deny(warnings)]
#![forbid(unsafe_code)]
use istf::{Style, css, css_vars, keyframes};
use std::sync::LazyLock;

istf::css_module!(module { @value gap: 3px; .a { top: 0; } .b { composes: a; left: 0; } });
const PLAIN: Style = css! { order: 1; };
const NOTHING: Option<&str> = None;
static LAZY: LazyLock<Style> = LazyLock::new(|| css! { order: ${Theme::RADIUS}; });
struct Theme;
impl Theme { const RADIUS: u8 = Self::UNIT * 2; const UNIT: u8 = 2; }
struct Own;
impl std::fmt::Display for Own {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result { out.write_str("7") }
}
macro_rules! rebind { ($name:ident) => { let $name = Own; } }
fn is_send(_: impl Send) {}

fn main() {
    let flag = std::env::args().count() > 0;
    let base = css! { $PLAIN; top: ${Theme::RADIUS}px; };
    let turn = keyframes! { to { top: ${Theme::UNIT}px; } };
    let moved = css! { order: 2; };
    let mistaken = 1;
    let _ = mistaken;
    rebind!(mistaken);
    is_send(async move { css! { order: ${if async { flag }.await { 1 } else { 2 }}; } });
    let variants = |flag: bool| css! { order: ${match flag { true => 1, false => 2 }}; };
    assert!(variants(true) == variants(true) && variants(true) != variants(false));
    let vars = css_vars! { $base; width: ${u8::from(flag)}px; };
    println!("{} {} {}", vars.class(), vars.style(), vars.to_css());
    for style in [
        css! { $moved; ${flag.then_some(moved)}; },
        css! { ${flag.then_some(&PLAIN)}; ${(!flag).then(move || PLAIN)}; color: $NOTHING; },
        css! { $base; $LAZY; animation: $turn 1s; top: ${u8::from(flag)}px; },
        css! { ${module::B}; ${module::A} & { top: ${module::GAP}; } },
        css!("order: ${match 1 { 1 => 3, 2 => { 4 } _ => unreachable!() }};"),
        css! { order: $mistaken; },
        istf::tw!("flex", base.clone()),
        base,
    ] {
        println!("{} {} {:?} {:?} {style:?}", style.class(), style.to_css(), style.to_json(), style.markers());
    }
}"#;

#[test]
fn a_folded_style_compiles_wherever_it_did_and_keeps_its_whole_api() {
    let project = app("demanding", DEMANDING, "", "");
    let with_json = project
        .read("Cargo.toml")
        .replace("istf = '0.1'", "istf = { version = '0.1', features = ['json'] }");
    project.write("Cargo.toml", &with_json);
    let [plain, folded] = ["", "fold = true"].map(|settings| {
        project.write("istf.toml", settings);
        project.succeed("run").stdout
    });
    assert_eq!(folded, plain);
    let sheet = project.read("dist/app.css");
    let is_extracted =
        |line: &str| sheet.contains(&format!(".{}{{", line.split(' ').next().unwrap()));
    let extracted: Vec<bool> = plain.lines().map(is_extracted).collect();
    assert_eq!(extracted, [true, true, true, false, true, true, false, true, true]);
}
