//! The light and the dark theme.

use istf::{Style, global_css};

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

    /// The build doesn't follow calls, so a style with this value is made at run time.
    pub fn accent(self) -> &'static str {
        match self {
            Self::Light => "var(--violet)",
            Self::Dark => "var(--lavender)",
        }
    }

    /// A global style with a run-time value, for the `Global` component.
    pub fn page(self) -> Style {
        global_css! { :root { color-scheme: ${self.name().to_lowercase()}; } }
    }
}
