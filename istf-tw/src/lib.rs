//! The utility classes of [istf](https://docs.rs/istf), with the grammar, names and order of
//! [twind](https://github.com/tw-in-js/twind) 0.16.
//!
//! Text is parsed into rules, each rule is translated by the plugin with its longest prefix,
//! decorated with its variants, and serialized with its place in the order. The compiler runs this
//! for `tw!` and `@apply`; a program links it only with the `tw-runtime` feature.
//!
//! It serves istf's own crates, which pin its exact version. Only what `istf::tw` exports is stable.

mod apply;
mod arbitrary;
mod block;
mod decorate;
mod doubts;
mod encode;
mod engine;
mod generated;
mod names;
mod order;
mod parse;
mod preflight;
mod preset;
mod problem;
mod read;
#[cfg(feature = "runtime")]
pub mod runtime;
mod selector;
mod serialize;
mod settings;
mod theme;
mod translate;
mod twind;
mod underscores;

#[doc(hidden)]
pub use {
    doubts::Doubt,
    engine::{Class, Compiled, Engine},
    problem::{Fault, Problem},
    serialize::Rule,
    settings::{DarkMode, Plugin, Preflight, Section, Settings, Table},
    theme::{Theme, has_theme_calls},
};
