//! The page, in Dioxus.

mod styles;

use dioxus::prelude::*;
use istf::dioxus::Global;

#[component]
pub fn App() -> Element {
    styles::inject();
    let mut clicks = use_signal(|| 0);
    let gauge = styles::gauge(clicks());
    rsx! {
        Global { style: styles::MOUNTED.clone() }
        h1 { "Shop" }
        button { id: "more", onclick: move |_| clicks += 1, "{clicks}" }
        input { id: "ready" }
        div { id: "vars", class: gauge.class(), style: gauge.style() }
        div { id: "view", class: istf::css!("color: rgb(0, 1, 24);") }
        main { style: "display: grid",
            for (id, style) in styles::boxes(clicks()) {
                div { id, class: style }
            }
        }
    }
}
