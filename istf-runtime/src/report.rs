//! Tells the programmer what went wrong, as the mode asks.

use crate::block::Flag;
use crate::instance::Instance;
use crate::{Error, Mode, config};

/// Reports what was left out of `instance`, if anything was.
pub(crate) fn refusal(instance: &Instance) {
    let Some(refusal) = instance.refusal() else {
        return;
    };
    let block = instance.block();
    match config::mode(block) {
        Mode::Strict => panic!("istf: {}", Error::new(block, refusal)),
        Mode::Warn if block.flags.set(Flag::Warned) => log(Error::new(block, refusal).message()),
        Mode::Warn | Mode::Silent => {}
    }
}

pub(crate) fn log(message: &str) {
    use std::io::Write;
    // `eprintln!` would panic if standard error is closed.
    let _ = writeln!(std::io::stderr(), "istf: {message}");
}
