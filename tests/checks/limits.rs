//! Long, deep and arbitrary input. A matcher that backtracked would never finish these.

use crate::{culprits, in_file};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

#[test]
fn a_long_value_is_checked_to_its_end() {
    for (property, part, last) in [
        ("background", "url(a) 0 0 / 1px no-repeat, ", "red"),
        ("box-shadow", "0 0 1px red, ", "0 0"),
        ("animation", "none none 1s 1s, ", "none"),
        ("font-family", "a ", "b"),
        ("stroke-dasharray", "1 ", "1"),
        ("grid-template-columns", "[a] 1px ", "repeat(auto-fill, 1px) 1px"),
        ("grid-template", "[a] \"a\" 1px [b] ", "/ 1px"),
    ] {
        let value = format!("{property}: {}{last}", part.repeat(1000));
        assert_eq!(culprits(&value), [""; 0], "for {property}");
        assert_eq!(culprits(&format!("{value} 1hz")), ["1hz"], "for {property}");
    }
}

#[test]
fn nested_functions_are_matched_once_each() {
    let nested = |depth: usize, inner: &str| {
        format!(
            "color: {}{inner}{}",
            "color-mix(in srgb, 1% ".repeat(depth),
            ", red)".repeat(depth)
        )
    };
    assert_eq!(culprits(&nested(127, "red")), [""; 0]);
    assert_eq!(culprits(&nested(15, "rde")), ["rde"]);
    let sum = format!("top: {}1px + 1{}", "calc(".repeat(127), ")".repeat(127));
    assert_eq!(culprits(&sum), ["1"]);
}

#[test]
fn checking_stops_at_a_limit_that_it_names() {
    let found = in_file(&"a { top: 1 }".repeat(1000));
    assert_eq!(found.len(), 201);
    assert_eq!(found[200].message, "checking stops here, at the limit of 200 messages");
}

fn soup() -> impl Strategy<Value = String> {
    let tokens = "0 1 -1px 1é 1\\70 x 1e3 9% + - * / , : < = . a é \\0 from not and or auto red #é #12 \"\" \"é\" \
                  url(a) --a -a-b width min-width";
    let tokens: Vec<_> = tokens.split(' ').chain([" "; 12]).map(String::from).collect();
    proptest::sample::select(tokens).prop_recursive(3, 24, 6, |inner| {
        let names = &["", "calc", "round", "clamp", "var", "rgb", "é", "repeat", "linear-gradient"];
        let list = proptest::collection::vec(inner, 0..6).prop_map(|parts| parts.join(" "));
        prop_oneof![
            list.clone(),
            list.clone().prop_map(|contents| contents.replace(' ', "")),
            (proptest::sample::select(names), list)
                .prop_map(|(name, list)| format!("{name}({list})")),
        ]
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn every_message_points_inside_the_source(soup in soup()) {
        for template in [
            "a{width:?}", "a{background:?}", "a{grid:?}", "a{font:?}", "a{?:0}", "a:nth-child(?){}",
            "@media ?{}", "@media (?){}", "@container (?){}", "@supports ?{}", "@layer ?;",
        ] {
            let css = template.replace('?', &soup);
            for found in in_file(&css) {
                prop_assert!(css.get(found.place).is_some(), "in {css}");
            }
        }
    }
}
