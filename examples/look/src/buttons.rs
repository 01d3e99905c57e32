//! A mixin, and a button with variants that is made from it.

use crate::UNIT;
use istf::{Style, css};

/// What all buttons have in common.
pub static BUTTON: Style = css! {
    #![name = "pill"]
    flex: none;
    padding: 10px 20px;
    border: none;
    border-radius: 999px;
    color: var(--card);
    font: inherit;
    font-weight: 600;
    cursor: pointer;
    &:hover {
        filter: brightness(1.1);
    }
};

#[derive(Clone, Copy)]
pub enum Tone {
    Primary,
    Quiet,
    Danger,
}

pub fn button(tone: Tone) -> Style {
    css! {
        #![name = "button"]
        ${BUTTON};
        padding: ${UNIT}px ${UNIT * 4}px;
        ${match tone {
            Tone::Primary => css! { background-color: var(--accent); },
            Tone::Quiet => css! { background-color: var(--page); color: var(--text); },
            Tone::Danger => css! { background-color: var(--danger); },
        }};
    }
}
