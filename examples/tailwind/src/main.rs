//! A list of tasks, styled with Tailwind's utilities.

use istf::{Style, css, merge, tw};
use yew::prelude::*;

const TASKS: [&str; 3] = ["Name the CSS file in istf.toml", "Extract the sheet", "Uninstall Node"];

/// A block knows the theme too.
static BAR: Style = css! {
    @apply h-2 rounded-full transition-all;
    background: linear-gradient(to right, var(--color-sky-400), var(--color-brand));
};

/// The caller's utilities replace the badge's own.
fn badge(text: &str, class: Option<Style>) -> Html {
    html! { <span class={merge!(tw!("pill bg-slate-500/15"), class)}>{text.to_owned()}</span> }
}

#[component]
fn App() -> Html {
    let done = use_state(|| 1);
    let tasks = TASKS.into_iter().enumerate().map(|(index, task)| {
        let is_done = index < *done;
        let finish = done.setter();
        html! {
            <li class={tw!("group flex items-center gap-3 p-3 md:(gap-6 px-6)")}>
                <button
                    onclick={move |_| finish.set(index + 1)}
                    class={tw!("grow text-left group-hover:underline", "opacity-60" => is_done)}
                >{task}</button>
                if is_done {
                    {badge("Done", Some(tw!("bg-brand text-white")))}
                } else {
                    {badge("Open", None)}
                }
            </li>
        }
    });
    html! {
        <main class={tw!("mx-auto grid max-w-xl gap-6 p-4 md:p-12")}>
            <h1 class={tw!("text-2xl font-bold tracking-tight md:text-4xl")}>{"Moving over"}</h1>
            <div class={&BAR} style={format!("width: {}%", *done * 100 / TASKS.len())} />
            <ul class={tw!("divide-y divide-ink/10 rounded-xl shadow-md ring ring-ink/10")}>
                {for tasks}
            </ul>
        </main>
    }
}

fn main() {
    yew::Renderer::<App>::new().render();
}
