//! Animations that are named outside the style that defines them.

use crate::messages;

const SCOPED: &str = "css! { @keyframes pulse { to { top: 0; } } animation: pulse 1s; }";
const USER: &str = "css! { animation: pulse 1s; }";

#[test]
fn an_animation_of_another_style_is_warned_of_across_blocks_and_files() {
    let both = format!("{SCOPED}\n{USER}");
    let cases: [(&[(&str, &str)], &str); 9] = [
        (&[("a.rs", &both)], "a.rs:2"),
        (&[("a.rs", SCOPED), ("b.rs", USER)], "b.rs:1"),
        (
            &[("a.rs", SCOPED), ("b.rs", "css!(\"\n&:hover { animation-name: none, pulse }\")")],
            "b.rs:2",
        ),
        (&[("a.rs", SCOPED), ("b.rs", "css_vars! { animation: ${t}s ease pulse; }")], "b.rs:1"),
        (&[("a.rs", SCOPED), ("b.rs", "global_css! { a { animation: pulse 1s; } }")], "b.rs:1"),
        (&[("a.rs", SCOPED), ("b.css", "a {\n animation: var(--a, pulse) 1s }")], "b.css:2"),
        (
            &[("a.rs", "keyframes! { #![name = \"pulse\"] to { top: 0; } }"), ("b.rs", USER)],
            "b.rs:1",
        ),
        (&[("a.module.css", "@keyframes pulse { to { top: 0 } }"), ("b.rs", USER)], "b.rs:1"),
        (
            &[("a.rs", "css_module!(a { @keyframes pulse { to { top: 0 } } });"), ("b.rs", USER)],
            "b.rs:1",
        ),
    ];
    for (files, place) in cases {
        let found = messages("animations/apart", files);
        let is_it = |only: &str| {
            only.starts_with(&format!("warning {place}: no animation is called `pulse`"))
                && only.contains(files[0].0)
                && only.contains("`keyframes!`")
        };
        assert!(matches!(&found[..], [only] if is_it(only)), "{files:?}: {found:?}");
    }
}

#[test]
fn a_name_that_reaches_the_page_as_written_is_not() {
    let frames = "@keyframes pulse { to { top: 0; } }";
    let global = format!("global_css! {{ {frames} }}");
    for definer in [
        ("c.rs", &*global),
        ("c.css", frames),
        ("c.css", "@media print { @-webkit-keyframes \"pulse\" { to { top: 0 } } }"),
        ("c.module.css", "@keyframes :global(pulse) { to { top: 0 } }"),
        ("c.rs", "include_css!(\"dist/frames.css\")"),
        ("c.rs", "tw!(\"animate-pulse\")"),
    ] {
        let files = [
            ("Cargo.toml", "[package]\nname = \"a\""),
            ("a.rs", SCOPED),
            ("b.rs", USER),
            ("dist/frames.css", frames),
            definer,
        ];
        assert_eq!(messages("animations/global", &files), [""; 0], "{definer:?}");
    }
}

#[test]
fn a_name_from_nowhere_a_keyword_and_a_blocks_own_are_not() {
    let source = "css! { @keyframes ease { to { top: 0; } } @keyframes fade { to { top: 0; } } }\n\
                  css! { animation: theirs 1s ease, $fade 1s; transition: fade 1s; }\n\
                  css! { @keyframes fade { to { top: 1px; } } animation: fade 1s; }";
    assert_eq!(messages("animations/others", &[("a.rs", source)]), [""; 0]);
}
