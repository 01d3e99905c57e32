//! A sheet is compiled a rule at a time: with little memory, and to what it would give as a whole.

mod generators;
mod on_the_fly;

use generators::{STRING_ONLY_VALUES, VALUES, contents};
use istf_compiler::compile::bundle::Package;
use istf_compiler::config::Config;
use istf_compiler::modules::{self, Scoping};
use istf_compiler::read::file_source;
use istf_compiler::{Kind, compile};
use proc_macro2::Span;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use std::path::Path;

/// Rules in groups, some of which flatten to nothing.
fn sheet() -> impl Strategy<Value = String> {
    let rule = prop_oneof![
        3 => contents(&[VALUES, STRING_ONLY_VALUES]).prop_map(|contents| format!("p {{ {contents} }}")),
        2 => select(&["a { b {} }", "a {}", "@layer x, y;", "@font-face { src: url(a) }"][..]).prop_map(String::from),
    ];
    rule.prop_recursive(3, 8, 3, |inner| {
        let groups = &[
            "@media print",
            "@MEDIA",
            "@layer a",
            "@layer",
            "@supports (a:b)",
            "@container (width > 0)",
            "@starting-style",
        ];
        (select(&groups[..]), vec(inner, 0..3))
            .prop_map(|(head, rules)| format!("{head} {{ {} }}", rules.join("\n")))
    })
}

proptest! {
    #![proptest_config(generators::config(200))]

    #[test]
    fn the_css_is_what_the_evaluator_gives_for_the_whole(rules in vec(sheet(), 1..4)) {
        let outcome = on_the_fly::file(&rules.concat());
        let streamed = outcome.css();
        prop_assert_eq!(streamed, outcome.general().style(&[]).to_css());
    }
}

#[test]
fn a_sheet_takes_at_most_fifteen_times_its_memory() {
    let rule = |n| {
        format!(".a-{n} > b:hover {{ color: red; margin: 0 {n}px; @media print {{ top: 0 }} }}\n")
    };
    let rules: String = (100_000..104_000).map(rule).collect();
    let config = Config::default();
    let package = Package { name: "test", root: Path::new("."), config: &config };
    for css in [
        format!("@layer a {{ @media screen {{ {rules} }} }}"),
        format!("a {{ @apply flex; }} {rules}"),
        rules,
    ] {
        let source = file_source(&css, "a.css", Span::call_site());
        let plain =
            || _ = compile(&source, Kind::Global, &Default::default(), &config, &mut Vec::new());
        let module = || _ = modules::link(&source, Path::new("a.css"), Scoping::Local, &package);
        for peak in [
            allocation_counter::measure(plain).bytes_max,
            allocation_counter::measure(module).bytes_max,
        ] {
            assert!(peak < 14 * css.len() as u64, "{peak} bytes for {}", css.len());
        }
    }
}

#[test]
fn faults_past_those_that_are_kept_are_still_counted() {
    let source = file_source(&"a { *zoom: 1 }".repeat(25_000), "a.css", Span::call_site());
    let mut found = Vec::new();
    compile(&source, Kind::Global, &Default::default(), &Config::default(), &mut found);
    assert!(found.len() < 25_000);
    let listed = istf_compiler::read::reports(&found, &source);
    assert_eq!(listed.len() + listed[listed.len() - 1].unlisted.count as usize, 25_000);
}
