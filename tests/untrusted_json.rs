//! Malformed or hostile ISTF JSON gets an error with the marker's index, and never leaves its place.

use cssparser::{ParseError, Parser, Token};
use istf::Style;
use proptest::prelude::*;
use serde_json::{Value, json};

#[track_caller]
fn assert_refused(json: &str, index: usize, cause: &str) {
    let message = Style::from_json(json).expect_err(json).to_string();
    let names_index =
        [":", ","].iter().any(|end| message.starts_with(&format!("marker {index}{end}")));
    assert!(names_index && message.contains(cause), "{json}: {message}");
}

#[test]
fn a_malformed_array_is_refused_at_the_marker() {
    for (json, index, cause) in [
        (r#"[[0,1],[3,"a"]]"#, 0, "never closed"),
        (r#"[[0,1],[3,"a"],[1],[1]]"#, 3, "closes no rule"),
        (r#"[[0,1],[3,"a"],[13,"x"],[18,"f"],[16],[1]]"#, 4, "can't stand here"),
        (r#"[[0,1],[3,"a"],[24,[[1]]],[1]]"#, 2, "in its nested array"),
        (r#"[[24,[[0,1],[3,"a"]]],[1]]"#, 0, "never closed"),
        (r#"[[0,1],[27]]"#, 1, "unknown marker"),
        (r#"[[0,1],[99999999999999999999]]"#, 1, "unknown marker"),
        (r#"[[0,18]]"#, 0, "unknown rule type"),
        (r#"[[0,"1"]]"#, 0, "takes the number"),
        (r#"[[0,1],[3,7]]"#, 1, "takes a string"),
        (r#"[[0,1],[3,null]]"#, 1, "expected a string"),
        (r#"[[0,1],[3,"a","b"]]"#, 1, "at most one argument"),
        (r#"[[0,1],[3,"a"],[1,1]]"#, 2, "no argument"),
        (r#"[[24,"a{}"]]"#, 0, "takes an array"),
        (r#"[[0,1],[3,"\ud800"]]"#, 1, "escape"),
        (r#"[[0,1],[3,"a"#, 1, "ends early"),
        (r#"[[0,1],[13,"top"],[14,0],[1]]"#, 1, "expected a selector"),
        (r#"[[0,1],[3,"a"],[13,"top"],[1]]"#, 2, "no value"),
        (r#"[[13,"top"],[14,0]]"#, 0, "outside any rule"),
        (r#"[[0,8],[2,"to"],[1]]"#, 0, "can't stand here"),
        (r#"[[0,0],[17,"a"],[1]]"#, 1, "name of the at-rule"),
        (r#"[[0,7],[17,""],[1]]"#, 1, "has no name"),
        (r#"[[0,7],[20,""],[1]]"#, 1, "has no name"),
    ] {
        assert_refused(json, index, cause);
    }
    for json in ["", "{}", "[] []", "[,]", "[[1],]"] {
        assert!(Style::from_json(json).is_err(), "{json}");
    }
}

#[test]
fn text_that_would_leave_its_place_is_refused_at_the_marker() {
    for (markers, index, cause) in [
        (r#"[13,"x"],[14,"a;b:c"]"#, 3, "would end"),
        (r#"[13,"x"],[23,"a}b{"]"#, 3, "unmatched"),
        (r#"[13,"x"],[14,"a{}"]"#, 3, "would end"),
        (r#"[13,"x"],[14,"{}a{}"]"#, 3, "would end"),
        (r#"[13,"x"],[14,"{}"],[14,"a"]"#, 4, "expected a rule"),
        (r#"[13,"result"],[14,"a{}"]"#, 3, "would end"),
        (r#"[13,"x"],[14,"/*"]"#, 3, "comment"),
        (r#"[13,"x"],[14,"'</STYLE>'"]"#, 3, "<style>"),
        (r#"[13,"x"],[14,"\u0000h\u0000"]"#, 3, "NUL"),
        (r#"[13,"x:y;z"],[14,0]"#, 2, "identifier"),
        (r#"[13,"x"],[18,"\\75rl"],[19]"#, 3, "identifier"),
        (r#"[13,"x"],[18,"url"],[14,"'a');b:url('c'"],[19]"#, 3, "unmatched"),
        (r#"[13,"x"],[25,"'"],[14,"a';b:'"],[26]"#, 4, "end its string"),
        (r#"[13,"x"],[25,"'"],[14,"</sty"],[14,"le>"],[26]"#, 3, "<style>"),
        (r#"[0,1],[21,"b, main"],[1]"#, 3, "another selector"),
        (r#"[0,1],[6],[3,"b/"],[5],[7],[1]"#, 4, "not a selector"),
        (r#"[0,1],[6],[4],[3,"-suffix"],[7],[1]"#, 5, "extend the name"),
        (r#"[0,1],[6],[3,"u"],[3,"rl(a')')"],[7],[1]"#, 5, "colon"),
        (r#"[0,1],[2,"a,main"],[1]"#, 3, "identifier"),
        (r#"[0,4],[17,"a/"],[34,"*"],[1]"#, 3, "comment"),
        (r#"[0,0],[64,"a{}b"],[1]"#, 3, "identifier"),
    ] {
        assert_refused(&format!(r#"[[0,1],[3,"a"],{markers},[1]]"#), index, cause);
    }
}

#[test]
fn a_custom_property_may_hold_a_comment_and_a_block() {
    let style = Style::from_json(r#"[[0,1],[3,"a"],[13,"--x"],[14,"/* } */ {a:b}"],[1]]"#);
    assert_eq!(style.unwrap().to_css(), "a{--x:/* } */ {a:b}}");
}

#[test]
fn nesting_of_every_kind_stops_at_the_limit() {
    let value = r#"[0,1],[3,"a"],[13,"x"],"#;
    for (lead, level) in [
        ("", r#"[0,4],[17,"all"],"#),
        ("", "[24,["),
        ("[0,1],", r#"[6],[18,":is"],"#),
        ("[0,1],", "[6],[21,["),
        (value, r#"[18,"f"],"#),
        (value, "[15],"),
        (value, "[23,["),
    ] {
        let error = Style::from_json(&format!("[{lead}{}", level.repeat(100_000))).unwrap_err();
        assert!(error.to_string().contains("128 levels"), "{level}: {error}");
    }
}

#[test]
fn selectors_that_multiply_stop_at_the_output_limit() {
    let rules = r#"[0,1],[6],[4],[4],[4],[4],[7],"#.repeat(40);
    let json = format!(r#"[[0,1],[3,".a"],{rules}[13,"x"],[14,0]{}]"#, ",[1]".repeat(41));
    assert!(Style::from_json(&json).unwrap_err().to_string().contains("64 MiB"));
}

fn text() -> impl Strategy<Value = String> {
    const PIECES: [&str; 28] = [
        "a", "a", ".b", ":c", "u", "rl(", "url(", "url", "(", ")", ")", "{", "}", "[", "]", "'",
        "\"", "\\", "\\75", "/", "*", ";", " ", "\n", "<", "/style", ",", "--",
    ];
    prop::collection::vec(prop::sample::select(&PIECES[..]), 1..4)
        .prop_map(|pieces| pieces.concat())
}

/// One rule, with arbitrary text in neighbouring markers of one kind.
fn rule() -> impl Strategy<Value = Value> {
    (0..7, text(), text()).prop_map(|(shape, a, b)| match shape {
        0 => json!([[0, 1], [6], [3, a], [3, b], [7], [13, "x"], [14, 1], [1]]),
        1 => json!([[0, 1], [3, a], [0, 1], [3, b], [13, "x"], [14, 1], [1], [1]]),
        2 => json!([[0, 1], [3, "a"], [13, "x"], [15], [14, a], [14, b], [16], [1]]),
        3 => json!([[0, 1], [3, "a"], [13, "x"], [18, a], [14, b], [19], [1]]),
        4 => json!([[0, 1], [3, "a"], [13, "x"], [18, "url"], [14, a], [23, b], [19], [1]]),
        5 => json!([[0, 1], [3, "a"], [13, "x"], [25, "'"], [14, a], [14, b], [26], [1]]),
        _ => json!([[0, 5], [17, a], [17, b], [13, "x"], [14, 1], [1]]),
    })
}

/// The `;` and `{}` that cssparser sees at this level and in blocks.
fn outline(parser: &mut Parser<'_>, found: &mut String) {
    while let Ok(token) = parser.next() {
        match token {
            Token::Semicolon => found.push(';'),
            Token::CurlyBracketBlock => {
                found.push('{');
                let _ = parser.parse_nested_block(|block| {
                    outline(block, found);
                    Ok::<(), ParseError<()>>(())
                });
                found.push('}');
            }
            _ => {}
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 20_000, failure_persistence: None, ..Default::default() })]

    #[test]
    fn an_accepted_rule_is_one_rule_with_one_declaration(rule in rule()) {
        if let Ok(style) = Style::from_json(&rule.to_string()) {
            let (css, mut found) = (style.to_css() + "next{}", String::new());
            outline(&mut Parser::new(&css), &mut found);
            prop_assert_eq!(found, "{}{}", "{}", css);
            prop_assert!(!css.contains("</style"));
        }
    }
}
