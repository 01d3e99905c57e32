//! The warnings for selectors that a pseudo-element leaves dead. `pseudo-elements.test.mjs` asks
//! Chromium which those are.

use crate::{culprits, diagnostics, in_file, string};
use istf_compiler::Kind;
use istf_compiler::config::Config;

#[test]
fn a_selector_that_needs_a_pseudo_element_for_its_parent_is_warned_of() {
    for (css, dead) in [
        (r#"&::after { content: ""; .dark & { color: red; } }"#, ".dark &"),
        ("&:before { & > a { top: 0 } }", "& > a"),
        ("&::before, &::after { &.x { top: 0 } }", "&.x"),
        ("&::after { a { b { top: 0 } } }", "a"),
        ("&::after { :not(&), > :not(&) { top: 0 } }", "> :not(&)"),
        ("&::after { @media print { @layer a { a:has(&) { top: 0 } } } }", "a:has(&)"),
        ("&::after { @scope (.a) { b { top: 0 } } }", ".a"),
        ("&::-webkit-scrollbar-thumb { &:hover { top: 0 } }", "&:hover"),
        ("#![allow(unknown)] &::${name} { $card & { top: 0 } }", "$ &"),
    ] {
        assert_eq!(culprits(css), [dead], "in {css}");
    }
}

#[test]
fn a_pseudo_element_in_an_argument_is_warned_of() {
    for (css, dead) in [
        ("a:is(::before) {}", "::before"),
        ("a:where(b, c:after) {}", "c:after"),
        ("a:not(:is(::marker)) {}", "::marker"),
        ("a:nth-child(1 of ::before) {}", "::before"),
        ("::slotted(a::before) {}", "a::before"),
        ("@scope (a) to (::before) {}", "before"),
    ] {
        let found = in_file(css);
        assert!(matches!(&found[..], [only] if !only.is_error()), "in {css}: {found:?}");
        assert_eq!(&css[found[0].place.clone()], dead);
    }
}

#[test]
fn what_can_match_is_not_warned_of() {
    for css in [
        "&::after { @media print { top: 0 } @starting-style { top: 0 } }",
        "&, &::after { .dark & { top: 0 } }",
        "&::after { a:not(&), :is(&, a) { top: 0 } }",
        "&::after { @scope { a { top: 0 } } }",
        "&::after { top: 0 } .dark &::after, &:is(a, b)::before { top: 0 }",
        "&:${state} { a { top: 0 } }",
        "&:-moz-placeholder { &:hover { top: 0 } }",
    ] {
        assert_eq!(culprits(css), [""; 0], "in {css}");
    }
}

#[test]
fn the_remedy_fits_the_selector() {
    for (parent, nested, remedy) in [
        ("::after", ".dark &", "`.dark &::after`"),
        ("::after", "&:hover", "`&:hover::after`"),
        ("::before", "&::marker", "`&::before::marker`"),
        ("::file-selector-button", "&:hover", "`&::file-selector-button:hover`"),
        ("::after", "& > a", "select from the element itself"),
        ("::after", "&", "directly in the enclosing rule"),
    ] {
        let source = string(&format!("&{parent} {{ {nested} {{ top: 0 }} }}"));
        let found = diagnostics(&source, Kind::Scoped, &Config::default());
        assert!(!found[0].is_error());
        assert!(found[0].help_text().unwrap().ends_with(remedy), "{found:?}");
    }
}
