//! The design system that the three example apps share. Nothing here depends on a framework.

mod buttons;
mod theme;

pub use buttons::{BUTTON, Tone, button};
pub use theme::Theme;

use istf::{Style, StyleVars, css, css_vars, global_css, include_css, keyframes};

/// The step of spacing, in pixels.
pub const UNIT: u32 = 8;

static TOKENS: Style = include_css!("tokens.css", extract);

static BASE: Style = global_css! {
    #![extract]
    @font-face {
        font-family: Dots;
        src: asset("fonts/dots.ttf");
    }
    *,
    ::before,
    ::after {
        box-sizing: border-box;
    }
    body {
        margin: 0;
        font:
            16px/1.5 system-ui,
            sans-serif;
    }
    body {
        background-color: var(--page);
        color: var(--text);
    }
    h1,
    h2,
    p,
    ul {
        margin: 0;
        padding: 0;
    }
};

/// Puts the tokens, the font and a reset in the page.
pub fn install() {
    TOKENS.inject();
    BASE.inject();
}

pub static LAYOUT: Style = css! {
    #![name = "layout"]
    display: grid;
    gap: 20px;
    max-width: 880px;
    margin: 0 auto;
    padding: 40px 20px;

    > header,
    > footer {
        grid-column: 1 / -1;
    }
    > header {
        display: flex;
        gap: 16px;
        align-items: center;
        justify-content: space-between;
    }
    h1 {
        font-size: 32px;
        line-height: 1.2;
        letter-spacing: -1px;
    }
    p {
        color: var(--soft);
    }

    @media (min-width: 720px) {
        grid-template-columns: repeat(3, 1fr);
    }
};

pub static CARD: Style = css! {
    #![name = "card"]
    display: grid;
    grid-template-rows: auto 140px auto;
    gap: 12px;
    padding: 20px;
    border-radius: 16px;
    background-color: var(--card);
    box-shadow: 0 8px 24px rgb(29 26 47 / 8%);

    > h2 {
        font-size: 18px;
    }
    > :nth-child(2) {
        place-self: center;
    }
    input {
        width: 100%;
        margin: 0;
        accent-color: var(--accent);
    }
};

pub static PICTURE: Style = css! {
    #![name = "picture"]
    width: 180px;
    height: 120px;
    border-radius: 12px;
    background-image: asset("images/hills.svg");
};

pub static WORDMARK: Style = css! {
    #![name = "wordmark"]
    color: var(--accent);
    font:
        64px/1 Dots,
        monospace;
};

pub fn stack() -> Style {
    css! { display: grid; gap: ${UNIT}px; }
}

/// A partial for a list of tags.
pub static TAGS: Style = css! {
    display: grid;
    gap: 8px;
    list-style: none;
    li {
        padding: 4px 14px;
        border: 1px solid var(--soft);
        border-radius: 8px;
    }
};

/// One rule, whatever the slider says.
pub fn tile(roundness: u32) -> StyleVars {
    css_vars! {
        #![name = "tile"]
        width: 120px;
        height: 120px;
        border-radius: ${roundness}px;
        background: linear-gradient(135deg, var(--accent), hsl(${300 + roundness} 90% 62%));
    }
}

pub fn spinner() -> Style {
    let turn = keyframes! { to { rotate: 1turn; } };
    css! {
        #![name = "spinner"]
        width: ${UNIT * 13}px;
        height: ${UNIT * 13}px;
        border: 14px solid color-mix(in srgb, var(--accent) 18%, transparent);
        border-top-color: var(--accent);
        border-radius: 50%;
        animation: $turn 1.6s linear infinite;
        @media (prefers-reduced-motion) {
            animation: none;
        }
    }
}

/// What the header says before and after the browser takes over.
pub fn status(is_live: bool) -> &'static str {
    if is_live { "Running in the browser" } else { "Rendered on the server" }
}
