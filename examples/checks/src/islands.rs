//! An island, whose styles the browser makes. `src/bin/islands.rs` has the pages around it.

use istf::leptos::Global;
use istf::{css, global_css};
use leptos::prelude::*;

#[island]
pub fn Counter() -> impl IntoView {
    let count = RwSignal::new(0);
    let is_live = RwSignal::new(false);
    Effect::new(move || is_live.set(true));
    view! {
        <Global style=global_css! { html { order: ${move || count.get()}; } } />
        <button
            class=css! { order: ${move || count.get()}; }
            data-live=is_live
            on:click=move |_| *count.write() += 1
        >
            {count}
        </button>
    }
}

#[cfg(target_family = "wasm")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn hydrate() {
    leptos::mount::hydrate_islands();
}
