//! What styles without references compile to. `.c` stands for the generated class.

use istf::{Marker, RuleType, Style, css, global_css, include_css};

/// The CSS, with `c` for the class and `H` for its hash elsewhere.
fn flat(style: Style) -> String {
    let class = style.class();
    style.to_css().replace(&*class, "c").replace(&class[class.len() - 12..], "H")
}

#[test]
fn whitespace_in_inline_selectors_is_recovered() {
    assert_eq!(flat(css! { & .row .cell { top: 0 } }), ".c .row .cell{top:0}");
    assert_eq!(flat(css! { &.row.cell { top: 0 } }), ".c.row.cell{top:0}");
    assert_eq!(
        flat(css! { & :focus { top: 0 } &:focus { top: 0 } }),
        ".c :focus{top:0}.c:focus{top:0}"
    );
    assert_eq!(flat(css! { ul >li { top: 0 } }), ".c ul>li{top:0}");
    assert_eq!(flat(css! { .é .ü.名前 { content: "→ 😀" } }), ".c .é .ü.名前{content:\"→ 😀\"}");
}

#[test]
fn whitespace_survives_macro_rules() {
    macro_rules! forward {
        ($($css:tt)*) => { css! { top: 0; $($css)* } };
    }
    macro_rules! fill {
        ($class:ident, $side:ident, $size:expr) => {
            css! { & .$class .b { margin-$side: $size px; top: $size dvh; rotate: $size deg x; } }
        };
    }
    macro_rules! string {
        ($css:literal) => {
            css!($css)
        };
    }
    let size = 2;
    assert_eq!(
        flat(forward!(.a .b.c { margin: ${size}px -1px; })),
        ".c{top:0}.c .a .b.c{margin:2px -1px}"
    );
    assert_eq!(flat(fill!(a, top, size + 1)), ".c .a .b{margin-top:3px;top:3dvh;rotate:3deg x}");
    assert_eq!(flat(string!("top: 1em")), ".c{top:1em}");
}

#[test]
fn a_name_with_a_pseudo_class_is_a_nested_rule() {
    assert_eq!(flat(css! { dt:focus { top: 0 } }), ".c dt:focus{top:0}");
}

#[test]
fn custom_properties_stay_as_written() {
    assert_eq!(
        flat(css! { --tone-1: 10 20 30; --empty: ; --block: { a: b }; --Mixed: RED,0.50PX; }),
        ".c{--tone-1:10 20 30;--empty: ;--block:{ a: b };--Mixed:RED,0.50PX}"
    );
    assert_eq!(flat(css!("color: rgba(var(--a),.50)")), ".c{color:rgba(var(--a),.50)}");
}

#[test]
fn numbers_keep_every_digit() {
    assert_eq!(
        flat(css! { z-index: 16777217; width: 33.333333333% }),
        ".c{z-index:16777217;width:33.333333333%}"
    );
}

#[test]
fn a_string_takes_what_the_lexer_refuses() {
    assert_eq!(flat(css!("/* see http://example.org/a $b */ top: 0;")), ".c{top:0}");
    assert_eq!(
        flat(css!("background: url(data:image/gif;base64,R0lG)")),
        ".c{background:url(\"data:image/gif;base64,R0lG\")}"
    );
    assert_eq!(
        flat(css!(
            r#"margin: 1em; color: #2ecc71; a#id[href$='.pdf']::after { content: "\f101" '$5' "\${a}" }"#
        )),
        ".c{margin:1em;color:#2ecc71}.c a#id[href$='.pdf']::after{content:\"\u{f101}\" \"$5\" \"${a}\"}"
    );
}

#[test]
fn literal_references_leave_a_style_constant() {
    const STYLE: Style = css! { margin: ${1}em ${-0.50}ex; color: ${"#2ecc71"}; background: url(${"a b//c"}); content: "${1}"; };
    assert_eq!(
        flat(STYLE),
        ".c{margin:1em -0.5ex;color:#2ecc71;background:url(\"a b//c\");content:\"1\"}"
    );
}

#[test]
fn inline_strings_take_rust_escapes_that_css_has_no_use_for() {
    assert_eq!(
        flat(css! { content: "a\n\u{f101}" r"\f101" "\"\\" "\00a0"; }),
        ".c{content:\"a\\a \u{f101}\" \"\u{f101}\" \"\\\"\\\\\" \"\u{a0}\"}"
    );
}

#[test]
fn declarations_after_a_nested_rule_stay_after_it() {
    assert_eq!(
        flat(css! { top: 0; @media print { top: 1px } top: 2px; }),
        ".c{top:0}@media print{.c{top:1px}}.c{top:2px}"
    );
}

