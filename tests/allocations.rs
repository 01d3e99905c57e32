//! A style that was used before costs no allocation.

use istf::{Style, css};

fn allocations_on_repeat(style: impl Fn() -> Style) -> u64 {
    let first = style().class();
    allocation_counter::measure(|| assert!(style().class() == first)).count_total
}

#[test]
fn a_static_style_allocates_nothing() {
    assert_eq!(allocations_on_repeat(|| css! { top: 0; &:hover { top: 1px } }), 0);
}

#[test]
fn repeated_values_allocate_nothing() {
    let (long, size) = ("a".repeat(10_000), 1.5);
    assert_eq!(
        allocations_on_repeat(|| css! { --a: $long; top: ${size}px; left: ${None::<u8>}; }),
        0
    );
}

#[test]
fn repeated_partials_and_selectors_allocate_nothing() {
    let (size, item) = (2, "li");
    assert_eq!(allocations_on_repeat(|| css! { $item { ${css! { top: ${size}px }}; } }), 0);
}
