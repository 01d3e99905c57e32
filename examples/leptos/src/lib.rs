//! The page, which is the same in the browser and on the server.

use istf::leptos::Global;
use istf::{Style, css};
use leptos::prelude::*;
use look::{BUTTON, CARD, LAYOUT, PICTURE, TAGS, Theme, Tone, WORDMARK};

#[component]
pub fn App() -> impl IntoView {
    look::install();
    let theme = RwSignal::new(Theme::default());
    let is_live = RwSignal::new(false);
    Effect::new(move || is_live.set(true));
    view! {
        <Global style=Signal::derive(move || theme.get().page()) />
        <main class=&LAYOUT>
            <header>
                <div>
                    <h1>"istf + Leptos"</h1>
                    <p id="status">{move || look::status(is_live.get())}</p>
                </div>
                <button
                    on:click=move |_| theme.update(|theme| *theme = theme.other())
                    class:switch=true
                    class=css! {
                        ${BUTTON};
                        background-color: ${move || theme.get().accent()};
                    }
                >
                    {move || theme.get().other().name()} " theme"
                </button>
            </header>
            <Slider />
            <Card title="Animation" look=CARD.clone()>
                <div id="spinner" class=look::spinner()></div>
                <p>"Scoped keyframes"</p>
            </Card>
            <Card title="Nesting" look=CARD.clone()>
                <ul class=css! {
                    ${TAGS};
                    & .tag.new {
                        border-color: var(--accent);
                    }
                    & .tag .new {
                        font-weight: 700;
                    }
                }>
                    <li class="tag new">".tag.new"</li>
                    <li class="tag">".tag " <span class="new">".new"</span></li>
                </ul>
                <p>"Spaces count"</p>
            </Card>
            <Kit />
            <Footer />
        </main>
    }
}

#[component]
fn Card(title: &'static str, look: Style, children: Children) -> impl IntoView {
    view! {
        <section class:card=true class=look>
            <h2>{title}</h2>
            {children()}
        </section>
    }
}

#[component]
fn Kit() -> impl IntoView {
    view! {
        <Card title="Variants" look=CARD.clone()>
            <div class=look::stack()>
                <button id="primary" class=look::button(Tone::Primary)>"Primary"</button>
                <button id="quiet" class=look::button(Tone::Quiet)>"Quiet"</button>
                <button id="danger" class=look::button(Tone::Danger)>"Danger"</button>
            </div>
            <p>"One mixin, one match"</p>
        </Card>
        <Card title="Image" look=CARD.clone()>
            <div id="picture" class=&PICTURE></div>
            <p>"Checked at compile time"</p>
        </Card>
        <Card title="Font" look=CARD.clone()>
            <div id="wordmark" class=&WORDMARK>"istf"</div>
            <p>"From the shared crate"</p>
        </Card>
    }
}

#[component]
fn Slider() -> impl IntoView {
    let roundness = RwSignal::new(24);
    let tile = move || look::tile(roundness.get());
    view! {
        <Card title="Variables" look=CARD.clone()>
            <div id="tile" class=move || tile().class() style=move || tile().style()></div>
            <input
                type="range"
                max="60"
                aria-label="Roundness"
                value=roundness.get_untracked()
                on:input:target=move |event| {
                    roundness.set(event.target().value().parse().unwrap_or_default());
                }
            />
        </Card>
    }
}

/// From the server it comes in a later chunk, with its style.
#[component]
fn Footer() -> impl IntoView {
    let note = OnceResource::new(async {
        #[cfg(feature = "ssr")]
        tokio::time::sleep(std::time::Duration::from_millis(100)).await;
        String::from("This line waited for its data, and its style came with it.")
    });
    let line = move || {
        Suspend::new(async move {
            let note = note.await;
            view! { <p id="note" class=css! { text-align: center; }>{note}</p> }
        })
    };
    view! { <footer><Suspense>{line}</Suspense></footer> }
}

#[cfg(feature = "hydrate")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn hydrate() {
    leptos::mount::hydrate_body(App);
}
