//! The preset: the utilities and variants of twind 0.16, which are those of Tailwind CSS 2.

mod boxes;
mod effects;
mod forms;
mod generated;
mod layout;
mod paint;
mod parameters;
mod text;

pub(super) use generated::pseudos;

use crate::twind::preset::vocabulary::Preset;
use std::sync::OnceLock;

pub(crate) static PRESET: Preset = Preset {
    utilities: &[
        layout::UTILITIES,
        boxes::UTILITIES,
        text::UTILITIES,
        paint::UTILITIES,
        effects::UTILITIES,
    ],
    variants: &[
        ("dark", "@media (prefers-color-scheme:dark)"),
        ("motion-reduce", "@media (prefers-reduced-motion:reduce)"),
        ("motion-safe", "@media (prefers-reduced-motion:no-preference)"),
        ("sticky", "@supports ((position: -webkit-sticky) or (position:sticky))"),
        ("first", "&:first-child"),
        ("last", "&:last-child"),
        ("even", "&:nth-child(2n)"),
        ("odd", "&:nth-child(odd)"),
        ("children", "&>*"),
        ("sibling", "&+*"),
        ("siblings", "&~*"),
        ("override", "&&"),
    ],
    theme: generated::THEME,
    preflight: generated::PREFLIGHT,
    by_name: OnceLock::new(),
};
