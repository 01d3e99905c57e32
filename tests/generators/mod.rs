//! Generates styles, from a fixed seed.
#![allow(dead_code, reason = "each test crate uses its own part")]

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

pub fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

fn joined(
    parts: &'static [&'static str],
    separators: &'static [&'static str],
    most: usize,
) -> impl Strategy<Value = String> {
    (select(parts), vec((select(separators), select(parts)), 0..most)).prop_map(|(first, rest)| {
        rest.iter().fold(first.to_owned(), |all, (separator, part)| all + separator + part)
    })
}

pub const VALUES: &[&str] = &[
    "0",
    "-.50px",
    "+1.0",
    "33.333333333%",
    "1e3",
    "red",
    "#fff",
    "\"a;}\\\"\"",
    "'b'",
    "\"é→\"",
    "url(a.png)",
    "url(\"a b\")",
    "rgb( 1,2 , 3 )",
    "calc(1px + (2px*3))",
    "var(--a,)",
    "var(--a ,.5)",
    "[a b]",
    "-webkit-box",
    "k",
];
/// Rust's lexer refuses these.
pub const STRING_ONLY_VALUES: &[&str] =
    &["1em", "'two words'", "\"\\f101\"", "a\\31", "url(//a/*b)", "a/**/b", "\"</style>\""];
pub const VALUE_REFERENCES: &[&str] = &[
    "$a",
    "${a}px",
    "-$<a>",
    "\"x${a}\"",
    "url($a)",
    "calc(1px + $a)",
    "$a$a",
    "var(--a,$a)",
    "k",
    "0",
];
/// References beside text that a harmless value could join.
pub const JOINING_REFERENCES: &[&str] =
    &["$a(\")\")", "${a}rl(\"(\")", "/$a*2", "\"</${a}\"", "\"\\4${a}\""];
/// Values that are copied into a template with no scan.
pub const PLAIN_VALUES: &[&str] = &["1", "", " ", "u", "url", "style", "a:b, #é%"];

/// The contents of a style rule, nested up to three deep.
pub fn contents(values: &'static [&'static [&'static str]]) -> impl Strategy<Value = String> {
    let value = select(values)
        .prop_flat_map(|values| joined(values, &[" ", "  ", ", ", ",", " / ", "\n"], 3));
    let declaration = (
        select(&["top", "COLOR", "--x", "animation", "user-select", "font-family"][..]),
        value,
        select(&["", "", " !important"][..]),
    )
        .prop_map(|(name, value, important)| format!("{name}: {value}{important};"));
    let block = vec(declaration.clone(), 0..3).prop_map(|items| items.join(" "));
    block.prop_recursive(3, 12, 3, move |inner| {
        let compounds = &["&", "a", ".b", "#c", "&.b", "a&", "*", "&:hover", "[d=\"e f\"]", ":not(&, a > b)", ":nth-child(2n + 1 of .b)"];
        let prelude = prop_oneof![
            3 => joined(compounds, &[" ", " > ", "+", " ~", ", "], 3),
            1 => select(&["@media (min-width: 1px)", "@supports (a:b)", "@layer a", "@scope (.a) to (.b)", "@starting-style"][..]).prop_map(String::from),
        ];
        let item = prop_oneof![
            2 => declaration.clone(),
            3 => (prelude, inner).prop_map(|(prelude, inner)| match prelude.starts_with("@scope") {
                true => format!("{prelude} {{ & {{ {inner} }} }}"),
                false => format!("{prelude} {{ {inner} }}"),
            }),
            1 => declaration.clone().prop_map(|inner| format!("@keyframes k {{ from, 50.0% {{ {inner} }} }}")),
        ];
        vec(item, 0..4).prop_map(|items| items.join("\n"))
    })
}
