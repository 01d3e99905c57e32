//! The compiler of [istf](https://docs.rs/istf): CSS with interpolations to ISTF markers.
//!
//! It serves istf's own macros and tools, which pin its exact version. Its interface is not stable.
//! `docs/architecture.md` gives the order in which its folders may import each other.

pub mod calls;
pub mod cargo;
pub mod check;
pub mod compile;
pub mod config;
pub mod design;
#[allow(missing_docs, reason = "it is public only for the language server")]
pub mod grammar;
pub mod live;
pub mod loader;
pub mod lower;
pub mod modules;
pub mod parse;
pub mod read;
#[allow(missing_docs, reason = "its tokens and macros have their own names")]
pub mod rust;
pub mod text;
pub mod tokens;
mod utilities;

pub use compile::{Compiled, compile};
pub use istf_runtime::__private::Kind;
