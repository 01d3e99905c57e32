//! Leptos components in a browser, for `tests/browser/apps/components.test.mjs`.

use istf::tw;
use leptos::prelude::*;
#[cfg(target_family = "wasm")]
use wasm_bindgen::prelude::wasm_bindgen;

#[component]
fn Fixed() -> impl IntoView {
    view! { <p id="fixed" class="flex own"></p> }
}

#[component]
fn Styled() -> impl IntoView {
    view! { <p id="styled" class=tw!("flex p-1")></p> }
}

#[component]
fn Reactive(is_lit: RwSignal<bool>) -> impl IntoView {
    view! { <p id="reactive" class=move || if is_lit.get() { "flex lit" } else { "flex own" }></p> }
}

pub fn page() -> impl IntoView {
    let is_wide = RwSignal::new(false);
    let is_lit = RwSignal::new(false);
    let margin = move || if is_wide.get() { tw!("m-4") } else { tw!("flex m-2") };
    view! {
        <div>
            <Fixed attr:class=margin />
            <Styled attr:class=margin />
            <Reactive is_lit attr:class=margin />
            <p id="alone" class=margin></p>
            <button id="wide" on:click=move |_| is_wide.update(|is| *is = !*is)></button>
            <button id="lit" on:click=move |_| is_lit.update(|is| *is = !*is)></button>
        </div>
    }
}

/// Hydrates the HTML that a server gave, or with none renders the page.
#[cfg(target_family = "wasm")]
#[wasm_bindgen]
pub fn mount_classes(served: &str) {
    std::panic::set_hook(Box::new(|panic| leptos::logging::error!("{panic}")));
    // It starts the executor of effects.
    mount_to_body(|| ());
    let body = document().body().unwrap();
    if served.is_empty() {
        return mount_to_body(page);
    }
    let owner = Owner::new();
    owner.with(|| {
        body.set_inner_html(served);
        std::mem::forget(page().hydrate_from::<true>(&body));
    });
    std::mem::forget(owner);
}

/// Shows a fallback until the button is clicked.
#[cfg(target_family = "wasm")]
#[wasm_bindgen]
pub fn mount_suspense() {
    use istf::{global_css, leptos::Global};

    mount_to_body(|| {
        let (send, receive) = futures::channel::oneshot::channel();
        let send = StoredValue::new(Some(send));
        let receive = futures::FutureExt::shared(receive);
        let data = LocalResource::new(move || receive.clone());
        let fallback =
            || view! { <div><Global style=global_css! { html { cursor: wait; } } /></div> };
        view! {
            <button on:click=move |_| _ = send.write_value().take().map(|send| send.send(()))></button>
            <Suspense fallback>
                <div><Global style=global_css! { html { order: 1; } } /></div>
                {move || data.get().map(|_| "done")}
            </Suspense>
        }
    });
}
