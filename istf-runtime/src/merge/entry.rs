//! Makes the entry of a merged style: a list of the classes that are left, which needs their rules.

use super::footprint::Footprint;
use super::members::{self, Member, Part};
use super::{arrange, cover, made};
use crate::compose;
use crate::css::hash::Id;
use crate::css::refusal::{Reason, Refusal};
use crate::limits;
use crate::style::Style;
use crate::style::block::Block;
use crate::style::entry::Entry;
use crate::style::instance::Instance;
use crate::style::parts::Parts;
use crate::style::role::{Composed, Role};
use crate::style::slots::{Composition, Slots};
use std::sync::Arc;

static MERGING: Composition = Composition { intern, push_names: |_, _| {} };

/// Makes `slots` the arguments of a merged style.
#[inline]
pub(crate) fn set_merged(slots: &mut Slots) {
    slots.composition = Some(&MERGING);
}

pub(crate) fn is_merged(slots: &Slots) -> bool {
    slots.composition.is_some_and(|composition| std::ptr::eq(composition, &MERGING))
}

fn intern(block: &'static Block, slots: &Slots) -> Arc<Entry> {
    compose::intern_with(block, slots, make)
}

pub(crate) fn make(block: &'static Block, id: Id, slots: &Slots, depth: usize) -> Entry {
    let mut members = members::of(&slots.styles, &MERGING);
    let is_too_many = members.len() > limits::MERGED;
    if !is_too_many {
        members = merged(members);
    }
    let mut classes = String::new();
    for class in members.iter().map(Member::class).filter(|class| !class.is_empty()) {
        if !classes.is_empty() {
            classes.push(' ');
        }
        classes.push_str(class);
    }
    let needs: Vec<Instance> = members.iter().filter_map(Member::instance).cloned().collect();
    let arguments: Vec<Instance> = slots.styles.iter().map(Style::instance).collect();
    let refusal = match is_too_many {
        true => Some(Refusal::new(Reason::TOO_MANY_CLASSES, "the merging")),
        false => arguments.iter().chain(&needs).find_map(Instance::refusal).cloned(),
    };
    let mut entry = Entry::new(block, id, Parts::of_class(classes), refusal);
    entry.cast(Role::Composed(Composed::new(block, slots, depth, &arguments))).needs = needs;
    entry
}

/// `members` without those that later ones cover, and with what it takes for the later ones to win.
fn merged(members: Vec<Member>) -> Vec<Member> {
    let footprints: Vec<Footprint<'_>> = members.iter().map(Footprint::of).collect();
    let is_kept = cover::survivors(&footprints);
    let kept: Vec<&Footprint<'_>> =
        footprints.iter().zip(&is_kept).filter(|pair| *pair.1).map(|pair| pair.0).collect();
    let arbiter = arrange::arbiter(&kept);
    drop(footprints);
    let mut members: Vec<Member> =
        members.into_iter().zip(is_kept).filter(|pair| pair.1).map(|pair| pair.0).collect();
    join_blocks(&mut members);
    members.extend(arbiter.map(|instance| Member { part: Part::Other(instance), argument: 0 }));
    members
}

/// Puts one style in the place of several `css!` styles.
fn join_blocks(members: &mut Vec<Member>) {
    let blocks: Vec<&Instance> = members.iter().filter_map(Member::block).collect();
    if blocks.len() > 1 {
        let joined = Member { part: Part::Other(made::joined(&blocks)), argument: 0 };
        members.retain(|member| member.block().is_none());
        members.push(joined);
    }
}
