//! Calls that `dx fmt` would damage, and calls that it has damaged.

use crate::{messages, run};

fn in_rsx(call: &str) -> String {
    format!(
        "fn view() -> Element {{\n    rsx! {{\n        div {{\n            class: {call},\n        }}\n    }}\n}}\n"
    )
}

fn outside_rsx(call: &str) -> String {
    format!(
        "fn view() -> Element {{\n    let class = {call};\n    rsx! {{ div {{ class }} }}\n}}\n"
    )
}

#[track_caller]
fn assert_one(name: &str, source: &str, start: &str) {
    let found = messages(name, &[("a.rs", source)]);
    let is_it =
        |only: &str| only.starts_with(start) && only.contains("move the call out of `rsx!`");
    assert!(matches!(&found[..], [only] if is_it(only)), "{source}{found:#?}");
}

#[track_caller]
fn assert_none(name: &str, source: &str) {
    assert_eq!(messages(name, &[("a.rs", source)]), [""; 0], "{source}");
}

/// Calls as written, and as dioxus-autofmt 0.7.10 prints them, which doesn't compile.
const BROKEN: [(&str, &str); 13] = [
    ("css! { font-size: 12px; width: ${w}px; }", "css! { font - size : 12px; width : ${ w } px; }"),
    ("css!(width: 50%;)", "css!(width : 50 %;)"),
    ("css!(color: #fff;)", "css!(color : # fff;)"),
    ("css!(top: -1px;)", "css!(top : - 1px;)"),
    ("css!(color: var(--a);)", "css!(color : var(-- a);)"),
    ("css!(&:hover { top: 0; })", "css!(&: hover { top : 0; })"),
    ("css!(& .box { top: 0; })", "css!(& . box { top : 0; })"),
    ("css!(background: url(a/b.png);)", "css!(background : url(a / b.png);)"),
    ("css!(@apply flex;)", "css!(@ apply flex;)"),
    ("css_vars!(width: ${w}px;)", "css_vars!(width : ${ w } px;)"),
    ("global_css!(a { font-size: 1px; })", "global_css!(a { font - size : 1px; })"),
    ("keyframes!(50% { top: 0; })", "keyframes!(50 % { top : 0; })"),
    (
        "{ css_module!(a { .a-b { top: 0; } }); a::A_B }",
        "{ css_module!(a { .a - b { top : 0; } }); a::A_B }",
    ),
];

/// The same, where the result compiles and means something else.
const CHANGED: [(&str, &str); 6] = [
    ("css! { & .a .b { top: 0; } }", "css! { & .a.b { top : 0; } }"),
    ("css!(& li ::marker { color: red; })", "css!(& li::marker { color : red; })"),
    ("css!(& a [b] { top: 0; })", "css!(& a[b] { top : 0; })"),
    ("css!(&[open] { top: 0; })", "css!(& [open] { top : 0; })"),
    ("css!(& ${CARD}.a { ${BASE}; })", "css!(& ${ CARD } .a { ${ BASE }; })"),
    ("global_css!(main .a { top: 0; })", "global_css!(main.a { top : 0; })"),
];

/// The formatter's output for a call in `rsx!`.
fn formatted(call: &str) -> String {
    let source = in_rsx(call);
    let file = syn::parse_file(&source).unwrap();
    let edits = dioxus_autofmt::try_fmt_file(&source, &file, Default::default()).unwrap();
    dioxus_autofmt::apply_formats(&source, edits)
}

#[test]
fn the_recorded_output_is_the_formatters() {
    let words = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    for (written, printed) in BROKEN.into_iter().chain(CHANGED) {
        assert!(words(&formatted(written)).contains(printed), "{}", formatted(written));
    }
}

#[test]
fn a_call_that_dx_fmt_would_damage_is_warned_of_within_rsx_only() {
    let name = "formatters/before";
    for (written, _) in BROKEN {
        assert_one(name, &in_rsx(written), "warning a.rs:4: `dx fmt` would break");
        assert_none(name, &outside_rsx(written));
    }
    for written in CHANGED.map(|pair| pair.0).into_iter().chain(["css!(margin: 0 .5rem;)"]) {
        assert_one(name, &in_rsx(written), "warning a.rs:4: `dx fmt` would change");
        assert_none(name, &outside_rsx(written));
    }
}

