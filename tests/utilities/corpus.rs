//! twind's own test cases.

use crate::compile;
use serde_json::Value;
use std::path::PathBuf;

/// Here twind leaves rules of equal precedence in the order of use, where we have one fixed order.
/// `browser/twind.test.mjs` checks with twind's own figures that they are equal.
const TIED: &[&str] = &[
    "((underline) (text(center 2xl)) (((font(bold)))))",
    "my-2 text(center gray-500) underline font-bold px-5",
    "bg-gradient-to-r from-purple-400 via-pink-500 to-red-500",
    "font(sans italic bold)",
    "text(4xl underline) font(bold sans) transition hover:(transform rotate-6 scale-125 cursor-pointer) \
     active:(transform -rotate-12 scale-150)",
    "!(text-center font-bold)",
    "hover:!(text-center font-bold)",
    "rotate-[23deg] rotate-[2.3rad] rotate-[401grad] rotate-[1.5turn]",
];

#[test]
#[ignore = "needs ISTF_CORPORA"]
fn twinds_cases_hold() {
    let folder = PathBuf::from(std::env::var_os("ISTF_CORPORA").unwrap()).join("twind");
    let config = istf_compiler::loader::load(&folder.join("istf.toml")).unwrap();
    let text = std::fs::read_to_string(folder.join("cases.json")).unwrap();
    let cases: Vec<Value> = serde_json::from_str(&text).unwrap();
    assert_eq!(cases.len(), 791);
    let mut reordered = Vec::new();
    for case in &cases {
        let input = case["input"].as_str().unwrap();
        let mut outcome = compile(input, &config);
        assert_eq!(outcome.errors, [""; 0]);
        assert_eq!(outcome.class, case["class"]);
        let mut rules: Vec<String> = serde_json::from_value(case["rules"].clone()).unwrap();
        if outcome.rules != rules {
            reordered.push(input.split_whitespace().collect::<Vec<_>>().join(" "));
            outcome.rules.sort();
            rules.sort();
            assert_eq!(outcome.rules, rules);
        }
    }
    assert_eq!(reordered, TIED);
}
