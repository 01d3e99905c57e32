//! Reading the files of tokens.

use super::{folder, load, with_tokens};
use istf_compiler::config::Config;
use istf_compiler::loader;
use std::fs;

fn names(config: &Config) -> String {
    let all = config.tokens.as_ref().unwrap().all();
    all.iter().map(|token| &*token.name).collect::<Vec<_>>().join(" ")
}

fn refusal(css: &str) -> String {
    load(&folder(&[("tokens.css", css)])).unwrap_err()
}

#[test]
fn tokens_are_found_in_any_rule_and_despite_faults_that_hide_none() {
    let css = "\u{feff}@custom-media --wide (width > 1px);\r\n@unknown x { :root { --a: 1 } } }
        @layer base { @media (--wide) { .dark { *zoom: 1; colr red; a:hover { --b : 2 } } } }
        p { background: url(a b); --c\\.5: 3; --d: { e: f }; content: '--no: 1' } /* --no: 1 */ /*";
    assert_eq!(names(&with_tokens(css)), "--a --b --c.5 --d");
}

#[test]
fn each_definition_keeps_its_value_and_place() {
    let config = with_tokens(":root { --é: 1px; --a: red }\n\n.dark {\n  --a: blue !important }");
    let tokens = config.tokens.unwrap();
    let definitions = tokens.get("--a").unwrap().definitions.iter();
    let found: Vec<_> =
        definitions.map(|it| (&*it.written, it.place.line, it.place.column)).collect();
    assert_eq!(found, [("red", 1, 19), ("blue", 4, 3)]);
}

#[test]
fn initial_in_a_theme_clears_what_came_before() {
    let css = "@import 'tailwindcss'; @import 'tailwindcss/theme.css' layer(theme);
        :root { --color-own: red }
        @theme default { --color-red: red; --font-a: a; --font-weight-b: 1; --blur: 1px }
        @theme inline static {
            --color-*: initial; --font-*: initial; --blur: initial;
            --color-ink: #111; --spacing-1.5: 6px; @keyframes spin { to { rotate: 1turn } }
        }";
    assert_eq!(names(&with_tokens(css)), "--color-ink --color-own --font-weight-b --spacing-1.5");
    assert_eq!(names(&with_tokens("@theme { --a: 1; --*: initial; --b: 2 }")), "--b");
}

#[test]
fn imports_are_followed_once_each() {
    let imports = "@import 'parts/a.css' layer(a); @import url(b%20c.css?v=1); @import url('./d');
        @import 'kit/e.css'; @import 'normalize.css'; @import url(https://fonts.invalid/f.css);";
    let folder = folder(&[
        ("tokens.css", imports),
        ("parts/a.css", "@import '../tokens.css'; @import 'a.css'; a { --a: 1 }"),
        ("b c.css", "a { --b: 1 }"),
        ("d.css", "a { --d: 1 }"),
        ("node_modules/kit/e.css", "a { --e: 1 }"),
        ("node_modules/normalize.css/package.json", "{}"),
    ]);
    assert_eq!(names(&load(&folder).unwrap()), "--a --b --d --e");
}

#[test]
fn a_fault_that_may_hide_a_token_is_an_error_at_its_place() {
    for (css, expected) in [
        (":root {\n --a: 1;", "bracket is never closed\nat tokens.css:1:7"),
        ("a { top: calc(1px; }\nb { --a: 1 }", "at tokens.css:"),
        ("a { --a: 'x;\n --b: 1; }", "string is never closed\nat tokens.css:1:10"),
        ("/* a\n:root { --a: 1 }", "comment is never closed\nat tokens.css:1:1"),
        ("a { --a: 1\n --b: 2 }", "`--b` is part of the statement before it\nat tokens.css:2:2"),
        ("a { // b\n --b: 2 }", "a comment in CSS is `/* … */`"),
        ("a { --a 1; }", "expected `:` after `--a`\nat tokens.css:1:5"),
        ("--a: 1;", "outside any rule"),
        ("\n@import 'gone.css';", "at tokens.css:2:9"),
        ("@import './parts/gone.css';", "can't read `./parts/gone.css`"),
    ] {
        let error = refusal(css);
        assert!(error.contains(expected) && error.contains("at istf.toml:1:11"), "{css}\n{error}");
    }
    let wrong = load(&folder(&[("istf.toml", "tokens = [1]")])).unwrap_err();
    assert!(wrong.contains("`tokens` must be a list of paths"), "{wrong}");
}

#[test]
fn limits_are_named() {
    assert!(refusal(&" ".repeat((8 << 20) + 1)).contains("limit of 8 MiB"));
    assert!(refusal(&"@import 'tokens.css';".repeat(1001)).contains("limit of 1000 imports"));
    assert!(refusal(&"a{".repeat(10_000)).contains("limit of 128 levels"));
    assert!(refusal(&format!("a {{ --{}: 1 }}", "a".repeat(255))).contains("limit of 256 bytes"));
    let folder = folder(&[("tokens.css", "@import '0.css';")]);
    for at in 0..130 {
        fs::write(folder.join(format!("{at}.css")), format!("@import '{}.css';", at + 1)).unwrap();
    }
    assert!(load(&folder).unwrap_err().contains("limit of 128 levels of imports"));
}

#[test]
fn an_edit_shows_at_once_even_with_the_same_size_and_time() {
    let folder = folder(&[("tokens.css", "@import 'part.css';")]);
    let part = folder.join("part.css");
    let mut files = Vec::new();
    assert!(loader::load_tracking(&folder.join("istf.toml"), &mut files).is_err());
    assert!(files.contains(&part) && files.contains(&folder.join("tokens.css")), "{files:?}");
    for name in ["--a", "--b"] {
        fs::write(&part, format!("a {{ {name}: 1 }}")).unwrap();
        let file = fs::File::options().write(true).open(&part).unwrap();
        file.set_modified(std::time::UNIX_EPOCH).unwrap();
        assert_eq!(names(&load(&folder).unwrap()), name);
    }
}
