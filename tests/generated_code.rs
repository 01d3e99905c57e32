//! Generated styles go through the real macros and rustc, and give what the compiler gives as a library.

mod generators;
mod on_the_fly;

use generators::{STRING_ONLY_VALUES, VALUE_REFERENCES, VALUES, config, contents};
use istf_compiler::Kind;
use on_the_fly::Outcome;
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;
use std::fs;
use std::path::Path;
use std::process::Command;

/// The value of every reference.
const VALUE: &str = "b1";

/// Each macro, its kind, and what it wraps round the contents of a rule. Some need the general plan.
const SHAPES: [(&str, Kind, &str, &str); 5] = [
    ("css", Kind::Scoped, "", ""),
    ("css", Kind::Scoped, "@media $a { margin-$a: 0; ", " }"),
    ("global_css", Kind::Global, "@layer a { p { ", " } }"),
    ("global_css", Kind::Global, "@supports ($a) { p { ", " } }"),
    ("css", Kind::Scoped, "#![name = \"own\"] ", ""),
];

/// Each call as it is written, and as the library compiles it.
fn calls() -> Vec<(String, Outcome)> {
    let mut runner = TestRunner::new(config(0));
    let mut calls = Vec::new();
    for (name, kind, before, after) in SHAPES.into_iter().cycle().take(40) {
        let mut css = |values| {
            [before, &contents(values).new_tree(&mut runner).unwrap().current(), after].concat()
        };
        for inline in [css(&[VALUES]), css(&[VALUES, VALUE_REFERENCES])] {
            calls.push((
                format!("{name}! {{ {inline} }}"),
                on_the_fly::inline(&inline, kind).unwrap(),
            ));
        }
        let string = css(&[VALUES, STRING_ONLY_VALUES, VALUE_REFERENCES]);
        calls.push((format!("{name}!({string:?})"), on_the_fly::string(&string, kind)));
    }
    // A call with no token has no file to take its name from, and an escape may swallow a space.
    calls.retain(|(call, outcome)| call != "css! {  }" && outcome.errors.is_empty());
    calls
}

/// What a program prints of each of the `calls`, in the package and the file that the library assumes.
fn run(calls: &[&str]) -> String {
    let checkout = Path::new(env!("CARGO_MANIFEST_DIR"));
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join("generated_code");
    let manifest = format!(
        "[package]\nname = \"test\"\nedition = \"2024\"\n[[bin]]\nname = \"styles\"\npath = \"c.rs\"\n\
         [dependencies]\nistf.path = {checkout:?}\n[profile.dev]\ndebug = false\n[workspace]\n"
    );
    let show = |call: &&str| format!("show(istf::{call});\n");
    let program = format!(
        "#![allow(deprecated)]\n\
         fn show(style: istf::Style) {{ println!(\"{{:?}}\", (&*style.class(), style.to_css(), style.markers())); }}\n\
         fn main() {{ let a = {VALUE:?};\n{} }}",
        calls.iter().map(show).collect::<String>()
    );
    fs::create_dir_all(&root).unwrap();
    fs::write(root.join("Cargo.toml"), manifest).unwrap();
    fs::copy(checkout.join("Cargo.lock"), root.join("Cargo.lock")).unwrap();
    fs::write(root.join("istf.toml"), "unknown = \"allow\"\nmode = \"silent\"\n").unwrap();
    fs::write(root.join("c.rs"), program).unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["run", "--offline", "--quiet"]).env("CARGO_TARGET_DIR", root.join("target"));
    let output = cargo.current_dir(&root).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn the_macros_give_the_classes_css_and_markers_of_the_library() {
    let calls = calls();
    let printed = run(&calls.iter().map(|(call, _)| call.as_str()).collect::<Vec<_>>());
    assert_eq!(printed.lines().count(), calls.len());
    assert!(calls.len() > 100);
    for ((call, outcome), line) in calls.iter().zip(printed.lines()) {
        let style = outcome.style(&[Some(VALUE)]);
        assert_eq!(
            line,
            format!("{:?}", (&*style.class(), style.to_css(), style.markers())),
            "{call}"
        );
    }
}
