//! Makes a style from its recipe, with the runtime's own code.
//!
//! Each instance gets the identity that its step has, and so stays out of the registry.

use super::describe::brought;
use super::recipe::{Making, Recipe, Step, Value};
use crate::css::hash::{Hasher, Id};
use crate::css::marker::Marker;
use crate::evaluate::{leak_constant, render_packed};
use crate::lock::lock;
use crate::sheet::Rank;
use crate::sorted::SortedMap;
use crate::style::Style;
use crate::style::block::{Block, Kind, Plan};
use crate::style::constant::Constant;
use crate::style::entry::Entry;
use crate::style::gate::StaticText;
use crate::style::instance::Instance;
use crate::style::packed::{Packed, unpack};
use crate::style::parts::Parts;
use crate::style::role::Role;
use crate::style::slots::Slots;
use crate::{compose, limits, merge, utilities};
use std::sync::{Arc, Mutex};

/// What a recipe comes to.
pub struct Remade {
    /// Its classes.
    pub classes: String,
    /// Its own rules.
    pub css: String,
    /// The rules that it brings along.
    pub brought: Vec<Rules>,
}

/// The rules of one instance.
pub struct Rules {
    /// Their rank, which ends in their hash.
    pub rank: String,
    /// The flat CSS.
    pub css: String,
}

impl Rules {
    /// Rules that have this `rank`.
    pub fn new(rank: &Rank, css: &str) -> Self {
        Self { rank: rank.as_str().into(), css: css.into() }
    }
}

/// `None` if the styles of `recipe` are nested past the limit.
pub fn remake(recipe: &Recipe) -> Option<Remade> {
    utilities::set_hooks();
    let mut styles = Vec::new();
    for step in &recipe.steps {
        styles.push(style(step, &styles)?);
    }
    let instance = styles.pop()?.instance();
    let rules = |need: &Instance| Rules::new(&Rank::of(need, need.css()), need.css());
    Some(Remade {
        classes: instance.class().into(),
        css: instance.css().into(),
        brought: brought(&instance).into_iter().map(rules).collect(),
    })
}

fn style(step: &Step, earlier: &[Style]) -> Option<Style> {
    let constant = constant(step);
    let block = constant.block();
    let id = Id(step.id);
    let slots = slots(step, earlier);
    let depths = slots.styles.iter().filter_map(|style| style.entry.as_ref());
    let depth = depths.map(|entry| entry.depth() + 1).max().unwrap_or(0);
    if depth > limits::DEPTH {
        return None;
    }
    let mut entry = match step.making {
        Making::Given => {
            let mut parts = Parts::of_class(step.class.clone());
            parts.write_css(|text| text.push_str(&step.css));
            let mut entry = Entry::new(block, id, parts, None);
            entry.cast(Role::Filled);
            entry
        }
        Making::Evaluated | Making::Joined => compose::make(block, id, &slots, depth),
        Making::Merged => merge::make(block, id, &slots, depth),
    };
    entry.bring(step.needs.iter().map(|&need| earlier[need].instance()));
    Some(Style::new(Some(constant), Some(Arc::new(entry))))
}

fn slots(step: &Step, earlier: &[Style]) -> Slots {
    let mut slots = Slots::default();
    for (number, value) in (0..).zip(&step.values) {
        let is_selector = || unpack(&step.markers).any(|own| own == Marker::SelectorRef(number));
        match value {
            Value::Absent => slots.push_absent(),
            Value::Text(text) => slots.push_text(text),
            Value::Styles(steps) => match steps[..] {
                [only] if is_selector() => slots.push_class(earlier[only].clone()),
                _ => slots
                    .push_partials(|all| all.extend(steps.iter().map(|&at| earlier[at].clone()))),
            },
        }
    }
    if step.making == Making::Merged {
        merge::set_merged(&mut slots);
    }
    slots
}

/// The block of `step`, and its markers. Each different one is made once and kept, as a static is.
fn constant(step: &Step) -> &'static Constant {
    static MADE: Mutex<SortedMap<u64, &Constant>> = Mutex::new(SortedMap::new());
    let Step { making, kind, prefix, line, import_depth, .. } = *step;
    let mut hasher = Hasher::default();
    for number in [making as u32, kind as u32, prefix.into(), line, import_depth.into()] {
        hasher.bytes(&number.to_le_bytes());
    }
    let texts = [&step.package, &step.file, &step.name, &step.utility_order, &step.markers];
    texts.iter().for_each(|text| hasher.text(text));
    lock(&MADE).get_or_insert_with(hasher.0, || {
        let [package, file, name, order, markers] = texts.map(|text| &*text.clone().leak());
        let markers = Packed(StaticText::Plain(markers));
        let unwritten = Block::unwritten(kind);
        let plan = match making {
            Making::Given if matches!(kind, Kind::Preflight | Kind::Utility) => {
                Plan::LaterRule { order, css: StaticText::Plain("") }
            }
            Making::Given => unwritten.plan,
            Making::Evaluated => Plan::General(markers, render_packed),
            Making::Joined | Making::Merged => Plan::List(utilities::class_list),
        };
        let block = Block { name, package, file, line, import_depth, prefix, plan, ..unwritten };
        leak_constant(Box::leak(Box::new(block)), markers)
    })
}
