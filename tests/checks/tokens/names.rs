//! Which names are slips for a token.

use super::{culprits, in_block, with_tokens};
use crate::{diagnostics, string};
use istf_compiler::compile::precompute::Precomputed;
use istf_compiler::compile::vars::compile_vars;
use istf_compiler::config::{Config, Unknown};
use istf_compiler::text::diagnostic::Severity;
use istf_compiler::text::site::Site;
use istf_compiler::{Kind, calls, compile};

const TOKENS: &str = ":root {
    --color-accent: teal; --color-bg: #fff; --color-link: blue; --color-gray: gray; --größe: 1px;
    --space-6: 6px; --space-x: 1px; --text-xl: 2rem; --step-1: 1rem; --gap: 1px; --to-shadow: none;
    --font-weight: 400; --paddingX: 1px; --accent: red; --_border: 0; --brand-rgb: 1, 2, 3;
}";

#[test]
fn a_name_one_edit_from_a_token_is_fixed_as_that_token() {
    let config = with_tokens(TOKENS);
    for (written, meant) in [
        ("--color-acent", "--color-accent"),
        ("--color-acccent", "--color-accent"),
        ("--color-accetn", "--color-accent"),
        ("--kolor-accent", "--color-accent"),
        ("--color_accent", "--color-accent"),
        ("--coloraccent", "--color-accent"),
        ("--Color-accent", "--color-accent"),
        ("--color-grey", "--color-gray"),
        ("--spce-6", "--space-6"),
        ("--space6", "--space-6"),
        ("--gröse", "--größe"),
    ] {
        let found = in_block(&format!("--own: calc(var({written}));"), &config);
        let fixes: Vec<_> = found.iter().map(|found| found.fix.as_deref()).collect();
        assert_eq!(fixes, [Some(meant)], "{written}");
    }
}

#[test]
fn a_name_that_someone_may_have_meant_passes() {
    let config = with_tokens(TOKENS);
    let names = "--anything-else --space-7 --space-60 --space-y --text-xs --text-2xl --text-xxl \
        --step--1 --color-fg --color-line --color-pink --color-accent2 --cap --tw-shadow --_accent \
        --font-height --paddingY --brand-rgba --border --";
    for name in names.split(' ') {
        assert_eq!(in_block(&format!("top: var({name});"), &config), [], "{name}");
    }
}

#[test]
fn a_fallback_a_reference_or_a_declaration_lets_a_name_pass() {
    let config = with_tokens(TOKENS);
    for css in [
        "color: var(--color-acent, red);",
        "color: var(--color-acent,);",
        "color: var(--color-accen${t});",
        "color: var(--color-acent); &:hover { --color-acent: red; }",
        "--color-${name}: red; color: var(--color-acent);",
    ] {
        assert_eq!(in_block(css, &config), [], "{css}");
    }
    assert_eq!(culprits("color: var(--own, var(--color-acent));", &config), ["--color-acent"]);
}

#[test]
fn a_sheet_may_declare_a_name_after_its_use() {
    let config = with_tokens(TOKENS);
    let count = |rest: &str| {
        let sheet = string(&format!("a {{ color: var(--color-acent) }} {rest}"));
        diagnostics(&sheet, Kind::Global, &config).len()
    };
    assert_eq!(count("b { content: '--color-acent: red' }"), 1);
    assert_eq!(count("@media print { b { --color-acent: red } }"), 0);
    assert_eq!(count("@property --color-acent { syntax: '*'; inherits: true }"), 0);
}

#[test]
fn unknown_governs_tokens() {
    let config = with_tokens(TOKENS);
    let css = "color: var(--color-acent); top: var(--color-accent);";
    let severities = |css: &str, unknown| {
        let found = in_block(css, &Config { unknown, ..config.clone() });
        found.iter().map(|found| found.severity).collect::<Vec<_>>()
    };
    assert_eq!(severities(css, Unknown::Deny), [Severity::Error; 2]);
    assert_eq!(severities(css, Unknown::Warn), [Severity::Warning; 2]);
    assert_eq!(severities(css, Unknown::Allow), []);
    assert_eq!(severities(&format!("#![allow(unknown)] {css}"), Unknown::Deny), []);
}

#[test]
fn keyframes_variables_and_utilities_are_checked_too() {
    let config = with_tokens(TOKENS);
    let site = Site::default();
    let frames = string("to { color: var(--color-acent) }");
    assert_eq!(diagnostics(&frames, Kind::Keyframes, &config).len(), 1);
    let mut found = Vec::new();
    compile_vars(&string("border: ${n}px solid var(--color-acent);"), &site, &config, &mut found);
    assert_eq!(found.len(), 1);
    assert_eq!(in_block("@apply w-[var(--spce-6)];", &config).len(), 1);
    let call =
        calls::tw::tw(r#""w-[var(--spce-6)] h-[var(--gap)]""#.parse().unwrap(), &site, &config);
    let [report] = &call.bundle.reports[..] else { panic!("{:?}", call.bundle.reports.len()) };
    assert!(report.to_string().contains("did you mean `--space-6`?"), "{report}");
}

#[test]
fn tokens_change_no_class_and_no_css() {
    let output = |config: &Config| {
        let source = string("color: var(--color-accent);");
        match compile(&source, Kind::Scoped, &Site::default(), config, &mut Vec::new()).precomputed
        {
            Precomputed::Fixed { class, css } => (class, css),
            _ => panic!("the style has no references"),
        }
    };
    assert_eq!(output(&with_tokens(TOKENS)), output(&Config::default()));
}
