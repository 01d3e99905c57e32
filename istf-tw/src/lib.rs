//! The utility classes of [istf](https://docs.rs/istf).
//!
//! A utility engine turns a name into a class and its rules. The compiler runs one for `tw!` and
//! `@apply`; a program links it only with the `tw-runtime` feature. One here has the grammar,
//! names and order of [twind](https://github.com/tw-in-js/twind) 0.16, and one those of
//! [Tailwind CSS](https://tailwindcss.com) 4.3.
//!
//! It serves istf's own crates, which pin its exact version. Only what `istf::tw` exports is stable.

mod choice;
mod engine;
mod project;
#[cfg(feature = "runtime")]
pub mod runtime;
mod settings;
mod sort;
#[doc(hidden)]
pub mod tailwind;
mod twind;

#[doc(hidden)]
pub use {
    choice::Chosen,
    engine::{Class, Closest, Compiled, Doubt, Engine, Fault, PlacedFault, Remedy, Rule, Trusted},
    project::{Brought, Extracted, Foundation, Identified, Project},
    settings::{DarkMode, Plugin, Preflight, Section, Settings, Table},
    sort::Sort,
    twind::{Theme, Twind, has_theme_calls},
};
