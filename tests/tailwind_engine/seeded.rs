//! The invariants, on seeded strings of the grammar's pieces.

use crate::invariants::{of_names, of_stylesheet};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

const NAME: &str = r#"bg-[ w-[ shadow-[ data-[ supports-[ group-[ not-[ [ ] ]: ( ) : / \ _ \_ & @ ' " url( var( calc( é 1 - * < { } ; ! flex --a --theme( color-mix(in_lab,"#;
const CSS: &str = r#"a{ } ; @theme{ --a: --b:var(--a); @utility~a{ @utility~a-*{ @custom-variant~b{ @slot; @variant~b{ @apply~a @apply~b:flex top: --value( --theme(--a) ( ) , ' \ /* */ & é @scope(&){ @tailwind~utilities;"#;

fn pieces(all: &'static str, most: usize) -> impl Strategy<Value = String> {
    let piece = proptest::sample::select(all.split(' ').collect::<Vec<_>>());
    proptest::collection::vec(piece, 1..most).prop_map(|pieces| pieces.concat().replace('~', " "))
}

proptest! {
    #![proptest_config(Config { cases: 3000, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() })]

    #[test]
    fn no_name_leaves_its_rule(text in pieces(NAME, 6)) {
        of_names(&format!("{text} {text}] {text}]:flex w-[{text}] [{text}]:flex"));
    }

    #[test]
    fn any_stylesheet_loads_or_has_a_place_at_fault(css in pieces(CSS, 8)) {
        let open = css.matches('{').count().saturating_sub(css.matches('}').count());
        of_stylesheet(&(css + &"}".repeat(open)), "a a-1 b:a b:flex");
    }
}
