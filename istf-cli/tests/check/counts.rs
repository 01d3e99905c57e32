//! Lists of messages that are cut.

use crate::run::{Outcome, folder, istf_in};
use serde_json::Value;

fn run(name: &str, file: (&str, &str), arguments: &[&str]) -> Outcome {
    let files = [("Cargo.toml", "[package]\nname = \"a\""), file];
    istf_in(&folder(&format!("check/counts/{name}"), &files), arguments, "")
}

/// How many messages of a severity are listed, plus those that the notes count.
fn accounted(stderr: &str, severity: &str) -> usize {
    let listed = stderr.lines().filter(|line| line.starts_with(&format!("{severity}: "))).count();
    let noted = |line: &str| {
        let rest = line.strip_prefix("note: the list is cut here, and leaves out ")?;
        rest.split_once(&format!(" more {severity}"))?.0.parse::<usize>().ok()
    };
    assert!(listed <= 101 && stderr.lines().any(|line| noted(line).is_some()), "{stderr}");
    listed + stderr.lines().filter_map(noted).sum::<usize>()
}

#[test]
fn check_counts_the_errors_that_it_leaves_out() {
    let slips = "top: 1;\n".repeat(130);
    for (file, text, count) in [
        ("a.rs", "css! { top: 1 }\n".repeat(130), 130),
        ("a.rs", "css! { top: 1em }\n".repeat(130), 130),
        ("a.rs", format!("css! {{ {slips} }}").repeat(3), 390),
        ("a.rs", format!("tw!(\"{}\")", "-flex ".repeat(130)), 130),
        ("a.rs", format!("css! {{ {} }}", "@apply -flex; top: theme(a.b);".repeat(65)), 130),
        ("a.css", format!("a {{ {slips} }}"), 130),
        ("a.css", format!("a {{ {slips} }}").repeat(3), 390),
        ("a.module.css", format!(".a {{ {slips} }}"), 130),
    ] {
        let outcome = run("errors", (file, &text), &["check", "."]);
        let summary = format!("checked 1 file: {count} errors, 0 warnings; the list was cut");
        assert!(outcome.refusal().contains(&summary), "{:?}", outcome.stderr.lines().last());
        assert_eq!(accounted(&outcome.stderr, "error"), count);

        let outcome = run("errors", (file, &text), &["check", ".", "--format", "json"]);
        let listed: Vec<Value> = serde_json::from_str(&outcome.stdout).unwrap();
        let total: u64 =
            listed.iter().map(|entry| 1 + entry["unlisted"].as_u64().unwrap_or(0)).sum();
        assert_eq!(total, count as u64);
        assert!(outcome.stderr.starts_with(&summary), "{}", outcome.stderr);
    }
}

#[test]
fn warnings_are_counted_and_hide_no_error() {
    let text = "css! { :hover { top: 0 } }\n".repeat(130) + &"css! { top: 1 }\n".repeat(3);
    let outcome = run("warnings", ("a.rs", &text), &["check", "."]);
    assert!(outcome.refusal().contains("3 errors, 130 warnings; the list was cut"));
    assert_eq!(accounted(&outcome.stderr, "warning"), 130);
}

#[test]
fn a_file_that_is_also_included_counts_once() {
    let css = "a { top: 1 }\n".repeat(130);
    let files = [
        ("Cargo.toml", "[package]\nname = \"a\""),
        ("a.css", &*css),
        ("b.rs", "include_css!(\"a.css\"); include_css!(\"a.css\");"),
    ];
    let outcome = istf_in(&folder("check/counts/included", &files), &["check", "."], "");
    assert!(
        outcome.refusal().contains("130 errors, 0 warnings"),
        "{:?}",
        outcome.stderr.lines().last()
    );
}

#[test]
fn the_other_commands_count_them_too() {
    let (rust, css) = ("css! { top: 1 }\n".repeat(130), ".a { top 0 }\n".repeat(130));
    for (file, arguments) in [
        (("src/lib.rs", &*rust), &["extract"][..]),
        (("a.css", &*css), &["encode", "a.css"]),
        (("a.css", &*css), &["module", "a.css"]),
    ] {
        assert_eq!(accounted(run("commands", file, arguments).refusal(), "error"), 130);
    }
}

#[test]
fn a_count_is_a_lower_bound_where_checking_stopped() {
    let outcome = run("bound", ("a.css", &".a { top: 1 }\n".repeat(300)), &["module", "a.css"]);
    assert!(outcome.stderr.contains("leaves out at least 151 more warnings"), "{}", outcome.stderr);
}

#[test]
fn a_whole_list_has_no_note() {
    let outcome = run("whole", ("a.rs", &"css! { top: 1 }\n".repeat(100)), &["check", "."]);
    assert!(outcome.refusal().ends_with("100 errors, 0 warnings\n"));
    assert!(!outcome.stderr.contains("cut"));
}
