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

/// A `main` that shows 1,000 elements, each with a block of its own for the macro `$css`.
#[macro_export]
macro_rules! thousand {
    ($css:path) => {
        $crate::thousand!($css, [0 1 2 3 4 5 6 7 8 9]);
    };
    ($css:path, $digits:tt) => {
        #[yew::component]
        fn App() -> yew::Html {
            static CLASSES: [[[fn() -> yew::Classes; 10]; 10]; 10] = $crate::thousand!($css, $digits $digits $digits);
            let classes = CLASSES.as_flattened().as_flattened().iter();
            classes.map(|class| yew::html! { <p class={class()}>{ "text" }</p> }).collect()
        }

        fn main() {
            yew::Renderer::<App>::new().render();
        }
    };
    ($css:path, [$($a:tt)*] $b:tt $c:tt) => { [$($crate::thousand!($css, $a $b $c)),*] };
    ($css:path, $a:tt [$($b:tt)*] $c:tt) => { [$($crate::thousand!($css, $a $b $c)),*] };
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
