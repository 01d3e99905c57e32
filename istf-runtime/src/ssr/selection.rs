//! Picks the styles that a page names, each once.

use super::extracted::Extracted;
use super::rules::Rules;
use super::{injected, references};
use crate::css::hash::Id;
use crate::style::block::Kind;
use crate::style::instance::Instance;
use crate::style::registry;
use crate::style::table::IdSet;
use crate::utilities::{FIND, in_effect};

/// What a `Global` component puts before its style's hash, to make a class that names it.
pub(crate) const GLOBAL_NAME: &str = "istf-global";

/// How many styles a stream remembers from one piece to the next. One that is forgotten is sent
/// again if it is used again, and the page's script drops the copy.
const MOST_REMEMBERED: usize = 1 << 14;

#[derive(Default)]
pub(super) struct Selection {
    /// Every style that was picked, written yet or not.
    picked: IdSet,
    unwritten: Vec<Rules>,
    /// The mounted styles of a stored page, until their elements are met.
    offered: Vec<Rules>,
    /// How many of the injected styles are dealt with.
    pub injected_seen: usize,
    /// The sheet whose styles are left out.
    pub extracted: Option<Extracted>,
    pub is_linked: bool,
    /// Whether the page has elements of istf's already.
    pub has_written: bool,
    /// Whether any picked style is that of a `Global` component.
    pub has_mounted: bool,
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
            let Some((name, id)) = split_class(class).filter(|(_, id)| !self.picked.contains(id))
            else {
                continue;
            };
            match registry::find_class(id) {
                Some(instance) if names(class, name, &instance) => {
                    self.pick_as(&instance, instance.block().kind == Kind::Global);
                }
                None if name == GLOBAL_NAME.as_bytes() => self.pick_offered(id),
                _ => {}
            }
        }
    }

    pub fn pick(&mut self, instance: &Instance) {
        self.pick_as(instance, false);
    }

    pub fn pick_as(&mut self, instance: &Instance, is_mounted: bool) {
        let live = instance.noting();
        let is_in_sheet = self.is_listed(instance.id()) || instance.is_extracted();
        if is_in_sheet && live.is_none() {
            return;
        }
        let instance = in_effect(instance);
        if self.picked.insert(instance.id()) {
            instance.needs().iter().for_each(|need| self.pick(need));
            if let Some(live) = live.filter(|_| is_in_sheet) {
                self.unwritten.push(Rules::only_note(instance, live));
            } else if !instance.css().is_empty() || live.is_some() {
                self.has_mounted |= is_mounted;
                self.unwritten.push(Rules::of(instance, is_mounted));
            }
        }
    }

    /// Picks rules that the page brought along, which the registry may never have met.
    pub fn pick_stored(&mut self, rules: Rules) {
        if !rules.is_mounted {
            self.pick_rules(rules);
        } else if self.offered.len() < MOST_REMEMBERED {
            self.offered.push(rules);
        }
    }

    fn pick_offered(&mut self, id: Id) {
        if let Some(index) = self.offered.iter().position(|rules| rules.id() == Some(id)) {
            let rules = self.offered.swap_remove(index);
            self.pick_rules(rules);
        }
    }

    pub fn pick_rules(&mut self, rules: Rules) {
        if rules.id().is_some_and(|id| !self.is_listed(id) && self.picked.insert(id)) {
            self.has_mounted |= rules.is_mounted;
            self.unwritten.push(rules);
        }
    }

    fn is_listed(&self, id: Id) -> bool {
        self.extracted.as_ref().is_some_and(|sheet| sheet.has(id))
    }

    /// Whether a stored page has named mounted styles, and none of their elements has come yet.
    #[cfg(feature = "tower")]
    pub fn awaits_mounted(&self) -> bool {
        !self.offered.is_empty() && !self.has_mounted
    }

    pub fn has_rules(&self) -> bool {
        !self.unwritten.is_empty()
    }

    pub fn has_unwritten(&self) -> bool {
        self.has_rules() || self.extracted.is_some() && !self.is_linked
    }

    /// Counts the style `id` as written.
    pub fn count_as_written(&mut self, id: Id) {
        if !self.picked.insert(id) {
            self.unwritten.retain(|rules| rules.id() != Some(id));
        }
    }

    /// Counts what `other` picked as written.
    pub fn absorb(&mut self, other: Self) {
        self.is_linked |= other.is_linked;
        self.has_written |= other.has_written;
        self.has_mounted |= other.has_mounted;
        self.unwritten.retain(|rules| rules.id().is_none_or(|id| !other.picked.contains(&id)));
        if self.picked.is_empty() {
            self.picked = other.picked;
        } else {
            self.picked.extend(other.picked);
        }
    }

    /// The unwritten styles, in order. They count as written from now on.
    pub fn take_rules(&mut self) -> Vec<Rules> {
        let mut styles = std::mem::take(&mut self.unwritten);
        styles.sort_unstable_by(|left, right| left.rank.cmp(&right.rank));
        self.has_written |= !styles.is_empty();
        styles
    }

    /// The extracted sheet, the first time only.
    pub fn take_link(&mut self) -> Option<&Extracted> {
        let was_linked = std::mem::replace(&mut self.is_linked, true);
        self.extracted.as_ref().filter(|_| !was_linked)
    }

    /// Keeps the memory of an endless stream within bounds.
    pub fn trim(&mut self) {
        self.unwritten.truncate(MOST_REMEMBERED);
        if self.picked.len() > 2 * MOST_REMEMBERED {
            self.picked = self.unwritten.iter().filter_map(Rules::id).collect();
        }
    }
}

/// The name and the hash of a class that ends in a hash.
fn split_class(class: &[u8]) -> Option<(&[u8], Id)> {
    let ([name @ .., b'-'], digits) = class.split_last_chunk()? else {
        return None;
    };
    Some((name, Id::from_digits(digits)?))
}

/// Whether `class`, which is `name` and the hash of `instance`, stands for that.
fn names(class: &[u8], name: &[u8], instance: &Instance) -> bool {
    match instance.block().kind {
        Kind::Global => name == GLOBAL_NAME.as_bytes(),
        Kind::Keyframes | Kind::Preflight | Kind::Utility | Kind::Classes => false,
        Kind::Module => true,
        Kind::Scoped => class == instance.own_class().as_bytes(),
    }
}
