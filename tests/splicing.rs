//! A style that is made of prepared pieces is the one that the general evaluator makes of markers.

mod generators;
mod on_the_fly;

use generators::{STRING_ONLY_VALUES, VALUE_REFERENCES, VALUES, config, contents};
use istf::__private::{
    Binder, Block, Compact, Constant, Home, Lasting, Packed, Plan, StaticText, evaluate, lean,
    of_constant,
};
use istf::{Mode, Style, css, global_css, tw};
use istf_compiler::Kind;
use istf_compiler::compile::precompute::{Precomputed, has_partials};
use istf_compiler::lower::Position;
use on_the_fly::{Outcome, string};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

/// What a partial can meet at its edges, and each place where it is spliced.
const STATEMENTS: &[&str] = &[
    "$p;",
    "$p; $p;",
    "@media print { $p; }",
    "@layer a { top: 0; $p; }",
    "&:hover { $p; left: $a; }",
    "&[a=\"{\"]:not(& > b) { -webkit-mask: none; @supports (a:b) { $p; } $p; }",
    "a {}",
    "& { top: 1px; }",
    "-webkit-user-select: text;",
    "user-select: none;",
    "-webkit-mask: $a;",
    "mask: $a !important;",
    "width: -moz-available;",
    "width: stretch;",
    "@page { top: $a; @top-left { left: $a; } right: 0; }",
    "@layer b, c;",
    "a, :-moz-focusring { b & { top: $a; } }",
    "&:has(a) { :has(&) { top: 0; } }",
];

fn block() -> impl Strategy<Value = String> {
    let statement = prop_oneof![
        6 => select(STATEMENTS).prop_map(String::from),
        1 => contents(&[VALUES, STRING_ONLY_VALUES]),
        1 => contents(&[VALUES, VALUE_REFERENCES]),
    ];
    vec(statement, 0..5).prop_map(|statements| statements.join(" "))
}

fn bound(outcome: &Outcome, value: Option<&str>, partial: &Option<Style>) -> Binder {
    let bind = |binder: Binder, position: &Option<Position>| match position {
        Some(Position::Partial) => binder.partial(partial),
        _ => binder.value(&value),
    };
    outcome.compiled.lowered.positions.iter().fold(Binder::new(), bind)
}

/// The style as the macro makes it, but with no markers that the evaluator could fall back on.
fn spliced(outcome: &Outcome, value: Option<&str>, partial: &Option<Style>) -> Style {
    let compact = |text: String, plan| {
        let home = Box::new(Home { name: "c", package: "", file: "", prefix: true, plan });
        let block = Box::leak(Box::new(Lasting::new()));
        Compact::new(
            Box::leak(home),
            Mode::Silent,
            outcome.compiled.seed,
            1,
            text.leak(),
            lean!(""),
            block,
        )
    };
    match &outcome.compiled.precomputed {
        Precomputed::Fixed { .. } => {
            let text = outcome.compiled.pieces.clone().unwrap();
            of_constant(Box::leak(Box::new(Constant::Compact(compact(text, Compact::fixed)))))
        }
        Precomputed::Template(text) => {
            let plan = if has_partials(text) { evaluate::host } else { Compact::template };
            let compact = Box::leak(Box::new(compact(text.clone(), plan)));
            bound(outcome, value, partial).finish_compact(compact)
        }
        Precomputed::General => panic!("it has no pieces"),
    }
}

fn evaluated(outcome: &Outcome, value: Option<&str>, partial: &Option<Style>) -> Style {
    let markers = outcome.compiled.lowered.markers.packed().to_owned().leak();
    let plan = Plan::General(Packed(StaticText::Plain(markers)), evaluate::render_packed);
    let block =
        Block { seed: !outcome.compiled.seed, plan, ..on_the_fly::block(Kind::Scoped, "c") };
    bound(outcome, value, partial).finish(Box::leak(Box::new(block)))
}

/// The CSS and whether any was refused, with a number for each different hash.
fn result(style: &Style, hashes: &[String]) -> (String, bool) {
    let number = |css: String, (number, hash)| css.replace(hash, &format!("H{number}"));
    let css = hashes.iter().map(String::as_str).enumerate().fold(style.to_css(), number);
    (css, style.try_to_css().is_ok())
}

proptest! {
    #![proptest_config(config(500))]

    #[test]
    fn spliced_partials_equal_evaluated_ones(
        blocks in vec((block(), select(&[Some("1"), Some("-2"), Some("a(b)"), Some(";"), None][..])), 1..4),
    ) {
        let mut ways = [(spliced as fn(&_, Option<&str>, &_) -> _, None, vec![]), (evaluated, None, vec![])];
        for (css, value) in blocks {
            let outcome = string(&css, Kind::Scoped);
            // An escape may swallow the space before a URL, which then opens a comment.
            prop_assume!(outcome.errors.is_empty());
            let results = ways.each_mut().map(|(make, last, hashes)| {
                let style = make(&outcome, value, last);
                hashes.push(style.class()[2..].to_owned());
                result(last.insert(style), hashes)
            });
            prop_assert_eq!(&results[0], &results[1]);
        }
    }
}

fn named(style: Style) -> String {
    style.to_css().replace(&*style.class(), "c")
}

#[test]
fn a_partial_with_no_pieces_hands_its_host_to_the_evaluator() {
    let host = |partial: Style| css! { top: 0; ${css! { $partial; }}; left: 0; };
    let name = "right";
    assert_eq!(named(host(css! { $name: 0; })), ".c{top:0;right:0;left:0}");
    assert_eq!(named(host(tw!("flex"))), ".c{top:0}.c{display:flex}.c{left:0}");
    let reset = global_css! { a { right: 0; } };
    assert_eq!(named(host(reset)), ".c{top:0}.c a{right:0}.c{left:0}");
}

#[test]
fn control_characters_in_a_block_stay_its_text() {
    let style = css!("--a: b\u{10}\u{17}c; &:hover { top: 0 }");
    assert_eq!(named(style.clone()), ".c{--a:b\u{10}\u{17}c}.c:hover{top:0}");
    assert_eq!(named(css! { $style; }), ".c{--a:b\u{10}\u{17}c}.c:hover{top:0}");
}
