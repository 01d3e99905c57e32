//! The user's code runs within istf's. It may panic or make styles, and istf goes on working.

mod alone;

use alone::alone;
use istf::{Config, MemorySheet, Rank, Sheet, Style, css, css_vars, setup};
use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicBool, Ordering};

struct Panics;

impl fmt::Display for Panics {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("half")?;
        panic!("in Display")
    }
}

struct MakesStyles;

impl fmt::Display for MakesStyles {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}px", width(7).to_css().matches("7px").count())
    }
}

fn width(pixels: u32) -> Style {
    css! { width: ${pixels}px; }
}

fn assert_usable() {
    let check = || {
        for style in (0..200).map(width) {
            let html = format!("<p class={}>", style.class());
            assert!(istf::ssr::Page::new().style_tag(&html).contains(&style.to_css()));
        }
        assert!(width(1).to_css().ends_with("{width:1px}"));
    };
    check();
    std::thread::spawn(check).join().unwrap();
}

#[test]
fn a_panic_in_display_or_a_closure_leaves_the_registry_usable() {
    let failing = || -> u32 { panic!("in a closure") };
    let deferred = css! { width: ${failing}px; };
    let attempts: [&dyn Fn(); 4] = [
        &|| drop(css! { top: ${1 + 1}px; width: $Panics; }),
        &|| drop(deferred.class()),
        &|| drop(css! { $deferred; top: 0; }.class()),
        &|| drop(css_vars! { width: ${failing}px; }.style()),
    ];
    for attempt in attempts {
        assert!(catch_unwind(AssertUnwindSafe(attempt)).is_err());
        assert_usable();
    }
}

#[test]
fn display_and_closures_may_make_styles() {
    let style =
        css! { top: $MakesStyles; ${|| width(2)}; left: ${|| width(3).class().len().min(4)}px; };
    assert!(style.to_css().ends_with("{top:1px;width:2px;left:4px}"));
    assert_usable();
}

/// Panics at its first call.
fn fail_once() {
    static IS_FIRST: AtomicBool = AtomicBool::new(true);
    assert!(!IS_FIRST.swap(false, Ordering::Relaxed), "at the first call");
}

fn assert_second_use_inserts(style: &Style, sheet: &MemorySheet) {
    assert!(catch_unwind(AssertUnwindSafe(|| style.class())).is_err());
    assert_eq!(sheet.to_css(), "");
    style.class();
    assert_eq!(sheet.to_css(), style.to_css());
}

#[test]
fn a_style_that_a_sheet_panicked_at_is_inserted_at_its_next_use() {
    struct Flaky(MemorySheet);
    impl Sheet for Flaky {
        fn insert(&self, rank: &Rank, css: &str) {
            fail_once();
            self.0.insert(rank, css);
        }
        fn remove(&self, _: &Rank) {}
    }
    alone(&[], || {
        let sheet = MemorySheet::new();
        setup(Config::new().sheet(Flaky(sheet.clone())));
        assert_second_use_inserts(&css! { top: 0; }, &sheet);
    });
}

#[test]
fn a_style_that_the_prefixer_panicked_at_is_inserted_at_its_next_use() {
    alone(&[], || {
        let sheet = MemorySheet::new();
        setup(Config::new().sheet(sheet.clone()).prefixer(|_, _| {
            fail_once();
            None
        }));
        assert_second_use_inserts(&width(1), &sheet);
    });
}
