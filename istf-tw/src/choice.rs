//! Chooses the engine of a package. Nothing else outside an engine's folder names one.

use crate::engine::Engine;
use crate::settings::Settings;
use crate::twind::Twind;

/// The engine that `settings` ask for. It is no trait object, so a program links only the methods
/// that it calls.
pub fn engine_for(settings: &Settings) -> impl Engine {
    Twind::new(settings)
}

/// The same for text that is known only at run time, and may name the program's `functions`.
#[cfg(feature = "runtime")]
pub(crate) fn with_functions<'a>(
    settings: &'a Settings,
    functions: &'a dyn crate::engine::Functions,
) -> impl Engine {
    Twind { functions: Some(functions), ..Twind::new(settings) }
}
