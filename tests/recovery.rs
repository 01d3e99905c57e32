//! Half-typed text gives a tree, and all its diagnostics.

mod generators;
mod on_the_fly;

use istf_compiler::Kind;
use istf_compiler::compile::bundle::Package;
use istf_compiler::config::Config;
use istf_compiler::modules::{self, Scoping};
use istf_compiler::parse::{parse, tree};
use istf_compiler::read::{file_source, macro_source};
use istf_compiler::text::source::Source;
use proc_macro2::{Delimiter, Literal, Span, TokenStream, TokenTree};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use std::fs;
use std::path::Path;

fn string(css: &str) -> Source {
    macro_source(TokenTree::from(Literal::string(css)).into(), &mut Vec::new())
}

/// Each declaration in the trees of `source`, and the offset of its end.
fn declarations(source: &Source, kind: Kind) -> Vec<(String, usize)> {
    let mut found = Vec::new();
    parse(source, kind, &mut Vec::new(), &mut |tree, _| {
        tree::walk(&tree.items, &mut |item| {
            let tree::Item::Declaration(declaration) = item else { return };
            let end = declaration.value.last().unwrap_or(declaration.name_token).range().end;
            found.push((source.text[declaration.name_token.start..end].to_owned(), end));
        });
    });
    found
}

fn messages(css: &str) -> Vec<String> {
    let mut found = Vec::new();
    let source = macro_source(TokenTree::from(Literal::string(css)).into(), &mut found);
    istf_compiler::compile(
        &source,
        Kind::Scoped,
        &Default::default(),
        &Config::default(),
        &mut found,
    );
    found.into_iter().map(|found| found.message).collect()
}

fn link(css: &str) -> modules::Linked {
    let package = Package { name: "test", root: Path::new("."), config: &Config::default() };
    let source = file_source(css, "a.css", Span::call_site());
    modules::link(&source, Path::new("a.css"), Scoping::Local, &package)
}

/// Adds the CSS of each call in `tokens`, which are those of `file`.
fn add_calls(tokens: TokenStream, file: &str, blocks: &mut Vec<(String, Kind)>) {
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    for (at, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        let kind = match tokens[at.saturating_sub(2)].to_string().as_str() {
            _ if group.delimiter() != Delimiter::Brace => None,
            "css" | "css_vars" => Some(Kind::Scoped),
            "global_css" => Some(Kind::Global),
            "keyframes" => Some(Kind::Keyframes),
            _ => None,
        };
        let range = group.span().byte_range();
        blocks.extend(kind.map(|kind| (file[range.start + 1..range.end - 1].to_owned(), kind)));
        add_calls(group.stream(), file, blocks);
    }
}

/// The blocks and the style sheets of the examples and of the tests of meaning.
fn real_blocks() -> Vec<(String, Kind)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let mut pending = ["examples", "tests/meaning.rs", "tests/checks/current.css"]
        .map(|path| root.join(path))
        .to_vec();
    let mut blocks = Vec::new();
    while let Some(path) = pending.pop() {
        let is_built = ["dist", "site", "target"].iter().any(|name| path.ends_with(name));
        match path.extension().and_then(|extension| extension.to_str()) {
            Some("css") => blocks.push((fs::read_to_string(&path).unwrap(), Kind::Global)),
            Some("rs") => {
                let text = fs::read_to_string(&path).unwrap();
                add_calls(text.parse().unwrap(), &text, &mut blocks);
            }
            _ if path.is_dir() && !is_built => {
                pending.extend(path.read_dir().unwrap().map(|entry| entry.unwrap().path()));
            }
            _ => {}
        }
    }
    // A Rust comment is no comment in a string, and a directive is no declaration until it is compiled.
    blocks.retain(|(css, kind)| {
        !css.contains('\r') && !css.is_empty() && on_the_fly::string(css, *kind).errors.is_empty()
    });
    blocks.sort_by(|left, right| left.0.cmp(&right.0));
    assert!(blocks.len() > 50, "{}", blocks.len());
    blocks
}

