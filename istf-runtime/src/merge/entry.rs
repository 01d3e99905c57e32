//! Makes the entry of a merged style: a list of the classes that are left, which needs their rules.

use super::footprint::Footprint;
use super::members::{self, Member, Part};
use super::{arrange, cover};
use crate::compose;
use crate::css::hash::Id;
use crate::css::marker::{Marker, RuleType};
use crate::css::refusal::{Reason, Refusal};
use crate::evaluate::render_packed;
use crate::limits;
use crate::reference::binder::Binder;
use crate::style::Style;
use crate::style::block::{Block, Kind, Plan};
use crate::style::entry::Entry;
use crate::style::gate::StaticText;
use crate::style::instance::Instance;
use crate::style::packed::{Packed, pack};
use crate::style::parts::Parts;
use crate::style::role::{Composed, Role};
use crate::style::slots::{Composition, Slots};
use std::sync::{Arc, OnceLock};

pub(super) static MERGING: Composition = Composition { intern, push_names: |_, _| {} };

fn intern(block: &'static Block, slots: &Slots) -> Arc<Entry> {
    compose::intern_with(block, slots, make)
}

fn make(block: &'static Block, id: Id, slots: &Slots, depth: usize) -> Entry {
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

/// Puts one style, which has them all as partials, in the place of several blocks.
fn join_blocks(members: &mut Vec<Member>) {
    let blocks: Vec<Style> = members.iter().filter_map(Member::block).cloned().collect();
    if blocks.len() < 2 {
        return;
    }
    let (block, markers) = joining();
    let joined = Binder::new().partial(&blocks).finish(block, *markers);
    // The other rules of a CSS Module name its classes, so those stay.
    members.retain(|member| member.block().is_none_or(|style| style.block.kind == Kind::Module));
    members.push(Member { part: Part::Other(joined.instance()), argument: 0 });
}

/// The block and the markers of `css! { #![name = "merged"] ${partials}; }`.
fn joining() -> &'static (Block, Packed) {
    static JOINING: OnceLock<(Block, Packed)> = OnceLock::new();
    JOINING.get_or_init(|| {
        let name = "merged";
        let start = Marker::RuleStart(RuleType::Style);
        let packed = pack(&[start, Marker::RuleName(name), Marker::PartialRef(0), Marker::RuleEnd]);
        let markers = Packed(StaticText::Plain(packed.leak()));
        let plan = Plan::General(markers, render_packed);
        (Block { name, file: "merge!", seed: 1, plan, ..Block::unwritten(Kind::Scoped) }, markers)
    })
}
