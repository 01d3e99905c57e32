//! Prints a page with each kind of style. A live build's notes and the manifest are seeds, and
//! targets change a copy of the package.

use istf::{Style, css, css_module, css_vars, global_css, keyframes, merge, tw};

const GAP: u32 = 4;
static BASE: Style = css! { color: red; &:hover { color: var(--color-accent); } };
css_module!(card, "card.css");

fn styles(is_wide: bool, width: u32) -> Vec<Style> {
    let fade = keyframes! { to { color: red; } };
    vec![
        BASE.clone(),
        global_css! { body { color: red; background: asset("logo.svg"); } },
        css! { ${BASE}; padding: ${GAP * 2}px; color: red; },
        css! { top: ${if is_wide { "1px" } else { "2px" }}; animation: $fade 1s; color: red; },
        css! { ${BASE}:focus & { width: ${width}px; color: red; } @apply p-4; },
        tw!("flex md:text-red-500", ["p-2" => is_wide], BASE),
        merge!(tw!("px-2 bg-red-100"), tw!("p-4"), css! { color: red; }),
    ]
}

fn main() {
    let width = 9;
    let vars = css_vars! { width: ${width}px; color: red; };
    let mut classes = vec![vars.class().to_string(), card::TITLE.class().to_string()];
    classes.extend(styles(true, width).iter().map(|style| style.class().to_string()));
    println!("{}", istf::ssr::Page::new().style_tag(&format!("<p class='{}'>", classes.join(" "))));
}
