//! What is offered where, and in which order.

use crate::editor::{Editor, TOKENS, list};
use serde_json::json;

#[test]
fn the_likeliest_name_comes_first_in_every_place() {
    let mut editor = Editor::new("first", &TOKENS);
    for (text, first) in [
        ("css! { dis‸ }", "display"),
        ("css! { d‸ }", "display"),
        ("css! { bac‸ }", "background"),
        ("css! { jus‸ }", "justify-content"),
        ("css! { radius‸ }", "border-radius"),
        ("css! { bgc‸ }", "background-color"),
        ("css! { display: ‸ }", "flex"),
        ("css! { DISPLAY: in‸; }", "inline-block"),
        ("css! { cursor:p‸ }", "pointer"),
        ("css! { border: 1px s‸ }", "solid"),
        ("css! { top: 0 !‸ }", "important"),
        ("css! { transition: opa‸ }", "opacity"),
        ("css! { background: linear-gradient(to r‸) }", "right"),
        ("css! { color: var(‸) }", "--color-accent"),
        ("css! { width: calc(2 * var(--‸)) }", "--space-2"),
        ("css! { color: var(--a, whi‸) }", "white"),
        ("css! { color: accent-‸ }", ""),
        ("css! { color: link‸ }", "linktext"),
        ("css! { margin: $top spa‸ }", "var(--space-2)"),
        ("css! { --own: 1; top: var(--o‸) }", "--own"),
        ("css! { --sp‸ }", "--space-2"),
        ("css! { &:‸ }", "hover"),
        ("css! { a:fo‸ { top: 0 } }", "focus"),
        ("css! { &::‸ }", "before"),
        ("css! { &:not(:dis‸) {} }", "disabled"),
        ("css! { @‸ }", "@media"),
        ("css! { @media (‸) {} }", "min-width"),
        ("css! { @media (prefers-color-scheme: ‸) {} }", "dark"),
        ("css! { @media pr‸ }", "print"),
        ("css! { @container (inl‸) {} }", "inline-size"),
        ("css! { @supports (dis‸) {} }", "display"),
        ("css! { @supports not (display: gr‸) {} }", "grid"),
        ("css! { @media print { &:hover { col‸ } } }", "color"),
        ("css! { @font-face { s‸ } }", "src"),
        ("css! { @apply p-4 items-‸; }", "items-center"),
        ("css! { @apply \"p-4 hov‸\"; }", "hover:"),
        ("css! { @screen m‸ }", "md"),
        ("css! { #![name = \"a\"] ${BASE}; /* a; { */ dis‸ }", "display"),
        ("css! { margin: 1em; content: \"🎨;\"; dis‸ }", "display"),
        ("css! {\n    color: red\n    dis‸\n}", "display"),
        ("css! {\n    border: 1px\n        sol‸\n}", "solid"),
        ("css! { ${if a { css! { dis‸ } } else { b }}; }", "display"),
        ("css!(r#\"margin: 1em; dis‸\"#)", "display"),
        ("css!(#![name = \"a\"] \"content: \\\"}\\\";\\n top: ${f(\\\"}\\\")}; dis‸\")", "display"),
        ("global_css! { body { mar‸ } }", "margin"),
        ("global_css! { a:‸ }", "hover"),
        ("keyframes! { f‸ }", "from"),
        ("keyframes! { to { opa‸ } }", "opacity"),
        ("css_module!(pub card { .a { dis‸ } });", "display"),
        ("use istf::css as style; style! { dis‸ }", "display"),
        ("tw!(\"‸\")", "flex"),
        ("tw!(\"p-4 md:hover:under‸\")", "underline"),
        ("tw!(\"md:(p-4 !jus‸)\")", "justify-between"),
        ("tw!(\"text(lg cen‸)\")", "center"),
        ("tw!(\"-mt‸\")", "-mt-0"),
        ("tw!(a, [\"p-4\" => b, \"hid‸\" => c])", "hidden"),
    ] {
        assert_eq!(editor.show(text).labels().first().map_or("", |label| label), first, "{text}");
    }
}

#[test]
fn half_typed_rust_and_css_still_complete() {
    let mut editor = Editor::new("half", &[]);
    for text in [
        "fn a() { css! { dis‸",
        "fn a() {\n    let a = css! {\n        dis‸\n    let b = 1;\n}",
        "fn a() {\n    css! {\n        &:hover {\n            dis‸\n    }\n}",
        "fn a() {\n    css! {\n        content: \"open;\n        top: 0;\n        dis‸\n    }\n    b(\"c\");\n}",
        "fn a() {\n    b(\"open);\n    css! { dis‸ }\n    c(\"d\");\n}",
        "fn a() {\n    b(c[);\n}}\nfn d() { css! { dis‸ } }",
        "fn a() {\n    css!(r#\"\n        dis‸\n}",
        "fn a() { css!(\"dis‸",
        "css! { background: url(http://a/b.png); dis‸ }",
    ] {
        assert_eq!(
            editor.show(text).labels().first().map_or("", |label| label),
            "display",
            "{text}"
        );
    }
}

