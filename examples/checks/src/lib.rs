//! Not an example: the tests that need a framework or WebAssembly, which share the apps' build.

#[cfg(any(feature = "csr", feature = "native"))]
pub mod components;
#[cfg(target_family = "wasm")]
mod exports;
#[cfg(feature = "islands")]
pub mod islands;
#[cfg(feature = "native")]
pub mod serve;

#[cfg(doctest)]
mod docs {
    #[doc = include_str!("../../../docs/dioxus.md")]
    mod dioxus {}
    #[doc = include_str!("../../../docs/leptos.md")]
    mod leptos {}
    #[doc = include_str!("../../../docs/server-rendering.md")]
    mod server_rendering {}
    #[doc = include_str!("../../../docs/sheets.md")]
    mod sheets {}
    #[doc = include_str!("../../../docs/yew.md")]
    mod yew {}
}
