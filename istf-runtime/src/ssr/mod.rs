//! Server rendering: the styles of one response, whole or streamed.

pub(crate) mod extracted;
mod hold;
pub(crate) mod injected;
mod page;
mod references;
mod selection;
mod stream;
mod tokenizer;

pub use page::Page;
#[cfg(any(feature = "dioxus", feature = "leptos", feature = "yew"))]
pub(crate) use selection::GLOBAL_NAME;

/// Whether the program may be a server. WebAssembly is taken for a browser's until it makes a page.
#[inline]
pub(crate) fn may_serve() -> bool {
    !cfg!(target_family = "wasm") || crate::registry::HORIZON.get().is_some()
}
