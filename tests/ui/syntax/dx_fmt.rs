// The calls within `rsx!` are as dioxus-autofmt 0.7.10 prints them.
macro_rules! rsx {
    ($($name:ident : $value:expr),*) => { $(let _ = $value;)* };
}

fn main() {
    let w = 1;
    rsx! {
        broken: istf::css! { font - size : 12px; width : ${ w } px; },
        variables: istf::css_vars!(width : ${ w } %; color : # fff;),
        changed: istf::css! { & .a.b { top : 0; } },
        kept: istf::css! { color : red; & .a > .b { top : 0; } }
    }
    let _by_hand = istf::css! { color : red; & .a.b { top : 0; } };
}
