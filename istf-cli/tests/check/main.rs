//! `istf check`

mod animations;
mod counts;
mod formatters;
#[path = "../run/mod.rs"]
mod run;

use run::{folder, istf, istf_in};
use serde_json::Value;
use std::process::Command;

/// The severity, the file, the line and the column of each problem, and the exit code.
fn places(name: &str, files: &[(&str, &str)]) -> (Vec<String>, Option<i32>) {
    let outcome =
        istf_in(&folder(&format!("check/{name}"), files), &["check", ".", "--format", "json"], "");
    let problems: Vec<Value> = serde_json::from_str(&outcome.stdout).unwrap();
    let place = |problem: &Value| {
        let [severity, file] = ["severity", "file"].map(|key| problem[key].as_str().unwrap());
        format!(
            "{severity} {}:{}:{}",
            file.trim_start_matches("./"),
            problem["line"],
            problem["column"]
        )
    };
    (problems.iter().map(place).collect(), outcome.code)
}

/// Each problem's severity, file, line, message and remedy.
fn messages(name: &str, files: &[(&str, &str)]) -> Vec<String> {
    let outcome =
        istf_in(&folder(&format!("check/{name}"), files), &["check", ".", "--format", "json"], "");
    let problems: Vec<Value> = serde_json::from_str(&outcome.stdout).unwrap();
    let message = |problem: &Value| {
        let [severity, file, message, help] =
            ["severity", "file", "message", "help"].map(|key| problem[key].as_str().unwrap_or(""));
        format!(
            "{severity} {}:{}: {message}; {help}",
            file.trim_start_matches("./"),
            problem["line"]
        )
    };
    problems.iter().map(message).collect()
}

#[test]
fn a_fault_is_placed_in_its_file_in_every_form() {
    let files = [
        ("Cargo.toml", "[package]\nname = \"a\""),
        ("a.css", "a {\n  colr: red }"),
        ("b.module.css", ".b { composes: none; }"),
        (
            "c.rs",
            "css! { colr: red }\ncss!(r#\"\n  top: ${t}; colr: red\"#);\ninclude_css!(\"a.css\");\n\
                  #[test] fn t() { css! { :hover { top: 0 } } }",
        ),
        ("target/skipped.css", "}"),
        ("._a.css", "}"),
    ];
    let expected = [
        "error a.css:2:3",
        "error b.module.css:1:16",
        "error c.rs:1:8",
        "error c.rs:3:14",
        "warning c.rs:5:25",
    ];
    assert_eq!(places("forms", &files), (expected.map(String::from).into(), Some(1)));
}

#[test]
fn the_settings_decide_whether_unknown_css_fails() {
    let files = [
        ("Cargo.toml", "[package]\nname = \"a\""),
        ("istf.toml", "unknown = \"warn\""),
        ("a.css", "a { colr: red }"),
    ];
    assert_eq!(places("settings", &files), (vec!["warning a.css:1:5".into()], Some(0)));
}

#[test]
fn a_module_is_known_by_its_syntax_in_any_case_and_spacing() {
    let files = [
        ("a.css", ".a { top: 0 } .b { COMPOSES : a }"),
        ("b.css", "@VALUE\r\ngap: 4px; .b { top: gap }"),
        ("c.css", ":GLOBAL(.c) { top: 0 }"),
    ];
    assert_eq!(places("modules", &files), (vec![], Some(0)));
}

#[test]
fn a_file_gets_at_most_a_hundred_errors() {
    let source = "css! { colr: red } css! { top: 1em }\n".repeat(200);
    assert_eq!(places("many", &[("a.rs", &source)]).0.len(), 100);
}

#[test]
fn standard_input_is_css_and_a_missing_file_is_named() {
    assert_eq!(istf(&["check", "-"], "a { color: red }").result(), "");
    assert!(istf(&["check", "-"], "a { color: rde }").refusal().contains("at <stdin>:1:12"));
    assert!(istf(&["check", "none.rs"], "").refusal().contains("can't read `none.rs`"));
    assert_eq!(istf(&["check"], "").code, Some(2));
}

