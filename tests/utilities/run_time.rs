//! The `tw-runtime` feature.

use crate::alone::alone;
use crate::nested;
use cssparser::{ParseError, Parser, Token};
use istf::tw::{Context, Directive, Setup};
use istf::{Config, MemorySheet, css, global_css, tw};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

#[test]
fn any_text_is_an_argument() {
    let (owned, borrowed) = (String::from("sm:(flex)"), "p-1");
    let style =
        tw!(owned, borrowed, Some("italic"), vec!["m-1"], borrowed => false, move || borrowed);
    assert_eq!(&*style.class(), "sm:flex p-1 italic m-1 p-1");
    assert_eq!(style.to_css(), tw!("sm:flex p-1 italic m-1").to_css());
}

#[test]
fn variants_count_towards_the_output_limit_even_if_their_utility_is_unknown() {
    for variants in ["override:".repeat(19), format!("group{}-hover:", "-a".repeat(120))] {
        let error = tw!(format!("{variants}({})", "a ".repeat(10_000))).try_to_css().unwrap_err();
        assert!(error.to_string().contains("64 MiB"), "{error}");
    }
}

#[test]
fn an_unknown_name_passes_and_is_logged_once() {
    alone(&["the unknown utility `flx` was refused"], || {
        for text in ["flx p-1", "other"] {
            assert_eq!(&*tw!(text).class(), text);
        }
    });
}

#[test]
#[should_panic = "unknown variant `hovr:`"]
fn strict_mode_panics_at_the_use() {
    let style = themed::compile("hovr:flex");
    assert!(style.try_to_css().is_err());
    assert!(tw!("p-1", style).try_to_css().is_err() && css! { ${style}; }.try_to_css().is_err());
    drop(style.class());
}

#[test]
fn a_string_past_the_limit_is_refused() {
    let error = tw!("p-1 ".repeat(2 << 20)).try_to_css().unwrap_err();
    assert!(error.to_string().contains("4 MiB"));
}

fn rotate(parameters: &[&str], context: &Context<'_>) -> Option<istf::Style> {
    let angle = context.theme("rotate", parameters.first()?)?;
    Some(css! { rotate: $angle; &::after, & > b { rotate: none; } })
}

#[test]
fn plugins_are_functions_of_their_parameters_and_the_context() {
    alone(&["`tw::setup!` was called again"], || {
        tw::setup!(
            Setup::new()
                .plugin("rotate", rotate)
                .plugin("card", |_, context| Some(context.tw("mx-auto hover:italic")))
                .plugin("peer", |_, context| Some(Directive::class(context.tag("peer"))))
                .plugin("loop", |_, context| Some(context.tw("loop")))
                .plugin("bg", |parameters, _| (parameters == ["a", "[b-c]"]).then(|| tw!("flex")))
        );
        tw::setup!(Setup::new());
        let compile = |text: &str| tw!(text);
        assert_eq!(
            compile("hover:!-rotate-3").to_css().replace(r".hover\:\!-rotate-3", "&"),
            "&:hover{rotate:calc(3deg * -1) !important}&:hover::after,&:hover>b{rotate:none !important}"
        );
        assert_eq!(&*compile("sm:(card peer)").class(), "sm:mx-auto sm:hover:italic peer");
        assert_eq!(
            compile("bg-a-[b-c] bg-none").to_css(),
            r".bg-a-\[b-c\]{display:flex}.bg-none{background-image:none}"
        );
        for refused in ["loop", "rotate-[1deg;top:0]", "rotate-7"] {
            assert!(compile(refused).try_to_css().is_err(), "{refused}");
        }
    });
}

#[test]
fn an_inline_directive_gets_the_context() {
    let style = tw!(|context| css! { top: ${context.theme("spacing", "4")}; });
    assert_eq!(nested(&style), "&{top:1rem}");
    assert_eq!(&*tw!("flex", |context| context.tw("sm:(p-1)")).class(), "flex sm:p-1");
}

#[test]
fn a_function_replaces_the_preflight() {
    alone(&[], || {
        tw::setup!(Setup::new().preflight(|preflight, context| {
            global_css! { ${preflight}; a { color: ${context.theme("colors", "white")}; } }
        }));
        let sheet = MemorySheet::new();
        istf::setup(Config::new().sheet(sheet.clone()));
        drop(tw!("flex", themed::compile("block")).class());
        assert!(
            sheet.to_css().ends_with("a{color:#fff}.block{display:block}.flex{display:flex}"),
            "{}",
            sheet.to_css()
        );
        assert_eq!(sheet.to_css().matches("box-sizing").count(), 1);
    });
}

/// Checks with a browser's tokenizer that each rule is for one of `classes`, or is one of the
/// preset's own shared rules, and counts the declarations.
fn declarations(parser: &mut Parser<'_>, classes: &[&str], is_in_rule: bool) -> usize {
    let (mut count, mut prelude) = (0, Vec::new());
    while let Ok(token) = parser.next().cloned() {
        assert!(!token.is_parse_error(), "{token:?}");
        match token {
            Token::CurlyBracketBlock => {
                assert!(!is_in_rule);
                let is_group = matches!(&prelude[0], Token::AtKeyword(name) if &**name == "media");
                let is_own = |pair: &[Token<'_>]| matches!(pair, [Token::Delim('.'), Token::Ident(name)] if classes.contains(&&**name));
                assert!(
                    is_group
                        || prelude
                            .split(|token| *token == Token::Comma)
                            .all(|one| one.windows(2).any(is_own))
                );
                let inner = |parser: &mut Parser<'_>| {
                    Ok::<_, ParseError<()>>(declarations(parser, classes, !is_group))
                };
                count += parser.parse_nested_block(inner).unwrap();
                prelude.clear();
            }
            Token::Semicolon => count += 1,
            other => prelude.push(other),
        }
    }
    assert!(is_in_rule || prelude.is_empty());
    count + usize::from(is_in_rule)
}

const PIECES: &[&str] = &[
    "[", "]", "(", ")", "{", "}", ";", ":", "::", ",", "'", "\"", "\\", "/*", "*/", "/", "*", "&",
    "!", "-", "+", " ", "\n", "\0", "é", "url(", "calc(", "1", "a", "=", "body", "@import",
    "</style>", "hover", "group-", "not-",
];

proptest! {
    #![proptest_config(ProptestConfig { cases: 20_000, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn text_puts_no_other_css_on_the_page(
        (before, after) in prop::sample::select(&[
            ("w-[", "]"), ("-top-[", "]"), ("bg-[url(", ")]"), ("[a", "]:flex"), ("[a='", "']:flex"), ("sm:", ":flex"),
            ("group-", "-hover:flex"), ("-moz-", "::flex"), ("col-start-", ""), ("origin-", ""), ("", ""),
        ][..]),
        pieces in prop::collection::vec(prop::sample::select(PIECES), 0..6),
    ) {
        let style = tw!([before, &pieces.concat(), after].concat());
        if let Ok(css) = style.try_to_css() {
            let class = style.class();
            prop_assert!(!class.contains(['"', '<']) && !css.contains("</style"));
            let classes: Vec<&str> = class.split(' ').collect();
            prop_assert!(declarations(&mut Parser::new(&css), &classes, false) <= classes.len(), "{css}");
        }
    }
}
