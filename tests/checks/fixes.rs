//! A diagnostic's category and fix are data.

use super::{diagnostics, in_file, string};
use istf_compiler::Kind;
use istf_compiler::config::Config;
use istf_compiler::text::diagnostic::Category;

#[test]
fn a_fix_in_its_place_gives_what_was_meant() {
    for (css, meant) in [
        ("a { colr: red }", "a { color: red }"),
        ("a { display: flexx }", "a { display: flex }"),
        ("a { width: 10 }", "a { width: 10px }"),
        ("a { width: 10 px }", "a { width: 10px }"),
        ("a { width: 4pxx }", "a { width: 4px }"),
        ("a { color: ff0000 }", "a { color: #ff0000 }"),
        ("a { color: --tone }", "a { color: var(--tone) }"),
        ("a { color: rbg(0 0 0) }", "a { color: rgb(0 0 0) }"),
        ("a { -wbkit-filter: none }", "a { -webkit-filter: none }"),
        ("a:hovr { top: 0 }", "a:hover { top: 0 }"),
        ("a:nth-child(od) { top: 0 }", "a:nth-child(odd) { top: 0 }"),
        ("@meida print { a { top: 0 } }", "@media print { a { top: 0 } }"),
        ("@media scren { a { top: 0 } }", "@media screen { a { top: 0 } }"),
        ("@media (min-widht: 1px) { a { top: 0 } }", "@media (min-width: 1px) { a { top: 0 } }"),
        ("@media (width => 1px) { a { top: 0 } }", "@media (width >= 1px) { a { top: 0 } }"),
        ("a { top: 0 }; b { top: 0 }", "a { top: 0 } b { top: 0 }"),
        ("a { @apply p-4 flx; colr: red }", "a { @apply p-4 flex; color: red }"),
    ] {
        let mut mended = css.to_owned();
        for found in in_file(css).into_iter().rev() {
            mended.replace_range(found.place, &found.fix.expect(css));
        }
        assert_eq!(mended, meant);
    }
}

#[test]
fn a_suggestion_that_is_no_text_for_its_place_is_no_fix() {
    for css in [
        "width: ${n}pxx",
        "color: rgb (0 0 0)",
        "&:nth-chld(2) { top: 0 }",
        "@apply text-(centr);",
        "@property --a { syntax: '<lenght>'; inherits: true; initial-value: 0px }",
    ] {
        let found = diagnostics(&string(css), Kind::Scoped, &Config::default());
        assert!(
            matches!(&found[..], [only] if only.remedy.is_some() && only.fix.is_none()),
            "{found:?}"
        );
    }
}

#[test]
fn each_sort_of_fault_has_its_category() {
    for (css, category) in [
        ("a { top 0 }", Category::Malformed),
        ("a { *zoom: 1 }", Category::Ignored),
        ("a { colr: red }", Category::Unknown),
        ("a { padding: -1px }", Category::Invalid),
        ("a:is(::before) { top: 0 }", Category::Ineffective),
        (&"a{".repeat(129), Category::Limit),
    ] {
        assert_eq!(in_file(css).iter().map(|found| found.category).collect::<Vec<_>>(), [category]);
    }
}
