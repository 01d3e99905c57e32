//! The page, in Leptos.

mod styles;

use istf::leptos::Global;
use leptos::prelude::*;

#[component]
pub fn App() -> impl IntoView {
    styles::inject();
    let clicks = RwSignal::new(0);
    let is_ready = RwSignal::new(false);
    Effect::new(move || is_ready.set(true));
    let boxes = styles::boxes(0).into_iter().enumerate().map(|(index, (id, _))| {
        view! { <div id=id class=move || styles::boxes(clicks.get()).swap_remove(index).1></div> }
    });
    let gauge = move || styles::gauge(clicks.get());
    view! {
        <Global style=styles::MOUNTED.clone() />
        <h1>"Shop"</h1>
        <button id="more" on:click=move |_| *clicks.write() += 1>{clicks}</button>
        {move || is_ready.get().then(|| view! { <input id="ready" /> })}
        <div id="vars" class=move || gauge().class() style=move || gauge().style()></div>
        <div id="view" class=istf::css! { color: rgb(0, 1, 24); }></div>
        <main style="display: grid">{boxes.collect_view()}</main>
    }
}
