//! A block with its references evaluated: a class and its CSS.

use super::block::{Block, COMPARES_BLOCKS, Kind, Plan};
use super::entry::Entry;
use super::flags::{Flag, Flags};
use super::gate::{CSS_GATE, StaticText};
use super::registry;
use super::slots::Slots;
use crate::css::hash::{Digits, Id};
use crate::css::marker::Marker;
use crate::css::refusal::Refusal;
use std::borrow::Cow;
use std::sync::Arc;

/// A class and its CSS.
#[derive(Clone)]
pub enum Instance {
    /// Of a block with no references.
    Fixed(&'static Block),
    /// Made at run time.
    Bound(Arc<Entry>),
}

impl Instance {
    /// The instance of a block with no references.
    #[inline]
    pub(crate) fn of_fixed(block: &'static Block) -> Self {
        if block.flags.has(Flag::Registered) { Self::Fixed(block) } else { Self::register(block) }
    }

    fn register(block: &'static Block) -> Self {
        // A page finds a module's rules by the hash of its sheet. The instance stays for good, so
        // a browser is spared the code that drops it.
        block.needs.iter().for_each(|sheet| std::mem::forget(Self::of_fixed(sheet.block())));
        let block = match block.plan {
            Plan::FirstRule { enter, .. } | Plan::Packed { enter, .. } => enter(block),
            _ => block,
        };
        // No class ends in the hash of a utility's rule, so it needs no place under that.
        if !matches!(block.kind, Kind::Preflight | Kind::Utility | Kind::Classes) {
            if !COMPARES_BLOCKS {
                registry::claim_later(block);
            } else if let Some(rival) = registry::claim(block.id(), &Self::Fixed(block))
                && !rival.block().same_content(block)
            {
                return Entry::rename(block);
            }
        }
        block.flags.set(Flag::Registered);
        Self::Fixed(block)
    }

    pub(crate) fn block(&self) -> &'static Block {
        match self {
            Self::Fixed(block) => block,
            Self::Bound(entry) => entry.block,
        }
    }

    pub(crate) fn id(&self) -> Id {
        self.entry().map_or_else(|| self.block().id(), |entry| entry.id)
    }

    pub(crate) fn hash(&self) -> Digits {
        self.id().digits()
    }

    /// The class, or the name of keyframes. It is empty for a global style.
    #[inline]
    pub(crate) fn class(&self) -> &str {
        match self {
            Self::Fixed(Block { plan: Plan::Fixed { class, .. }, .. }) => class,
            Self::Fixed(Block { plan: Plan::FirstRule { rule, .. }, .. }) => rule.class,
            Self::Fixed(_) => "",
            Self::Bound(entry) => entry.class(),
        }
    }

    /// The class without those that it composes.
    pub(crate) fn own_class(&self) -> &str {
        let class = self.class();
        class
            .bytes()
            .position(|byte| byte == b' ')
            .and_then(|end| class.get(..end))
            .unwrap_or(class)
    }

    /// The array that the instance, or the sheet that it is a class of, was read from at run time.
    pub(crate) fn loaded_markers(&self) -> &[Marker<Box<str>>] {
        let is_class = self.block().kind == Kind::Module && !self.class().is_empty();
        let sheet = self.needs().last().filter(|_| is_class).unwrap_or(self);
        sheet.entry().map_or(&[], |entry| entry.loaded_markers())
    }

    /// The instance's own rules, without those that it needs.
    pub(crate) fn css(&self) -> &str {
        CSS_GATE.open();
        self.passed_css()
    }

    /// The same, for a caller that has seen to the [gate](super::gate).
    pub(crate) fn passed_css(&self) -> &str {
        self.entry().map_or_else(|| self.fixed_css().passed(), |entry| entry.css())
    }

    /// The same, or nothing if they are extracted. Sheets use this, and so leave the [gate](super::gate) shut.
    pub(crate) fn unextracted_css(&self) -> &str {
        self.entry().map_or_else(|| self.fixed_css().plain(), |entry| entry.css())
    }

    fn fixed_css(&self) -> StaticText {
        match self.block().plan {
            Plan::Fixed { css, .. } | Plan::LaterRule { css, .. } => css,
            Plan::FirstRule { rule, .. } => rule.css,
            _ => StaticText::Plain(""),
        }
    }

    /// For a utility's rule, its place among those of all utilities.
    pub(crate) fn utility_order(&self) -> &str {
        #[cfg(feature = "tw-runtime")]
        if let Some(super::role::Role::Rule { order }) = self.entry().map(|entry| entry.role()) {
            return order;
        }
        match self.block().plan {
            Plan::FirstRule { order, .. } | Plan::LaterRule { order, .. } => order,
            _ => "",
        }
    }

    pub(crate) fn entry(&self) -> Option<&Arc<Entry>> {
        match self {
            Self::Fixed(_) => None,
            Self::Bound(entry) => Some(entry),
        }
    }

    pub(crate) fn slots(&self) -> Option<Cow<'_, Slots>> {
        self.entry().map(|entry| entry.slots())
    }

    /// The keyframes, sheets and rules that it brings along.
    pub(crate) fn needs(&self) -> &[Self] {
        self.entry().map_or(self.block().needs, |entry| entry.needs())
    }

    pub(crate) fn refusal(&self) -> Option<&Refusal> {
        self.entry()?.refusal()
    }

    /// Whether the macro that made it saw it in the manifest of the extracted sheet.
    pub(crate) fn is_extracted(&self) -> bool {
        self.flags().has(Flag::Extracted)
    }

    pub(crate) fn flags(&self) -> &Flags {
        self.entry().map_or(&self.block().flags, |entry| &entry.flags)
    }
}
