//! The settings of a running program.

use crate::block::Block;
use crate::report;
use crate::sheet::{Destination, Ledger, Sheet, prefixer};
use std::fmt;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// What happens when a reference is refused at run time. In every mode the reference's
/// declaration or rule is left out, and the rest of the style stands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mode {
    /// Logs the first refusal of each macro call, to the console or to standard error.
    #[default]
    Warn,
    /// Panics.
    Strict,
    /// Does nothing more.
    Silent,
}

/// Turns flat CSS into flat CSS.
type Rewrite = dyn Fn(&str) -> String + Send + Sync;

/// The settings that [`setup`] takes.
#[must_use]
pub struct Config {
    mode: Option<Mode>,
    registry_limit: usize,
    /// Empty if there is none.
    pub(crate) nonce: String,
    pub(crate) prefixer: Option<Box<Rewrite>>,
    pub(crate) sheet: Option<Box<dyn Destination>>,
}

impl Config {
    /// The default settings.
    pub const fn new() -> Self {
        Self {
            mode: None,
            registry_limit: 16 << 20,
            nonce: String::new(),
            prefixer: None,
            sheet: None,
        }
    }

    /// Sets the mode of every style, in place of the one from its package's `istf.toml`.
    pub fn mode(mut self, mode: Mode) -> Self {
        self.mode = Some(mode);
        self
    }

    /// Sets the Content Security Policy nonce of the `<style>` elements.
    ///
    /// Without it a browser takes the nonce from an element of the page that has one. A server
    /// needs a new nonce for each response: see [`Page::with_nonce`](crate::ssr::Page::with_nonce).
    pub fn nonce(mut self, nonce: impl Into<String>) -> Self {
        self.nonce = nonce.into();
        self
    }

    /// Sets a function that sees the property and the value of each declaration on its way to a
    /// sheet or a page. It gives `None` to keep the declaration, or the declarations that replace
    /// it, such as `-moz-tab-size:4;tab-size:4`. What it gives is not checked.
    pub fn prefixer(
        mut self,
        prefixer: impl Fn(&str, &str) -> Option<String> + Send + Sync + 'static,
    ) -> Self {
        self.prefixer = Some(Box::new(move |css| prefixer::rewrite(css, &prefixer)));
        self
    }

    /// Sets where the rules of the styles in use go. The default is the document in a browser, and
    /// nowhere on a server, where each [`Page`](crate::ssr::Page) takes the rules that it needs.
    ///
    /// A sheet keeps every style that was used, so a server should not have one.
    pub fn sheet(mut self, sheet: impl Sheet) -> Self {
        self.sheet = Some(Box::new(Ledger::new(sheet)));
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
        fields.field("mode", &self.mode).field("registry_limit", &self.registry_limit);
        fields.finish_non_exhaustive()
    }
}

static DEFAULT: Config = Config::new();
static CHOSEN: OnceLock<Config> = OnceLock::new();
/// Whether a sheet or a page has relied on the settings.
static IS_SETTLED: AtomicBool = AtomicBool::new(false);

/// Changes the default settings, for all threads.
///
/// It works once, and only before the first `.class()`, `.inject()` or
/// [`Page`](crate::ssr::Page). Any other call is logged and has no effect.
pub fn setup(config: Config) {
    if CHOSEN.get().is_none() && IS_SETTLED.load(Relaxed) {
        report::log(
            "`setup` was called after a style was used, so it has no effect; call it first",
        );
    } else if CHOSEN.set(config).is_err() {
        report::log("`setup` was called again, which has no effect");
    }
}

fn current() -> &'static Config {
    CHOSEN.get().unwrap_or(&DEFAULT)
}

/// The settings, which can't change from now on.
#[inline]
pub(crate) fn settled() -> &'static Config {
    if !IS_SETTLED.load(Relaxed) {
        IS_SETTLED.store(true, Relaxed);
    }
    current()
}

pub(crate) fn mode(block: &Block) -> Mode {
    current().mode.unwrap_or(block.mode)
}

pub(crate) fn registry_limit() -> usize {
    current().registry_limit
}
