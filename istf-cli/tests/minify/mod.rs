//! What `--minify` and `--targets` write. tests/browser/minify.test.mjs checks that it means the same.

use super::{extract, package};

/// The rules that `css` becomes as an included file.
fn rewritten(name: &str, css: &str, arguments: &[&str]) -> String {
    let files = [("src/lib.rs", r#"include_css!("a.css", extract);"#), ("a.css", css)];
    let outcome = extract(&package(&format!("minify-{name}"), &files), arguments);
    let (rules, last) = outcome.result().rsplit_once('\n').unwrap();
    assert!(last.starts_with(".istf-extracted{"), "{last}");
    rules.into()
}

/// Checks what each rule becomes.
#[track_caller]
fn check(name: &str, arguments: &[&str], cases: &[(&str, &str)]) {
    let css: Vec<&str> = cases.iter().map(|case| case.0).collect();
    let all = rewritten(name, &css.join("hr{top:0}"), arguments);
    let expected: Vec<&str> = cases.iter().map(|case| case.1).collect();
    assert_eq!(all.split("hr{top:0}").collect::<Vec<_>>(), expected);
}

#[test]
fn minifying_respells_tokens() {
    let cases = [
        ("a{margin:0px -0.5em !important}", "a{margin:0 -.5em!important}"),
        (
            "a{color:#AABBCC;background:linear-gradient(#ff0000, #11223344)}",
            "a{color:#abc;background:linear-gradient(red,#1234)}",
        ),
        ("a{top:calc(1px + 2 * var(--a, ) / 0.25)}", "a{top:calc(1px + 2*var(--a, )/.25)}"),
        ("@media print, (min-width: 0.5px){a{top:0}}", "@media print,(min-width:.5px){a{top:0}}"),
    ];
    check("tokens", &["--minify"], &cases);
}

#[test]
fn minifying_goes_on_after_a_function_whose_name_ends_in_url() {
    let cases =
        [("a{--a:my-url(b(c));top:0px}", "a{--a:my-url(b(c));top:0}"), ("b{top:0px}", "b{top:0}")];
    check("url", &["--minify"], &cases);
}

#[test]
fn minifying_leaves_what_a_shorter_spelling_would_change() {
    let cases = [
        "a{flex-basis:0px;line-height:0px;top:calc(0px + 1%);width:33.3333333%}",
        "a{--a:0.50px , #ff0000;order:if(style(--a: 0.5): 1);top:--double(0.5px , 1)}",
        "a{animation-name:#ff0000;background:element(#aabbcc);content:\"0.5 , a\"}",
        "@property --a{syntax:\"*\";inherits:false;initial-value:0.5 , 1}",
        "@container style(--a: 0.5){a{top:0}}",
        "@layer a,b;@layer c{}a{}a{top:0}a{top:0;top:0}",
        "@made-up a{b{c:0.5}}a:made-up{made-up:1zz}",
    ];
    check("left", &["--minify"], &cases.map(|css| (css, css)));
}

#[test]
fn fallbacks_stand_ahead_of_the_original() {
    let cases = [
        ("a{color:rgb(1 2 3 / 0.2)}", "a{color:rgba(1,2,3,.2);color:rgb(1 2 3/.2)}"),
        ("a{color:color(srgb 0 0 1)}", "a{color:#00f;color:color(srgb 0 0 1)}"),
        (
            "a{appearance:none!important}",
            "a{-webkit-appearance:none!important;appearance:none!important}",
        ),
        (
            "a{fill:color(srgb 0 0 1);fill:color(srgb 0 1 0)}",
            "a{fill:#00f;fill:color(srgb 0 0 1);fill:#0f0;fill:color(srgb 0 1 0)}",
        ),
        (
            "a{background-image:radial-gradient(currentcolor,color(srgb 0 0 1))}",
            "a{background-image:radial-gradient(currentcolor,#00f);\
             background-image:radial-gradient(currentcolor,color(srgb 0 0 1))}",
        ),
        ("a{position:sticky}", "a{position:-webkit-sticky;position:sticky}"),
        ("a{top:1px;inset:0}", "a{top:1px;top:0;bottom:0;left:0;right:0;inset:0}"),
        ("a::placeholder{top:0}", "a::-webkit-input-placeholder{top:0}a::placeholder{top:0}"),
        (
            "@keyframes a{to{transform:none}}",
            "@-webkit-keyframes a{to{-webkit-transform:none;transform:none}}\
             @keyframes a{to{-webkit-transform:none;transform:none}}",
        ),
    ];
    check("ahead", &["--targets", "safari 8, safari 12"], &cases);
}

#[test]
fn a_test_for_a_property_accepts_its_prefixed_form() {
    let lowered =
        "@supports not ((-webkit-backdrop-filter:none) or (backdrop-filter:none)){a{top:0}}";
    check(
        "supports",
        &["--targets", "safari 17"],
        &[("@supports not (backdrop-filter:none){a{top:0}}", lowered)],
    );
}

#[test]
fn a_color_that_browsers_take_unread_is_replaced_under_a_condition() {
    let cases = [
        (
            "a{--a:color(srgb 0 0 1);--b:1;top:0}",
            "a{--a:color(srgb 0 0 1);--b:1;top:0}@supports not (color:oklch(0 0 0)){a{--a:#00f}}",
        ),
        (
            "a{border:var(--a) color(srgb 0 0 1);border-top:0}",
            "a{border:var(--a) color(srgb 0 0 1);border-top:0}\
             @supports not (color:oklch(0 0 0)){a{border:var(--a) #00f;border-top:0}}",
        ),
    ];
    check("replaced", &["--targets", "chrome 90"], &cases);
}

#[test]
fn media_ranges_are_written_with_min_and_max() {
    let queries = [
        ("(1px <= width <= 2px)", "(min-width:1px) and (max-width:2px)"),
        ("print, screen and (40em >= height)", "print,screen and (max-height:40em)"),
        ("not (width >= 1px)", "not all and (min-width:1px)"),
        ("(width < 640px)", "(max-width:639.98px),(width < 640px)"),
        ("(resolution >= 2x)", "(-webkit-min-device-pixel-ratio:2),(min-resolution:2x)"),
        ("not (width < 1px)", "not (width < 1px)"),
    ];
    let rule = |query| format!("@media {query}{{a{{top:0}}}}");
    let rules = queries.map(|(written, lowered)| (rule(written), rule(lowered)));
    check("media", &["--targets", "safari 12"], &rules.each_ref().map(|rule| (&*rule.0, &*rule.1)));
}

#[test]
fn nothing_is_added_that_depends_on_the_page_or_overrides_the_author() {
    let cases = [
        "a{margin-inline:1px;inset-inline-start:0;text-align:start}",
        "a:dir(rtl),a:is(b,#c),a:not(b,c){top:0}",
        ":root{color-scheme:light dark}",
        "a{color:teal;color:oklch(.5 .1 10)}",
        "a{inset:10}",
    ];
    check("context", &["--targets", "safari 9, ie 11"], &cases.map(|css| (css, css)));
}

#[test]
fn current_browsers_get_no_fallbacks() {
    let css =
        "@media (width >= 1px){a::placeholder{inset:0;--a:oklch(0 0 0);color:light-dark(red,tan)}}";
    check("current", &["--targets", "chrome 130"], &[(css, css)]);
}
