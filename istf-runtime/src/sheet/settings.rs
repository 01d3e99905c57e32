//! The settings of a running program, which can't change once a sheet or a page relies on them.

use super::Destination;
use crate::style::block::{Block, Mode};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// Turns flat CSS into flat CSS.
type Rewrite = dyn Fn(&str) -> String + Send + Sync;

pub(crate) struct Settings {
    pub mode: Option<Mode>,
    /// Empty if there is none.
    pub nonce: String,
    pub prefixer: Option<Box<Rewrite>>,
    pub sheet: Option<Box<dyn Destination>>,
}

impl Settings {
    pub const fn new() -> Self {
        Self { mode: None, nonce: String::new(), prefixer: None, sheet: None }
    }
}

static DEFAULT: Settings = Settings::new();
static CHOSEN: OnceLock<Settings> = OnceLock::new();
/// Whether a sheet or a page has relied on the settings.
static IS_SETTLED: AtomicBool = AtomicBool::new(false);

/// Why the settings can't be chosen.
pub(crate) enum Locked {
    /// The defaults are in use.
    InUse,
    /// They were chosen before.
    Chosen,
}

pub(crate) fn choose(settings: Settings) -> Result<(), Locked> {
    if CHOSEN.get().is_none() && IS_SETTLED.load(Relaxed) {
        return Err(Locked::InUse);
    }
    CHOSEN.set(settings).map_err(|_| Locked::Chosen)
}

fn current() -> &'static Settings {
    CHOSEN.get().unwrap_or(&DEFAULT)
}

/// The settings, which can't change from now on.
#[inline]
pub(crate) fn settled() -> &'static Settings {
    if !IS_SETTLED.load(Relaxed) {
        IS_SETTLED.store(true, Relaxed);
    }
    current()
}

pub(crate) fn mode(block: &Block) -> Mode {
    current().mode.unwrap_or(block.mode)
}
