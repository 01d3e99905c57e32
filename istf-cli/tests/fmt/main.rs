//! `istf fmt`. `browser/prettier.test.mjs` compares its CSS with Prettier's.

mod calls;
mod files;
mod meaning;
#[path = "../run/mod.rs"]
mod run;

use run::istf;

/// What the filter makes of `rust`, which a second run must leave alone.
#[track_caller]
fn filtered(rust: &str) -> String {
    let once = istf(&["fmt", "-"], rust);
    assert_eq!((once.code, &*once.stderr), (Some(0), ""));
    assert_eq!(istf(&["fmt", "-"], &once.stdout).stdout, once.stdout);
    once.stdout
}
