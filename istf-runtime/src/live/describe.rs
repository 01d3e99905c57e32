//! Writes down how an instance was made.

use super::recipe::{Making, Recipe, Step, Value};
use crate::css::hash::Id;
use crate::merge;
use crate::style::Style;
use crate::style::block::{Kind, Plan};
use crate::style::instance::Instance;
use crate::style::packed::{Packed, pack};
use crate::style::role::Role;
use crate::style::slots::Filling;
use crate::style::table::{IdHasher, IdSet};
use std::collections::HashMap;
use std::hash::BuildHasherDefault;

pub(super) fn recipe(instance: &Instance) -> Recipe {
    let mut describer = Describer::default();
    let markers = match instance.block().plan {
        Plan::General(markers, _) => markers,
        _ => Packed::EMPTY,
    };
    describer.step(instance, markers);
    describer.recipe
}

#[derive(Default)]
struct Describer {
    recipe: Recipe,
    /// A style that occurs many times is one step.
    known: HashMap<Id, usize, BuildHasherDefault<IdHasher>>,
}

impl Describer {
    fn step(&mut self, instance: &Instance, markers: Packed) -> usize {
        if let Some(&index) = self.known.get(&instance.id()) {
            return index;
        }
        let mut step = outline(instance, markers);
        let is_followed = !step.origin.is_empty();
        if !is_followed && !is_class_of_followed_sheet(instance) {
            step.markers = match instance.loaded_markers() {
                [] => markers.0.plain().into(),
                loaded => pack(loaded),
            };
        }
        if step.making != Making::Given {
            step.values = self.values(instance);
        } else if !is_followed {
            step.css = instance.css().into();
        }
        let needs = match step.making {
            Making::Given => instance.needs(),
            _ => instance.block().needs,
        };
        // The watcher knows what a call needs, but not by which hashes the program knows its sheets.
        let is_sheet = |need: &Instance| matches!(need.block().kind, Kind::Module | Kind::Global);
        for need in needs.iter().filter(|need| !is_followed || is_sheet(need)) {
            if need.block().kind != Kind::Preflight {
                step.needs.push(self.step(need, Packed::EMPTY));
            }
        }
        let index = self.recipe.add(step);
        self.known.insert(instance.id(), index);
        index
    }

    fn values(&mut self, instance: &Instance) -> Vec<Value> {
        let Some(slots) = instance.slots() else { return Vec::new() };
        let value = |slot| match slots.get(slot) {
            Ok(Filling::Text(text)) => Value::Text(text.into()),
            Ok(Filling::Styles(styles)) => {
                let step = |style: &Style| self.step(&style.instance(), style.packed());
                Value::Styles(styles.iter().map(step).collect())
            }
            Ok(Filling::Absent) | Err(_) => Value::Absent,
        };
        (0..slots.count()).map(value).collect()
    }
}

/// The markers of such a class are its whole module's, which the watcher has.
fn is_class_of_followed_sheet(instance: &Instance) -> bool {
    let is_followed = |sheet: &Instance| !sheet.block().origin.text().is_empty();
    instance.block().kind == Kind::Module && instance.needs().last().is_some_and(is_followed)
}

/// The step without what it is made of.
fn outline(instance: &Instance, markers: Packed) -> Step {
    let block = instance.block();
    // The blocks that a list unpacks are copies of its own.
    let origin = if block.kind == Kind::Utility { "" } else { block.origin.text() };
    let role = instance.entry().map(|entry| entry.role());
    let making = match (block.kind, role) {
        (Kind::Classes, Some(Role::Composed(own))) if merge::is_merged(&own.slots) => {
            Making::Merged
        }
        (Kind::Classes, Some(Role::Composed(_))) => Making::Joined,
        (Kind::Classes | Kind::Module | Kind::Preflight | Kind::Utility, _) => Making::Given,
        _ if origin.is_empty() && markers.0.plain().is_empty() => Making::Given,
        _ => Making::Evaluated,
    };
    let source = match role {
        #[cfg(feature = "tw-runtime")]
        Some(Role::List { source }) => source,
        _ => "",
    };
    Step {
        making,
        prefix: block.prefix,
        line: block.line,
        import_depth: block.import_depth,
        package: block.package.into(),
        file: block.file.into(),
        name: block.name.into(),
        utility_order: instance.utility_order().into(),
        origin: origin.into(),
        source: source.into(),
        class: instance.class().into(),
        ..Step::new(instance.id().0, block.kind)
    }
}

/// All that `instance` brings along, at any depth, each once and in order of identity.
pub(super) fn brought(instance: &Instance) -> Vec<&Instance> {
    let mut known = IdSet::default();
    let mut all = Vec::new();
    let mut pending: Vec<&Instance> = instance.needs().iter().collect();
    while let Some(need) = pending.pop() {
        if known.insert(need.id()) {
            all.push(need);
            pending.extend(need.needs());
        }
    }
    all.retain(|need| need.noting().is_some() || !need.css().is_empty());
    all.sort_unstable_by_key(|need| need.id());
    all
}
