//! A package with a Tailwind file: which files are scanned, and what is found and warned of in them.
//! `tests/browser/tailwind.test.mjs` compares the same with Tailwind's own scanner.

use super::run::istf_in;
use super::{extract, package, read};
use std::collections::BTreeSet;
use std::fs;
use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Command, Stdio};

fn project(name: &str, css: &str, files: &[(&str, &str)]) -> PathBuf {
    let own =
        [("istf.toml", "tailwind = 'style/app.css'"), ("style/app.css", css), (".git/HEAD", "")];
    package(&format!("tailwind-{name}"), &[&own, files].concat())
}

const IMPORT: &str = "@import 'tailwindcss';";

/// The number of each `z-…` in the sheet, by which the tests tell the places apart.
fn numbers(css: &str) -> Vec<u32> {
    let values =
        css.split(".z-").skip(1).map(|rest| rest.split('{').next().unwrap().parse().unwrap());
    values.collect::<BTreeSet<u32>>().into_iter().collect()
}

fn found(name: &str, css: &str, files: &[(&str, &str)]) -> Vec<u32> {
    numbers(extract(&project(name, css, files), &[]).result())
}

#[test]
fn utilities_are_found_in_each_frameworks_syntax() {
    let rust = r##"
        view! { <a class="z-1 {x}" class=("z-2", on)>z-3</a> };
        rsx! { a { class: if on { "z-4" } else { r#"z-5"# } } };
        html! { div.z-6.z-7 { "<p class=\"z-8\">" } };
        f(z-90, z-91); "#z-92 xz-93";
    "##;
    let html = "<p class='{% if a %}z-9{% endif %}' :class=\"{ z-10: on }\">";
    let files = [("src/unused.rs", rust), ("templates/a.html", html)];
    assert_eq!(found("syntax", IMPORT, &files), [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
}

const TREE: [(&str, &str); 11] = [
    (".gitignore", "/dist\n*.tmp\n!kept.tmp"),
    ("index.html", "z-1"),
    ("src/a.rs", "\"z-2\""),
    ("src/old/b.rs", "\"z-3\""),
    ("src/kept.tmp", "z-4"),
    ("src/a.tmp", "z-5"),
    ("dist/a.js", "z-6"),
    ("node_modules/kit/a.js", "z-7"),
    ("target/debug/a.rs", "z-8"),
    ("src/a.png", "z-9"),
    ("src/a.css", "z-10"),
];

#[test]
fn sources_are_detected_and_named_as_in_tailwind() {
    for (css, expected) in [
        (IMPORT, &[1, 2, 3, 4][..]),
        ("@import 'tailwindcss' source('../src');", &[2, 3, 4]),
        ("@import 'tailwindcss' source(none); @source '../src/*.{rs,tmp}';", &[2, 4, 5]),
        ("@import 'tailwindcss' source(none); @source '../**/*.{rs,js}';", &[2, 3]),
        (
            "@import 'tailwindcss'; @source '../node_modules/kit'; @source '../dist';",
            &[1, 2, 3, 4, 6, 7],
        ),
        ("@import 'tailwindcss'; @source not '../src'; @source '../src/a.rs';", &[1, 2]),
        (
            "@import 'tailwindcss'; @source inline('z-{20,21}'); @source not inline('z-1');",
            &[2, 3, 4, 20, 21],
        ),
    ] {
        assert_eq!(found("sources", css, &TREE), expected, "{css}");
    }
}

#[test]
fn a_missing_source_is_an_error_with_its_place() {
    let outcome =
        extract(&project("missing", "\n@import 'tailwindcss' source('src');", &TREE), &[]);
    let message = outcome.refusal();
    assert!(
        message.contains("no folder `src`") && message.contains("style/app.css:2:"),
        "{message}"
    );
}

#[test]
fn a_sheet_among_the_sources_keeps_nothing_in_use() {
    let source = r#"tw!("z-1 bg-red-500"); "var(--color-sky-500)""#;
    let folder = project("stale", IMPORT, &[("src/lib.rs", source), ("public/app.css", "")]);
    extract(&folder, &["-o", "public/app.css"]).result();
    assert!(read(&folder, "public/app.css").contains("--color-sky-500:"));
    fs::write(folder.join("src/lib.rs"), r#""z-2""#).unwrap();
    extract(&folder, &["-o", "public/app.css"]).result();
    let css = read(&folder, "public/app.css");
    assert!(numbers(&css) == [2] && !css.contains("--color-"), "{css}");
}

#[test]
fn calls_and_plain_strings_share_one_layer_and_each_definition() {
    let source = r#"tw!("md:(z-3 shadow)"); css! { @apply shadow-sm; } "z-2 shadow-lg""#;
    let css =
        extract(&project("shared", IMPORT, &[("src/lib.rs", source)]), &[]).result().to_owned();
    for part in ["@layer utilities{", "@layer theme{", "@property --tw-shadow{", "list-style:none"]
    {
        assert_eq!(css.matches(part).count(), 1, "{part}");
    }
    assert!(css.find(".z-2{").unwrap() < css.find(r".md\:z-3{").unwrap());
}

#[test]
fn a_workspace_needs_no_member_that_uses_istf() {
    let member = "[package]\nname = 'member'\nedition = '2024'";
    let files = [
        ("Cargo.toml", "[workspace]\nmembers = ['member']\nresolver = '3'"),
        ("member/Cargo.toml", member),
        ("member/src/lib.rs", "// z-1"),
    ];
    assert_eq!(found("workspace", IMPORT, &files), [1]);
}

#[test]
fn watching_follows_templates_and_new_files() {
    let folder =
        project("watch", IMPORT, &[("index.html", "z-1"), (".gitignore", "out"), ("out/next", "")]);
    let mut command = Command::new(env!("CARGO_BIN_EXE_istf"));
    command.current_dir(&folder).args(["extract", "--watch", "-o", "out/app.css"]);
    let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
    lines.find(|line| line.starts_with("watching"));
    let mut after = |path: &str, text: &str| {
        fs::write(folder.join("out/next"), text).unwrap();
        fs::rename(folder.join("out/next"), folder.join(path)).unwrap();
        lines.find(|line| line.starts_with("watching"));
        numbers(&read(&folder, "out/app.css"))
    };
    let seen = [
        after("index.html", "z-2"),
        after("style/new.html", "z-3"),
        after("style/app.css", "@import 'tailwindcss'; @source inline('z-4');"),
    ];
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(seen, [vec![2], vec![2, 3], vec![2, 3, 4]]);
}

#[test]
fn check_warns_of_near_misses_in_class_attributes_alone() {
    let rust = r#"
        view! { <a class="flex md:grids-col-2 sidebar group own" title="flx">"flx"</a> };
        view! { <a class=move || if kind == "blok" { "text-centre" } else { "text-{size}" } /> };
        rsx! { a { class: "hovr:flex tabel", "flx" } };
        // <a class="flx">
        view! { <a class="row content margin-left-[2px]" /> };
    "#;
    let html = "<p class=\"{% if a == \"flx\" %} itmes-center {% endif %}\">";
    let css = "@import 'tailwindcss'; @theme { --color-a: red } .own { top: 0 }";
    let files = [("src/lib.rs", rust), ("index.html", html), ("other.css", ".tabel { top: 0 }")];
    let outcome = istf_in(&project("check", css, &files), &["check", ".", "--format", "json"], "");
    let problems: Vec<serde_json::Value> = serde_json::from_str(outcome.result()).unwrap();
    let line = |problem: &serde_json::Value| {
        format!("{}:{} {}", problem["line"], problem["column"], problem["help"].as_str().unwrap())
    };
    let expected = [
        "1:31 did you mean `items-center`?",
        "2:32 did you mean `md:grid-cols-2`?",
        "3:55 did you mean `text-center`?",
        "4:28 did you mean `hover:flex`?",
        "6:39 remove it, or define it in the Tailwind file",
    ];
    assert_eq!(problems.iter().map(line).collect::<Vec<_>>(), expected);
}

#[test]
fn a_file_that_its_imports_take_past_the_limit_is_refused() {
    let half = " ".repeat(4 << 20);
    let css = "@import './a.css';\n@import './b.css';";
    let project = project("huge", css, &[("style/a.css", &half), ("style/b.css", &half)]);
    let outcome = extract(&project, &[]);
    let refusal = outcome.refusal();
    assert!(refusal.contains("limit of 8 MiB") && refusal.contains("app.css:2:"), "{refusal}");
}
