//! Picks the styles that a page names, and writes them as `<style>` elements.

use super::extracted::{self, Extracted};
use super::{injected, references};
use crate::block::Kind;
use crate::css::escape;
use crate::hash::Id;
use crate::instance::Instance;
use crate::registry;
use crate::sheet::{Rank, prefixer};
use crate::table::IdSet;
use crate::utilities::{FIND, in_effect};

/// What a `Global` component puts before its style's hash, to make a class that names it.
pub(crate) const GLOBAL_NAME: &str = "istf-global";

#[derive(Default)]
pub(super) struct Selection {
    /// Every style that was picked, written yet or not.
    picked: IdSet,
    unwritten: Vec<Instance>,
    injected_seen: usize,
    /// The sheet whose styles are left out.
    pub extracted: Option<Extracted>,
    is_linked: bool,
}

impl Selection {
    /// A selection with nothing picked yet, for the same page.
    pub fn fresh(&self) -> Self {
        Self { extracted: self.extracted.clone(), ..Self::default() }
    }

    /// Picks the app-wide styles.
    pub fn pick_injected(&mut self) {
        injected::since(&mut self.injected_seen).into_iter().for_each(|style| self.pick(&style));
    }

    /// Picks the styles that the value of a `class` attribute names.
    pub fn pick_classes(&mut self, classes: &[u8]) {
        for class in classes.split(u8::is_ascii_whitespace) {
            if let Some(find) = FIND.get() {
                find(&references::decode(class), &mut |rule| self.pick(rule));
            }
            let Some(([name @ .., b'-'], digits)) = class.split_last_chunk() else {
                continue;
            };
            let new = Id::from_digits(digits).filter(|id| !self.picked.contains(id));
            let Some(instance) = new.and_then(registry::find) else {
                continue;
            };
            let is_named = match instance.block().kind {
                Kind::Global => name == GLOBAL_NAME.as_bytes(),
                Kind::Keyframes | Kind::Preflight | Kind::Utility | Kind::Classes => false,
                Kind::Module => true,
                Kind::Scoped => class == instance.class().as_bytes(),
            };
            if is_named {
                self.pick(&instance);
            }
        }
    }

    fn pick(&mut self, instance: &Instance) {
        let is_listed = self.extracted.as_ref().is_some_and(|sheet| sheet.has(instance.id()));
        if is_listed || instance.is_extracted() {
            return;
        }
        let instance = in_effect(instance);
        if self.picked.insert(instance.id()) {
            instance.animations().iter().for_each(|animation| self.pick(animation));
            if !instance.css().is_empty() {
                self.unwritten.push(instance.clone());
            }
        }
    }

    pub fn has_unwritten(&self) -> bool {
        !self.unwritten.is_empty() || self.extracted.is_some() && !self.is_linked
    }

    /// Whether any picked style is written already, or has no rules to write.
    pub fn has_written(&self) -> bool {
        self.picked.len() > self.unwritten.len()
    }

    /// Counts what `other` picked as written.
    pub fn absorb(&mut self, other: Self) {
        self.is_linked |= other.is_linked;
        self.unwritten.retain(|instance| !other.picked.contains(&instance.id()));
        if self.picked.is_empty() {
            self.picked = other.picked;
        } else {
            self.picked.extend(other.picked);
        }
    }

    /// An element for each unwritten style, in order, with its rank in the attribute `label`.
    pub fn write(&mut self, label: &str, nonce: &str) -> String {
        let mut styles: Vec<_> = self
            .unwritten
            .drain(..)
            .map(|instance| (Rank::of(&instance, instance.css()), instance))
            .collect();
        styles.sort_unstable_by(|(left, _), (right, _)| left.cmp(right));
        let size = |(rank, instance): &(Rank, Instance)| {
            rank.as_str().len() + instance.css().len() + label.len() + nonce.len() + 32
        };
        let mut html = String::with_capacity(styles.iter().map(size).sum());
        let mut link = self.extracted.as_ref().filter(|_| !self.is_linked);
        self.is_linked = true;
        for (rank, instance) in &styles {
            if let Some(sheet) = link.take_if(|_| rank.as_str() > extracted::RANK) {
                sheet.write_link(nonce, &mut html);
            }
            html.push_str("<style");
            push_attribute(label, rank.as_str(), &mut html);
            push_attribute("nonce", nonce, &mut html);
            html.push('>');
            instance.entry().inspect(|entry| entry.last_used.mark_written());
            push_raw_text(&prefixer::apply(instance.css()), &mut html);
            html.push_str("</style>");
        }
        link.inspect(|sheet| sheet.write_link(nonce, &mut html));
        html
    }
}

/// Appends the attribute, unless its value is empty.
pub(super) fn push_attribute(name: &str, mut value: &str, html: &mut String) {
    if value.is_empty() {
        return;
    }
    html.extend([" ", name, "=\""]);
    while let Some(at) = value.bytes().position(|byte| matches!(byte, b'"' | b'&' | b'<')) {
        let reference = match value.as_bytes()[at] {
            b'"' => "&quot;",
            b'&' => "&amp;",
            _ => "&lt;",
        };
        html.extend([&value[..at], reference]);
        value = &value[at + 1..];
    }
    html.extend([value, "\""]);
}

/// Appends `css` with the `s` of any `</style` escaped. That gives the same CSS tokens, in a string
/// or a URL and outside one.
fn push_raw_text(css: &str, html: &mut String) {
    let mut copied = 0;
    for (at, _) in css.match_indices('<') {
        if escape::is_style_end_tag(&css.as_bytes()[at..]) {
            let escaped = if css.as_bytes()[at + 2] == b's' { "\\73 " } else { "\\53 " };
            html.extend([&css[copied..at + 2], escaped]);
            copied = at + 3;
        }
    }
    html.push_str(&css[copied..]);
}
