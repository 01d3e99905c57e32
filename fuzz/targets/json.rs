//! ISTF JSON: no panic, and what is accepted gives CSS that closes all that it opens.
#![no_main]

use cssparser::{Parser, Token};
use istf::Style;

/// Whether a rule after `css` is a rule of its own. A value may hold whole comments.
fn is_closed(css: &str) -> bool {
    let followed = format!("{css}end{{}}");
    let mut parser = Parser::new(&followed);
    let tokens: Vec<Token<'_>> = std::iter::from_fn(|| parser.next().ok().cloned()).collect();
    let before = tokens.strip_suffix(&[Token::Ident("end".into()), Token::CurlyBracketBlock]);
    matches!(before, Some([] | [.., Token::CurlyBracketBlock | Token::Semicolon]))
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    for style in [Style::from_json(text), Style::from_legacy_json(text)].into_iter().flatten() {
        let Ok(css) = style.try_to_css() else { continue };
        assert!(is_closed(&css), "{css:?}");
        assert!(!css.to_ascii_lowercase().contains("</style"), "{css:?}");
        if let Ok(json) = style.to_json() {
            assert!(Style::from_json(&json).is_ok(), "the export is refused: {json}");
        }
    }
});