#[test]
fn a_broken_call_gets_one_error_wherever_it_is() {
    for (_, printed) in BROKEN {
        assert_one("formatters/broken", &in_rsx(printed), "error a.rs:4: `dx fmt` has re-spaced");
        assert_one(
            "formatters/broken",
            &outside_rsx(printed),
            "error a.rs:2: `dx fmt` has re-spaced",
        );
    }
}

#[test]
fn a_changed_call_gets_a_warning_within_rsx_only() {
    for (_, printed) in CHANGED {
        assert_one(
            "formatters/changed",
            &in_rsx(printed),
            "warning a.rs:4: `dx fmt` has re-spaced",
        );
        assert_none("formatters/changed", &outside_rsx(printed));
    }
    let unchecked = in_rsx("css!(#![allow(unknown)] color : # fff;)");
    assert_one("formatters/changed", &unchecked, "warning a.rs:4: `dx fmt` has re-spaced");
}

#[test]
fn a_call_that_survives_gets_nothing_before_or_after() {
    for call in [
        "css! { color: ${accent()}; margin: 0 auto !important; }",
        "css!(top: calc(${a}*2); font: 12px/1.5 serif; &.on > a { top: 0; })",
        "css!(top: calc(2px - 1px); font: ${size}/2 serif; color: rgb(${red},0,0);)",
        "css! {\n    font-size: 12px;\n    color: red;\n}",
        "css!(\"font-size: ${size}px; & .a .b { top: 0; }\")",
        "css!(r#\"\n        font-size: 1em;\n        & .a .b { top: 0; }\n    \"#)",
        "tw!(\"p-4 md:(flex -m-2)\", \"font-bold\" => !is_on, extra)",
    ] {
        assert_none("formatters/survivors", &in_rsx(call));
        assert_none("formatters/survivors", &formatted(call));
    }
    assert_none("formatters/survivors", &format!("#[rustfmt::skip]\n{}", in_rsx(BROKEN[0].0)));
}

#[test]
fn a_slip_of_the_authors_is_not_blamed_on_the_formatter() {
    for source in [
        in_rsx("css!(colr : red;)"),
        in_rsx("css!(width: 50 %;)"),
        outside_rsx("css!(top : 0; width: 50 %;)"),
    ] {
        let found = messages("formatters/slips", &[("a.rs", &source)]);
        assert!(!found.is_empty() && !found.concat().contains("dx fmt"), "{found:?}");
    }
}

#[test]
fn lines_that_the_formatter_repeats_are_named_before_and_after() {
    let name = "formatters/lines";
    let declarations = "color: red;\nmargin: 0 auto;\npadding: 8px 16px;\ndisplay: flex;\n";
    for call in [
        format!("css! {{\n{declarations}position: absolute;\ntop: 0;\n}}"),
        // This leaves a brace unpaired.
        format!("css! {{\n{declarations}& .active {{\ntop: 0;\n}}\n}}"),
        "css!(r#\"\n        background: url(http://a.example/b.png);\n    \"#)".into(),
    ] {
        assert_one(name, &in_rsx(&call), "warning a.rs:4: `dx fmt` would break");
        assert_one(name, &formatted(&call), "error a.rs:");
    }
}

#[test]
fn rsx_that_the_formatter_gives_up_on_is_left_to_rustc() {
    let deep = format!("{}css!(font-size: 1px;){}", "(".repeat(100_000), ")".repeat(100_000));
    for source in [
        in_rsx("f(rsx! { , }, css!(font-size: 1px;))"),
        in_rsx("css!(font-size: 1px;) +"),
        in_rsx(&deep),
    ] {
        let folder = run::folder("check/formatters/malformed", &[("a.rs", &source)]);
        let outcome = run::istf_in(&folder, &["check", "."], "");
        assert_eq!(outcome.stderr, "checked 1 file: 0 errors, 0 warnings\n");
    }
}

#[test]
fn the_manual_and_the_example_are_safe_from_dx_fmt() {
    let manual = include_str!("../../../docs/dioxus.md");
    let blocks = manual
        .split("```rust")
        .skip(1)
        .filter_map(|rest| rest.split_once('\n')?.1.split("```").next());
    let sources: Vec<&str> =
        blocks.chain([include_str!("../../../examples/dioxus/src/app.rs")]).collect();
    assert!(sources.len() > 3);
    for source in sources {
        assert_none("formatters/manual", &format!("fn block() {{\n{source}}}"));
    }
}
