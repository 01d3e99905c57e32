//! Public test data that needs no browser. `ISTF_CORPORA` names its folder.

mod on_the_fly;

use std::path::PathBuf;

fn corpus(path: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("ISTF_CORPORA").expect("ISTF_CORPORA names the test data"))
        .join(path)
}

#[test]
#[ignore = "needs ISTF_CORPORA"]
fn values_serialize_as_the_web_platform_tests_expect() {
    let text = std::fs::read_to_string(corpus("serialization/values.json")).unwrap();
    let cases: Vec<serde_json::Value> = serde_json::from_str(&text).unwrap();
    assert_eq!(cases.len(), 697);
    for case in cases {
        let [property, input, expected] =
            ["property", "input", "expected"].map(|key| case[key].as_str().unwrap());
        let css = on_the_fly::file(&format!("a {{ {property}: {input} }}")).css();
        assert_eq!(css, format!("a{{{property}:{expected}}}"));
    }
}
