//! The documents that a framework keeps outside a browser, which no sheet and no page reaches.

#[cfg(all(feature = "dioxus", feature = "tower", not(target_family = "wasm")))]
mod dioxus_head;
#[cfg(all(feature = "leptos", feature = "tower", not(target_family = "wasm")))]
mod leptos_head;
#[cfg(all(feature = "dioxus", not(target_family = "wasm")))]
pub(crate) mod window;

use crate::style::instance::Instance;

/// Whether each use of a style has to be shown to a framework: for Dioxus's windows, which each have
/// a document, and for the pages that Dioxus and Leptos store.
pub(crate) const SHOWS_EACH_USE: bool = cfg!(all(
    any(feature = "dioxus", all(feature = "leptos", feature = "tower")),
    not(target_family = "wasm")
));

/// Gives a style in use to the window or the stored page that is being rendered, if there is one.
#[inline]
pub(crate) fn show(instance: &Instance) {
    #[cfg(all(feature = "dioxus", not(target_family = "wasm")))]
    window::insert(instance);
    record(instance, false);
}

/// Gives a style in use to the page that is being rendered, if its framework may store that.
#[inline]
#[allow(unused_variables)]
pub(crate) fn record(instance: &Instance, is_mounted: bool) {
    #[cfg(all(feature = "dioxus", feature = "tower", not(target_family = "wasm")))]
    dioxus_head::record(instance, is_mounted);
    #[cfg(all(feature = "leptos", feature = "tower", not(target_family = "wasm")))]
    leptos_head::record(instance, is_mounted);
}
