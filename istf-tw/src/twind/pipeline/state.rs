//! What every phase looks its names up in.

use crate::engine::Functions;
use crate::settings::Settings;
use crate::twind::preset::theme::Theme;
use crate::twind::preset::vocabulary::Preset;
use crate::twind::tables::PRESET;

/// twind's preset under a package's settings.
#[derive(Clone, Copy)]
pub struct Twind<'a> {
    pub(crate) preset: &'static Preset,
    pub(crate) settings: &'a Settings,
    /// Present when the text is known only at run time.
    pub(crate) functions: Option<&'a dyn Functions>,
}

impl<'a> Twind<'a> {
    /// The engine for text that is known at compile time.
    pub fn new(settings: &'a Settings) -> Self {
        Self { preset: &PRESET, settings, functions: None }
    }

    /// Its theme.
    pub fn theme(&self) -> Theme<'a> {
        Theme { preset: self.preset, settings: self.settings }
    }
}
