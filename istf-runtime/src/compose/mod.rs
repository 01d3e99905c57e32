//! Styles that have other styles or closures among their values.
//!
//! The first such value gives its slots a pointer to this code, so other programs don't link it.

mod composed;
mod deferred;
#[cfg(not(target_family = "wasm"))]
mod multiplying;
mod push;
mod refused;

pub(crate) use composed::make;
pub(crate) use push::intern_with;
