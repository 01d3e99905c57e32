//! Partials that multiply, whose CSS is measured first and made when it is read.
//!
//! In a debug build the runtime also asserts that each such text has the length that it measured.

mod on_the_fly;

use istf::__private::Kind;
use istf::{Style, css, global_css, keyframes};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn doubled(innermost: Style, levels: usize) -> Style {
    (0..levels).fold(innermost, |inner, _| css! { ${inner}; ${inner}; })
}

fn error(style: &Style) -> String {
    style.try_to_css().unwrap_err().to_string()
}

#[test]
fn every_copy_is_in_the_css() {
    let style = doubled(css! { top: 0; }, 12);
    assert_eq!(style.to_css(), format!(".{}{{{}}}", style.class(), ["top:0"; 4096].join(";")));
}

#[test]
fn a_refused_value_is_reported_from_within_the_copies() {
    let style = doubled(css! { top: ${String::from("0;")}; }, 12);
    assert!(error(&style).contains("the value of `top` was refused"), "{}", error(&style));
}

#[test]
fn the_first_level_past_64_mib_is_refused() {
    // With `--a:` and `;`, each copy has 64 KiB less 64 bytes.
    let value = "a".repeat((64 << 10) - 69);
    let below = doubled(on_the_fly::string(&format!("--a: {value}"), Kind::Scoped).style(&[]), 10);
    assert!(below.try_to_css().is_ok_and(|css| css.len() > 63 << 20));
    assert!(error(&doubled(below, 1)).contains("64 MiB"));
}

#[test]
fn every_sort_of_doubling_meets_the_limit_on_output() {
    let sorts: [fn(Style) -> Style; 6] = [
        |inner| css! { & > & { ${inner}; } },
        |inner| css! { ${inner}; ${inner}; },
        |inner| global_css! { ${inner}; ${inner}; },
        |inner| css! { .a { ${inner}; } .bc > & { ${inner}; } },
        |inner| css! { @media print { .a { ${inner}; ${inner}; } } },
        |inner| css! { ${inner}; ${inner}; animation-name: ${keyframes! { to { ${inner}; } }}; },
    ];
    let leaves = [css! { top: 0; }, css! { top: ${None::<u8>}; }, css! { top: ${|| 0}; }];
    for (sort, leaf) in sorts.iter().flat_map(|sort| leaves.iter().map(move |leaf| (sort, leaf))) {
        let style = (0..60).fold(leaf.clone(), |inner, _| sort(inner));
        assert!(error(&style).contains("64 MiB"), "{}", error(&style));
    }
}

#[test]
fn a_cycle_among_partials_that_double_is_named() {
    fn cycle() -> Style {
        css! { ${cycle}; }
    }
    assert!(error(&doubled(cycle(), 100)).contains("the cycle of partials"));
}

#[test]
fn brackets_that_partials_nest_too_deep_around_a_reference_are_refused() {
    let innermost = css! { ${String::from("b")} { top: 0; } };
    let nest = |levels| {
        (0..levels).fold(innermost.clone(), |inner, _| css! { :not(:not(&)) { ${inner}; } })
    };
    assert!(nest(64).try_to_css().is_ok());
    assert!(error(&nest(65)).contains("a selector was refused"), "{}", error(&nest(65)));
}

const LEAVES: [fn() -> Style; 5] = [
    || css! { top: 0; },
    || css! { top: ${None::<u8>}; },
    || css! { user-select: none; b { left: 0; } },
    || css! { -webkit-user-select: none; },
    || css! { @layer a {} @media print { top: ${None::<u8>}; } },
];

const PAIRS: [fn(&Style, &Style) -> Style; 12] = [
    |a, b| css! { ${a}; ${b}; },
    |a, b| css! { ${a}; user-select: none; ${b}; },
    |a, b| css! { .x { ${a}; } .yz & { ${b}; } },
    |a, b| css! { i, u { ${a}; } &:has(i) { ${b}; } },
    |a, b| css! { &:-moz-focusring { ${a}; } &:nth-child(1234) { ${b}; } },
    |a, b| css! { &.x, &.y { ${a}; } :has(&) { ${b}; } },
    |a, b| css! { @media print { ${a}; } ${b}; },
    |a, b| css! { @scope (.x) { ${a}; } @layer b { ${b}; } },
    |a, b| css! { &::before { ${a}; } @supports (top: 0) { @media print { ${b}; } } },
    |a, b| css! { & + & { ${a}; } p { ${b}; } },
    |a, b| css! { ${String::from("q")} & { ${a}; } [r]& { ${b}; } },
    |a, b| global_css! { ${a}; @media print { ${b}; } },
];

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    /// A global style gives the whole rules of its partials, and those of `part` are made at once.
    #[test]
    fn copies_of_any_style_are_its_css_repeated(
        leaves in [0..LEAVES.len(), 0..LEAVES.len()],
        pairs in prop::collection::vec(0..PAIRS.len(), 1..7),
    ) {
        let start = leaves.map(|leaf| LEAVES[leaf]());
        let [part, _] = pairs.iter().fold(start, |[a, b], &pair| [PAIRS[pair](&a, &b), PAIRS[pair](&b, &a)]);
        let count = 2048 >> pairs.len();
        let copies = global_css! { ${vec![part.clone(); count]}; };
        prop_assert!(copies.to_css() == part.to_css().repeat(count));
    }
}
