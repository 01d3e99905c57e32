//! The page, in Dioxus.

mod styles;

use dioxus::prelude::*;

#[component]
pub fn App() -> Element {
    styles::RESET.inject();
    let mut clicks = use_signal(|| 0);
    let mut is_ready = use_signal(|| false);
    use_effect(move || is_ready.set(true));
    rsx! {
        h1 { class: &styles::TITLE, "Shop" }
        b { class: &kit::BADGE, "New" }
        button { id: "more", class: styles::button(clicks()), onclick: move |_| clicks += 1, "More" }
        if is_ready() {
            p { id: "ready", class: &styles::READY, "Ready" }
        }
    }
}
