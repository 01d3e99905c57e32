//! `istf extract` with `fold = true`: which references it works out, and what it says of the others.

mod run;

use run::{Outcome, folder, istf_in};

const MANIFEST: &str = "[package]\nname = \"my-app\"\nedition = \"2024\"\n[workspace]\n";

fn extract(name: &str, settings: &str, files: &[(&str, &str)]) -> Outcome {
    let all = [&[("Cargo.toml", MANIFEST), ("istf.toml", settings)], files].concat();
    istf_in(&folder(&format!("fold/{name}"), &all), &["extract", "--explain"], "")
}

/// The value of each `--v` in the sheet, sorted.
fn values(outcome: &Outcome) -> Vec<&str> {
    let values = outcome.result().split("--v:").skip(1);
    let mut values: Vec<&str> = values.filter_map(|rest| rest.split(['}', ';']).next()).collect();
    values.sort_unstable();
    values
}

/// Checks the values of `--v` that each source gives.
#[track_caller]
fn check(name: &str, cases: &[(&str, &[&str])]) {
    for (source, expected) in cases {
        assert_eq!(
            values(&extract(name, "fold = true", &[("src/lib.rs", source)])),
            *expected,
            "{source}"
        );
    }
}

#[test]
fn numbers_are_worked_out_as_rust_does() {
    macro_rules! cases {
        ($($sort:ty = $value:expr),+) => {
            [$((
                concat!("const V: ", stringify!($sort), " = ", stringify!($value), "; fn f() { css! { --v: $V } }"),
                { const V: $sort = $value; V.to_string() },
            )),+]
        };
    }
    for (source, expected) in cases![
        i32 = 7 - 2 - 1,
        i32 = -7 / 2 + 0x11 % 5 * 2,
        u8 = 300_u32 as u8,
        i64 = (1 + 2) * -3,
        u32 = 2.9 as u32,
        f32 = 0.1 + 0.2,
        f64 = 0.1 + 0.2,
        f32 = 1.0 / 3.0,
        f64 = 0.1_f32 as f64,
        f32 = 1e3,
        f32 = (8_u8 + 8) as f32 * 1.5,
        bool = true
    ] {
        check("numbers", &[(source, &[&expected])]);
    }
}

#[test]
fn a_name_means_its_nearest_definition() {
    check(
        "names",
        &[
            ("const V: u8 = 1; fn f() { const V: u8 = 2; css! { --v: $V } }", &["2"]),
            ("const V: u8 = 1; mod a { fn f() { css! { --v: $V } } }", &[]),
            ("const V: u8 = 1; mod a { use super::*; fn f() { css! { --v: $V } } }", &["1"]),
            (
                "mod a { pub use super::b::*; } mod b { pub use super::a::*; } fn f() { css! { --v: ${a::V} } }",
                &[],
            ),
            (
                "#[cfg(a)] const V: u8 = 1; #[cfg(not(a))] const V: u8 = 2; fn f() { css! { --v: $V } }",
                &["1", "2"],
            ),
            (
                "struct T; impl<A> X<A> for T { const V: u8 = 1; fn f() { css! { --v: ${Self::V} } } }",
                &["1"],
            ),
            (
                "struct T; type U = T; impl T { const V: u8 = 1; } fn f() { css! { --v: ${U::V} } }",
                &["1"],
            ),
            ("fn f() { let v = 1; let v = v + 1; { let v = 5; } css! { --v: $v } }", &["2"]),
            ("static mut V: u8 = 1; fn f() { css! { --v: $V } }", &[]),
            ("fn f() { let mut v = 1; css! { --v: $v } }", &[]),
            ("fn f() { let v = 1; fn g(v: u8) { css! { --v: $v } } }", &[]),
            ("fn f() { let v = 1; let (v, _) = g(); css! { --v: $v } }", &[]),
            (
                "fn f() { let v = 1; g(|v| css! { --v: $v }); if let Some(v) = g() { css! { --v: $v } } }",
                &[],
            ),
            ("fn f() { let v = 1; match g() { A(v) => { v } B => css! { --v: $v } } }", &["1"]),
            ("fn f() { let v = 1; css! { --v: ${match g() { Some(v) => v, None => 2 }} } }", &[]),
        ],
    );
}

