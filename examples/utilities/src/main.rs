//! A page of plans to choose from, styled with utility classes.

use istf::{Style, css, tw};
use yew::prelude::*;

const PLANS: [(&str, u32, &str); 3] = [
    ("Seed", 0, "One project, and the community's help."),
    ("Grove", 12, "Ten projects, with previews of each branch."),
    ("Forest", 48, "Any number of projects, and help within a day."),
];

static CARD: Style =
    tw!("group flex(& col) gap-4 rounded-xl p-4 md:p-8 shadow-md bg-white dark:bg-gray-800");

static PRICE: Style = css! {
    @apply text-4xl font-bold tabular-nums;
    &::after {
        content: " a month";
        font-size: theme(fontSize.sm);
        color: theme(colors.gray.500);
    }
};

#[component]
fn App() -> Html {
    let chosen = use_state(|| 1);
    let plans = PLANS.into_iter().enumerate().map(|(index, (name, price, text))| {
        let (is_chosen, choose) = (index == *chosen, chosen.setter());
        html! {
            <section class={tw!(CARD, "ring(2 brand) dark:ring-brand-light" => is_chosen)}>
                <h2 class={tw!("text-lg font-semibold group-hover:underline")}>{name}</h2>
                <p class={&PRICE}>{"€"}{price}</p>
                <p class={tw!("flex-1 text-gray(600 dark:300)")}>{text}</p>
                <button onclick={move |_| choose.set(index)} class={tw!(
                    "button",
                    "bg-brand text-white" => is_chosen,
                    "bg-gray(100 hover:200 dark:(700 hover:600))" => !is_chosen,
                )}>
                    {if is_chosen { "Chosen" } else { "Choose" }}
                </button>
            </section>
        }
    });
    html! {
        <main class={tw!("min-h-screen p(4 md:12) bg-gray(100 dark:900) text-gray(900 dark:50)")}>
            <h1 class={tw!("mb-8 text(center 2xl md:5xl) font-extrabold")}>{"Choose a plan"}</h1>
            <div id="plans" class={tw!("container mx-auto grid gap-6 md:grid-cols-3")}>{for plans}</div>
        </main>
    }
}

fn main() {
    yew::Renderer::<App>::new().render();
}
