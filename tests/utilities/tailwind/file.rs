//! How the file and its imports are found and read.

use super::{assert_has, folder, load, with};
use crate::compile;
use std::fs;

fn failure(files: &[(&str, &str)]) -> String {
    load(&folder(files)).unwrap_err()
}

#[test]
fn twinds_keys_are_refused_in_any_order() {
    for key in [
        "hash = true",
        "dark-mode = 'class'",
        "preflight = false",
        "theme = {}",
        "variants = {}",
        "plugins = {}",
    ] {
        for toml in [format!("{key}\ntailwind = 'app.css'"), format!("tailwind = 'app.css'\n{key}")]
        {
            let error = failure(&[("istf.toml", &toml), ("app.css", "")]);
            assert_has(&error, &["can't stand beside `tailwind`", "at istf.toml:", "help: "]);
        }
    }
}

#[test]
fn each_mistake_has_its_place_and_a_remedy() {
    let cases = [
        ("a { top: 0 }\n.b { @apply flx; }", "css/b.css:2:", "flex"),
        ("\n\n@import '../app.css';", "css/b.css:3:", "app.css"),
        ("@plugin '@tailwindcss/typography';", "css/b.css:1:", "JavaScript"),
        ("@config './tailwind.config.js';", "css/b.css:1:", "JavaScript"),
        ("@import './gone.css';", "css/b.css:1:", "the path starts at the folder of the file"),
        ("@import 'tw-animate-css';", "css/b.css:1:", "copy its CSS file"),
        ("a {\n  top: 0;", "css/b.css:", "}"),
    ];
    for (css, place, words) in cases {
        let app = "@import 'tailwindcss';\n@import './css/b.css';";
        let error = failure(&[("app.css", app), ("css/b.css", css)]);
        assert_has(&error, &[&format!("at {place}"), words, "help: "]);
        assert!(!error.contains(env!("CARGO_TARGET_TMPDIR")), "{error}");
    }
    assert_has(&failure(&[]), &["can't read `app.css`", "at istf.toml:1:12"]);
}

#[test]
fn packages_are_found_as_node_finds_their_styles() {
    let cases = [
        ("kit", r#"{"exports": {".": {"import": "./x.js", "style": "./dist/a.css"}}}"#),
        ("kit", r#"{"exports": {"style": "./dist/a.css", "default": "./x.js"}}"#),
        ("kit", r#"{"exports": ["./dist/a.css"], "style": "x.css"}"#),
        ("kit/a", r#"{"exports": {"./a": {"style": "./dist/a.css"}}}"#),
        ("kit/css/a", r#"{"exports": {"./*": "./x/*", "./css/*": "./dist/*.css"}}"#),
        (
            "kit",
            r#"{"name": "a \"b\" {", "private": true, "style": "dist\/a.css", "main": "x.js"}"#,
        ),
        ("kit", r#"{"main": "./dist/a.css"}"#),
        ("kit/dist/a", "{}"),
        ("@scope/kit/dist/a.css", "{}"),
    ];
    for (request, manifest) in cases {
        let name = if request.starts_with('@') { "@scope/kit" } else { "kit" };
        let folder = folder(&[
            ("istf.toml", "tailwind = 'style/app.css'"),
            ("style/app.css", &format!("@import 'tailwindcss'; @import '{request}';")),
            (&format!("node_modules/{name}/package.json"), manifest),
            (&format!("node_modules/{name}/dist/a.css"), "@import 'b';"),
            (&format!("node_modules/{name}/dist/b.css"), "@utility kit { order: 7 }"),
        ]);
        assert_has(&compile("kit", &load(&folder).unwrap()).rules.concat(), &["order:7"]);
    }
}

#[test]
fn the_file_reads_alike_in_each_encoding_and_line_ending() {
    let css = "@import 'tailwindcss';\n@theme {\n  --font-café: 'Café',\n serif;\n}\n\
               @utility sign {\n  content: 'é';\n  font-family: var(--font-café);\n}\np {\n  top: 0;\n}\n";
    let compiled = |bytes: Vec<u8>| {
        let folder = folder(&[]);
        fs::write(folder.join("app.css"), bytes).unwrap();
        let outcome = compile("sign", &load(&folder).unwrap());
        (outcome.preflight, outcome.rules)
    };
    let expected = compiled(css.into());
    assert_has(&expected.1.concat(), &["'é'", "'Café'"]);
    for line_end in ["\n", "\r\n", "\r"] {
        let text = css.replace('\n', line_end);
        let marked = format!("\u{feff}{text}");
        let latin = format!("@charset \"windows-1252\";{line_end}{text}");
        for bytes in [
            marked.clone().into_bytes(),
            marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            latin.chars().map(|character| character as u8).collect(),
        ] {
            assert_eq!(compiled(bytes), expected);
        }
    }
}

#[test]
fn the_file_is_loaded_once_and_again_after_an_edit_to_an_import() {
    let folder = folder(&[("app.css", "@import 'tailwindcss'; @import './b.css';"), ("b.css", "")]);
    let file = || load(&folder).unwrap().tailwind.unwrap();
    let first = file();
    assert!(std::sync::Arc::ptr_eq(&first, &file()));
    fs::write(folder.join("b.css"), "@utility new { top: 0 }").unwrap();
    assert!(first.project.utility("new").is_none() && file().project.utility("new").is_some());
}

#[test]
fn the_theme_and_the_files_own_properties_are_tokens() {
    let config =
        with("@theme { --color-*: initial;\n --color-brand: red }\n:root { --gutter: 1rem }");
    let tokens = config.tokens.unwrap();
    let place = |name| {
        let place = tokens.get(name)?.definitions[0].place;
        Some((tokens.file(place).shown.as_str(), place.line))
    };
    assert_eq!(place("--color-brand"), Some(("app.css", 3)));
    assert_eq!(place("--gutter"), Some(("app.css", 4)));
    assert_eq!(place("--color-red-500"), None);
    assert!(place("--spacing").is_some());
}
