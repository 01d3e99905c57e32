//! The diagnostics are those of `istf check`, and follow the buffer and the files.

#[path = "../../../tests/ui/inputs.rs"]
mod inputs;

use crate::editor::{Editor, TOKENS, list};
use crate::run::{folder, istf};
use serde_json::Value;
use std::fs;
use std::path::Path;

/// The severity, file, line, column and words of each problem that `istf check` finds in `file`.
pub fn checked(file: &Path) -> Vec<String> {
    let outcome = istf(&["check", "--format", "json", file.to_str().unwrap()], "");
    let problems: Value = serde_json::from_str(&outcome.stdout).unwrap();
    let brief = |found: &Value| {
        let [severity, path, message] =
            ["severity", "file", "message"].map(|key| found[key].as_str().unwrap());
        let name = path.rsplit('/').next().unwrap();
        let [line, column] = ["line", "column"].map(|key| found[key].as_u64().unwrap_or(1));
        let help = found["help"].as_str().map(|help| format!("\nhelp: {help}")).unwrap_or_default();
        format!("{severity} {name}:{line}:{column} {message}{help}")
    };
    let mut all: Vec<String> = list(&problems).iter().map(brief).collect();
    all.sort();
    all
}

/// The same from the server.
pub fn published(editor: &mut Editor, file: &Path) -> Vec<String> {
    editor.open(&format!("file://{}", file.display()), &fs::read_to_string(file).unwrap());
    let diagnostics = editor.diagnostics();
    let brief = |found: &Value| {
        let severity = if found["severity"] == 1 { "error" } else { "warning" };
        let other = &found["relatedInformation"][0]["location"];
        let name = other["uri"].as_str().unwrap_or(&editor.uri).rsplit('/').next().unwrap();
        let start = &other.get("range").unwrap_or(&found["range"])["start"];
        let [line, mut column] =
            ["line", "character"].map(|key| start[key].as_u64().unwrap() as usize + 1);
        if other.is_null() {
            let before = &editor.text[..editor.offsets(&found["range"]).start];
            column = before.rsplit('\n').next().unwrap().chars().count() + 1;
        }
        let is_extra =
            |line: &&str| line.starts_with("at ") || line.starts_with("note: the list is cut");
        let lines: Vec<&str> =
            found["message"].as_str().unwrap().lines().filter(|line| !is_extra(line)).collect();
        format!("{severity} {name}:{line}:{column} {}", lines.join("\n"))
    };
    let mut all: Vec<String> = diagnostics.iter().map(brief).collect();
    all.sort();
    all
}

#[test]
fn they_equal_those_of_the_command_on_every_compile_error_test() {
    let root =
        folder("lsp/ui", &[("tmp/.keep", ""), ("tests/trybuild/istf/Cargo.toml", "[workspace]")]);
    inputs::write(&root.join("tmp")).unwrap();
    let package = root.join("tests/trybuild/istf");
    let mut editor = Editor::at(&package.join("lib.rs"), package.clone());
    let groups = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/ui")).unwrap();
    let cases = groups.flat_map(|group| fs::read_dir(group.unwrap().path()).into_iter().flatten());
    let mut compared = 0;
    for case in cases
        .map(|case| case.unwrap().path())
        .filter(|case| case.extension().is_some_and(|end| end == "rs"))
    {
        let copy = package.join(case.file_name().unwrap());
        fs::copy(&case, &copy).unwrap();
        let expected = checked(&copy);
        assert_eq!(published(&mut editor, &copy), expected, "{}", case.display());
        compared += expected.len();
    }
    assert!(compared > 200, "{compared}");
}

#[test]
fn they_equal_those_that_only_the_command_has() {
    let files = [
        (
            "slips.rs",
            "css! { content: \"🎨\"; top: 1em; ${css! { color: #2ecc71 }}; }\r\ncss! { colr: red }",
        ),
        ("animation.rs", "css! { @keyframes spin { to { top: 0 } } }\ncss! { animation: spin 1s }"),
        ("respaced.rs", "fn a() { rsx! { p { class: css! { & .a .b { top: ${top}; } } } } }"),
        ("unpaired.rs", "fn a() { css! { color: rgb(0 0 0; } }"),
    ];
    let mut editor = Editor::new("only", &files);
    for (name, _) in files {
        let file = editor.folder.join(name);
        assert_ne!(checked(&file), [""; 0]);
        assert_eq!(published(&mut editor, &file), checked(&file));
    }
}

#[test]
fn they_move_with_their_calls_and_stay_while_the_rust_is_half_typed() {
    let mut editor = Editor::new("moving", &[]);
    let expected = ["colr: unknown property `colr`"; 2];
    assert_eq!(editor.show("css! { colr: red }\ncss! { colr: red }").faults(), expected);
    editor.replace(0..0, "/* 🎨 */\nfn a(b: \"\n");
    assert_eq!(editor.faults(), expected);
    let half_typed = "fn a() {\n    css! {\n        a {\n    }\n}\nfn b() { css! { colr: red } }";
    assert_eq!(editor.show(half_typed).faults(), ["{: this bracket is never closed", expected[0]]);
}

#[test]
fn the_warning_about_dx_fmt_comes_in_a_pause() {
    let mut editor = Editor::new("pause", &[]);
    editor.show("fn a() { rsx! { p { class: css! { & .a .b { top: ${top}; } } } } }");
    editor.await_faults(&[
        "css: `dx fmt` would change what this call means: it re-spaces macros within `rsx!`",
    ]);
}

#[test]
fn they_follow_the_settings_the_tokens_and_included_files() {
    let mut editor = Editor::new("follow", &[TOKENS[1], ("a.css", "a { top: 0 }")]);
    let folder = editor.folder.clone();
    let save = |name: &str, text: &str| fs::write(folder.join(name), text).unwrap();
    editor.show("include_css!(\"a.css\"); css! { color: var(--color-acent) }").await_faults(&[]);
    save("istf.toml", TOKENS[0].1);
    let unknown = "--color-acent: unknown token `--color-acent`";
    editor.await_faults(&[unknown]);
    // The last good settings hold meanwhile.
    save("istf.toml", "tokns = []");
    editor.await_faults(&["include_css: unknown key `tokns`", unknown]);
    save("istf.toml", TOKENS[0].1);
    save("tokens.css", ":root { --color-acent: red }");
    save("a.css", "a { top 0 }");
    editor.await_faults(&["include_css: expected `:` after `top`"]);
    save("a.css", "a { top:0 }");
    editor.await_faults(&[]);
}
