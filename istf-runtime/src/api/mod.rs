//! What programs call, where that joins the layers below.

mod class;
mod config;
#[cfg(feature = "json")]
mod export;
mod insert;
#[cfg(feature = "json")]
mod load;
mod named;
mod style;
mod vars;

pub use class::Class;
#[cfg(feature = "yew")]
pub(crate) use class::of_constant;
pub use config::{Config, setup};
#[cfg(any(feature = "dioxus", feature = "leptos", feature = "yew"))]
pub(crate) use insert::insert;
pub use vars::{StyleVars, vars};
