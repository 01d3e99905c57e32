//! What the runtime does for `tw!`: finds utilities by their class, and joins lists of them.
//!
//! A list of [classes](Kind::Classes) needs the first rule of each, which needs its other rules and
//! the preflight. Only such a first rule names this module's code, so other programs don't link it.

mod join;
#[cfg(feature = "tw-runtime")]
mod made;
mod markers;
mod packed;

pub use join::{CallSite, Compile, Joiner, class_list, holds, when};
#[cfg(feature = "tw-runtime")]
pub use made::{Key, Listed, class_and_css, list, preflight, replace_preflight, rule};
pub(crate) use markers::each_item;
pub use markers::push_markers;
pub use packed::{Record, packed};

use crate::css::hash::{Hasher, Id};
use crate::evaluate::expect_evaluator;
use crate::evaluate::module::LIST_MARKERS;
use crate::lock::lock;
use crate::sheet::{Rank, report};
use crate::style::block::{Block, Kind};
use crate::style::gate::CSS_GATE;
use crate::style::instance::Instance;
use crate::style::registry;
use crate::style::table::IdSet;
use crate::text::joined;
use std::sync::OnceLock;

type Visit<'a> = dyn FnMut(&Instance) + 'a;

type Find = fn(&[u8], &mut Visit<'_>);

/// Once there are utilities: calls its second argument for what a class needs, if that is a utility's.
pub(crate) static FIND: OnceLock<Find> = OnceLock::new();

/// Whether the compiler or the running program made a utility.
#[derive(Clone, Copy)]
enum Origin {
    Compiled,
    #[cfg(feature = "tw-runtime")]
    Made,
}

impl Origin {
    /// Where the registry has a class. The origins are kept apart since one of them is let go of.
    fn key(self, class: &[u8]) -> Id {
        let mut hasher = Hasher(self as u64 + 1);
        hasher.bytes(class);
        hasher.finish().made()
    }

    /// The first rules of `class`: several if packages have different settings.
    fn find(self, class: &[u8]) -> impl Iterator<Item = Instance> {
        let keys = std::iter::successors(Some(self.key(class)), |key| Some(key.next()));
        keys.map_while(registry::find).filter(move |rule| is_first_rule(rule, class))
    }

    /// The first rule that has this class, identity and preflight. `make` gives it if none has.
    fn intern<const IS_TAILWIND: bool>(
        self,
        class: &str,
        id: Id,
        preflight: Option<Id>,
        make: &dyn Fn() -> Instance,
    ) -> Instance {
        let same = |other: &Instance| {
            is_first_rule(other, class.as_bytes())
                && other.id() == id
                && preflight_of(other) == preflight
        };
        registry::intern(self.key(class.as_bytes()), &same, &|_| {
            let made = make();
            find(class.as_bytes(), &mut |other| {
                if other.class() == class && other.id() != id {
                    let packages = [made.block().package, other.block().package];
                    let message = conflict_message(packages, class, IS_TAILWIND);
                    report::advice(made.block(), &message);
                }
            });
            made
        })
    }
}

fn is_first_rule(instance: &Instance, class: &[u8]) -> bool {
    instance.block().kind == Kind::Utility && instance.class().as_bytes() == class
}

fn preflight_of(rule: &Instance) -> Option<Id> {
    rule.needs().first().filter(|need| need.block().kind == Kind::Preflight).map(Instance::id)
}

/// What is reported when two packages give one class different CSS.
#[inline(always)]
pub fn conflict_message([one, other]: [&str; 2], class: &str, is_tailwind: bool) -> String {
    let remedy = match is_tailwind {
        true => {
            "` different CSS; let them share a Tailwind file, or give one of them a `prefix(…)`"
        }
        false => "` different CSS; set `hash = true` in the `istf.toml` of one of them",
    };
    joined(&["`", one, "` and `", other, "` give the utility `", class, remedy])
}

/// Lets pages find the first rule of a utility by its class.
pub fn enter(block: &'static Block) -> &'static Block {
    enter_as::<false>(block)
}

#[inline(always)]
fn enter_as<const IS_TAILWIND: bool>(block: &'static Block) -> &'static Block {
    set_hooks();
    let rule = Instance::Fixed(block);
    let make = || rule.clone();
    Origin::Compiled.intern::<IS_TAILWIND>(rule.class(), rule.id(), preflight_of(&rule), &make);
    block
}

/// Readies the runtime for utilities that stand in cascade layers.
pub fn expect_layers() {
    set_hooks();
    *lock(&LIST_MARKERS) = Some(markers::of_layered_list);
}

pub(crate) fn set_hooks() {
    if FIND.get().is_none() {
        *lock(&LIST_MARKERS) = Some(markers::of_list);
        expect_evaluator();
        FIND.get_or_init(|| find);
    }
}

fn find(class: &[u8], visit: &mut Visit<'_>) {
    let found = Origin::Compiled.find(class);
    #[cfg(feature = "tw-runtime")]
    let found = found.chain(Origin::Made.find(class));
    for rule in found {
        // Two first rules may differ in nothing but their preflight.
        rule.needs().iter().chain([&rule]).for_each(&mut *visit);
    }
}

/// `instance`, unless it is a preflight that the program has replaced. One with a place in an order
/// is part of a Tailwind file, and stays.
#[inline]
pub(crate) fn in_effect(instance: &Instance) -> &Instance {
    #[cfg(feature = "tw-runtime")]
    if instance.block().kind == Kind::Preflight && instance.utility_order().is_empty() {
        return made::REPLACEMENT.get().unwrap_or(instance);
    }
    instance
}

/// The rules of `instance` and of all that it needs, but for the preflight.
pub(crate) fn whole_css(instance: &Instance) -> String {
    if instance.block().kind == Kind::Classes {
        CSS_GATE.open();
        return rules(instance).iter().map(|(rule, _)| rule.css()).collect();
    }
    instance.needs().iter().chain([instance]).map(Instance::css).collect()
}

/// What has the rules of `list`, in order and without the preflight, each with the class that it is for.
/// The caller sees to the gate of their CSS.
fn rules(list: &Instance) -> Vec<(&Instance, &str)> {
    let mut seen = IdSet::default();
    let mut ranked = Vec::new();
    let mut pending = vec![(list, "")];
    while let Some((instance, owner)) = pending.pop() {
        let kind = instance.block().kind;
        let has_class = matches!(kind, Kind::Utility | Kind::Scoped | Kind::Module)
            && !instance.class().is_empty();
        let owner = if has_class { instance.class() } else { owner };
        if kind != Kind::Preflight && seen.insert(instance.id()) {
            pending.extend(instance.needs().iter().map(|need| (need, owner)));
            if !instance.passed_css().is_empty() {
                ranked.push((Rank::of(instance, instance.passed_css()), instance, owner));
            }
        }
    }
    ranked.sort_unstable_by(|left, right| left.0.cmp(&right.0));
    ranked.into_iter().map(|(_, instance, owner)| (instance, owner)).collect()
}