#[test]
fn modern_at_rules_nest() {
    assert_eq!(flat(css! { @starting-style { opacity: 0 } }), "@starting-style{.c{opacity:0}}");
    assert_eq!(
        flat(
            css! { @layer a { @container (width > 1px) { @supports (gap: 0) { b { top: 0 } } } } }
        ),
        "@layer a{@container (width > 1px){@supports (gap: 0){.c b{top:0}}}}"
    );
    assert_eq!(
        flat(css! { @scope (.a) to (& > .b) { top: 0; p { top: 1px } } }),
        "@scope (.c .a) to (:where(:scope)>.b){:where(:scope){top:0}p{top:1px}}"
    );
}

#[test]
fn is_stands_in_only_where_plain_text_would_differ() {
    assert_eq!(flat(css! { a, #b { &:hover { top: 0 } } }), ":is(.c a,.c #b):hover{top:0}");
    assert_eq!(
        flat(css! { a { &:hover { top: 0 } .dark & { top: 0 } } }),
        ".c a:hover{top:0}.dark :is(.c a){top:0}"
    );
    assert_eq!(flat(css! { p&, & + & { top: 0 } }), "p.c,.c+.c{top:0}");
}

#[test]
fn definitions_are_lifted_out_of_the_rule() {
    assert_eq!(
        flat(css! { b { @font-face { font-family: a; src: local(b) } top: 0 } @layer x, y; }),
        "@font-face{font-family:a;src:local(b)}.c b{top:0}@layer x, y;"
    );
    let global = global_css! { @font-face { font-family: a } @keyframes k { to { top: 0 } } a { animation: k 1s } };
    assert_eq!(
        global.to_css(),
        "@font-face{font-family:a}@keyframes k{to{top:0}}a{animation:1s k}"
    );
}

#[test]
fn keyframes_get_one_scoped_name_everywhere() {
    let style = css! {
        @-webkit-keyframes pulse { from, 50.0% { top: 0 } }
        @keyframes pulse { to { top: 0 } }
        animation: pulse 1s, other 2s;
        animation-name: var(--a, pulse), "pulse";
        grid-area: pulse;
    };
    assert_eq!(
        flat(style),
        "@-webkit-keyframes pulse-H{from,50%{top:0}}@keyframes pulse-H{to{top:0}}\
         .c{animation:1s pulse-H, 2s other;animation-name:var(--a, pulse-H), pulse-H;grid-area:pulse}"
    );
}

#[test]
fn a_keyword_of_the_shorthand_is_a_name_only_the_second_time() {
    let css = flat(css! { @keyframes ease {} animation: ease 1s ease; });
    assert_eq!(css, "@keyframes ease-H{}.c{animation:ease 1s ease-H}");
}

#[test]
fn fallbacks_and_importance_are_kept() {
    assert_eq!(
        flat(css! { height: 100vh; height: 100dvh ! IMPORTANT; font-family: a, b !important }),
        ".c{height:100vh;height:100dvh !important;font-family:a, b !important}"
    );
}

#[test]
fn needed_prefixes_are_added_once() {
    assert_eq!(flat(css! { user-select: none }), ".c{-webkit-user-select:none;user-select:none}");
    assert_eq!(
        flat(css! { -webkit-user-select: text; user-select: none }),
        ".c{-webkit-user-select:text;user-select:none}"
    );
}

#[test]
fn a_value_that_safari_reads_only_with_a_prefix_gets_one() {
    assert_eq!(
        flat(css! { text-decoration: underline dotted red }),
        ".c{-webkit-text-decoration:underline dotted red;text-decoration:underline dotted red}"
    );
    assert_eq!(
        flat(css! { text-decoration: underline !important; background-clip: padding-box }),
        ".c{text-decoration:underline !important;background-clip:padding-box}"
    );
    let (line, image) = ("underline wavy", "none");
    assert_eq!(
        flat(css! { text-decoration: $line; mask: $image; background-clip: text }),
        ".c{-webkit-text-decoration:underline wavy;text-decoration:underline wavy;\
         -webkit-mask:none;mask:none;-webkit-background-clip:text;background-clip:text}"
    );
}

#[test]
fn a_keyword_with_a_prefixed_form_gets_it_once() {
    assert_eq!(
        flat(css! { width: STRETCH; min-height: stretch !important; align-items: stretch }),
        ".c{width:-moz-available;width:-webkit-fill-available;width:stretch;\
         min-height:-webkit-fill-available !important;min-height:stretch !important;\
         align-items:stretch}"
    );
    assert_eq!(
        flat(css! { height: -webkit-fill-available; height: stretch; max-height: stretch }),
        ".c{height:-webkit-fill-available;height:stretch;\
         max-height:-webkit-fill-available;max-height:stretch}"
    );
    assert_eq!(
        flat(css! { ruby-position: under }),
        ".c{-webkit-ruby-position:after;ruby-position:under}"
    );
}

#[test]
fn partials_and_utilities_get_the_same_prefixes() {
    let copies = "height:-webkit-fill-available;height:stretch";
    let partial = css! { height: stretch };
    assert_eq!(flat(css! { top: 0; $partial; }), format!(".c{{top:0;{copies}}}"));
    assert!(istf::tw!("h-[stretch]").to_css().contains(copies));
    let important = "height:-webkit-fill-available !important;height:stretch !important";
    assert!(istf::tw!("!h-[stretch]").to_css().contains(important));
}

#[test]
fn escapes_keep_their_meaning() {
    assert_eq!(
        flat(css!(r".sm\:p-4 .\31 0 .a\31/**/ b { \74op: 0 }")),
        r".c .sm\:p-4 .\31 0 .a\31  b{top:0}"
    );
}

#[test]
fn a_sheet_may_start_with_charset() {
    assert_eq!(
        global_css!("@charset \"UTF-8\"; @import 'a.css'; a {}").to_css(),
        "@import 'a.css';a{}"
    );
}

#[test]
fn a_file_is_a_global_style() {
    assert_eq!(
        include_css!("examples/reset.css").to_css(),
        "*,*::before,*::after{box-sizing:border-box}body,h1,h2,p{margin:0}button{font:inherit}"
    );
}

#[test]
fn pretty_css_has_one_declaration_a_line() {
    let style = global_css! { @layer a; @media print { a:hover { top: 0; --b: { c: d; }; content: ";}" } } };
    assert_eq!(
        style.to_pretty_css(),
        "@layer a;\n@media print {\n  a:hover {\n    top: 0;\n    --b: { c: d; };\n    content: \";}\";\n  }\n}\n"
    );
}

#[test]
fn markers_are_the_structure_of_the_css() {
    use Marker::*;
    let (name, width) = ("x", 1);
    let style =
        css! { #![name = "a"] & > *:not(.b) { margin: 0 ${width}px; content: "hi ${name}" } };
    #[rustfmt::skip]
    assert_eq!(style.markers(), [
        RuleStart(RuleType::Style), RuleName("a"),
            RuleStart(RuleType::Style),
                CompoundSelectorStart, ParentSelector, ChildCombinator, UniversalSelector,
                    FunctionStart(":not"), Selector(".b"), FunctionEnd,
                CompoundSelectorEnd,
                Property("margin"), CompoundValueStart, Value("0"), ValueRef(0), Join, Value("px"), CompoundValueEnd,
                Property("content"), StringStart("\""), Value("hi "), ValueRef(1), StringEnd,
            RuleEnd,
        RuleEnd,
    ]);
}

#[test]
fn pretty_css_loses_nothing_after_a_function_whose_name_ends_in_url() {
    let style = istf::css!("top: 0; --a: image-url(a&b); left: 0;");
    assert_eq!(style.to_pretty_css().replace([' ', '\n'], ""), style.to_css());
}

/// CSS Syntax drops a rule whose prelude starts as a custom property does.
#[test]
fn a_flat_selector_never_starts_like_a_custom_property() {
    let style = global_css! { --a { top: 0; &:hover, & b { top: 1px; } & :focus { top: 2px; } } };
    assert_eq!(style.to_css(), "--a{top:0}*|--a:hover,--a b{top:1px}*|--a :focus{top:2px}");
}

#[test]
fn keyframes_are_renamed_in_fallbacks_and_branches_but_not_as_a_variables_name() {
    let css = flat(css! {
        @keyframes --a {}
        animation-name: var(--a, --a), if(style(--a): --a; else: env(--a, --a));
    });
    assert_eq!(
        css,
        "@keyframes --a-H{}\
         .c{animation-name:var(--a, --a-H), if(style(--a): --a-H; else: env(--a, --a-H))}"
    );
}

#[test]
fn a_block_is_a_value_where_chromium_takes_it_for_one() {
    assert_eq!(flat(css! { top: {var(--a)}; left: 0 }), ".c{top:{var(--a)};left:0}");
    assert_eq!(flat(css! { top: {var(--a)} !important }), ".c{top:{var(--a)}!important}");
    assert_eq!(flat(css! { a:hover { top: var(--a) } }), ".c a:hover{top:var(--a)}");
    assert_eq!(flat(css! { result:hover { top: 0 } }), ".c result:hover{top:0}");
    let style = global_css! {
        @property --a { syntax: "*"; initial-value: {a:b} c; inherits: false }
        @function --b() { @media print { result: a {b} } }
    };
    assert_eq!(
        style.to_css(),
        "@property --a{syntax:\"*\";initial-value:{a:b} c;inherits:false}\
         @function --b(){@media print{result:a {b}}}"
    );
}

#[test]
fn the_names_of_font_features_keep_their_case() {
    let style =
        global_css! { @font-feature-values A { FONT-DISPLAY: swap; @styleset { niceStyle: 1 } } };
    assert_eq!(style.to_css(), "@font-feature-values A{font-display:swap;@styleset{niceStyle:1}}");
}
