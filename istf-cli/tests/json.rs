//! `istf encode` and `istf decode`.

mod run;

use run::{corpus, istf};
use serde_json::{Value, json};

fn encode(css: &str) -> Value {
    serde_json::from_str(istf(&["encode", "-"], css).result()).unwrap()
}

fn decode(json: &Value) -> String {
    istf(&["decode", "-"], json.to_string()).result().into()
}

/// What the compiler makes of `css`, with no JSON in between.
fn flat(css: &str) -> String {
    use istf_compiler::{Kind, compile, compile::precompute::Precomputed, config::Config, read};
    let source = read::file_source(css, "input.css", proc_macro2::Span::call_site());
    let config = Config { prefix: false, ..Config::default() };
    let compiled = compile(&source, Kind::Global, &Default::default(), &config, &mut Vec::new());
    let Precomputed::Fixed { css, .. } = compiled.precomputed else { unreachable!() };
    css
}

#[test]
#[ignore = "needs ISTF_CORPORA"]
fn the_examples_of_the_specification_hold() {
    let examples = std::fs::read(corpus("istf/examples.json")).unwrap();
    let examples: Vec<Value> = serde_json::from_slice(&examples).unwrap();
    assert!(!examples.is_empty());
    for example in examples {
        let css = example["css"].as_str().unwrap();
        if example["directions"].as_array().unwrap().contains(&json!("encode")) {
            assert_eq!(encode(css), example["istf"], "{css}");
        }
        assert_eq!(decode(&example["istf"]), flat(css));
    }
}

#[test]
#[ignore = "needs ISTF_CORPORA"]
fn whatever_encodes_decodes_to_what_the_compiler_gives_in_both_numberings() {
    let mut encoded = 0;
    for folder in ["nesting", "parser", "stylesheets"] {
        for file in corpus(folder).read_dir().unwrap() {
            let css = std::fs::read_to_string(file.unwrap().path()).unwrap();
            let expected = flat(&css);
            for flags in [&[][..], &["--legacy-markers"]] {
                let json = istf(&[&["encode", "-"], flags].concat(), &css);
                if folder == "stylesheets" || json.code != Some(1) {
                    let decoded = istf(&[&["decode", "-"], flags].concat(), json.result());
                    assert_eq!(decoded.result(), expected);
                    encoded += 1;
                }
            }
        }
    }
    assert!(encoded > 6);
}

#[test]
fn what_the_specification_can_say_uses_only_its_markers() {
    assert_eq!(
        encode(
            "@import 'a.css' print; @page :first { @top-left { content: 'a' } } a[href] { grid-area: 1/2 !important }"
        ),
        json!([
            [0, 3],
            [17, "'a.css' print"],
            [1],
            [0, 6],
            [17, ":first"],
            [0, 9],
            [17, "top-left"],
            [13, "content"],
            [14, "\"a\""],
            [1],
            [1],
            [0, 1],
            [6],
            [3, "a"],
            [3, "[href]"],
            [7],
            [13, "grid-area"],
            [15],
            [14, 1],
            [14, "/"],
            [14, 2],
            [14, "!important"],
            [16],
            [1]
        ])
    );
}

#[test]
fn newer_at_rules_are_named_by_a_marker_of_ours() {
    assert_eq!(
        encode("@layer a; @container (width > 1px) {}"),
        json!([
            [0, 0],
            [65, "layer"],
            [17, "a"],
            [1],
            [0, 0],
            [64, "container"],
            [17, "(width > 1px)"],
            [1]
        ])
    );
}

#[test]
fn the_early_draft_has_other_numbers_and_no_universal_selector() {
    let legacy = r#"[[0,1],[5],[3,"*"],[9],[3,"a"],[6],[12,"top"],[13,"1px"],[1]]"#;
    assert_eq!(istf(&["encode", "--legacy-markers", "-"], "* > a { top: 1px }").result(), legacy);
    assert_eq!(istf(&["decode", "--legacy-markers", "-"], legacy).result(), "*>a{top:1px}");
    assert!(istf(&["decode", "-"], legacy).refusal().contains("add `--legacy-markers`"));
}

#[test]
fn a_number_that_a_double_would_change_is_a_string() {
    assert_eq!(
        encode("a { x: 16777217, 0.5, -2, 9007199254740993, 0.00000001, 1e3 }").as_array().unwrap()
            [3..9],
        [
            json!(16777217),
            json!(0.5),
            json!(-2),
            json!("9007199254740993"),
            json!("0.00000001"),
            json!("1e3")
        ]
        .map(|value| json!([14, value]))
    );
}

#[test]
fn a_url_has_quotes_only_if_it_needs_them() {
    let encoded = encode("a { x: url('a.png'), url('a (1).png') }");
    assert_eq!((&encoded[4][1], &encoded[7][1]), (&json!("a.png"), &json!("\"a (1).png\"")));
    assert_eq!(decode(&encoded), r#"a{x:url("a.png"), url("a (1).png")}"#);
}

#[test]
fn js_is_a_module_and_pretty_css_is_indented() {
    let json = r#"[[0,1],[3,"a"],[13,"top"],[14,"1px"],[1]]"#;
    assert_eq!(
        istf(&["encode", "--js", "-"], "a{top:1px}").result(),
        format!("export default {json};")
    );
    assert_eq!(istf(&["decode", "--pretty", "-"], json).result(), "a {\n  top: 1px;\n}");
}

#[test]
fn bad_input_exits_with_1_and_a_wrong_call_with_2() {
    assert!(istf(&["encode", "-"], "a {\n top: 'x }").refusal().contains("<stdin>:2:7"));
    assert!(
        istf(&["decode", "-"], "[[0,1],\n[99]]")
            .refusal()
            .contains("marker 1: unknown marker\nat <stdin>:2:1")
    );
    assert!(istf(&["decode", "missing.json"], "").refusal().contains("can't read `missing.json`"));
    for call in [&[][..], &["encode"], &["decode", "--js", "-"], &["transcode"]] {
        assert_eq!(istf(call, "").code, Some(2));
    }
}

#[test]
fn a_block_in_a_value_survives_a_round_trip() {
    let css = "a{top:{var(--a)}!important}@property --a{initial-value:b {c:d} {}}";
    assert_eq!(istf(&["decode", "-"], istf(&["encode", "-"], css).result()).result(), css);
}
