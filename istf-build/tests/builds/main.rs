//! Builds a workspace with the documented build script, in release mode with LTO and `strip`.
//!
//! Each style has a colour of its own, by which it is found in the sheet and in the binary.

#[cfg(unix)]
mod cargo;
mod folded;
mod merged;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};

const BUILD_SCRIPT: &str = r#"
fn main() -> Result<(), istf_build::Error> {
    istf_build::Extract::new().copy_to("dist/app.css").run()?;
    Ok(())
}"#;

const MAIN: &str = r#"
#![deny(clippy::pedantic)]
#![forbid(unsafe_code)]
mod card;
use istf::{css, css_vars, global_css, keyframes};

static BASE: istf::Style = css! { color: #aa0001; };
const PLAIN: istf::Style = css! { color: #aa0002; };
istf::css_module!(module { .a { color: #aa0003; } .b { composes: a; } });
macro_rules! unseen { ($($css:tt)*) => { css! { $($css)* } } }

fn main() {
    let count = std::env::args().count();
    let page = istf::ssr::Page::new().with_extracted("/app.css", std::fs::read_to_string("dist/app.css").unwrap().leak());
    global_css! { #![extract] body { color: #aa0004; } }.inject();
    global_css! { html { color: #bb0001; } }.inject();
    let bar = css_vars! { width: ${count}px; color: #aa0005; };
    let fade = keyframes! { from { color: #cc0001; } };
    let classes = [
        PLAIN.class(), module::B.class(), bar.class(), card::CARD.class(), kit::card::CARD.class(),
        css! { $BASE; animation: $fade 1s; background: #bb0002; }.class(),
        unseen!(color: #bb0003;).class(), istf::tw!("to-[#aa0006]").class(),
    ];
    println!("{} {}", card::CARD.class(), kit::card::CARD.class());
    println!("{}", bar.style());
    println!("{}", page.style_tag(&format!("<p class='{}'>", classes.map(String::from).join(" "))));
    println!("{}", istf::extracted_file_name!());
    const { assert!(istf::extracted_css!().len() > 100) };
}"#;

/// A program whose styles the optimizer can't follow. With `READ` replaced, it also reads their rules.
const OPAQUE: &str = r#"
fn main() {
    let flag = std::hint::black_box(true);
    let styles = [istf::css! { color: #ee0001; }, istf::tw!("flex", "italic" => flag)];
    for style in std::hint::black_box(&styles) {
        println!("{}", style.class());
        /* READ */
    }
}"#;

const CARD: &str = "pub static CARD: istf::Style = istf::css! { color: #dd0001; };";

struct Workspace(PathBuf);

impl Workspace {
    fn new() -> Self {
        let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
        let this = Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join("builds/work space"));
        let _ = fs::remove_dir_all(&this.0);
        let package = |name: &str| {
            format!(
                "[package]\nname = {name:?}\nedition = \"2024\"\n[dependencies]\nistf.path = {checkout:?}\n"
            )
        };
        let rest = format!(
            "kit.path = \"kit\"\n[build-dependencies]\nistf-build.path = {:?}\n[workspace]\n\
             [profile.release]\nlto = true\nstrip = true\nopt-level = \"z\"\n",
            checkout.join("istf-build")
        );
        this.write("Cargo.toml", &(package("app") + &rest));
        this.write("Cargo.lock", &fs::read_to_string(checkout.join("Cargo.lock")).unwrap());
        this.write("build.rs", BUILD_SCRIPT);
        this.write("src/main.rs", MAIN);
        this.write("src/card.rs", CARD);
        this.write("kit/Cargo.toml", &package("kit"));
        this.write("kit/src/lib.rs", "pub mod card;");
        this.write("kit/src/card.rs", CARD);
        this
    }

    fn write(&self, path: &str, text: &str) {
        fs::create_dir_all(self.0.join(path).parent().unwrap()).unwrap();
        fs::write(self.0.join(path), text).unwrap();
    }

    fn cargo(&self, command: &str) -> Output {
        let mut cargo = Command::new(env!("CARGO"));
        cargo
            .current_dir(&self.0)
            .args([command, "--release"])
            .env("CARGO_TARGET_DIR", "../target");
        cargo.env("CARGO_TERM_COLOR", "never").output().unwrap()
    }

    /// The standard output and the standard error of a command that must succeed.
    fn succeed(&self, command: &str) -> [String; 2] {
        let Output { status, stdout, stderr } = self.cargo(command);
        let texts = [stdout, stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert!(status.success(), "{}", texts[1]);
        texts
    }

    fn binary(&self) -> String {
        self.text(&format!("../target/release/app{}", std::env::consts::EXE_SUFFIX))
    }

    fn text(&self, path: &str) -> String {
        String::from_utf8_lossy(&fs::read(self.0.join(path)).unwrap()).into()
    }
}

/// The colours that the styles above have, in the order in which `text` has them.
fn colours(text: &str) -> Vec<&str> {
    let after_hashes = text.split('#').skip(1).filter_map(|rest| rest.get(..6));
    after_hashes
        .filter(|colour| {
            colour.get(2..5) == Some("000") && colour.as_bytes()[0].is_ascii_lowercase()
        })
        .collect()
}

#[test]
fn a_build_script_extracts_and_keeps_the_sheet_current() {
    let workspace = Workspace::new();
    let [printed, _] = workspace.succeed("run");
    let [cards, variable, head, name] = printed.lines().collect::<Vec<_>>()[..] else {
        panic!("{printed}")
    };
    let sheet = workspace.text("dist/app.css");
    // The utility has its colour in its selector too.
    let in_order = [
        "aa0004", "cc0001", "aa0006", "aa0006", "aa0003", "dd0001", "aa0001", "aa0002", "aa0005",
        "dd0001",
    ];
    assert_eq!((colours(&sheet), name), (in_order.into(), "app.css"));
    assert!(sheet.contains(&format!("var({})", variable.strip_suffix(":1px").unwrap())));

    // Two crates have the same `src/card.rs`, and each has its own class in the sheet.
    let (own, dependency) = cards.split_once(' ').unwrap();
    assert_ne!(own, dependency);
    assert!([own, dependency].iter().all(|class| sheet.contains(&format!(".{class}{{"))));

    // The page has the rest round the link, and the extracted partial within its user.
    let (before, after) = head.split_once("<link rel=\"stylesheet\" href=\"/app.css\"").unwrap();
    assert_eq!(
        [colours(before), colours(after)],
        [vec!["bb0001"], vec!["bb0003", "aa0001", "bb0002"]]
    );

    let binary = workspace.binary();
    let mut held = colours(&binary);
    held.sort_unstable();
    held.dedup();
    // The partial, the run-time styles, the interpolated keyframes and the dependency's style.
    // Of the utility there is only the class, and nothing of the engine.
    assert!(["--tw-", "box-sizing", "borderRadius"].iter().all(|text| !binary.contains(text)));
    assert_eq!(held, ["aa0001", "aa0006", "bb0001", "bb0002", "bb0003", "cc0001", "dd0001"]);

    let assert_fresh = || assert!(!workspace.succeed("build")[1].contains("Compiling"));
    assert_fresh();

    // What `tests/lints.rs` is for the code of styles that aren't extracted.
    let version = Command::new(env!("CARGO")).args(["clippy", "--version"]).output();
    if version.unwrap().status.success() {
        workspace.succeed("clippy");
    }

    workspace.write("src/card.rs", &CARD.replace("color", "colr"));
    let failed = workspace.cargo("build");
    assert!(
        !failed.status.success()
            && String::from_utf8_lossy(&failed.stderr).contains("src/card.rs:1:45")
    );
    assert_eq!(workspace.text("dist/app.css"), sheet);

    workspace.write("src/card.rs", CARD);
    workspace.write("kit/src/card.rs", &CARD.replace("dd0001", "dd0002"));
    let main = MAIN.replace("global_css! { #![extract]", "// ") + "mod new;";
    workspace.write("src/main.rs", &main);
    // A module's file may be made after its declaration.
    assert!(!workspace.cargo("build").status.success());
    workspace.write("src/new.rs", &CARD.replace("dd0001", "dd0003"));
    workspace.succeed("build");
    let edited = workspace.text("dist/app.css");
    assert_eq!(colours(&edited), [&in_order[1..9], &["dd0003", "dd0002"]].concat());
    assert_fresh();

    fs::remove_dir_all(workspace.0.join("dist")).unwrap();
    workspace.succeed("build");
    assert_eq!(workspace.text("dist/app.css"), edited);
    assert_fresh();

    rules_stay_only_in_a_program_that_reads_them(&workspace);
    folded::check(&workspace);
    merged::check(&workspace);
}

fn rules_stay_only_in_a_program_that_reads_them(workspace: &Workspace) {
    let rules = ["#ee0001", "display:flex", "font-style:italic"];
    workspace.write("src/main.rs", OPAQUE);
    assert!(workspace.succeed("run")[0].ends_with("\nflex italic\n"));
    assert_eq!(rules.map(|rule| workspace.binary().contains(rule)), [false; 3]);

    let read = r#"println!("{} {:?}", style.to_css(), style.markers());"#;
    workspace.write("src/main.rs", &OPAQUE.replace("/* READ */", read));
    let [printed, _] = workspace.succeed("run");
    assert_eq!(rules.map(|rule| printed.contains(rule)), [true; 3]);
    assert!(printed.contains(r##"Property("color"), Value("#ee0001")"##), "{printed}");
}
