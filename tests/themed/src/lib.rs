//! Styles under this package's `istf.toml`.

use istf::{Style, css, tw};

/// One of each thing that the settings add.
pub static ADDED: Style = tw!("dark:fill-current expanded:text-shadow-soft sm:button own-class");

/// A utility to which the default theme gives other CSS.
pub static PADDED: Style = tw!("p-4");

/// The theme in plain CSS.
pub static APPLIED: Style = css! { @apply p-4; color: theme(colors.brand.dark); };

/// Compiles `text` at run time.
pub fn compile(text: &str) -> Style {
    tw!(text)
}
