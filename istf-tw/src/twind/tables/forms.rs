//! The short forms in which the tables list their utilities.

use crate::twind::preset::vocabulary::{Gives, Making, Takes, Utility};

/// A string literal of a table.
type Literal = &'static str;

/// The children after the first, between which `space` and `divide` stand.
pub(super) const BETWEEN: &str = "&>:not([hidden])~:not([hidden])";

pub(super) const fn fixed(name: Literal, css: Literal) -> Utility {
    Utility::new(name, Takes::Nothing, Gives::Css(css))
}

pub(super) const fn themed(name: Literal, section: Literal, css: Literal) -> Utility {
    Utility::new(name, Takes::Key(section), Gives::Css(css))
}

pub(super) const fn word(name: Literal, words: Literal, css: Literal) -> Utility {
    Utility::new(name, Takes::Word(words), Gives::Css(css))
}

pub(super) const fn keyword(name: Literal, words: Literal, css: Literal) -> Utility {
    Utility::new(name, Takes::Keyword(words), Gives::Css(css))
}

pub(super) const fn open(name: Literal, takes: Takes, css: Literal) -> Utility {
    Utility::new(name, takes, Gives::Css(css))
}

pub(super) const fn color(
    name: Literal,
    section: Literal,
    property: Literal,
    opacity: Literal,
) -> Utility {
    Utility::new(name, Takes::Key(section), Gives::Color { property, opacity })
}

pub(super) const fn computed(
    name: Literal,
    section: Literal,
    compute: fn(&mut Making<'_>),
) -> Utility {
    Utility::new(name, Takes::Key(section), Gives::Computed(compute))
}
