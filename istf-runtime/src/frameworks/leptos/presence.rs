//! Tells whether an element is in the page. `presence.js` does the work.

use leptos::prelude::ArcRwSignal;
use leptos::tachys::renderer::types::Element;

#[cfg(all(target_family = "wasm", target_os = "unknown"))]
pub(super) fn follow(element: &Element, is_in_page: ArcRwSignal<bool>) {
    use leptos::prelude::Set;
    use wasm_bindgen::prelude::{Closure, JsValue, wasm_bindgen};

    #[wasm_bindgen(module = "/src/frameworks/leptos/generated/presence.js")]
    extern "C" {
        fn watch(element: &Element, tell: JsValue);
    }

    let tell = Closure::<dyn Fn(bool)>::new(move |now| is_in_page.set(now));
    watch(element, tell.into_js_value());
}

/// Leptos makes no elements outside a browser.
#[cfg(not(all(target_family = "wasm", target_os = "unknown")))]
pub(super) fn follow(_: &Element, _: ArcRwSignal<bool>) {}