#[test]
fn rust_comments_and_text_get_nothing() {
    let mut editor = Editor::new("nothing", &[]);
    for text in [
        "fn dis‸() { css! {} }",
        "css! { top: 0 }‸",
        "css! { color: ${dis‸}; }",
        "css! { color: ${a.b(‸ }",
        "css! { color: $r‸; }",
        "css! { color: $‸ }",
        "css! { width: $<a + b‸>px; }",
        "css! { content: \"${a‸}\"; }",
        "css!(\"color: ${r‸};\")",
        "css! { // dis‸\n }",
        "css! { /* dis‸ */ }",
        "css!(\"/* dis‸ */\")",
        "css! { content: \"a‸\"; }",
        "css! { width: 1‸ }",
        "css! { color: #f‸ }",
        "css! { .b‸ }",
        "global_css! { dis‸ }",
        "// css! { dis‸ }",
        "use stylist::css; css! { dis‸ }",
        "tw!(\"p-4\" => a == \"fl‸\")",
        "tw!(pick(1, \"fl‸\"))",
        "tw!(\"w-[fl‸]\")",
        "view! { <p class=\"fl‸\"/> }",
    ] {
        assert_eq!(editor.show(text).labels(), [""; 0], "{text}");
    }
}

#[test]
fn a_value_is_offered_only_what_its_grammar_takes_next() {
    let mut editor = Editor::new("grammar", &TOKENS);
    for (text, offered, left_out) in [
        ("css! { position: ‸ }", "sticky", "flex"),
        ("css! { border: solid ‸ }", "red", "dashed"),
        ("css! { display: inline ‸ }", "flex", "inherit"),
        ("css! { transition: top 1s, top 1s ‸ }", "ease-in", "red"),
        ("css! { width: ‸ }", "var(--space-2)", "var(--color-link)"),
        ("css! { color: va‸ }", "var(--color-link)", "var(--space-2)"),
        ("css! { background-image: ‸ }", "asset()", "calc()"),
    ] {
        let labels = editor.show(text).labels();
        let has = |label: &str| labels.iter().any(|own| own == label);
        assert!(has(offered) && !has(left_out), "{text}: {labels:?}");
    }
}

#[test]
fn an_item_replaces_its_word_and_adds_only_what_is_missing() {
    let mut editor = Editor::new("insert", &[]);
    for (text, completed) in [
        ("/*🎨*/ css! { font-si‸ }", "/*🎨*/ css! { font-size: $0; }"),
        ("css! { font-si‸: 1px; }", "css! { font-size: 1px; }"),
        ("css! { width: cal‸; }", "css! { width: calc($0); }"),
        ("css! { @me‸ }", "css! { @media }"),
        ("tw!(\"md:items-c‸ p-4\")", "tw!(\"md:items-center p-4\")"),
    ] {
        let first = editor.show(text).ask("completion")["items"][0]["textEdit"].clone();
        assert_eq!(editor.edited(&[first]), completed);
    }
}

#[test]
fn a_space_opens_the_list_only_at_the_start_of_a_value_or_among_utilities() {
    let mut editor = Editor::new("trigger", &[]);
    let space = json!({ "context": { "triggerKind": 2, "triggerCharacter": " " } });
    for (text, opens) in [
        ("css! { display: ‸ }", true),
        ("tw!(\"p-4 ‸\")", true),
        ("css! { top: 0; ‸ }", false),
        ("css! { margin: 0 ‸ }", false),
    ] {
        let items = list(&editor.show(text).ask_with("completion", space.clone())["items"]);
        assert_eq!(!items.is_empty(), opens, "{text}");
    }
}

#[test]
fn the_theme_of_the_package_gives_utilities_with_their_css_and_colour() {
    let mut editor =
        Editor::new("theme", &[("istf.toml", "[theme.extend.colors]\nbrand = '#123456'")]);
    let first = editor.show("tw!(\"bg-bra‸\")").ask("completion")["items"][0].clone();
    assert_eq!([&first["label"], &first["detail"]], ["bg-brand", "#123456"]);
    assert!(
        first["documentation"]["value"].as_str().unwrap().contains("background-color: #123456")
    );
}
