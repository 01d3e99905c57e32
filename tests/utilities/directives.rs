//! `@apply`, `@screen` and `theme()`.

use crate::nested;
use istf::{Style, css, css_vars, global_css};

#[test]
fn apply_gives_declarations_in_place_and_variants_in_order() {
    static STYLE: Style = css! { top: 0; @apply md:(p-4) hover:italic p-2 px-1.5 w-1/2; };
    assert_eq!(
        nested(&STYLE),
        "&{top:0;padding:0.5rem;padding-left:0.375rem;padding-right:0.375rem;width:50%}\
         &:hover{font-style:italic}@media (min-width:768px){&{padding:1rem}}"
    );
}

#[test]
fn apply_takes_importance_quotes_and_comments() {
    assert_eq!(nested(&css! { @apply flex !important; }), "&{display:flex !important}");
    assert_eq!(nested(&css! { @apply "w-[1em]" }), "&{width:1em}");
    assert_eq!(
        nested(&css!("@apply flex /* p-4 */ !italic")),
        "&{display:flex;font-style:italic !important}"
    );
    assert_eq!(
        global_css! { a { @apply select-none; } }.to_css(),
        "a{-webkit-user-select:none;user-select:none}"
    );
}

#[test]
fn apply_brings_keyframes_and_defaults() {
    let css = nested(&css! { @apply animate-spin ring; });
    let name = css
        .split("animation:")
        .nth(1)
        .unwrap()
        .split([' ', ';'])
        .find(|word| word.starts_with("spin-"));
    assert!(css.contains(&format!("@keyframes {}{{", name.unwrap())), "{css}");
    assert!(css.contains(":where(*,&:not(*)){--tw-ring-inset:"), "{css}");
}

#[test]
fn theme_gives_values_anywhere() {
    let style = css! {
        color: theme(colors.blue.500);
        margin: theme(spacing.1.5) calc(theme("spacing[2.5]") * 2) theme(spacing.huge, 9px);
        font-size: theme(fontSize.2xl);
        content: "theme(colors.black)";
        @media (min-width: theme(screens.md)) { --ring: theme(ringWidth); }
        @screen lg { top: 0; }
    };
    let plain = css! {
        color: #3b82f6;
        margin: 0.375rem calc(0.625rem * 2) 9px;
        font-size: 1.5rem;
        content: "theme(colors.black)";
        @media (min-width: 768px) { --ring: 3px; }
        @media (min-width:1024px) { top: 0; }
    };
    assert_eq!(nested(&style), nested(&plain));
}

#[test]
fn references_beside_them_keep_their_values() {
    let (top, left) = (1, 2);
    assert_eq!(
        nested(&css! { top: ${top}px; @apply flex; inset: theme(spacing.4) ${left}px; }),
        "&{top:1px;display:flex;inset:1rem 2px}"
    );
    assert!(css_vars! { @apply flex; left: ${left}px; }.style().ends_with(":2px"));
}

#[test]
fn a_module_has_them_too() {
    istf::css_module!(styles { @value gap: theme(spacing.2); .a { @apply p-0.5 hover:flex; top: gap; } });
    assert_eq!(styles::GAP, "0.5rem");
    assert_eq!(nested(&styles::A), "&{padding:0.125rem}&:hover{display:flex}&{top:0.5rem}");
}

#[test]
fn they_use_the_packages_theme() {
    assert_eq!(nested(&themed::APPLIED), nested(&css! { padding: 17px; color: #064e3b; }));
}

#[test]
fn their_names_take_any_letter_case() {
    assert_eq!(
        nested(&css! { @appLy flex; @SCREEN md { top: THEME(spacing.4); } }),
        "&{display:flex}@media (min-width:768px){&{top:1rem}}"
    );
}
