//! Measures a style whose partials multiply, and leaves its CSS until that is read.
//!
//! Each level below the limit on output is a valid style. Making them all would take seconds, only
//! for the last to be refused. A browser has no stranger to wait on, and goes without this code.

use crate::css::hash::Id;
use crate::css::refusal::Reason;
use crate::evaluate::Source;
use crate::evaluate::measure::{Size, measure};
use crate::style::Style;
use crate::style::bindings::Bindings;
use crate::style::block::{Block, Plan};
use crate::style::entry::Entry;
use crate::style::instance::Instance;
use crate::style::postponed::Postponed;
use crate::style::role::{Composed, Role};
use crate::style::slots::Slots;
use crate::style::table::IdSet;

/// What a style weighs beside its text.
const COST: usize = 64;
/// The weight up to which a style is made at once, in about a millisecond.
const LIGHT: usize = 128 << 10;
/// Measuring saves nothing unless the partials occur this many times over.
const REPEATS: usize = 4;

/// The [weight](Composed::weight) of a style with these values, of which `inner` are the included.
pub(super) fn weight(block: &Block, slots: &Slots, inner: &[Instance]) -> usize {
    let weight_of = |instance: &Instance| match composed(instance) {
        Some(composed) => composed.weight,
        None => leaf_weight(instance),
    };
    inner.iter().map(weight_of).fold(own_weight(block, slots), usize::saturating_add)
}

/// An entry with no CSS, if that is better made later. `composed` then stands for it.
pub(super) fn postpone(
    block: &'static Block,
    id: Id,
    composed: &mut Composed,
) -> Result<Option<Entry>, Reason> {
    let Plan::General(markers, _) = block.plan else {
        return Ok(None);
    };
    if composed.weight <= LIGHT || !multiplies(block, composed) {
        return Ok(None);
    }
    let hash = id.digits();
    let markers = markers.unpack();
    let bindings = Bindings { hash: hash.as_str(), slots: &composed.slots };
    let Some(Size { length, refusal }) = measure(&Source::of_block(&markers, block, bindings))?
    else {
        return Ok(None);
    };
    composed.postponed = Some(Box::new(Postponed::new(length)));
    Ok(Some(Entry::without_css(block, id, refusal)))
}

/// Whether the style would weigh far less if each partial counted once.
fn multiplies(block: &Block, style: &Composed) -> bool {
    let mut distinct = own_weight(block, &style.slots);
    let mut seen = IdSet::default();
    let mut pending: Vec<Instance> = style.slots.included().map(Style::instance).collect();
    while distinct <= style.weight / REPEATS {
        let Some(instance) = pending.pop() else {
            return true;
        };
        if !seen.insert(instance.id()) {
            continue;
        }
        match composed(&instance) {
            Some(Composed { slots, .. }) => {
                distinct += own_weight(instance.block(), slots);
                pending.extend(slots.included().map(Style::instance));
            }
            None => distinct += leaf_weight(&instance),
        }
    }
    false
}

fn composed(instance: &Instance) -> Option<&Composed> {
    match instance.entry()?.role() {
        Role::Composed(composed) => Some(composed),
        _ => None,
    }
}

/// The weight of a style that holds others, without theirs.
fn own_weight(block: &Block, slots: &Slots) -> usize {
    let markers = match block.plan {
        Plan::General(markers, _) => markers.0.plain().len(),
        _ => 0,
    };
    COST + markers + slots.text_length()
}

fn leaf_weight(instance: &Instance) -> usize {
    COST + instance.unextracted_css().len()
}
