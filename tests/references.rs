//! References in every position, and the guard on their text. `.c` stands for the generated class.

use istf::{Keyframes, Marker, Style, css, global_css, keyframes};
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

fn flat(style: &Style) -> String {
    style.to_css().replace(&*style.class(), "c")
}

#[track_caller]
fn assert_refused(style: &Style, rest: &str, cause: &str) {
    assert_eq!(flat(style), rest);
    let error = style.try_to_css().unwrap_err().to_string();
    assert!(error.starts_with("tests/references.rs:") && error.contains(cause), "{error}");
}

#[test]
fn the_three_spellings_mean_the_same() {
    let (a, list) = (4, [1, 2]);
    let expected = ".c{margin:4px 4px 3px 8px;order:4}";
    let inline = css! { margin: ${a}px $<a>px $<list.iter().sum::<i32>()>px $<if (a > 1) as i32 == 1 { 8 } else { 0 }>px; order: $a; };
    let string = css!(
        "margin: ${a}px $<a>px $<list.iter().sum::<i32>()>px ${ { \"}\".len() * 8 } }px; order: $a;"
    );
    assert_eq!(flat(&inline), expected);
    assert_eq!(inline.class(), string.class());
}

#[test]
fn spaces_stay_where_they_were_written() {
    let (a, b) = (1, 2);
    assert_eq!(
        flat(&css! { margin: ${a}px ${b}px; inset: -${a}px; }),
        ".c{margin:1px 2px;inset:-1px}"
    );
    assert_eq!(
        flat(
            &css! { width: calc(100% - ${a}px); margin: 0 -4px; top: ${a}.${b}%; aspect-ratio: $a/$b; color: rgb($a,$b, 3); }
        ),
        ".c{width:calc(100% - 1px);margin:0 -4px;top:1.2%;aspect-ratio:1/2;color:rgb(1, 2, 3)}"
    );
}

#[test]
fn an_expression_is_evaluated_once_and_borrowed() {
    let (color, mut calls) = (String::from("red"), 0);
    let style = css! { color: $color; user-select: ${ calls += 1; "none" }; };
    assert_eq!(flat(&style), ".c{color:red;-webkit-user-select:none;user-select:none}");
    assert_eq!((color.as_str(), calls), ("red", 1));
}

#[test]
fn none_drops_the_declaration_and_the_blocks_that_it_empties() {
    let (none, some) = (None::<&str>, &Some(1));
    assert_eq!(
        flat(&css! { top: $none; order: $some; left: $none; @media print { b { top: $none } } }),
        ".c{order:1}"
    );
    assert_eq!(css! { background: url($none); }.try_to_css().unwrap(), "");
}

#[test]
fn istf_values_are_values() {
    let value = [
        Marker::FunctionStart("rgb"),
        Marker::Value("1"),
        Marker::Value("2"),
        Marker::Value("3"),
        Marker::FunctionEnd,
    ];
    assert_eq!(flat(&css! { color: $value; }), ".c{color:rgb(1, 2, 3)}");
    let value = vec![Marker::Value("red;top:0")];
    assert_refused(&css! { color: $value; }, "", "would end its declaration");
}

#[test]
fn strings_and_urls_take_any_text() {
    let text = "</style><b>\"\\\n)";
    let escaped = r#"\3c /style>\3c b>\"\\\a )"#;
    let style = css! { content: "Hi ${text} $text"; background: url($text), url("/${text}"); &[title="${text}"] { top: 0 } };
    assert_eq!(
        style.try_to_css().unwrap().replace(&*style.class(), "c").replace(escaped, "T"),
        r#".c{content:"Hi T $text";background:url("T"), url("/T")}.c[title="T"]{top:0}"#
    );
}

#[test]
fn properties_take_identifiers() {
    let (side, bad) = ("top", "top:0;color");
    assert_eq!(
        flat(&css! { $side: 0; margin-$side: 0; --a-${side}-b: 1; }),
        ".c{top:0;margin-top:0;--a-top-b:1}"
    );
    assert_refused(&css! { $bad: red; left: 0; }, ".c{left:0}", "not an identifier");
}

