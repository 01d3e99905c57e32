//! The Yew apps that `measure.mjs` weighs and times. They differ only in how they get a class.

/// A `main` that shows a counter, whose class is `$class` of its `$count`.
#[macro_export]
macro_rules! hello {
    (|$count:ident| $class:expr) => {
        #[yew::component]
        fn App() -> yew::Html {
            let state = yew::use_state(|| 0_u32);
            let $count = *state;
            let onclick = move |_| state.set($count + 1);
            yew::html! { <button class={$class} {onclick}>{ "Hello " }{ $count }</button> }
        }

        fn main() {
            yew::Renderer::<App>::new().render();
        }
    };
}

/// A `main` that shows a hundred elements for each of the `$hundreds`, which are ten by default. Each
/// element has a block of its own for the macro `$css`.
#[macro_export]
macro_rules! many {
    ($css:path) => {
        $crate::many!($css, [0 1 2 3 4 5 6 7 8 9]);
    };
    ($css:path, $hundreds:tt) => {
        #[yew::component]
        fn App() -> yew::Html {
            static CLASSES: &[[[fn() -> yew::Classes; 10]; 10]] =
                &$crate::many!($css, $hundreds [0 1 2 3 4 5 6 7 8 9] [0 1 2 3 4 5 6 7 8 9]);
            let classes = CLASSES.as_flattened().as_flattened().iter();
            classes.map(|class| yew::html! { <p class={class()}>{ "text" }</p> }).collect()
        }

        fn main() {
            yew::Renderer::<App>::new().render();
        }
    };
    ($css:path, [$($a:tt)*] $b:tt $c:tt) => { [$($crate::many!($css, $a $b $c)),*] };
    ($css:path, $a:tt [$($b:tt)*] $c:tt) => { [$($crate::many!($css, $a $b $c)),*] };
    ($css:path, $a:tt $b:tt [$($c:tt)*]) => {
        [$(|| {
            use $css as css;
            css! {
                display: flex; padding: 8px 16px; color: teal; z-index: $a; order: $b; flex-grow: $c;
                &:hover { opacity: 0.8; }
                @media (min-width: 600px) { padding: 12px 24px; }
            }
            .into()
        }),*]
    };
}

/// Stands in for `css!` where no library is to be timed.
#[macro_export]
macro_rules! unstyled {
    ($($css:tt)*) => {
        "unstyled"
    };
}