/// CSS that Rust refuses, with the remedy, and CSS like it that Rust takes.
const LEXING: [(&str, Option<&str>); 24] = [
    ("margin: 1em", Some("${1}em")),
    ("margin: -1.5EX", Some("${1.5}EX")),
    ("margin: .5em", Some("${0.5}em")),
    ("color: #2ecc71", Some("${\"#2ecc71\"}")),
    ("color: #0b5ed7", Some("${\"#0b5ed7\"}")),
    ("color: #0b0e14", Some("${\"#0b0e14\"}")),
    ("color: #0bf", Some("${\"#0bf\"}")),
    ("color: #0b2f3a", Some("${\"#0b2f3a\"}")),
    ("color: #33e", Some("${\"#33e\"}")),
    ("& a#id { top: 0 }", Some("a${\"#id\"}")),
    ("& .nav-item#a-b { top: 0 }", Some("nav-item${\"#a-b\"}")),
    ("font-family: 'two words'", Some("\"two words\"")),
    ("content: ''", Some("\"\"")),
    ("content: '\\f101'", Some("r\"\\f101\"")),
    ("content: \"\\f101\"", Some("r\"\\f101\"")),
    ("background: url(http://a.example/b.png)", Some("url(\"http://a.example/b.png\")")),
    ("& .sm\\:wide { top: 0 }", Some("${r\".sm\\:wide\"}")),
    ("margin: 1rem 1e3px 1e-3px", None),
    ("color: #1e90ff", None),
    ("color: #0b1f3a", None),
    ("content: 'a' '\\'' \"\\00a0\\n\"", None),
    ("content: r\"\\f101\"", None),
    ("background: url(\"http://a.example/\"), url(a/b.png)", None),
    ("top: ${f::<'a, 'b>(1e3)}", None),
];

#[test]
fn the_lexers_errors_are_those_of_rustc_and_have_a_remedy() {
    for (index, (css, remedy)) in LEXING.into_iter().enumerate() {
        let source = format!("#[cfg(any())]\nfn f() {{ css! {{ {css} }} }}\n");
        let folder = folder(&format!("check/lexing-{index}"), &[("a.rs", &source)]);
        let mut rustc = Command::new("rustc");
        rustc.current_dir(&folder).args([
            "--edition=2024",
            "--crate-type=lib",
            "--emit=metadata",
            "a.rs",
        ]);
        assert_eq!(rustc.output().unwrap().status.success(), remedy.is_none(), "{css}");

        let outcome = istf_in(&folder, &["check", "a.rs"], "");
        assert_eq!(outcome.code, Some(remedy.is_some().into()), "{css}: {}", outcome.stderr);
        let Some(remedy) = remedy else { continue };
        assert!(outcome.stderr.contains(&format!("`{remedy}`")), "{}", outcome.stderr);
        assert!(
            outcome.stderr.contains("at a.rs:2:") && outcome.stderr.contains("1 error"),
            "{}",
            outcome.stderr
        );
    }
}

#[test]
fn no_prefix_of_a_file_makes_it_panic() {
    let source = "#!é\nuse a::{css as b, *}; #[cfg(a)] mod r#c { b!(\"\\u{e9}é ${d}\\\n e\"); }\n\
                  css! { é#é 'é' '\\é' url(//é) 0b é\"\\é\" r#\"é\"# /* é */ \\ $<a> } #[path = \"é\"] mod e;";
    let cuts = source
        .char_indices()
        .flat_map(|(at, _)| [source[..at].to_owned(), format!("css! {{ {} }}", &source[at..])]);
    let files: Vec<(String, String)> =
        cuts.enumerate().map(|(index, text)| (format!("{index}.rs"), text)).collect();
    let files: Vec<(&str, &str)> =
        files.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect();
    let outcome = istf_in(&folder("check/prefixes", &files), &["check", "."], "");
    assert!(
        outcome.refusal().contains(&format!("checked {} files", files.len())),
        "{}",
        outcome.stderr
    );
}
