//! The walker of flat CSS cuts text where [CSS Syntax](https://drafts.csswg.org/css-syntax-3/) does.

use istf::__private::Reason;
use istf::__private::parts::Parts;
use istf::__private::parts::Role::{self, *};

const END: (Role, &str) = (End, "");

fn parts(css: &str) -> Vec<(Role, &str)> {
    Parts::new(css).map(|part| (part.role, part.text)).collect()
}

/// Checks that each text is one declaration, both before another and last in its rule.
#[track_caller]
fn are_declarations(texts: &[&str]) {
    for &text in texts {
        let expected = [(Prelude, "a"), (Declaration, text), (Declaration, text), END];
        assert_eq!(parts(&format!("a{{{text};{text}}}")), expected);
    }
}

#[track_caller]
fn are_preludes(texts: &[&str]) {
    for &text in texts {
        let expected = [(Prelude, "@layer"), (Prelude, text), (Declaration, "top:0"), END, END];
        assert_eq!(parts(&format!("@layer{{{text}{{top:0}}}}")), expected);
    }
}

#[test]
fn each_part_has_its_offset_and_its_depth() {
    let places: Vec<_> = Parts::new("@x{a{b:c; d:e}}").map(|part| (part.at, part.depth)).collect();
    assert_eq!(places, [(0, 0), (3, 1), (5, 2), (10, 2), (13, 1), (14, 0)]);
}

#[test]
fn a_custom_property_may_hold_blocks() {
    are_declarations(&["--a:{}", "--a:{b:c;d{e:f}}", "--a:b {c} d {;}", "--:{}", "--a:", "--a: "]);
}

#[test]
fn a_block_may_be_the_whole_value_of_another_property() {
    are_declarations(&["initial-value:{a:b;c:d}"]);
}

#[test]
fn a_selector_is_no_declaration() {
    are_preludes(&["a:hover", "--a", "--a>b:hover", "::before", "@page :first"]);
}

#[test]
fn outside_any_rule_a_block_ends_what_looks_like_a_custom_property() {
    assert_eq!(parts("--a:{}b{}"), [(Prelude, "--a:"), END, (Prelude, "b"), END]);
}

#[test]
fn strings_and_comments_hide_punctuation() {
    are_declarations(&[r#"content:"};{""#, r#"content:'\'}"'"#, r#"content:"\\""#, "top:/*};*/0"]);
    are_preludes(&[r#"[a="{"]"#]);
}

#[test]
fn urls_and_brackets_hide_punctuation() {
    are_declarations(&["src:url(a;b}{)", "src:URL(/*)", r"src:url(\);)", r#"src:url(");}")"#]);
    are_declarations(&["top:if(media(print):0;else:1px)", "top:f({a})", "top:[;]"]);
    are_preludes(&["@supports (--a:{})"]);
}

#[test]
fn escapes_hide_punctuation() {
    are_declarations(&[r"a:\;\}", r"a:\{", r"a:\\", r"a:\7d ", r"--\31 :a{}"]);
    are_preludes(&[r".a\{\;", r"--a\:b"]);
}

#[test]
fn a_declaration_is_cut_at_its_first_colon_that_is_not_escaped() {
    let found: Vec<_> =
        Parts::new(r"a:b{--c\:d:e:f}").filter_map(|part| part.declaration()).collect();
    assert_eq!(found, [(r"--c\:d", "e:f")]);
}

#[test]
fn a_statement_ends_at_a_semicolon_or_with_its_block_or_text() {
    let import = (Statement, "@import url(a;b)");
    let layer = (Statement, "@layer a");
    let expected = [import, (Prelude, "@media print"), layer, layer, END, layer];
    assert_eq!(parts("@import url(a;b);@media print{@layer a;@layer a}@layer a"), expected);
}

#[test]
fn an_empty_rule_has_parts_and_an_empty_declaration_has_none() {
    assert_eq!(parts("a{}b{; ;}"), [(Prelude, "a"), END, (Prelude, "b"), END]);
    assert_eq!(parts(" "), []);
}

#[test]
fn text_that_is_left_open_or_closes_too_much_ends_the_walk() {
    for rest in ["b:(}c{}", "b:\"}c{}", "b:c", ""] {
        let expected = [(Prelude, "a"), (Unreadable(Reason::UNBALANCED), rest)];
        assert_eq!(parts(&format!("a{{{rest}")), expected);
    }
    assert_eq!(parts("}a{}"), [(Unreadable(Reason::UNBALANCED), "}a{}")]);
}
