//! One module for each web framework, behind the feature of its name.

#[cfg(feature = "dioxus")]
pub mod dioxus;
#[cfg(feature = "leptos")]
pub mod leptos;
#[cfg(any(feature = "dioxus", feature = "leptos", feature = "yew"))]
mod mounted;
#[cfg(feature = "yew")]
pub mod yew;
