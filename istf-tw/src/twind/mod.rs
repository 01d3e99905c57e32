//! The preset: the utilities and variants of twind 0.16, which are those of Tailwind CSS 2.

mod boxes;
mod effects;
mod generated;
mod layout;
mod paint;
mod parameters;
mod text;

use crate::preset::{Gives, Making, Preset, Takes, Utility};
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

/// The children after the first, between which `space` and `divide` stand.
const BETWEEN: &str = "&>:not([hidden])~:not([hidden])";

type Text = &'static str;

const fn fixed(name: Text, css: Text) -> Utility {
    Utility::new(name, Takes::Nothing, Gives::Css(css))
}

const fn themed(name: Text, section: Text, css: Text) -> Utility {
    Utility::new(name, Takes::Key(section), Gives::Css(css))
}

const fn word(name: Text, words: Text, css: Text) -> Utility {
    Utility::new(name, Takes::Word(words), Gives::Css(css))
}

const fn keyword(name: Text, words: Text, css: Text) -> Utility {
    Utility::new(name, Takes::Keyword(words), Gives::Css(css))
}

const fn open(name: Text, takes: Takes, css: Text) -> Utility {
    Utility::new(name, takes, Gives::Css(css))
}

const fn color(name: Text, section: Text, property: Text, opacity: Text) -> Utility {
    Utility::new(name, Takes::Key(section), Gives::Color { property, opacity })
}

const fn computed(name: Text, section: Text, compute: fn(&mut Making<'_>)) -> Utility {
    Utility::new(name, Takes::Key(section), Gives::Computed(compute))
}
