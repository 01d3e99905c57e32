//! Interpolated text, in every position: what stands beside it is untouched.
#![no_main]

#[path = "../../tests/outline/mod.rs"]
mod outline;

use istf::{Config, Mode, css};

libfuzzer_sys::fuzz_target!(init: istf::setup(Config::new().mode(Mode::Silent)), |text: &str| {
    let (a, b) = text.split_once('|').unwrap_or((text, ""));
    for style in [
        css! { top: 0; color: $a$b; left: 0; },
        css! { top: 0; --x: $a ${b}px; left: 0; },
        css! { top: 0; content: "${a}${b}" url($a); left: 0; },
        css! { top: 0; $a: $b; left: 0; },
        css! { top: 0; &$a $b { right: 0 } left: 0; },
        css! { top: 0; &:not($a) > $b { right: 0 } left: 0; },
        css! { top: 0; @media $a and ($b) { right: 0 } left: 0; },
    ] {
        let (css, scope) = (style.to_css(), format!(".{}", style.class()));
        assert!(!css.to_ascii_lowercase().contains("</style"), "{css:?}");
        let mut found = Vec::new();
        outline::outline(&mut cssparser::Parser::new(&css), &[], &mut found);
        // A property may get a copy with a vendor's prefix.
        found.dedup_by(|own, copy| own.0 == copy.0 && copy.1.strip_prefix("-webkit-") == Some(own.1));
        assert!(matches!(found.len(), 2 | 3), "{css:?}");
        assert_eq!([&found[0], &found[found.len() - 1]], [&(vec![&*scope], "top:0"), &(vec![&*scope], "left:0")]);
        assert!(found[1].0.last().is_some_and(|selector| selector.starts_with(&scope)), "{css:?}");
    }
});