#[test]
fn selectors_take_styles_and_text() {
    let (card, n, list) = (css! { top: 0; }, "2n + 1", "h1, h2");
    let style = css! { $card:hover & { top: 0 } &:nth-child($n) { top: 0 } :is($list) .item-${n.len()} { top: 0 } };
    assert_eq!(
        flat(&style).replace(&*card.class(), "card"),
        ".card:hover .c{top:0}.c:nth-child(2n + 1){top:0}.c :is(h1, h2) .item-6{top:0}"
    );
}

#[test]
fn selector_text_stays_in_its_scope() {
    for text in ["a, body", "+ p", " ~ *", ":not(&)", "a) b:is(c", "a{}body", "a /*", ""] {
        assert_refused(
            &css! { top: 0; & $text { left: 0; b { left: 0 } } },
            ".c{top:0}",
            "a selector was refused",
        );
    }
    for text in ["-other", ".a + p"] {
        assert_refused(&css! { &$text { left: 0 } }, "", "out of its scope");
    }
    let text = "@media all";
    assert_eq!(global_css! { $text { a { top: 0 } } }.to_css(), "");
}

#[test]
fn conditions_take_text() {
    let (width, bad) = (600, "all { body { top: 0 } } @media all");
    assert_eq!(
        flat(&css! { @media (min-width: ${width}px) { top: 0 } }),
        "@media (min-width: 600px){.c{top:0}}"
    );
    assert_refused(
        &css! { @media $bad { top: 0 } left: 0; },
        ".c{left:0}",
        "an at-rule was refused",
    );
}

#[test]
fn a_value_cannot_leave_its_declaration() {
    for text in [
        "blue; } main { display: none",
        "a /* b",
        "\"a",
        "a\\",
        "url(a",
        "a)",
        "</STYLE>",
        "hover{top:0}",
        "\\75rl(a\"b);}\")",
        r"url(a \);} main{top:0} a{b:)",
        r"url(a \\)",
    ] {
        assert_refused(
            &css! { top: 0; color: $text; left: 0; },
            ".c{top:0;left:0}",
            "the value of `color`",
        );
    }
    let text = "url(\"data:image/png;base64,AA==\"), url(data:a;b)";
    assert_eq!(flat(&css! { background: $text; }), format!(".c{{background:{text}}}"));
}

#[test]
fn harmless_pieces_cannot_add_up_to_harm() {
    for (a, b) in [("/", "*"), ("<", "/style>"), ("url", "(a\")\")")] {
        assert_refused(&css! { top: $a$b; left: 0; }, ".c{left:0}", "the value of `top`");
    }
}

#[test]
fn partials_stand_in_their_place() {
    static BASE: Style = css! { color: red; &:hover { top: 0 } };
    assert_eq!(flat(&css! { ${BASE}; color: blue; }), ".c{color:red}.c:hover{top:0}.c{color:blue}");
    let order = |n: u32| css! { order: $n; };
    let (none, list) = (None::<Style>, vec![Some(order(2)), None, Some(order(3))]);
    assert_eq!(
        flat(&css! { b { ${Some(order(1))}; $none; $list; ${[&order(4)]} } }),
        ".c b{order:1;order:2;order:3;order:4}"
    );
}

#[test]
fn outside_any_rule_a_partial_keeps_its_own_class() {
    let card = css! { top: 0; };
    let reset = global_css! { a { left: 0 } };
    assert_eq!(
        global_css! { $reset; $card; }.to_css(),
        format!("a{{left:0}}.{}{{top:0}}", card.class())
    );
}

