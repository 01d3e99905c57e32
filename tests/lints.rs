//! Every macro in a crate with the strictest lints. Clippy passes only if their code is clean.
#![deny(clippy::pedantic, nonstandard_style, rust_2018_idioms, unused)]
#![forbid(dead_code, missing_docs, non_upper_case_globals, unsafe_code)]

use istf::{Keyframes, Style, css, css_vars, global_css, include_css, include_istf, keyframes, tw};

istf::css_module!(inline { @value gap: 8px; .a { top: gap; } .b { composes: a; } .B {} });
istf::css_module!(pub file, "tests/module_files/card.css");

static BASE: Style = css! { color: teal; };
const CONSTANT: Style = css!("margin: 1em;");
static FADE: Keyframes = keyframes! { from { opacity: 0; } };
static UTILITIES: Style = tw!("p-4 md:hover:underline");

#[test]
fn every_macro_gives_rules() {
    tw::setup!(tw::Setup::new());
    let (size, edge, is_on) = (4, "top", std::env::args().count() > 0);
    let sheets = [
        CONSTANT.to_css(),
        css! { width: ${size}px; height: $<size + 1>px; content: "${edge}"; }.to_css(),
        css! { top: ${move || size}px; left: ${is_on.then_some(0)}; }.to_css(),
        css! { $BASE; margin-$edge: 0; animation: $FADE 1s; $BASE & { top: 0; } }.to_css(),
        css! { @apply p-4; @media (width > ${size}px) { top: 0; } }.to_css(),
        css_vars! { $BASE; width: ${size}px; }.to_css(),
        global_css! { body { margin: ${size}px; } }.to_css(),
        keyframes! { to { top: ${size}px; } }.to_css(),
        include_css!("examples/reset.css").to_css(),
        include_istf!("examples/badges.json").to_css(),
        inline::B.to_css(),
        file::stylesheet().to_css(),
        tw!("flex", "italic" => is_on, "block" => move || is_on, UTILITIES).to_css(),
        tw!(String::from("flex"), |context| context.tw("p-2")).to_css(),
    ];
    for css in sheets {
        assert!(css.ends_with('}'), "{css}");
    }
}
