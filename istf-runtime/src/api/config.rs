//! How a program chooses its settings.

use crate::sheet::settings::{self, Locked, Settings};
use crate::sheet::{Ledger, Sheet, prefixer, report};
use crate::style::block::Mode;
use crate::style::registry;
use std::fmt;

/// The settings that [`setup`] takes.
#[must_use]
pub struct Config {
    settings: Settings,
    registry_limit: usize,
}

impl Config {
    /// The default settings.
    pub const fn new() -> Self {
        Self { settings: Settings::new(), registry_limit: registry::DEFAULT_LIMIT }
    }

    /// Sets the mode of every style, in place of the one from its package's `istf.toml`.
    pub fn mode(mut self, mode: Mode) -> Self {
        self.settings.mode = Some(mode);
        self
    }

    /// Sets the Content Security Policy nonce of the `<style>` elements.
    ///
    /// Without it a browser takes the nonce from an element of the page that has one. A server
    /// needs a new nonce for each response: see [`Page::with_nonce`](crate::ssr::Page::with_nonce).
    pub fn nonce(mut self, nonce: impl Into<String>) -> Self {
        self.settings.nonce = nonce.into();
        self
    }

    /// Sets a function that sees the property and the value of each declaration on its way to a
    /// sheet or a page. It gives `None` to keep the declaration, or the declarations that replace
    /// it, such as `-moz-tab-size:4;tab-size:4`. What it gives is not checked.
    pub fn prefixer(
        mut self,
        prefixer: impl Fn(&str, &str) -> Option<String> + Send + Sync + 'static,
    ) -> Self {
        self.settings.prefixer = Some(Box::new(move |css| prefixer::rewrite(css, &prefixer)));
        self
    }

    /// Sets where the rules of the styles in use go. The default is the document in a browser, and
    /// nowhere on a server, where each [`Page`](crate::ssr::Page) takes the rules that it needs.
    ///
    /// A sheet keeps every style that was used, so a server should not have one.
    pub fn sheet(mut self, sheet: impl Sheet) -> Self {
        self.settings.sheet = Some(Box::new(Ledger::new(sheet)));
        self
    }

    /// Sets the size in bytes past which the registry lets go of styles that nothing needs. The
    /// default is 16 MiB. Open pages may together hold one and a half times as much.
    pub fn registry_limit(mut self, bytes: usize) -> Self {
        self.registry_limit = bytes;
        self
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Config {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = formatter.debug_struct("Config");
        fields.field("mode", &self.settings.mode).field("registry_limit", &self.registry_limit);
        fields.finish_non_exhaustive()
    }
}

/// Changes the default settings, for all threads.
///
/// It works once, and only before the first `.class()`, `.inject()` or
/// [`Page`](crate::ssr::Page). Any other call is logged and has no effect.
pub fn setup(config: Config) {
    match settings::choose(config.settings) {
        Ok(()) => registry::set_limit(config.registry_limit),
        Err(Locked::InUse) => report::log(
            "`setup` was called after a style was used, so it has no effect; call it first",
        ),
        Err(Locked::Chosen) => report::log("`setup` was called again, which has no effect"),
    }
}
