//! The same CSS in parts, for pages that get their rules one at a time.

use super::needs::Needs;
use super::settle::Position;
use super::shared::{Shared, SharedKind, fallback};
use super::sheet::{FIRST_LAYER, after_imports, ancestors, flatten_checked};
use crate::engine::Rule;
use crate::tailwind::css::node::{Kind, Node};
use crate::tailwind::css::write::{nested_text, rules};
use crate::tailwind::design::compile::{Built, sort};
use crate::tailwind::load::project::Project;
use crate::tailwind::name::refusal::Refusal;
use crate::tailwind::text::key::push_number;
use std::sync::OnceLock;

/// The CSS of one name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Utility {
    /// Its own flat rules, in their layer and in order. Each order is printable ASCII.
    pub rules: Vec<Rule>,
    /// What they need.
    pub shared: Vec<Shared>,
}

/// The CSS that comes with the first utility, as top-level rules.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Base {
    /// Stands before the utilities. It orders the layers, so it must be first.
    pub before: Vec<String>,
    /// Stands after the utilities.
    pub after: Vec<String>,
    /// What they need.
    pub shared: Vec<Shared>,
}

/// CSS for a place in another's rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Applied {
    /// The text.
    pub css: String,
    /// What it needs.
    pub shared: Vec<Shared>,
}

/// The rules around a project's markers, from the inside out.
pub struct Frames {
    utilities: Vec<Node>,
    theme: Vec<Node>,
    /// For each entry of the theme, its rule within those, once it is needed.
    declarations: Vec<OnceLock<String>>,
}

impl Frames {
    pub fn new(project: &Project) -> Self {
        let around = |kind| ancestors(&project.sheet, kind).unwrap_or_default();
        Self {
            utilities: around(Kind::Utilities),
            theme: around(Kind::Theme),
            declarations: vec![OnceLock::new(); project.values.len()],
        }
    }
}

impl Needs<'_> {
    pub fn utility(
        mut self,
        name: &str,
        mut built: Vec<Built>,
        frames: &Frames,
    ) -> Result<Utility, Refusal> {
        sort(&mut built);
        let mut own = Vec::new();
        for Built { order, nodes, .. } in built {
            for (number, flat) in
                self.class(name, nodes, &frames.utilities)?.into_iter().enumerate()
            {
                let mut order = order.clone();
                push_number(number as u64, 4, &mut order);
                own.push(Rule { css: flat.rule(), order });
            }
        }
        if own.is_empty() {
            return Err(Refusal::UnknownUtility(0..name.len()));
        }
        Ok(Utility { rules: own, shared: self.shared(frames) })
    }

    pub fn applied(mut self, nodes: Vec<Node>, frames: &Frames) -> Applied {
        let css = nested_text(&self.settle(nodes, Position::RULE));
        Applied { css, shared: self.shared(frames) }
    }

    pub fn base(mut self, frames: &Frames) -> Base {
        let mut own = Vec::new();
        for node in self.settle(self.project.sheet.clone(), Position::TOP) {
            if node.is_at("@property") {
                self.hoist(&node);
            } else {
                own.push(node);
            }
        }
        self.take_constant();
        // A marker stays as an empty rule, which gives its layer its place in the order.
        let mut flats = flatten_checked(&own);
        flats.retain(|flat| !flat.items.first().is_some_and(|item| item.starts_with("/*")));
        let utilities = flats.iter().position(|flat| flat.slot == Some(Kind::Utilities));
        let (before, after) = flats.split_at(utilities.map_or(flats.len(), |at| at + 1));
        let mut before = rules(before);
        before.insert(after_imports(&before), FIRST_LAYER.into());
        Base { before, after: rules(after), shared: self.shared(frames) }
    }

    fn declaration_rule(&mut self, entry: usize, frames: &Frames) -> String {
        let rules = rules(&self.declare(&[entry], &frames.theme));
        // A value and its fallback must keep their order.
        if rules.len() > 1 {
            ["@media all{", &rules.concat(), "}"].concat()
        } else {
            rules.concat()
        }
    }

    pub fn shared(mut self, frames: &Frames) -> Vec<Shared> {
        let Project { design, keyframes, .. } = self.project;
        let mut shared = Vec::new();
        for number in self.entries.clone() {
            let entry = &design.theme.entries[number];
            let css = frames.declarations[number]
                .get_or_init(|| self.declaration_rule(number, frames))
                .clone();
            let name = design.theme.page_name(entry);
            shared.push(Shared {
                kind: SharedKind::Variable,
                name,
                css,
                is_default: entry.place.is_none(),
            });
        }
        for number in self.keyframes.clone() {
            let rule = &keyframes[number];
            if keyframes[number + 1..].iter().all(|later| later.value != rule.value) {
                for rule in self.settle(vec![rule.clone()], Position::THEME) {
                    self.hoist(&rule);
                }
            }
        }
        shared.append(&mut self.hoisted);
        for initial in self.initials {
            let css = fallback(std::slice::from_ref(&initial));
            shared.push(Shared {
                kind: SharedKind::Fallback,
                name: initial.name,
                css,
                is_default: initial.is_default,
            });
        }
        shared
    }
}
