//! A mistake has its place and a remedy, and a file reads alike with each line ending.

use crate::project::{TAILWIND, load, mistakes, with};

#[test]
fn a_mistake_points_at_its_text_and_names_the_remedy() {
    for (css, at_fault, remedy) in [
        ("a { top: 0", "{", "add its `}`"),
        ("a { top: calc(1px; }", "(", "close it"),
        ("a { content: 'é;\n}", "'", "add its quote"),
        ("/* a", "/", "add `*/`"),
        ("a { top 0; }", "top 0", "`property: value;`"),
        ("top: 0;", "top: 0", "put it in a rule"),
        ("a { @apply flex-col /* é */ flx md:flex; }", "flx", "did you mean `flex`?"),
        ("a { @apply md:hovr:flex; }", "hovr", "did you mean `md:hover:flex`?"),
        (".card { top: 0 } a { @apply card; }", "card", "`@utility`"),
        ("a { @apply flex !important; }", "!important", "`flex!`"),
        ("a { @variant drak { top: 0 } }", "drak", "did you mean `dark`?"),
        ("a { color: --theme(--color-no); }", "--color-no", "declare it in `@theme`"),
        ("@theme { --a: --spacing(1, 2); }", "--spacing(1, 2)", "`--spacing(4)`"),
        ("@theme { a { top: 0 } }", "a", "move this out"),
        ("@theme { --color-*: red; }", "--color-*", "`--color-*: initial;`"),
        ("@utility a:hover { top: 0 }", "a:hover", "`&:hover { … }`"),
        ("@layer a { @utility b { top: 0 } }", "@utility", "top level"),
        ("@custom-variant dark(&:a);", "dark(&:a)", "a space before `(`"),
        ("@source ../src;", "../src", "`\"../src\"`"),
        ("@import './no.css';", "./no.css", "check the path"),
        ("@import 'tailwindcss/base';", "tailwindcss/base", "`@import \"tailwindcss\";`"),
        ("@import 'tailwindcss' prefix(TW);", "TW", "a to z"),
        ("@import 'a'\n@theme { --a: b }", "@import 'a'\n@theme", "end it with `;`"),
        ("@plugin 'tailwindcss-animate';", "@plugin 'tailwindcss-animate'", "tw-animate-css"),
        ("@plugin 'daisyui' { themes: all }", "@plugin 'daisyui'", "daisyui/daisyui.css"),
        ("@plugin './mine.js';", "@plugin './mine.js'", "`@utility`"),
        ("@config './tailwind.config.js';", "@config './tailwind.config.js'", "`@theme`"),
    ] {
        let found =
            mistakes(&[("app.css", &format!("{TAILWIND}@import 'b.css';")), ("b.css", css)]);
        assert!(found.len() == 1 && found[0][..2] == ["b.css", at_fault], "{css}: {found:?}");
        assert!(found[0][3].contains(remedy), "{css}: {found:?}");
    }
}

#[test]
fn a_plugin_is_said_to_be_javascript_and_what_uses_it_is_not_reported() {
    let found = mistakes(&[("app.css", "@plugin 'a'; @config 'b'; a { @apply prose; }")]);
    assert_eq!(found.len(), 2);
    assert!(found.iter().all(|mistake| mistake[2].contains("JavaScript")), "{found:?}");
}

#[test]
fn a_cycle_is_listed() {
    let files = [
        ("app.css", "@import 'a.css';"),
        ("a.css", "@import 'b.css';"),
        ("b.css", "@import 'a.css';"),
    ];
    let found = mistakes(&files);
    assert_eq!(found[0][..2], ["b.css", "a.css"]);
    assert!(found[0][2].ends_with("a.css → b.css → a.css"), "{found:?}");
    for css in [
        "@utility a { @apply b; } @utility b { @apply hover:a; }",
        "@custom-variant a { @variant not-b { @slot; } } @custom-variant b { &:b { @variant a { @slot; } } }",
    ] {
        let found = mistakes(&[("app.css", css)]);
        assert!(found[0][2].ends_with("a → b → a"), "{found:?}");
    }
}

#[test]
fn an_escaped_space_at_an_end_stays_escaped() {
    let sheet = with(r"a { b\  { c: d\  !important } } @media e\  { f { g\:h: i } }").sheet(&[]);
    assert!(sheet.contains("a b\\ {c:d\\ !important}\n@media e\\ {f{g\\:h:i}}"), "{sheet}");
}

#[test]
fn a_file_reads_alike_with_each_line_ending() {
    let css = "/*! a\nb */\n@theme {\n--font-a:\n a,\n b;\n}\n@utility a {\n@apply\nflex\nfont-a;\n}\na\nb {\ncontent: 'c\\\nd';\n}\n";
    let expected = with(css);
    assert!(expected.sheet(&["a"]).contains("a b{content:'cd'}"));
    for ending in ["\r\n", "\r"] {
        let text = format!("\u{feff}{TAILWIND}{css}").replace('\n', ending);
        let other = load(&[("other.css", &text)]).unwrap();
        assert_eq!(other.sheet(&["a"]), expected.sheet(&["a"]));
        assert_eq!(other.encode(), expected.encode());
    }
}
