//! Values take their canonical order and their shortest form.

mod on_the_fly;

#[track_caller]
fn assert_serializes(property: &str, input: &str, expected: &str) {
    let css = on_the_fly::file(&format!("a {{ {property}: {input} }}")).css();
    assert_eq!(css.split_once(':').unwrap().1, format!("{expected}}}"), "{property}: {input}");
}

#[test]
#[ignore = "needs ISTF_CORPORA"]
fn values_are_as_short_as_chromium_makes_them() {
    let corpora = std::env::var("ISTF_CORPORA").unwrap();
    let text = std::fs::read_to_string(format!("{corpora}/serialization/shortest.json")).unwrap();
    let cases: Vec<serde_json::Value> = serde_json::from_str(&text).unwrap();
    assert_eq!(cases.len(), 30);
    for case in cases {
        let [property, input, expected] =
            ["property", "input", "expected"].map(|key| case[key].as_str().unwrap());
        assert_serializes(property, input, expected);
    }
}

#[test]
fn where_order_or_repetition_carries_meaning_the_value_is_left_alone() {
    for (property, value) in [
        ("paint-order", "stroke fill"),
        ("position-try-fallbacks", "flip-start flip-block"),
        ("transition", "color 0s 1s"),
        ("animation", "1s ease ease"),
        ("animation", "reverse normal 1s"),
        ("animation", "none forwards 1s"),
        ("grid-row", "a / auto"),
        ("scale", "2 1"),
        ("columns", "auto / 1px"),
        ("text-overflow", "ellipsis ellipsis"),
        ("background-size", "10px 10px"),
        ("background-position", "10px 10px"),
        ("place-items", "center safe center"),
        ("grid-row", "2 / 2"),
        ("font-family", "Red Serif, FangSong"),
        ("border", "red var(--style) 1px"),
    ] {
        assert_serializes(property, value, value);
    }
}

#[test]
fn an_invalid_or_unknown_value_never_becomes_a_valid_one() {
    for (property, value) in [
        ("margin", "1px 1px 1px 1px 1px"),
        ("margin", "inherit inherit"),
        ("flex", "0 2 1"),
        ("z-index", "1.0"),
        ("grid-template-columns", "repeat(2.0, 1fr)"),
        ("made-up", "RED 1px 1px"),
    ] {
        assert_serializes(property, value, value);
    }
}

#[test]
fn a_value_with_a_reference_keeps_its_order() {
    let width = 1;
    let css = istf::css! { border: red solid ${width}px; margin: ${width}px ${width}px; }.to_css();
    assert!(css.ends_with("{border:red solid 1px;margin:1px 1px}"), "{css}");
}
