//! The engine with the grammar, names and order of twind 0.16.
//!
//! Text is parsed into rules, each rule is translated by the plugin with its longest prefix,
//! decorated with its variants, and serialized with its place in the order.

mod advice;
mod facade;
mod pipeline;
mod preset;
mod rules;
mod syntax;
mod tables;

pub use pipeline::state::Twind;
pub use preset::theme::{Theme, has_theme_calls};
