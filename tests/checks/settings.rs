//! What decides whether unknown CSS is an error, a warning or nothing.

use crate::{culprits, diagnostics, in_file, string};
use istf_compiler::Kind;
use istf_compiler::config::{Config, Unknown};
use istf_compiler::text::diagnostic::Severity::{self, Error, Warning};

fn severities(css: &str, unknown: Unknown) -> Vec<Severity> {
    let found = diagnostics(&string(css), Kind::Scoped, &Config { unknown, ..Config::default() });
    found.iter().map(|found| found.severity).collect()
}

#[test]
fn the_unknown_setting_decides_the_severity() {
    let css = "made-up: 1; display: made-up;";
    assert_eq!(severities(css, Unknown::Deny), [Error, Error]);
    assert_eq!(severities(css, Unknown::Warn), [Warning, Warning]);
    assert_eq!(severities(css, Unknown::Allow), []);
}

#[test]
fn allowed_css_reaches_the_output() {
    let style = istf::css! { #![allow(unknown)] made-up: 1zz; };
    assert_eq!(style.to_css(), format!(".{}{{made-up:1zz}}", style.class()));
}

#[test]
fn malformed_css_is_an_error_whatever_the_setting() {
    assert_eq!(severities("color red;", Unknown::Allow), [Error]);
}

#[test]
fn unknown_css_in_a_file_only_warns() {
    let found = in_file("a:made-up { made-up: 1; top: 1zz; filter: alpha(opacity=50) } @made-up;");
    assert_eq!(found.iter().map(|found| found.severity).collect::<Vec<_>>(), [Warning; 5]);
}

#[test]
fn a_nested_selector_that_starts_with_a_pseudo_class_warns() {
    assert_eq!(severities(":hover { top: 0 }", Unknown::Allow), [Warning]);
    assert_eq!(culprits("a { @media print { b, ::before { top: 0 } } }"), ["::before"]);
    assert_eq!(culprits("&:hover, & :hover, :not(&), :where(a), a:hover { top: 0 }"), [""; 0]);
    assert_eq!(culprits("@scope (a) { :scope, :hover { top: 0 } }"), [""; 0]);
    assert_eq!(diagnostics(&string(":hover { top: 0 }"), Kind::Global, &Config::default()), []);
}
