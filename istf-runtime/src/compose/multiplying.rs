//! Measures a style whose partials multiply, and leaves its CSS until that is read.
//!
//! Each level below the limit on output is a valid style. Making them all would take seconds, only
//! for the last to be refused. A browser has no stranger to wait on, and goes without this code.

use crate::css::hash::Id;
use crate::css::refusal::Reason;
use crate::evaluate::measure::{self, Size};
use crate::style::bindings::Bindings;
use crate::style::block::{Block, Kind, Plan};
use crate::style::entry::Entry;
use crate::style::instance::Instance;
use crate::style::packed::Packed;
use crate::style::postponed::Postponed;
use crate::style::role::{Composed, Role};
use crate::style::slots::Slots;
use crate::style::table::IdSet;
use std::sync::OnceLock;

/// What a style weighs beside its text.
const COST: usize = 64;
/// The weight up to which a style is made at once, in about a millisecond.
const LIGHT: usize = 128 << 10;
/// Measuring saves nothing unless the partials occur this many times over.
const REPEATS: usize = 4;
/// Past this many levels of partials their selectors may have multiplied, which no weight shows.
const SHALLOW: usize = 8;

type Measure = fn(Packed, &Block, Bindings<'_>) -> Result<Option<Size>, Reason>;

/// Set by the first partial. Measuring reads markers and CSS, so to link it in a program with only
/// keyframes or lists would open the [gates](crate::style::gate).
static MEASURE: OnceLock<Measure> = OnceLock::new();

#[inline]
pub(super) fn expect_partials() {
    MEASURE.get_or_init(|| measure::measure);
}

/// The [weight](Composed::weight) of a style with these values, of which `inner` are the included.
pub(super) fn weight(block: &Block, slots: &Slots, inner: &[Instance]) -> usize {
    inner.iter().map(weight_of).fold(own_weight(block, slots), usize::saturating_add)
}

/// An entry with no CSS, if that is better made later. `composed` then stands for it.
pub(super) fn postpone(
    block: &'static Block,
    id: Id,
    composed: &mut Composed,
    inner: &[Instance],
) -> Result<Option<Entry>, Reason> {
    let Some(measure) = MEASURE.get().filter(|_| may_have_partials(block)) else {
        return Ok(None);
    };
    // The CSS of a list's members is read, so nothing would be saved on the level below.
    let is_list = |instance: &Instance| instance.block().kind == Kind::Classes;
    let is_deep = composed.depth > SHALLOW && !inner.iter().any(is_list);
    let may_multiply = is_deep || composed.weight > LIGHT && multiplies(block, composed);
    if !may_multiply {
        return Ok(None);
    }
    let hash = id.digits();
    let bindings = Bindings { hash: hash.as_str(), slots: &composed.slots };
    let Some(Size { length, refusal }) = measure(block.markers(), block, bindings)? else {
        return Ok(None);
    };
    composed.postponed = Some(Box::new(Postponed::new(length)));
    Ok(Some(Entry::without_css(block, id, refusal)))
}

fn may_have_partials(block: &Block) -> bool {
    match block.plan {
        Plan::Template(prepared) => prepared.include.is_some(),
        plan => matches!(plan, Plan::General(..)),
    }
}

/// Whether the style would weigh far less if each partial counted once.
fn multiplies(block: &Block, style: &Composed) -> bool {
    let mut distinct = own_weight(block, &style.slots);
    let mut seen = IdSet::default();
    let mut pending = style.slots.included();
    while distinct <= style.weight / REPEATS {
        let Some(instance) = pending.pop() else {
            return true;
        };
        if !seen.insert(instance.id()) {
            continue;
        }
        match composed(&instance) {
            // A list gives the finished CSS of its members, in which nothing is known to repeat.
            Some(Composed { slots, .. }) if instance.block().kind != Kind::Classes => {
                distinct += own_weight(instance.block(), slots);
                pending.extend(slots.included());
            }
            _ => distinct = distinct.saturating_add(weight_of(&instance)),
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
        Plan::Template(prepared) => prepared.text.len(),
        _ => 0,
    };
    COST + markers + slots.text_length()
}

fn weight_of(instance: &Instance) -> usize {
    match composed(instance) {
        Some(composed) => composed.weight,
        None => COST + instance.unextracted_css().len(),
    }
}
