//! Server rendering: the styles of one response, whole or streamed.

pub(crate) mod extracted;
mod hold;
pub(crate) mod injected;
#[cfg(feature = "tower")]
pub(crate) mod layer;
mod live;
mod markup;
#[cfg(feature = "tower")]
mod merged;
mod outline;
mod page;
mod references;
mod rules;
mod selection;
mod separate;
mod shadow;
#[cfg(all(feature = "tower", any(feature = "dioxus", feature = "leptos")))]
#[cfg(not(target_family = "wasm"))]
pub(crate) mod stored;
mod stream;
mod tokenizer;

#[cfg(feature = "tower")]
pub use layer::{StyleBody, StyleFuture, StyleLayer, StyleService};
pub use page::Page;
#[cfg(any(feature = "dioxus", feature = "leptos", feature = "yew"))]
pub(crate) use selection::GLOBAL_NAME;
