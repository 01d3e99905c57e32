//! ISTF JSON: no panic, and what is accepted gives CSS that closes all that it opens.
#![no_main]

use istf::__private::scan;
use istf::Style;

libfuzzer_sys::fuzz_target!(|text: &str| {
    for style in [Style::from_json(text), Style::from_legacy_json(text)].into_iter().flatten() {
        let Ok(css) = style.try_to_css() else { continue };
        assert!(scan::walk(&css, &mut |_| Ok(())).is_ok(), "{css:?}");
        assert!(!css.to_ascii_lowercase().contains("</style"), "{css:?}");
        if let Ok(json) = style.to_json() {
            assert!(Style::from_json(&json).is_ok(), "the export is refused: {json}");
        }
    }
});
