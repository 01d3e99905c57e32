//! Properties that hold for generated styles. The seed is fixed.

mod generators;
mod on_the_fly;
mod outline;

use cssparser::{Parser, Token};
use generators::*;
use istf_compiler::Kind;
use on_the_fly::{inline, string};
use outline::outline;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

/// Text that is made to get out of its place.
fn hostile() -> impl Strategy<Value = String> {
    const PIECES: &[&str] = &[
        ";", "{", "}", "(", ")", "[", "]", "\"", "'", "\\", "/", "*", "/*", "*/", "<", "</style>",
        "/STYLE", "url", "url(", "\\75rl(", "<!--", "#", "@", ",", "&", "+", " ", "\n", "\r", "\0",
        "a", "1", "-", ":", "é", "\\3", "(a)", "\"a\"",
    ];
    vec(select(PIECES), 0..6).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(config(300))]

    #[test]
    fn parse_stringify_parse_is_stable(contents in contents(&[VALUES, STRING_ONLY_VALUES])) {
        let once = on_the_fly::file(&format!("p {{ {contents} }}")).css();
        let again = on_the_fly::file(&once);
        prop_assert_eq!(&again.css(), &once);
        prop_assert_eq!(on_the_fly::file(&again.css()).compiled.lowered.markers, again.compiled.lowered.markers);
    }

    #[test]
    fn the_inline_and_string_forms_agree(contents in contents(&[VALUES, VALUE_REFERENCES])) {
        let (inline, string) = (inline(&contents, Kind::Scoped).unwrap(), string(&contents, Kind::Scoped));
        prop_assert_eq!((&inline.errors, &string.errors), (&vec![], &vec![]));
        prop_assert_eq!(inline.compiled.lowered.markers, string.compiled.lowered.markers);
    }

    #[test]
    fn precomputed_css_equals_the_general_evaluator(
        contents in prop_oneof![
            contents(&[VALUES, VALUE_REFERENCES]),
            contents(&[VALUES, STRING_ONLY_VALUES, VALUE_REFERENCES, JOINING_REFERENCES]),
        ],
        values in prop_oneof![
            vec(select(PLAIN_VALUES).prop_map(|value| Some(value.to_owned())), 1..4),
            vec(prop::option::weighted(0.8, prop_oneof![Just("1".to_owned()), hostile()]), 1..4),
        ],
    ) {
        let values: Vec<_> = values.iter().map(Option::as_deref).collect();
        let result = |outcome: &on_the_fly::Outcome| {
            let style = outcome.style(&values);
            // The registry takes the two plans for a collision, and gives the second another hash.
            let class = style.class();
            (style.to_css().replace(&class[2..], "H"), style.try_to_css().is_ok())
        };
        let outcome = string(&contents, Kind::Scoped);
        prop_assert!(!matches!(outcome.compiled.precomputed, istf_compiler::compile::precompute::Precomputed::General));
        prop_assert_eq!(result(&outcome), result(&outcome.general()));
    }

    #[test]
    fn no_input_makes_the_compiler_panic(pieces in vec(prop_oneof![hostile(), contents(&[VALUE_REFERENCES]), Just("$".into())], 0..4), cut: prop::sample::Index) {
        let text = pieces.concat();
        let text: String = text.chars().skip(cut.index(text.len() / 8 + 1)).collect();
        for kind in [Kind::Scoped, Kind::Global, Kind::Keyframes] {
            for outcome in [Some(string(&text, kind)), inline(&text, kind), Some(on_the_fly::file(&text))].into_iter().flatten() {
                prop_assert!(outcome.errors.iter().all(|error| !error.is_empty() && !error.contains('\0')));
            }
        }
    }
}

proptest! {
    #![proptest_config(config(6000))]

    #[test]
    fn interpolated_text_changes_nothing_outside_its_place(
        place in select(&[
            "top: $a;", "top: $a$b;", "top: ${a}/${b}(1);", "top: f($a) $b;", "--x: $a $b;", "top: \"${a}${b}\";", "top: url($a) url(\"${b}\");",
            "$a: $b;", "$a { top: $b }", "&$a$b { top: 0 }", "$a &:not($b) { top: 0 }", "[a=\"${a}\"] $b { top: 0 }", "@media $a$b { top: 0 }",
        ][..]),
        a in hostile(),
        b in hostile(),
    ) {
        let style = string(&format!("order: 1; {place} order: 2; i {{ order: 3 }}"), Kind::Scoped).style(&[Some(&a), Some(&b)]);
        let css = style.to_css().replace(&*style.class(), "c");
        prop_assert!(!css.to_ascii_lowercase().contains("</style"));
        let mut found = Vec::new();
        outline(&mut Parser::new(&css), &[], &mut found);
        if found.len() == 4 {
            let (path, _) = found.remove(1);
            prop_assert_eq!(path.len(), 1 + usize::from(place.starts_with('@')), "{}", css);
            let mut selector = Parser::new(path[path.len() - 1]);
            let tokens: Vec<_> = std::iter::from_fn(|| selector.next().ok().cloned()).collect();
            prop_assert!(!tokens.contains(&Token::Comma), "{}", css);
            prop_assert!(tokens.windows(2).any(|pair| pair == [Token::Delim('.'), Token::Ident("c".into())]), "{}", css);
        }
        prop_assert_eq!(found, [(vec![".c"], "order:1"), (vec![".c"], "order:2"), (vec![".c i"], "order:3")], "{}", css);
    }
}
