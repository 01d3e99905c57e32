//! The time to get the class of one block (six declarations, a hover rule and a media rule),
//! in istf and in stylist.

use divan::{Bencher, black_box};
use std::borrow::Cow;
use std::fmt::Display;
use std::num::Wrapping;

fn main() {
    divan::main();
}

fn istf_static() -> istf::Style {
    istf::css! {
        display: flex; padding: 8px 16px; border: none; border-radius: 4px;
        color: teal; width: 120px;
        &:hover { opacity: 0.8; }
        @media (min-width: 600px) { padding: 12px 24px; }
    }
}

fn stylist_static() -> stylist::StyleSource {
    stylist::css! {
        display: flex; padding: 8px 16px; border: none; border-radius: 4px;
        color: teal; width: 120px;
        &:hover { opacity: 0.8; }
        @media (min-width: 600px) { padding: 12px 24px; }
    }
}

fn istf_dynamic(color: &str, width: u32) -> usize {
    istf_shown(color, width)
}

fn istf_shown(color: impl Display, width: impl Display) -> usize {
    istf_class(istf::css! {
        display: flex; padding: 8px 16px; border: none; border-radius: 4px;
        color: ${color}; width: ${width}px;
        &:hover { opacity: 0.8; }
        @media (min-width: 600px) { padding: 12px 24px; }
    })
}

fn stylist_dynamic(color: &str, width: u32) -> usize {
    stylist_class(stylist::css! {
        display: flex; padding: 8px 16px; border: none; border-radius: 4px;
        color: ${color}; width: ${width}px;
        &:hover { opacity: 0.8; }
        @media (min-width: 600px) { padding: 12px 24px; }
    })
}

fn istf_class(style: istf::Style) -> usize {
    black_box(&*style.class()).len()
}

fn stylist_class(source: stylist::StyleSource) -> usize {
    black_box(stylist::Style::new(source).expect("the block is valid").get_class_name()).len()
}

fn with_new_values(bencher: Bencher<'_, '_>, class: fn(&str, u32) -> usize) {
    let mut width = 1000;
    bencher.bench_local(|| {
        width += 1;
        class(black_box("teal"), width)
    });
}

#[divan::bench_group(sample_count = 200, sample_size = 1000)]
mod static_repeat {
    use super::*;

    #[divan::bench]
    fn istf() -> usize {
        istf_class(istf_static())
    }

    #[divan::bench]
    fn stylist() -> usize {
        stylist_class(stylist_static())
    }
}

#[divan::bench_group(sample_count = 200, sample_size = 1000)]
mod dynamic_repeat {
    use super::*;

    #[divan::bench]
    fn istf() -> usize {
        istf_dynamic(black_box("teal"), black_box(120))
    }

    /// The same text in types that istf doesn't know, and so formats with `core::fmt`.
    #[divan::bench]
    fn istf_with_other_types() -> usize {
        istf_shown(black_box(Cow::Borrowed("teal")), black_box(Wrapping(120_u32)))
    }

    #[divan::bench]
    fn stylist() -> usize {
        stylist_dynamic(black_box("teal"), black_box(120))
    }
}

/// 200,000 values each, which takes istf's registry past its limit several times.
#[divan::bench_group(sample_count = 200, sample_size = 1000)]
mod dynamic_new_values {
    use super::*;

    #[divan::bench]
    fn istf(bencher: Bencher<'_, '_>) {
        with_new_values(bencher, istf_dynamic);
    }

    #[divan::bench]
    fn stylist(bencher: Bencher<'_, '_>) {
        with_new_values(bencher, stylist_dynamic);
    }
}
