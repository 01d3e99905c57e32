//! Fixes, the two forms of a call, and formatting.

use crate::editor::{Editor, TOKENS, list};
use serde_json::json;

/// The text after each action of this kind at the cursor.
fn outcomes(editor: &mut Editor, text: &str, kind: &str) -> Vec<String> {
    let only = json!({ "context": { "diagnostics": [], "only": [kind] } });
    let actions = list(&editor.show(text).ask_with("codeAction", only));
    actions
        .iter()
        .map(|action| editor.edited(&list(&action["edit"]["changes"][&editor.uri])))
        .collect()
}

#[test]
fn each_suggestion_is_a_fix() {
    let mut editor = Editor::new("fixes", &[TOKENS[0], TOKENS[1], ("logo.png", "")]);
    for (wrong, right) in [
        ("{ c‸olr: redd; }", "{ color: redd; }"),
        ("{ b‸ackgroundColor: red; }", "{ background-color: red; }"),
        ("{ display: f‸lexx; }", "{ display: flex; }"),
        ("{ width: 1‸0; }", "{ width: 10px; }"),
        ("{ color: \"r‸ed\"; }", "{ color: red; }"),
        ("{ color: r‸gb (0 0 0); }", "{ color: rgb(0 0 0); }"),
        ("{ width: ${n}p‸xx; }", "{ width: ${n}px; }"),
        ("{ color: var(--color-a‸cent); }", "{ color: var(--color-accent); }"),
        ("{ &:n‸th-chld(2) { top: 0; } }", "{ &:nth-child(2) { top: 0; } }"),
        ("{ :h‸over { top: 0; } }", "{ &:hover { top: 0; } }"),
        ("{ &::h‸over { top: 0; } }", "{ &:hover { top: 0; } }"),
        ("{ @m‸eida print { top: 0; } }", "{ @media print { top: 0; } }"),
        ("{ @apply \"p-4 f‸lx\"; }", "{ @apply \"p-4 flex\"; }"),
        ("{ @apply text(c‸entr); }", "{ @apply text(center); }"),
        ("{ background: asset(\"l‸ogp.png\"); }", "{ background: asset(\"logo.png\"); }"),
        ("{ margin: 1‸em 2em; }", "{ margin: ${1}em 2em; }"),
        ("{ margin: 1‸rm; }", "{ margin: 1rem; }"),
        ("{ color: #2‸ecc71; }", "{ color: ${\"#2ecc71\"}; }"),
        ("{ font-family: 'O‸pen Sans'; }", "{ font-family: \"Open Sans\"; }"),
        ("{ background: u‸rl(http://a/b); }", "{ background: url(\"http://a/b\"); }"),
        ("(\"content: \\\"🎨\\\";\\n c‸olr: red\")", "(\"content: \\\"🎨\\\";\\n color: red\")"),
        ("(\"content: h‸ello\")", "(\"content: \\\"hello\\\"\")"),
    ] {
        let fixed = outcomes(&mut editor, &format!("css!{wrong}"), "quickfix");
        assert_eq!(fixed, [format!("css!{right}")], "{wrong}");
    }
    let fixed = outcomes(&mut editor, "tw!(\"p-4 h‸ovr:flex\")", "quickfix");
    assert_eq!(fixed, ["tw!(\"p-4 hover:flex\")"]);
}

#[test]
fn a_call_goes_to_the_string_form_and_back() {
    let mut editor = Editor::new("forms", &[]);
    for (inline, string) in [
        (
            "css! { margin: ${1}em $gap; top: ${2}px; }",
            "css!(r#\"margin: 1em $gap; top: ${2}px;\"#)",
        ),
        ("css! { color: ${\"#2ecc71\"}; }", "css!(r#\"color: #2ecc71;\"#)"),
        ("css! { &[href=\"#a\"] { top: 0; } }", "css!(r##\"&[href=\"#a\"] { top: 0; }\"##)"),
        ("css! { content: r\"\\f101\"; }", "css!(r#\"content: \"\\f101\";\"#)"),
        (
            "keyframes! {\r\n    to { top: 0; }\r\n}",
            "keyframes!(r#\"\r\n    to { top: 0; }\r\n\"#)",
        ),
    ] {
        assert_eq!(outcomes(&mut editor, &format!("‸{inline}"), "refactor"), [string]);
        assert_eq!(outcomes(&mut editor, &format!("‸{string}"), "refactor"), [inline]);
    }
    for (before, after) in [
        ("css! {\n  top: 0; // a\n}", "css!(r#\"\n  top: 0; /* a */\n\"#)"),
        ("css! { margin: 1em; }", "css!(r#\"margin: 1em;\"#)"),
        (
            "css!(#![name = \"a\"] \"font-family: 'A b'\")",
            "css! { #![name = \"a\"] font-family: \"A b\" }",
        ),
    ] {
        assert_eq!(outcomes(&mut editor, &format!("‸{before}"), "refactor"), [after]);
    }
}

#[test]
fn no_form_is_offered_that_would_be_another_style() {
    let mut editor = Editor::new("no_form", &[]);
    for text in [
        "‸css!(r\".sm\\:wide { top: 0 }\")",
        "‸css!(r\"/* a /* b */ top: 0\")",
        "‸css!(\"--a: b // c\")",
        "‸css! { top }",
        "macro_rules! a { ($b:expr) => { ‸css! { top: $b; } } }",
    ] {
        assert_eq!(outcomes(&mut editor, text, "refactor"), [""; 0], "{text}");
    }
}

#[test]
fn formatting_is_that_of_the_command() {
    let text = "fn a() {\r\n  /* 🎨 */ css!{top:0;a{left:${b+c}px}};\r\n  css!{top};\r\n}\r\n";
    let mut editor =
        Editor::new("format", &[("rustfmt.toml", "tab_spaces = 2"), ("src/lib.rs", text)]);
    let edits = list(&editor.show(text).ask("formatting"));
    crate::run::istf_in(&editor.folder, &["fmt", "src"], "");
    let formatted = std::fs::read_to_string(editor.folder.join("src/lib.rs")).unwrap();
    assert_ne!(formatted, text);
    assert_eq!(editor.edited(&edits), formatted);
}
