//! Puts any number of styles in the same few elements, which is what lets a head be swapped.

use super::markup::{LABEL, Markup};
use super::rules::Rules;
use crate::css::hash::{Hasher, Id};
use crate::css::parts::{Part, Parts, Role};
use std::borrow::Cow;

/// The keys of the elements. Each holds the styles whose ranks are from its key up to the next.
const GLOBALS: &str = "1";
/// Stands in for the element that a global with `@import` needs, on a page with no such style.
const SPARE: &str = "2}";
pub(super) const SCOPED: &str = "3";

/// One element of the head.
pub(super) struct Element<'a> {
    pub key: Cow<'a, str>,
    pub styles: &'a [Rules],
}

/// The styles of a head.
pub(super) struct Head<'a> {
    /// Three, and one more for each global with `@import` or `@namespace` beyond the first.
    pub elements: Vec<Element<'a>>,
    /// Of the globals. Turbo appends the elements that differ and leaves the rest where they are, so
    /// each element bears this, and all are replaced when one that must come first is.
    pub digest: Id,
}

impl<'a> Head<'a> {
    /// `styles` are in order.
    pub fn new(styles: &'a [Rules], markup: &Markup) -> Self {
        let (globals, scoped) =
            styles.split_at(styles.partition_point(|rules| rules.rank.as_str() < SCOPED));
        let mut elements = vec![Element { key: GLOBALS.into(), styles: &[] }];
        let shares =
            |one: &Rules, next: &Rules| !has_preamble(next.css()) && !has_namespace(one.css());
        for (index, styles) in globals.chunk_by(shares).enumerate() {
            if index == 0 && !has_preamble(styles[0].css()) {
                elements[0].styles = styles;
            } else {
                elements.push(Element { key: styles[0].label(markup), styles });
            }
        }
        if elements.len() == 1 {
            elements.push(Element { key: SPARE.into(), styles: &[] });
        }
        elements.push(Element { key: SCOPED.into(), styles: scoped });
        let mut hasher = Hasher::default();
        globals.iter().for_each(|rules| hasher.text(rules.rank.as_str()));
        Self { elements, digest: hasher.finish() }
    }

    /// The attributes of each element, besides its key: htmx leaves it in the head, and Turbo takes it
    /// out when the next page has another.
    pub fn attributes(&self) -> [(&'static str, String); 3] {
        [
            ("data-istf-head", self.digest.digits().as_str().into()),
            ("hx-preserve", "true".into()),
            ("data-turbo-track", "dynamic".into()),
        ]
    }
}

/// Appends the text of an element with `styles`. It is never empty, since Leptos's islands router
/// counts text nodes too.
pub(super) fn push_text(styles: &[Rules], markup: &Markup, html: &mut String) {
    if styles.is_empty() {
        html.extend([LABEL, " */"]);
    }
    styles.iter().for_each(|rules| rules.push_labelled(markup, html));
}

/// Whether `css` starts with rules that work only at the start of an element.
fn has_preamble(css: &str) -> bool {
    let is_layers =
        |part: &Part<'_>| part.role == Role::Statement && part.text.starts_with("@layer");
    let is_preamble =
        |part: Part<'_>| part.text.starts_with("@import") || part.text.starts_with("@namespace");
    css.starts_with('@') && Parts::new(css).find(|part| !is_layers(part)).is_some_and(is_preamble)
}

fn has_namespace(css: &str) -> bool {
    has_preamble(css) && css.contains("@namespace")
}