#[test]
fn names_are_followed_through_files_and_from_a_binary_to_its_library() {
    let files = [
        (
            "src/lib.rs",
            "pub mod theme; #[path = \"other.rs\"] mod moved; include!(\"more.rs\"); const C: u8 = 3;",
        ),
        ("src/theme.rs", "mod deep; pub use deep::A; pub use crate::moved::*;"),
        ("src/theme/deep.rs", "pub const A: u8 = super::super::C - 2;"),
        ("src/other.rs", "pub const B: u8 = crate::D - 2;"),
        ("src/more.rs", "pub const D: u8 = C + 1;"),
        ("src/main.rs", "use my_app::theme::{self, A}; fn f() { css! { --v: $A ${theme::B} } }"),
    ];
    assert_eq!(values(&extract("files", "fold = true", &files)), ["1 2"]);
}

#[test]
fn each_combination_of_choices_is_a_rule_up_to_64() {
    let choices = |count: usize| {
        let source =
            format!("fn f() {{ css! {{ --v: {} }} }}", "${if a { 0 } else { 1 }} ".repeat(count));
        extract("combinations", "fold = true", &[("src/lib.rs", &source)])
    };
    assert_eq!(values(&choices(2)), ["0 0", "0 1", "1 0", "1 1"]);
    assert_eq!(values(&choices(6)).len(), 64);
    assert!(
        values(&choices(7)).is_empty() && choices(7).stderr.contains("more than 64 combinations")
    );
}

#[test]
fn a_cycle_or_a_chain_past_32_definitions_is_left_to_the_runtime() {
    let chain = |length: usize, last: &str| {
        let link = |at| format!("const V{at}: u64 = V{0} + V{0};", at + 1);
        let items: String = (1..length).map(link).collect();
        let source =
            format!("{items} const V{length}: u64 = {last}; fn f() {{ css! {{ --v: $V1 }} }}");
        extract("chains", "fold = true", &[("src/lib.rs", &source)])
    };
    assert_eq!(values(&chain(32, "1")), [(1_u64 << 31).to_string()]);
    for outcome in [chain(33, "1"), chain(10_000, "1"), chain(3, "V1")] {
        assert!(values(&outcome).is_empty());
        assert!(
            outcome.stderr.contains("`${V1}` is part of a cycle, or of a chain of more than 32")
        );
    }
}

#[test]
fn what_would_show_even_if_the_guess_were_wrong_is_not_folded() {
    check(
        "unscoped",
        &[
            ("const V: u8 = 1; fn f() { css! { :not(&) { --v: $V } } }", &[]),
            ("const V: u8 = 1; fn f() { css! { --v: $V; @font-face { font-family: a } } }", &[]),
            ("const V: u8 = 1; fn f() { global_css! { a { --v: $V } } }", &[]),
            ("const V: &str = \"}\"; fn f() { css! { --v: $V } }", &[]),
            ("const V: u8 = 1; fn f() { css! { :where(&) { --v: $V } } }", &["1"]),
        ],
    );
}

#[test]
fn explain_names_the_reference_and_counts_what_folding_would_add() {
    let source = "const GAP: u8 = 4;\nfn f(size: u8) {\ncss! { --v: ${GAP * 2} };\ncss! { top: ${GAP}px; --v: ${theme.size(1)} } }";
    let left = "src/lib.rs:4: not extracted: it has references, which are evaluated at run time: `${theme.size(…)}`\n";
    let plain = extract("explained", "", &[("src/lib.rs", source)]);
    assert!(values(&plain).is_empty());
    assert!(
        plain.stderr.contains(left) && plain.stderr.contains("`${GAP * 2}`"),
        "{}",
        plain.stderr
    );
    assert!(plain.stderr.ends_with("`fold = true` in `istf.toml` would extract 1 more\n"));
    let folded = extract("explained", "fold = true", &[("src/lib.rs", source)]);
    assert_eq!(folded.stderr, format!("extracted 1 style, and left 1 to the runtime\n{left}"));
}
