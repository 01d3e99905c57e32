//! The page, which is the same in the browser and on the server.

use dioxus::prelude::*;
use istf::dioxus::Global;
use istf::{Style, css};
use look::{BUTTON, CARD, LAYOUT, PICTURE, TAGS, Theme, Tone, WORDMARK};

#[component]
pub fn App() -> Element {
    let mut theme = use_signal(Theme::default);
    let mut is_live = use_signal(|| false);
    use_effect(move || is_live.set(true));
    // `dx fmt` would re-space these within `rsx!`.
    let switch = css! {
        ${BUTTON};
        background-color: ${theme().accent()};
    };
    let tags = css! {
        ${TAGS};
        & .tag.new {
            border-color: var(--accent);
        }
        & .tag .new {
            font-weight: 700;
        }
    };
    rsx! {
        Global { style: theme().page() }
        main { class: &LAYOUT,
            header {
                div {
                    h1 { "istf + Dioxus" }
                    p { id: "status", {look::status(is_live())} }
                }
                button { onclick: move |_| theme.set(theme().other()), class: switch,
                    "{theme().other().name()} theme"
                }
            }
            Slider {}
            Card { title: "Animation", look: CARD.clone(),
                div { id: "spinner", class: look::spinner() }
                p { "Scoped keyframes" }
            }
            Card { title: "Nesting", look: CARD.clone(),
                ul { class: tags,
                    li { class: "tag new", ".tag.new" }
                    li { class: "tag", ".tag " span { class: "new", ".new" } }
                }
                p { "Spaces count" }
            }
            Kit {}
        }
    }
}

#[component]
fn Card(title: &'static str, look: Style, children: Element) -> Element {
    rsx! {
        section { class: "card {look.class()}",
            h2 { {title} }
            {children}
        }
    }
}

#[component]
fn Kit() -> Element {
    rsx! {
        Card { title: "Variants", look: CARD.clone(),
            div { class: look::stack(),
                button { id: "primary", class: look::button(Tone::Primary), "Primary" }
                button { id: "quiet", class: look::button(Tone::Quiet), "Quiet" }
                button { id: "danger", class: look::button(Tone::Danger), "Danger" }
            }
            p { "One mixin, one match" }
        }
        Card { title: "Image", look: CARD.clone(),
            div { id: "picture", class: &PICTURE }
            p { "Checked at compile time" }
        }
        Card { title: "Font", look: CARD.clone(),
            div { id: "wordmark", class: &WORDMARK, "istf" }
            p { "From the shared crate" }
        }
    }
}

#[component]
fn Slider() -> Element {
    let mut roundness = use_signal(|| 24);
    let tile = look::tile(roundness());
    rsx! {
        Card { title: "Variables", look: CARD.clone(),
            div { id: "tile", class: tile.class(), style: tile.style() }
            input {
                r#type: "range",
                max: 60,
                aria_label: "Roundness",
                value: roundness(),
                oninput: move |event| roundness.set(event.parsed().unwrap_or_default()),
            }
        }
    }
}
