#![deny(deprecated)]

istf::css_module!(styles {
    .wide { width: 100%; }
    @media (min-width: 40rem) { .pane { composes: wide; } }
});

fn main() {
    let _ = istf::css! { &::after { content: ""; .dark & { color: red; } } };
    let _ = istf::global_css! { a:is(::before) { color: red; } };
}
