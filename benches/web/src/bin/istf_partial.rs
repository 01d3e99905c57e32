//! One style with a partial and values.

use istf::{Style, css};

static BASE: Style = css! { padding: 8px 16px; border: none; };

fn button(accent: &str, width: u32) -> Style {
    css! {
        ${BASE};
        color: $accent;
        width: $<width + 8>px;
        &:hover { outline: 2px solid $accent; }
        @media (min-width: 600px) { & > .icon { display: none; } }
    }
}

web::hello!(|count| button("teal", count));