#[test]
fn keyframes_bring_their_rule_along_once() {
    static FADE: Keyframes = keyframes! { #![name = "fade"] to { opacity: 0 } };
    let rule = FADE.to_css();
    let name = rule.strip_prefix("@keyframes ").unwrap().strip_suffix("{to{opacity:0}}").unwrap();
    let inner = css! { animation: $FADE 1s; };
    assert_eq!(
        flat(&css! { $inner; b { animation-name: ${Some(&FADE)} } }),
        format!("{rule}.c{{animation:{name} 1s}}.c b{{animation-name:{name}}}")
    );
}

#[test]
fn a_style_in_a_selector_brings_nothing_along() {
    let card = css! { animation: ${keyframes! { to { top: 0 } }} 1s; };
    assert_eq!(flat(&css! { $card & { top: 0 } }), format!(".{} .c{{top:0}}", card.class()));
}

#[test]
fn an_interpolated_animation_name_is_as_given() {
    let name = "pulse";
    assert!(
        flat(&css! { @keyframes pulse {} animation: ${name} 2s; })
            .ends_with(".c{animation:pulse 2s}")
    );
}

#[test]
fn closures_are_called_at_each_evaluation() {
    let size = Arc::new(AtomicU32::new(1));
    let (first, second) = (Arc::clone(&size), Arc::clone(&size));
    let by_name = move || first.load(Relaxed);
    let inner = css! { order: $by_name; };
    let style = css! { $inner; top: ${move || (second.load(Relaxed) > 1).then_some(0)}; ${|| css! { left: 0 }}; };
    let class = style.class();
    assert_eq!(flat(&style), ".c{order:1;left:0}");
    size.store(2, Relaxed);
    assert_eq!((flat(&style).as_str(), by_name()), (".c{order:2;top:0;left:0}", 2));
    assert_ne!(style.class(), class);
    assert_eq!(style, style.clone());
}

#[test]
fn a_value_past_4_mib_is_refused() {
    let at_limit = "a".repeat(4 << 20);
    assert!(css! { --a: $at_limit; }.try_to_css().is_ok());
    assert_refused(&css! { --a: ${at_limit + "a"}; top: 0; }, ".c{top:0}", "4 MiB");
}

#[test]
fn partials_nest_128_deep() {
    let nest = |depth: u32| (0..depth).fold(css! { top: 0; }, |inner, _| css! { $inner; });
    assert_eq!(flat(&nest(128)), ".c{top:0}");
    assert_refused(&nest(129), "", "128 levels");
    assert_refused(&nest(100_000), "", "128 levels");
}

#[test]
fn a_cycle_of_partials_is_listed() {
    fn cycle() -> Style {
        css! { $cycle; $cycle; }
    }
    assert_refused(&cycle(), "", "the cycle of partials tests/references.rs:");
}

#[test]
fn a_sign_before_a_reference_merges_with_that_of_its_number() {
    let (n, side) = (-4, "top");
    let expected = ".c{right:4px;left:-4px;order:4;margin:1px 4px;--x:4;top:calc(4px - -4px);translate:min(1px, 4%)}";
    let with_holes = css! {
        right: -${n}px; left: +${n}px; order: -$n; margin: 1px -${move || n}px; --x: -$n;
        top: calc(-${n}px - ${n}px); translate: min(1px, -${Some(n)}%);
    };
    let guarded = css!(
        "right: -${n}px; left: +${n}px; order: -$n; margin: 1px -${n}px; --x: -$n;
         top: calc(-${n}px - ${n}px); translate: min(1px, -${n}%); color: ${None::<u8>};"
    );
    let evaluated = css! {
        right: -${n}px; left: +${n}px; order: -$n; margin: 1px -${n}px; --x: -$n;
        $side: calc(-${n}px - ${n}px); translate: min(1px, -${n}%);
    };
    static FOLDED: Style = css! {
        right: -${"-4px"}; left: +${-4}px; order: -${-4}; margin: 1px -${-4.0}px; --x: -${-4};
        top: calc(-${-4}px - ${-4}px); translate: min(1px, -${-4}%);
    };
    for style in [&with_holes, &guarded, &evaluated, &FOLDED] {
        assert_eq!(flat(style), expected);
        assert_eq!(flat(&Style::from_json(&style.to_json().unwrap()).unwrap()), flat(style));
    }
}

#[test]
fn every_spelling_of_a_number_is_negated() {
    let negated = |n: &dyn std::fmt::Display| flat(&css! { rotate: -${n}deg; });
    assert_eq!(negated(&4), ".c{rotate:-4deg}");
    assert_eq!(negated(&-0.25), ".c{rotate:0.25deg}");
    assert_eq!(negated(&-0.0), ".c{rotate:0deg}");
    assert_eq!(negated(&"-.5"), ".c{rotate:.5deg}");
    assert_eq!(negated(&"+4"), ".c{rotate:-4deg}");
    assert_eq!(negated(&i8::MIN), ".c{rotate:128deg}");

    macro_rules! pulled {
        ($size:expr) => {
            css! { top: -$size px; }
        };
    }
    let n = -4;
    assert_eq!([flat(&pulled!(-4)), flat(&pulled!(n))], [".c{top:4px}"; 2]);
    assert!(keyframes! { to { top: -${n}px; } }.to_css().ends_with("{to{top:4px}}"));
}

#[test]
fn signs_merge_in_conditions_and_formulas() {
    let n = -2;
    let expected = "@supports (top: 2px){.c:nth-child(+2n-2):nth-of-type(3n +2){top:0px}}";
    for style in [
        css! { @supports (top: -${n}px) { &:nth-child(-${n}n+$n):nth-of-type(3n - $n) { top: 0px; } } },
        css! { @supports (top: -${-2}px) { &:nth-child(-${-2}n+${-2}):nth-of-type(3n - ${-2}) { top: 0px; } } },
    ] {
        assert_eq!(flat(&style), expected);
        assert_eq!(flat(&Style::from_json(&style.to_json().unwrap()).unwrap()), expected);
    }
}

#[test]
fn a_hyphen_that_is_part_of_a_name_or_a_string_stays() {
    let (n, vendor, dashed, a) = (-4, "webkit", "-x", "a");
    let expected = r#".c{display:-webkit-box;color:var(--x);top:var(---4);grid-area:a--4 / a--4;content:" --4"}.c .col--4:not(.n--4){order:1}"#;
    for style in [
        css! {
            display: -${vendor}-box; color: var(-$dashed); top: var(--$n); grid-area: a-$n / $a-$n;
            content: " -${n}"; .col-$n:not(.n-$n) { order: 1; }
        },
        css! {
            display: -${"webkit"}-box; color: var(-${"-x"}); top: var(--${-4}); grid-area: a-${-4} / $a-${-4};
            content: " -${-4}"; .col-${-4}:not(.n-${-4}) { order: 1; }
        },
    ] {
        assert_eq!(flat(&style), expected);
        assert_eq!(flat(&Style::from_json(&style.to_json().unwrap()).unwrap()), expected);
    }
}

#[test]
fn a_string_from_macro_rules_may_start_a_list_of_selectors() {
    macro_rules! flush {
        ($first:expr) => {
            istf::global_css! { $first, h2 { margin: 0; } }
        };
    }
    assert_eq!(flush!("h1").to_css(), "h1,h2{margin:0}");
}

#[test]
fn strings_and_integers_give_the_style_that_their_display_would() {
    fn style(value: impl std::fmt::Display) -> Style {
        css! { --a: $value; }
    }
    fn check(value: impl std::fmt::Display) {
        let formatted = style(format_args!("{value}"));
        assert_eq!(style(value), formatted);
    }
    macro_rules! check_extremes {
        ($($type:ty),+) => {
            $([<$type>::MIN, 0, 9, 10, <$type>::MAX].into_iter().for_each(check);)+
        };
    }
    check_extremes!(u8, u16, u32, u64, usize, i16, i32, i64);
    for text in [String::new(), "é".repeat(40), "a".repeat((4 << 20) + 1)] {
        check(text.as_str());
        check(&text);
        check(text);
    }
}

#[test]
fn more_repeated_styles_than_a_thread_remembers_each_keep_their_own_class() {
    let style = |number: u32| css! { order: $number; };
    let first: Vec<Style> = (0..2000).map(style).collect();
    for _ in 0..20 {
        assert!((0..).map(style).zip(&first).all(|(again, first)| again == *first));
    }
}
