//! The page, in Yew.

mod styles;

use yew::prelude::*;

#[component]
pub fn App() -> Html {
    styles::RESET.inject();
    let clicks = use_state(|| 0);
    let class = styles::button(*clicks);
    html! {
        <>
            <h1 class={&styles::TITLE}>{"Shop"}</h1>
            <b class={&kit::BADGE}>{"New"}</b>
            <button id="more" {class} onclick={move |_| clicks.set(*clicks + 1)}>{"More"}</button>
            <p id="ready" class={&styles::READY}>{"Ready"}</p>
        </>
    }
}
