//! Styles under this package's Tailwind file.

use istf::{Keyframes, Style, css, css_module, keyframes, tw};

/// Utilities that need theme variables, registrations and keyframes.
pub static CARD: Style = tw!("md:(p-8 shadow-lg) px-2 p-4 shadow-sm animate-spin bg-brand");

/// The text of [`CARD`], for [`compile`].
pub const CARD_TEXT: &str = "md:(p-8 shadow-lg) px-2 p-4 shadow-sm animate-spin bg-brand";

/// A marker, and a class of the file's own.
pub const PLAIN: Style = tw!("group/row roomy");

/// A block that needs the theme, but not the file's own rules.
pub static APPLIED: Style = css! { @apply shadow-sm; color: var(--color-brand); };

/// One that needs those too.
pub static INKED: Style = css! { @apply text-ink; };

css_module!(pub module { .title { color: var(--color-red-500); } });

/// A block with a value and an animation of its own, which needs the theme.
pub fn sized(width: u32) -> Style {
    static FADE: Keyframes = keyframes! { to { opacity: 0; } };
    css! { width: ${width}px; animation: $FADE 1s; color: var(--color-sky-500); }
}

/// A utility as a partial, between declarations.
pub fn with_partial() -> Style {
    css! { display: grid; ${tw!("flex")}; }
}

/// A call with a condition and another style.
pub fn button(is_active: bool, extra: Option<Style>) -> Style {
    tw!("px-4", "font-bold" => is_active, extra)
}

/// Compiles `text` at run time.
pub fn compile(text: &str) -> Style {
    tw!(text)
}

/// The examples of the manual's page are tests here, where they have a Tailwind file.
#[cfg(doctest)]
#[doc = include_str!("../../../docs/tailwind.md")]
mod manual {}

/// Two equal blocks, whose partials are equal lists on different lines.
pub fn with_equal_lists(is_on: bool) -> [Style; 2] {
    let first = tw!("flex", "p-4" => is_on);
    let second = tw!("flex", "p-4" => is_on);
    [first, second].map(|list| css! { $list; top: 0; })
}
