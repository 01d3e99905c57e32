//! A row and its button.

use istf::{Style, css, tw};

pub static ROW: Style = tw!("flex items-center gap-2 hover:bg-blue-500");

pub fn button(width: u32) -> Style {
    css! {
        width: ${width + 8}px;
        border: 1px solid var(--color-accent);
        border-radius: var(--radius);
        &:hover {
            background: rgb(46 204 113);
        }
    }
}
