//! Warns, while `cargo package` verifies a package, of settings that it needs and leaves behind.

use crate::report;
use istf_compiler::config::Config;
use istf_compiler::loader;
use proc_macro2::TokenStream;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

/// The warning, for the crate's first call that its users would see expand to other code.
/// `code` expands the call under some settings.
pub fn warning(
    package: &str,
    root: &Path,
    written: &TokenStream,
    code: impl Fn(Config) -> String,
) -> Option<TokenStream> {
    static HAS_WARNED: AtomicBool = AtomicBool::new(false);
    if HAS_WARNED.load(Ordering::Relaxed) {
        return None;
    }
    let path = loader::left_behind(root)?;
    if code(loader::load(&path).ok()?) == code(Config::default()) {
        return None;
    }
    let span = written.clone().into_iter().next()?.span();
    HAS_WARNED.store(true, Ordering::Relaxed);
    Some(report::report(&loader::left_behind_warning(span.into(), package, &path)))
}
