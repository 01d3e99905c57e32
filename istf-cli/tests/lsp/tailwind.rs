//! A package with a Tailwind file.

use crate::diagnostics::{checked, published};
use crate::editor::{Editor, list};
use serde_json::{Value, json};

const THEME: &str = "@import \"tailwindcss\";\n@theme {\n  --color-brand: #5b3df5;\n}\n\
    @utility tab-wide { tab-size: 8 }\n@custom-variant midnight (&:where(.midnight *));";

fn with_tailwind(name: &str, css: &str, others: &[(&str, &str)]) -> Editor {
    let files = [("istf.toml", "tailwind = 'tailwind.css'"), ("tailwind.css", css)];
    Editor::new(name, &[&files, others].concat())
}

#[test]
fn its_names_complete_in_calls_and_in_plain_class_strings() {
    let mut editor = with_tailwind("tailwind_names", THEME, &[]);
    for (text, first) in [
        ("tw!(\"bg-bra‸\")", "bg-brand"),
        ("tw!(\"md:(p-4 tab-w‸)\")", "tab-wide"),
        ("tw!(\"midn‸\")", "midnight:"),
        ("tw!(\"-mt-4‸\")", "-mt-4"),
        ("css! { @apply size-f‸; }", "size-fit"),
        ("css! { @var‸ }", "@variant"),
        ("css! { @variant midn‸ }", "midnight"),
        ("css! { color: var(--color-br‸) }", "--color-brand"),
        ("view! { <p class=\"p-4 hover:bg-bra‸\"/> }", "bg-brand"),
        ("rsx! { p { class: if a { \"‸\" } else { \"flex\" } } }", "flex"),
        ("html! { <p class={classes!(\"items-c‸\")}/> }", "items-center"),
        ("format!(\"<p class=\\\"bg-bra‸\\\">\")", "bg-brand"),
        ("view! { <p class=tw!(\"bg-bra‸\")/> }", "bg-brand"),
        ("view! { <p id=\"bg-bra‸\"/> }", ""),
        ("css! { &[class=\"bg-bra‸\"] {} }", ""),
    ] {
        assert_eq!(editor.show(text).labels().first().map_or("", |label| label), first, "{text}");
    }
    let labels = editor.show("tw!(\"bg-red-‸\")").labels();
    assert_eq!(labels[..3], ["bg-red-50", "bg-red-100", "bg-red-200"]);
}

#[test]
fn its_prefix_is_added_where_it_is_missing() {
    let mut editor = with_tailwind("tailwind_prefix", "@import \"tailwindcss\" prefix(ui);", &[]);
    for (text, completed) in
        [("tw!(\"hid‸\")", "tw!(\"ui:hidden\")"), ("tw!(\"ui:md:hid‸\")", "tw!(\"ui:md:hidden\")")]
    {
        let first = editor.show(text).ask("completion")["items"][0].clone();
        assert_eq!(editor.edited(&[first["textEdit"].clone()]), completed);
        assert!(first["documentation"]["value"].as_str().unwrap().contains("display: none"));
    }
}

#[test]
fn its_utilities_and_theme_have_hovers_swatches_and_definitions() {
    let mut editor = with_tailwind("tailwind_looks", THEME, &[]);
    let hover = editor.show("view! { <p class=\"bg-brand/50 p‸-4\"/> }").hover();
    assert_eq!(hover, ".p-4 {\n  padding: calc(var(--spacing) * 4);\n}\n/* --spacing: 0.25rem */");
    let swatches = list(&editor.ask("documentColor"));
    let byte = |name| (swatches[0]["color"][name].as_f64().unwrap() * 255.0).round() as u8;
    assert_eq!(["red", "green", "blue", "alpha"].map(byte), [0x5b, 0x3d, 0xf5, 0x80]);
    assert_eq!(swatches.len(), 1);
    assert_eq!(editor.text_at(&swatches[0]["range"]), "bg-brand/50");
    assert_eq!(editor.ask("semanticTokens/full")["data"], json!([]));
    let found = editor.show("css! { color: var(--color-‸brand) }").ask("definition");
    assert!(found[0]["uri"].as_str().unwrap().ends_with("/tailwind.css"));
    assert_eq!(found[0]["range"]["start"], json!({ "line": 2, "character": 2 }));
    editor.show("css! { top: var(--spa‸cing) }");
    assert_eq!(editor.ask("definition"), Value::Null);
    assert_eq!(editor.hover(), "--spacing: 0.25rem; /* tailwindcss/theme.css */");
}

#[test]
fn near_misses_are_those_of_the_command_and_have_fixes() {
    let page = "view! { <p class=\"itmes-center card flexx\" id=tw!(\"bg-brnd\")/> }";
    let mut editor = with_tailwind(
        "tailwind_misses",
        THEME,
        &[("src/page.rs", page), ("own.css", ".flexx { top: 0 }")],
    );
    let file = editor.folder.join("src/page.rs");
    assert_eq!(checked(&file).len(), 2);
    assert_eq!(published(&mut editor, &file), checked(&file));
    editor.cursor = page.find("itmes").unwrap();
    let edits = list(&editor.ask("codeAction")[0]["edit"]["changes"][&editor.uri]);
    assert_eq!(editor.edited(&edits), page.replace("itmes", "items"));
}

#[test]
fn it_follows_the_file_and_its_imports() {
    let entry = "@import \"tailwindcss\"; @import \"./more.css\";";
    let mut editor = with_tailwind("tailwind_follow", entry, &[("more.css", "")]);
    editor.show("tw!(\"bg-lagoon‸\")").await_faults(&["bg-lagoon: unknown utility `bg-lagoon`"]);
    std::fs::write(editor.folder.join("more.css"), "@theme { --color-lagoon: teal }").unwrap();
    editor.await_faults(&[]);
    assert_eq!(editor.labels(), ["bg-lagoon"]);
}
