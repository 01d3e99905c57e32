//! A dependency of the app, on Tailwind.

use istf::{Style, css, tw};

pub static BADGE: Style = css! { color: rgb(0, 1, 14); };

pub fn boxes() -> [(&'static str, Style); 5] {
    [
        ("kit", BADGE.clone()),
        ("image", css! { content: asset("dot.svg"); justify-self: start; }),
        ("tailwind-list", tw!("tw:p-4")),
        ("tailwind-theme", tw!("tw:text-ink")),
        ("tailwind-applied", css! { @apply tw:text-ink; }),
    ]
}
