//! The page, which is the same in the browser and on the server.

use istf::yew::Global;
use istf::{Style, css};
use look::{BUTTON, CARD, LAYOUT, PICTURE, TAGS, Theme, Tone, WORDMARK};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[component]
pub fn App() -> Html {
    let theme = use_state(Theme::default);
    let is_live = use_state_eq(|| false);
    use_effect_with(is_live.setter(), |is_live| is_live.set(true));
    let switch = {
        let theme = theme.clone();
        move |_| theme.set(theme.other())
    };
    html! {
        <>
            <Global style={theme.page()} />
            <main class={&LAYOUT}>
                <header>
                    <div>
                        <h1>{"istf + Yew"}</h1>
                        <p id="status">{look::status(*is_live)}</p>
                    </div>
                    <button onclick={switch} class={css! {
                        ${BUTTON};
                        background-color: ${theme.accent()};
                    }}>
                        {theme.other().name()}{" theme"}
                    </button>
                </header>
                <Slider />
                <Card title="Animation" look={CARD.clone()}>
                    <div id="spinner" class={look::spinner()} />
                    <p>{"Scoped keyframes"}</p>
                </Card>
                <Card title="Nesting" look={CARD.clone()}>
                    <ul class={css! {
                        ${TAGS};
                        & .tag.new {
                            border-color: var(--accent);
                        }
                        & .tag .new {
                            font-weight: 700;
                        }
                    }}>
                        <li class="tag new">{".tag.new"}</li>
                        <li class="tag">{".tag "}<span class="new">{".new"}</span></li>
                    </ul>
                    <p>{"Spaces count"}</p>
                </Card>
                <Kit />
            </main>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct CardProps {
    title: AttrValue,
    look: Style,
    children: Html,
}

#[component]
fn Card(props: &CardProps) -> Html {
    html! {
        <section class={classes!("card", &props.look)}>
            <h2>{&props.title}</h2>
            {props.children.clone()}
        </section>
    }
}

#[component]
fn Kit() -> Html {
    html! {
        <>
            <Card title="Variants" look={CARD.clone()}>
                <div class={look::stack()}>
                    <button id="primary" class={look::button(Tone::Primary)}>{"Primary"}</button>
                    <button id="quiet" class={look::button(Tone::Quiet)}>{"Quiet"}</button>
                    <button id="danger" class={look::button(Tone::Danger)}>{"Danger"}</button>
                </div>
                <p>{"One mixin, one match"}</p>
            </Card>
            <Card title="Image" look={CARD.clone()}>
                <div id="picture" class={&PICTURE} />
                <p>{"Checked at compile time"}</p>
            </Card>
            <Card title="Font" look={CARD.clone()}>
                <div id="wordmark" class={&WORDMARK}>{"istf"}</div>
                <p>{"From the shared crate"}</p>
            </Card>
        </>
    }
}

#[component]
fn Slider() -> Html {
    let roundness = use_state(|| 24);
    let tile = look::tile(*roundness);
    let value = roundness.to_string();
    let slide = move |event: InputEvent| {
        let input: HtmlInputElement = event.target_unchecked_into();
        roundness.set(input.value().parse().unwrap_or_default());
    };
    html! {
        <Card title="Variables" look={CARD.clone()}>
            <div id="tile" class={tile.class()} style={tile.style()} />
            <input type="range" max="60" aria-label="Roundness" {value} oninput={slide} />
        </Card>
    }
}
