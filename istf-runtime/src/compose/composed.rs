//! The entry of a style with other styles among its values.

#[cfg(not(target_family = "wasm"))]
use super::multiplying;
use crate::css::hash::{Hasher, Id};
use crate::css::refusal::{Reason, Refusal};
use crate::style::block::{Block, Kind, Plan};
use crate::style::entry::{Entry, Extras};
use crate::style::instance::Instance;
use crate::style::parts::Parts;
use crate::style::role::{Composed, Role};
use crate::style::slots::{Filling, Slots};
use crate::style::table::Table;
use std::slice;
use std::sync::Arc;

/// No closure may be among the values, at any depth.
pub(super) fn entry(
    block: &'static Block,
    slots: &Slots,
    depth: usize,
    make: impl Fn(&'static Block, Id, &Slots, usize) -> Entry,
) -> Arc<Entry> {
    let same =
        |other: &Entry| matches!(other.role(), Role::Composed(other) if other.slots.is_same(slots));
    Entry::find_or_make(block, hash(block, slots), &same, &move |id| make(block, id, slots, depth))
}

fn hash(block: &Block, slots: &Slots) -> Hasher {
    let mut hasher = Hasher(block.seed);
    for slot in 0..slots.count() {
        match slots.get(slot) {
            Ok(Filling::Text(text)) => hasher.text(text),
            Ok(Filling::Styles(styles)) => {
                for style in styles {
                    hasher.bytes(&style.instance().id().0.to_le_bytes());
                }
                hasher.bytes(&[0xfe]);
            }
            Ok(Filling::Absent) => hasher.bytes(&[0xfd]),
            Err(_) => hasher.bytes(&[0xfc]),
        }
    }
    hasher
}

impl Composed {
    /// `inner` is the instances of the styles in `slots`.
    #[cfg_attr(
        target_family = "wasm",
        expect(unused_variables, reason = "nothing is weighed there")
    )]
    pub(crate) fn new(block: &Block, slots: &Slots, depth: usize, inner: &[Instance]) -> Self {
        Self {
            slots: slots.clone(),
            depth,
            #[cfg(not(target_family = "wasm"))]
            weight: multiplying::weight(block, slots, inner),
            #[cfg(not(target_family = "wasm"))]
            postponed: None,
        }
    }
}

pub(crate) fn make(block: &'static Block, id: Id, slots: &Slots, depth: usize) -> Entry {
    let inner = slots.included();
    let mut composed = Composed::new(block, slots, depth, &inner);
    let mut entry = match render(block, id, &mut composed, &inner) {
        Ok(entry) => entry,
        Err(limit) => Entry::without_css(block, id, Some(Refusal::new(limit, "the style"))),
    };
    let extras = entry.cast(Role::Composed(composed));
    add_needs(block, &inner, extras);
    entry
}

/// The class and the CSS, or a limit that is known to be passed without making them.
fn render(
    block: &'static Block,
    id: Id,
    composed: &mut Composed,
    inner: &[Instance],
) -> Result<Entry, Reason> {
    // A style is at least as long as its partials, so there is no need to find that out again.
    let mut refusals = inner.iter().filter_map(Instance::refusal);
    if refusals.any(|refusal| refusal.reason == Reason::OUTPUT_TOO_LONG) {
        return Err(Reason::OUTPUT_TOO_LONG);
    }
    if let Plan::List(join) = block.plan {
        return Ok(Entry::new(block, id, Parts::of_class(join(inner)?), None));
    }
    #[cfg(not(target_family = "wasm"))]
    if let Some(entry) = multiplying::postpone(block, id, composed, inner)? {
        return Ok(entry);
    }
    Ok(Entry::render(block, id, &composed.slots, ""))
}

/// Notes what the `inner` styles bring along, and the first refusal in that.
fn add_needs(block: &Block, inner: &[Instance], extras: &mut Extras) {
    let mut known = Table::new();
    for instance in inner {
        let kind = instance.block().kind;
        // A list needs its members, and as a partial it has given all its rules already.
        if block.kind == Kind::Classes || kind == Kind::Classes {
            bring(instance, block.kind == Kind::Classes, extras);
            continue;
        }
        let own = if kind == Kind::Keyframes { slice::from_ref(instance) } else { &[] };
        for needs in &[instance.needs(), own] {
            for need in *needs {
                if known.insert(need.id(), need).is_none() {
                    bring(need, true, extras);
                }
            }
        }
    }
}

fn bring(instance: &Instance, is_needed: bool, extras: &mut Extras) {
    if let (None, Some(refusal)) = (&extras.refusal, instance.refusal()) {
        extras.refusal = Some(refusal.clone());
    }
    if is_needed {
        extras.needs.push(instance.clone());
    }
}
