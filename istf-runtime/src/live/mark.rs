//! Gives a list of classes one more. A utility's class is shared by many calls, so only that one
//! tells a page which elements an edit to the list is for.

use crate::compose;
use crate::css::hash::Id;
use crate::reference::binder::Binder;
use crate::style::Style;
use crate::style::block::{Block, Kind, Plan};
use crate::style::entry::Entry;
use crate::style::instance::Instance;
use crate::style::origin::{Live, Origin};
use crate::style::parts::Parts;
use crate::style::role::{Composed, Role};
use crate::style::slots::{Composition, Slots};
use crate::text::joined;
use crate::utilities::class_list;
use std::sync::Arc;

/// `lists.js` knows the class by this.
const NAME: &str = "istf-live";

static MARKING: Composition = Composition { intern, push_names: |_, _| {} };

pub(super) const fn block(live: &'static Live) -> Block {
    let origin = Origin::new(live, "");
    let plan = Plan::List(class_list);
    Block { name: NAME, file: "tw!", plan, origin, ..Block::unwritten(Kind::Scoped) }
}

/// A style with no rules, which has the classes of `list` after its own, and brings it along.
pub(super) fn mark(live: &'static Live, list: &Style) -> Style {
    let mut binder = Binder::new();
    binder.slots().add_styles(|styles| styles.push(list.clone()));
    binder.slots().composition = Some(&MARKING);
    binder.finish(&live.marked)
}

/// The list that `instance` marks, if it is a mark.
pub(super) fn list_of(instance: &Instance) -> Option<&Instance> {
    let live = instance.block().origin.live()?;
    instance.needs().first().filter(|_| std::ptr::eq(instance.block(), &live.marked))
}

fn intern(block: &'static Block, slots: &Slots) -> Arc<Entry> {
    compose::intern_with(block, slots, make)
}

fn make(block: &'static Block, id: Id, slots: &Slots, depth: usize) -> Entry {
    let list = slots.styles[0].instance();
    let classes = joined(&[NAME, "-", id.digits().as_str(), " ", list.class()]);
    let parts = Parts::of_class(classes.trim_end().into());
    let mut entry = Entry::new(block, id, parts, None);
    let needs = vec![list];
    let composed = Composed::new(block, slots, depth, &needs);
    entry.cast(Role::Composed(composed)).needs = needs;
    entry
}
