//! Gives each declarative shadow root the styles that are used in it, since no others reach it.

use super::markup::Markup;
use super::selection::Selection;
use super::separate::{PLACED, write_elements};

/// Roots nested deeper than this share the styles of the one around them.
const DEEPEST: usize = 128;

/// The roots that are open.
#[derive(Default)]
pub(super) struct ShadowRoots {
    roots: Vec<Root>,
    /// How many `<template>` elements are open, roots or not.
    templates: usize,
}

struct Root {
    /// The value of `templates` within it.
    depth: usize,
    styles: Selection,
}

impl ShadowRoots {
    pub fn open_template(&mut self, is_root: bool, page: &Selection) {
        self.templates += 1;
        if is_root && self.roots.len() < DEEPEST {
            self.roots.push(Root { depth: self.templates, styles: page.fresh() });
        }
    }

    /// The elements that end the template, which are none unless it is a root.
    pub fn close_template(&mut self, page: &mut Selection, markup: &Markup) -> String {
        let root = self.roots.pop_if(|root| root.depth == self.templates);
        self.templates = self.templates.saturating_sub(1);
        let Some(Root { mut styles, .. }) = root else {
            return String::new();
        };
        let mut rules = styles.take_rules();
        for mut global in rules.extract_if(.., |rules| rules.is_mounted) {
            // A `Global` is the document's, whose script couldn't see its element here.
            global.is_mounted = false;
            page.pick_rules(global);
        }
        let html = write_elements(&rules, styles.take_link(), PLACED, markup);
        // Browsers honour these only in the document.
        let defines = |css: &str| css.contains("@font-face") || css.contains("@property");
        let definitions = rules.into_iter().filter(|rules| defines(rules.css()));
        definitions.for_each(|rules| page.pick_rules(rules));
        html
    }

    /// The styles of the innermost root.
    pub fn styles(&mut self) -> Option<&mut Selection> {
        self.roots.last_mut().map(|root| &mut root.styles)
    }
}
