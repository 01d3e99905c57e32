//! One module for each web framework, behind the feature of its name.

#[cfg(feature = "dioxus")]
pub mod dioxus;
#[cfg(feature = "leptos")]
pub mod leptos;
#[cfg(any(feature = "dioxus", feature = "leptos", feature = "yew"))]
mod mounted;
#[cfg(all(feature = "dioxus", not(target_family = "wasm")))]
pub(crate) mod window;
#[cfg(feature = "yew")]
pub mod yew;

/// Gives a style in use to the page that is being rendered, if its framework may store that.
#[inline]
#[allow(unused_variables)]
pub(crate) fn record(instance: &crate::instance::Instance, is_mounted: bool) {
    #[cfg(all(feature = "dioxus", feature = "tower", not(target_family = "wasm")))]
    dioxus::stored::record(instance, is_mounted);
    #[cfg(all(feature = "leptos", feature = "tower", not(target_family = "wasm")))]
    leptos::stored::record(instance, is_mounted);
}
