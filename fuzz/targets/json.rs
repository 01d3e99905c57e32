//! ISTF JSON: no panic, and what is accepted gives CSS that closes all that it opens.
#![no_main]

#[path = "../../tests/outline/mod.rs"]
mod outline;

use istf::Style;

libfuzzer_sys::fuzz_target!(|text: &str| {
    for style in [Style::from_json(text), Style::from_legacy_json(text)].into_iter().flatten() {
        let Ok(css) = style.try_to_css() else { continue };
        let (followed, mut found) = (format!("{css}end{{top:0}}"), Vec::new());
        outline::outline(&mut cssparser::Parser::new(&followed), &[], &mut found);
        assert_eq!(found.pop(), Some((vec!["end"], "top:0")), "{css:?}");
        assert!(!css.to_ascii_lowercase().contains("</style"), "{css:?}");
        if let Ok(json) = style.to_json() {
            assert!(Style::from_json(&json).is_ok(), "the export is refused: {json}");
        }
    }
});
