//! The settings of a running program.

use crate::block::Block;
use crate::report;
use std::sync::OnceLock;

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

/// The settings that [`setup`] takes.
#[derive(Default)]
#[must_use]
pub struct Config {
    mode: Option<Mode>,
}

impl Config {
    /// The default settings.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the mode of every style, in place of the one from its package's `istf.toml`.
    pub fn mode(mut self, mode: Mode) -> Self {
        self.mode = Some(mode);
        self
    }
}

static CONFIG: OnceLock<Config> = OnceLock::new();

/// Changes the default settings. It works once.
pub fn setup(config: Config) {
    if CONFIG.set(config).is_err() {
        report::log("`setup` was called again, which has no effect");
    }
}

pub(crate) fn mode(block: &Block) -> Mode {
    CONFIG.get().and_then(|config| config.mode).unwrap_or(block.mode)
}

pub(crate) fn registry_limit() -> usize {
    16 << 20
}
