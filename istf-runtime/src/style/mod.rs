//! What must be a circle: a style, its block, its values, its entry and the registry.

pub(crate) mod bindings;
pub(crate) mod block;
#[cfg_attr(target_family = "wasm", path = "new_buffer.rs")]
pub(crate) mod buffer;
mod closures;
#[cfg(not(target_family = "wasm"))]
mod common_types;
pub(crate) mod compact;
pub(crate) mod constant;
pub(crate) mod entry;
pub(crate) mod error;
pub(crate) mod filler;
pub(crate) mod flags;
pub(crate) mod gate;
#[cfg(not(target_family = "wasm"))]
mod holes;
pub(crate) mod instance;
mod intern;
pub(crate) mod origin;
pub(crate) mod packed;
mod packing;
pub(crate) mod parts;
#[cfg(not(target_family = "wasm"))]
pub(crate) mod postponed;
pub(crate) mod prepared;
#[cfg(not(target_family = "wasm"))]
mod recent;
pub(crate) mod registry;
pub(crate) mod role;
pub(crate) mod sketch;
pub(crate) mod slots;
pub(crate) mod stamp;
pub(crate) mod table;
mod value;

pub use value::{Style, of_constant};
