//! The styles that the three example apps share. Nothing here depends on a framework.

use istf::{Style, StyleVars, css, css_vars, global_css, keyframes};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Theme {
    #[default]
    Light,
    Dark,
}

impl Theme {
    pub fn other(self) -> Self {
        match self {
            Self::Light => Self::Dark,
            Self::Dark => Self::Light,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Light => "Light",
            Self::Dark => "Dark",
        }
    }

    pub fn accent(self) -> &'static str {
        match self {
            Self::Light => "#5b3df5",
            Self::Dark => "#a996ff",
        }
    }

    /// A global style with run-time values, for the `Global` component.
    pub fn page(self) -> Style {
        let (scheme, page, card, text, soft) = match self {
            Self::Light => ("light", "#f4f2fb", "#ffffff", "#1d1a2f", "#625d7a"),
            Self::Dark => ("dark", "#14121f", "#211e33", "#f1effa", "#a9a4c2"),
        };
        global_css! {
            :root {
                color-scheme: $scheme;
                --accent: ${self.accent()};
                --card: $card;
                --soft: $soft;
            }
            body { background-color: $page; color: $text; }
        }
    }
}

/// A global style with no references, for `.inject()`.
pub static RESET: Style = global_css! {
    #![extract]
    *, ::before, ::after { box-sizing: border-box; }
    body { margin: 0; font: 16px/1.5 system-ui, sans-serif; }
    h1, h2, p, ul { margin: 0; padding: 0; }
};

pub static LAYOUT: Style = css! {
    #![name = "layout"]
    display: grid;
    gap: 20px;
    max-width: 880px;
    margin: 0 auto;
    padding: 40px 20px;

    > header, > footer { grid-column: 1 / -1; }
    > header { display: flex; gap: 16px; align-items: center; justify-content: space-between; }
    h1 { font-size: 32px; line-height: 1.2; letter-spacing: -1px; }
    p { color: var(--soft); }

    @media (min-width: 720px) { grid-template-columns: repeat(3, 1fr); }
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

    > h2 { font-size: 18px; }
    > :nth-child(2) { place-self: center; }
    input { width: 100%; margin: 0; accent-color: var(--accent); }
};

/// A partial, which each app gives its own colour.
pub static BUTTON: Style = css! {
    flex: none;
    padding: 10px 20px;
    border: none;
    border-radius: 999px;
    color: var(--card);
    font: inherit;
    font-weight: 600;
    cursor: pointer;
    &:hover { filter: brightness(1.1); }
};

/// A partial for a list of tags.
pub static TAGS: Style = css! {
    display: grid;
    gap: 8px;
    list-style: none;
    li { padding: 4px 14px; border: 1px solid var(--soft); border-radius: 8px; }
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
        width: 104px;
        height: 104px;
        border: 14px solid color-mix(in srgb, var(--accent) 18%, transparent);
        border-top-color: var(--accent);
        border-radius: 50%;
        animation: $turn 1.6s linear infinite;
        @media (prefers-reduced-motion) { animation: none; }
    }
}

/// What the header says before and after the browser takes over.
pub fn status(is_live: bool) -> &'static str {
    if is_live { "Running in the browser" } else { "Rendered on the server" }
}
