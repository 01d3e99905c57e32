//! Tells the programmer what went wrong, as the mode asks.

use super::settings;
use crate::css::refusal::Refusal;
use crate::style::block::{Block, Mode};
use crate::style::error::Error;
use crate::style::flags::Flag;
use crate::style::instance::Instance;
use crate::text::joined;

/// Reports what was left out of `instance`, if anything was.
pub(crate) fn refusal(instance: &Instance) {
    if let Some(refusal) = instance.refusal() {
        refused(instance.block(), refusal);
    }
}

/// Reports that something was left out of a style of `block`.
pub(crate) fn refused(block: &Block, refusal: &Refusal) {
    match settings::mode(block) {
        Mode::Strict => panic!("istf: {}", Error::new(block, refusal)),
        Mode::Warn if block.flags.set(Flag::Warned) => log(Error::new(block, refusal).message()),
        Mode::Warn | Mode::Silent => {}
    }
}

/// Reports a use of `block` that was refused as a whole.
pub(crate) fn misuse(block: &Block, message: &str) {
    match settings::mode(block) {
        Mode::Strict => panic!("istf: {}: {message}", block.place()),
        Mode::Warn if block.flags.set(Flag::Misused) => advice(block, message),
        Mode::Warn | Mode::Silent => {}
    }
}

/// Logs something about `block` that is no error, even in strict mode.
pub(crate) fn advice(block: &Block, message: &str) {
    if settings::mode(block) != Mode::Silent {
        log(&joined(&[&block.place(), ": ", message]));
    }
}

/// Logs to standard error.
#[cfg(not(all(target_family = "wasm", target_os = "unknown")))]
pub fn log(message: &str) {
    use std::io::Write;
    // `eprintln!` would panic if standard error is closed.
    let _ = writeln!(std::io::stderr(), "istf: {message}");
}

/// Logs to the console.
#[cfg(all(target_family = "wasm", target_os = "unknown"))]
pub fn log(message: &str) {
    #[wasm_bindgen::prelude::wasm_bindgen]
    extern "C" {
        #[wasm_bindgen(js_namespace = console)]
        fn warn(prefix: &str, message: &str);
    }
    warn("istf:", message);
}
