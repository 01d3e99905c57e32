//! The page, in Leptos.

mod styles;

use leptos::prelude::*;

#[component]
pub fn App() -> impl IntoView {
    styles::RESET.inject();
    let clicks = RwSignal::new(0);
    let is_ready = RwSignal::new(false);
    Effect::new(move || is_ready.set(true));
    view! {
        <h1 class=&styles::TITLE>"Shop"</h1>
        <b class=&kit::BADGE>"New"</b>
        <button id="more" class=move || styles::button(clicks.get()) on:click=move |_| *clicks.write() += 1>
            "More"
        </button>
        {move || is_ready.get().then(|| view! { <p id="ready" class=&styles::READY>"Ready"</p> })}
    }
}
