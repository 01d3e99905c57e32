//! Chooses the engine of a package. Nothing else outside an engine's folder names twind.

use crate::engine::Engine;
use crate::project::Project;
use crate::settings::Settings;
use crate::twind::Twind;
use std::ops::Deref;

/// The engine of a package, for the compiler.
pub enum Chosen<'a> {
    /// Without a Tailwind file.
    Twind(Twind<'a>),
    /// With one.
    Tailwind(&'a Project),
}

impl<'a> Chosen<'a> {
    /// That of a package with these `settings`, and maybe a Tailwind file.
    pub fn new(settings: &'a Settings, project: Option<&'a Project>) -> Self {
        project.map_or_else(|| Self::Twind(Twind::new(settings)), Self::Tailwind)
    }
}

impl<'a> Deref for Chosen<'a> {
    type Target = dyn Engine + 'a;

    fn deref(&self) -> &Self::Target {
        match self {
            Self::Twind(twind) => twind,
            Self::Tailwind(project) => *project,
        }
    }
}

/// twind under `settings`. It is no trait object, so a program links only the methods that it calls.
#[cfg(feature = "runtime")]
pub(crate) fn engine_for(settings: &Settings) -> impl Engine {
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