proptest! {
    #![proptest_config(generators::config(2000))]

    #[test]
    fn a_real_block_that_is_cut_anywhere_keeps_the_declarations_before_the_cut(
        (css, kind) in select(real_blocks()),
        cut: Index,
    ) {
        let cut = css.char_indices().nth(cut.index(css.chars().count())).unwrap().0;
        let whole = string(&css);
        let is_ended = |(_, end): &(String, usize)| {
            let end = whole.in_string(&(end - 1..*end)).unwrap().end;
            css.get(end..cut).is_some_and(|after| after.contains([';', '}']))
        };
        let expected: Vec<_> = declarations(&whole, kind).into_iter().take_while(is_ended).collect();
        let found = declarations(&string(&css[..cut]), kind);
        prop_assert_eq!(found.get(..expected.len()), Some(&expected[..]), "in {}", &css[..cut]);
        // The later phases take such a tree too.
        let outcome = on_the_fly::string(&css[..cut], kind);
        prop_assert!(outcome.errors.iter().all(|error| !error.is_empty()));
        prop_assert!(!link(&css[..cut]).bundle.blocks.is_empty());
    }
}

#[test]
fn a_module_that_is_cut_anywhere_keeps_the_classes_before_the_cut() {
    let css = "@value tone: \"é\"; .a { top: 0 } :global { .é { animation: k 1s } } \
               @media print { .b { composes: a; content: tone } } @keyframes k { to { top: 0 } } :export { c: d }";
    for (cut, _) in css.char_indices() {
        let exports = link(&css[..cut]).exports;
        for (class, rule) in [("a", ".a {"), ("b", ".b {")] {
            let is_exported = exports.iter().any(|export| &*export.name == class);
            assert_eq!(is_exported, css[..cut].contains(rule), "in {}", &css[..cut]);
        }
    }
}

/// Where parsing resumes is given by <https://drafts.csswg.org/css-syntax-3/#error-handling>.
#[test]
fn each_fault_is_reported_once_and_parsing_resumes_as_in_a_browser() {
    let unknown = "unknown property `colr`";
    for (css, expected) in [
        ("colr: red; a { top: 0", &[unknown, "this bracket is never closed"][..]),
        ("a { colr: red; top: calc(1px +", &[unknown, "this bracket is never closed"]),
        ("content: \"a\n; colr: red;", &["this string is never closed", unknown]),
        // The string has taken the `;`, so the next line is part of its declaration.
        ("content: \"a;\n colr: red; colr: blue", &["this string is never closed", unknown]),
        ("top: 0); colr: red;", &["this bracket closes nothing", unknown]),
        ("a { top: 0 } } colr: red;", &["this bracket closes nothing", unknown]),
        ("colr: red; /* top: 0", &[unknown, "this comment is never closed"]),
        ("top: ${}; colr: red;", &["this reference is empty", unknown]),
        ("colr: red; a { top: ${a", &[unknown, "this reference is never closed"]),
        ("@apply flex; top: theme(spacing.4; colr: red", &["this bracket is never closed"]),
        ("top: 0]; @apply flex; colr: red", &["this bracket closes nothing", unknown]),
    ] {
        assert_eq!(messages(css), expected, "in {css}");
    }
}

#[test]
fn a_flaw_in_a_module_is_reported_once_beside_its_other_faults() {
    for (css, count) in [
        (".a { top: 0) } .b { colr: red }", 2),
        ("@media print { .a { colr: red }", 2),
        ("@value a: 1); .b { top: a }", 1),
        (".a) { top: 0 } .b { composes: a }", 1),
        (":export { a: \"b\n }", 1),
    ] {
        let reports = link(css).bundle.reports;
        assert_eq!(reports.len(), count, "in {css}: {reports:?}");
    }
}
