//! Warns, while `cargo package` verifies a package, of settings that it needs and leaves behind.

use crate::call::{Call, Expander};
use crate::report;
use istf_compiler::config::Config;
use istf_compiler::loader;
use proc_macro2::TokenStream;
use std::sync::atomic::{AtomicBool, Ordering};

/// The warning, for the crate's first call that its users would see expand to other code.
pub fn warning(call: &Call, written: &TokenStream, expander: Expander) -> Option<TokenStream> {
    static HAS_WARNED: AtomicBool = AtomicBool::new(false);
    if HAS_WARNED.load(Ordering::Relaxed) {
        return None;
    }
    let path = loader::left_behind(&call.package_root)?;
    let code = |config| expander(call.with_config(config), written.clone()).to_string();
    if code(loader::load(&path).ok()?) == code(Config::default()) {
        return None;
    }
    let span = written.clone().into_iter().next()?.span();
    HAS_WARNED.store(true, Ordering::Relaxed);
    Some(report::report(&loader::left_behind_warning(span.into(), &call.site.package, &path)))
}
