//! The page, in Yew.

mod styles;

use istf::yew::Global;
use yew::prelude::*;

#[component]
pub fn App() -> Html {
    styles::inject();
    let clicks = use_state(|| 0);
    let gauge = styles::gauge(*clicks);
    let boxes = styles::boxes(*clicks).into_iter().map(|(id, style)| html! { <div {id} class={style} /> });
    let count = *clicks;
    html! {
        <>
            <Global style={styles::MOUNTED.clone()} />
            <h1>{"Shop"}</h1>
            <button id="more" onclick={move |_| clicks.set(count + 1)}>{count}</button>
            <input id="ready" />
            <div id="vars" class={gauge.class()} style={gauge.style()} />
            <div id="view" class={istf::css! { color: rgb(0, 1, 24); }} />
            <main style="display: grid">{for boxes}</main>
        </>
    }
}
