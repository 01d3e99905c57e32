//! Hovers, definitions, colours and highlighting.

use crate::editor::{Editor, TOKENS, list};
use serde_json::{Value, json};

#[test]
fn a_hover_shows_a_syntax_some_values_or_the_css() {
    let mut editor = Editor::new("hover", &TOKENS);
    for (text, shown) in [
        ("css! { box-si‸zing: border-box }", "box-sizing: border-box | content-box"),
        ("css! {\n box-si‸zing:\n &:hover {} }", "box-sizing: border-box | content-box"),
        ("css! { top: var(--spa‸ce-2) }", "--space-2: 8px; /* tokens.css:4 */"),
        (
            "css! { color: var(‸--color-link) }",
            "--color-link: var(--color-accent); /* tokens.css:3 */\n/* = teal */\n/* = #0ff */",
        ),
        ("css! { --own: ${a}px; top: var(--o‸wn) }", "--own: ${a}px;"),
        ("tw!(\"flex p‸-4\")", ".p-4 {\n  padding: 1rem;\n}"),
        (
            "css! { @apply md:(flex p‸-4); }",
            "@media (min-width:768px) {\n  .md\\:p-4 {\n    padding: 1rem;\n  }\n}",
        ),
        ("t‸w!(\"flex\")", ".flex {\n  display: flex;\n}"),
        ("glo‸bal_css! { a { b { top: 0 } } }", "a b {\n  top: 0;\n}"),
        (
            "c‸ss! { ${BASE}; &:hover { width: ${size.width}px } }",
            ".lib-… {\n  ${BASE};\n}\n.lib-…:hover {\n  width: ${size.width}px;\n}",
        ),
        ("css! { top: ${to‸p} }", ""),
        ("let to‸p = css! { top: 0 };", ""),
    ] {
        assert_eq!(editor.show(text).hover(), shown, "{text}");
    }
    let syntax = editor.show("css! { dis‸play: flex }").hover();
    assert!(syntax.contains("\n/* <display-box> = contents | none */"), "{syntax}");
}

#[test]
fn the_hover_of_a_call_has_the_class_of_the_extracted_sheet() {
    let mut editor = Editor::new("class", &[("src/lib.rs", "css! { top: 0 }")]);
    let hover = editor.show("c‸ss! { top: 0 }").hover();
    let sheet = crate::run::istf_in(&editor.folder, &["extract", "."], "");
    assert!(sheet.result().contains(&format!("{}{{", hover.split(' ').next().unwrap())), "{hover}");
}

#[test]
fn a_token_leads_to_each_of_its_declarations() {
    let mut editor = Editor::new("definition", &TOKENS);
    editor.show("css! { color: var(--color-acc‸ent) }\ncss! { --color-accent: red }");
    let brief = |found: &Value| {
        let file = found["uri"].as_str().unwrap().rsplit('/').next().unwrap();
        format!(
            "{file} {} {}",
            found["range"]["start"]["line"], found["range"]["start"]["character"]
        )
    };
    let places: Vec<String> = list(&editor.ask("definition")).iter().map(brief).collect();
    assert_eq!(places, ["tokens.css 1 11", "tokens.css 5 8", "lib.rs 1 7"]);
    assert_eq!(editor.show("css! { color: ${acc‸ent} }").ask("definition"), Value::Null);
}

/// The expected channels are those of CSS Color 4 and 5.
#[test]
fn each_colour_has_a_swatch() {
    let mut editor = Editor::new("colors", &TOKENS);
    editor.show(
        "css! { content: \"🎨 red\"; animation: red 1s; top: ${red}; color: Red; border: 1px solid #0f08;
           background: linear-gradient(hsl(240 100% 50%), var(--color-link), ${\"#2ecc71\"});
           --mixed: oklch(62.8% 0.2577 29.23); @apply text-white; }
         tw!(\"p-4 hover:bg-black\")",
    );
    let found = list(&editor.ask("documentColor"));
    let brief = |found: &Value| {
        let byte = |name| (found["color"][name].as_f64().unwrap() * 255.0).round();
        format!(
            "{} {:?}",
            editor.text_at(&found["range"]),
            ["red", "green", "blue", "alpha"].map(|name| byte(name) as u8)
        )
    };
    let swatches: Vec<String> = found.iter().map(brief).collect();
    let expected = [
        "Red [255, 0, 0, 255]",
        "#0f08 [0, 255, 0, 136]",
        "hsl(240 100% 50%) [0, 0, 255, 255]",
        "var(--color-link) [0, 128, 128, 255]",
        "${\"#2ecc71\"} [46, 204, 113, 255]",
        "oklch(62.8% 0.2577 29.23) [255, 0, 0, 255]",
        "text-white [255, 255, 255, 255]",
        "hover:bg-black [0, 0, 0, 255]",
    ];
    assert_eq!(swatches, expected);
}

#[test]
fn a_picked_colour_keeps_its_notation_and_stays_rust() {
    let mut editor = Editor::new("picker", &TOKENS);
    for (text, picked) in [
        ("css! { color: #fff }", Some("css! { color: ${\"#2ecc71\"} }")),
        ("css!(\"color: red\")", Some("css!(\"color: #2ecc71\")")),
        ("css! { color: rgb(0 0 0) }", Some("css! { color: rgb(46 204 113) }")),
        ("css! { color: var(--color-link) }", None),
        ("tw!(\"bg-black\")", None),
    ] {
        let range = editor.show(text).ask("documentColor")[0]["range"].clone();
        let spellings = list(&editor.ask_with("colorPresentation", json!({ "range": range })));
        let first = spellings.first().map(|first| editor.edited(&[first["textEdit"].clone()]));
        assert_eq!(first.as_deref(), picked);
    }
}

/// Each semantic token's text and the index of its type.
pub fn pieces(editor: &mut Editor) -> Vec<(String, usize)> {
    let data: Vec<usize> =
        serde_json::from_value(editor.ask("semanticTokens/full")["data"].clone()).unwrap();
    let mut line = 0;
    let mut column = 0;
    let piece = |token: &[usize]| {
        line += token[0];
        column = token[1] + if token[0] == 0 { column } else { 0 };
        let [start, end] =
            [column, column + token[2]].map(|at| json!({ "line": line, "character": at }));
        (editor.text_at(&json!({ "start": start, "end": end })).to_owned(), token[3])
    };
    data.chunks(5).map(piece).collect()
}

#[test]
fn css_is_highlighted_and_rust_is_not() {
    let mut editor = Editor::new("highlight", &[]);
    let greeting = crate::server::Server::start().request("initialize", json!({}));
    let types = &greeting["capabilities"]["semanticTokensProvider"]["legend"]["tokenTypes"];
    editor.show(
        "let a = css! { content: \"🎨${b}\"; // c\r\n & > a.b:hover { top: calc(${d}px + var(--e)) } };\r\n\
         css!(\"/* f\r\ng */ @media print {}\"); tw!(\"md:flex\" => h == \"i\")",
    );
    let named =
        |(text, index): (String, usize)| format!("{text} {}", types[index].as_str().unwrap());
    assert_eq!(
        pieces(&mut editor).into_iter().map(named).collect::<Vec<_>>().join(", "),
        "content property, \"🎨 string, \" string, & operator, > operator, a type, . class, b class, \
         : decorator, hover decorator, top property, calc function, px number, + operator, var function, \
         --e variable, /* f comment, g */ comment, @media keyword, print enumMember, md: decorator, flex class"
    );
}
