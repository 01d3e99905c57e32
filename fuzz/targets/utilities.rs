//! Utilities at run time, alone and merged: no panic, and no text that leaves its attribute or its rule.
#![no_main]

#[path = "../../tests/outline/mod.rs"]
mod outline;

use istf::{Config, Mode, css, merge, tw};

libfuzzer_sys::fuzz_target!(init: istf::setup(Config::new().mode(Mode::Silent)), |text: &str| {
    let style = match text.split_once('|') {
        Some((first, second)) => {
            merge!(tw!(first), css! { &:hover { margin: 0; } }, tw!(second))
        }
        None => tw!(text),
    };
    assert!(!style.class().contains(['"', '<']));
    let css = style.to_css() + "end{top:0}";
    assert!(!css.to_ascii_lowercase().contains("</style"), "{css:?}");
    let mut found = Vec::new();
    outline::outline(&mut cssparser::Parser::new(&css), &[], &mut found);
    assert_eq!(found.pop(), Some((vec!["end"], "top:0")), "{css:?}");
    for (path, _) in found {
        let is_shared = |prelude: &&str| prelude.starts_with("@keyframes") || *prelude == "*";
        assert!(path.iter().any(is_shared) || path.last().is_some_and(|selector| selector.contains('.')), "{css:?}");
    }
});
