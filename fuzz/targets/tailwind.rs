//! The Tailwind engine: a line of names, and then a stylesheet.
#![no_main]

#[path = "../../tests/tailwind_engine/invariants.rs"]
mod invariants;
#[path = "../../tests/outline/mod.rs"]
mod outline;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (names, css) = text.split_once('\n').unwrap_or((text, ""));
    invariants::of_names(names);
    invariants::of_stylesheet(css, names);
});
