//! The whole sheet for some names.

use super::needs::Needs;
use super::settle::Position;
use super::shared::fallback;
use crate::tailwind::css::flatten::flatten;
use crate::tailwind::css::node::{Budget, Kind, Node};
use crate::tailwind::css::write::{Flat, rules};
use crate::tailwind::design::compile::{Built, sort};
use crate::tailwind::load::project::Project;
use crate::tailwind::tables::VERSION;
use crate::tailwind::text::escape::escaped;
use crate::tailwind::text::index::Index;
use istf_runtime::__private::Reason;

/// Puts the first layer before all others.
pub const FIRST_LAYER: &str = "@layer properties;";

/// The rules around the marker of this `kind`, from the inside out, without their children.
pub fn ancestors(nodes: &[Node], kind: Kind) -> Option<Vec<Node>> {
    for node in nodes {
        if node.kind == kind {
            return Some(Vec::new());
        } else if let Some(mut inner) = ancestors(&node.children, kind) {
            inner.push(node.with(Vec::new()));
            return Some(inner);
        }
    }
    None
}

/// The flat rules for `node` within its `ancestors`.
pub fn flatten_within(
    mut node: Node,
    ancestors: &[Node],
    budget: &mut Budget,
) -> Result<Vec<Flat>, Reason> {
    for ancestor in ancestors {
        node = ancestor.with(vec![node]);
    }
    flatten(&[node], budget)
}

/// The flat rules of the project's own `nodes`, whose size was checked as it loaded.
pub fn flatten_checked(nodes: &[Node]) -> Vec<Flat> {
    let flats = flatten(nodes, &mut Budget::unlimited());
    debug_assert!(flats.is_ok());
    flats.unwrap_or_default()
}

/// Where `FIRST_LAYER` goes among top-level rules.
pub fn after_imports(rules: &[String]) -> usize {
    let is_early =
        |rule: &&String| ["/*", "@charset", "@import"].iter().any(|it| rule.starts_with(it));
    rules.iter().take_while(is_early).count()
}

impl Needs<'_> {
    /// The flat rules for the class `name`, with these contents.
    pub fn class(
        &mut self,
        name: &str,
        nodes: Vec<Node>,
        ancestors: &[Node],
    ) -> Result<Vec<Flat>, Reason> {
        let rule = Node::rule([".", &escaped(name)].concat(), self.settle(nodes, Position::RULE));
        flatten_within(rule, ancestors, &mut Budget::for_name())
    }

    /// The flat rules that declare these entries of the theme.
    pub fn declare(&mut self, entries: &[usize], ancestors: &[Node]) -> Vec<Flat> {
        let Project { design, values, .. } = self.project;
        let mut nodes = Vec::new();
        for &number in entries {
            let name = escaped(&design.theme.page_name(&design.theme.entries[number]));
            nodes.extend(values[number].clone().map(|value| Node::declaration(&name, value)));
        }
        let rule = Node::rule(":root,:host".into(), self.settle(nodes, Position::THEME));
        flatten_within(rule, ancestors, &mut Budget::unlimited()).unwrap_or_default()
    }
}

pub fn sheet(project: &Project, names: &[&str]) -> String {
    let mut needs = Needs::new(project);
    let mut flats = Vec::new();
    let mut own = Vec::new();
    // What is hoisted keeps the order of its first use, so the utilities are settled in their turn.
    let utilities_at = project
        .sheet
        .iter()
        .position(|node| ancestors(std::slice::from_ref(node), Kind::Utilities).is_some());
    let (before, after) = project.sheet.split_at(utilities_at.map_or(0, |at| at + 1));
    own.append(&mut needs.settle(before.to_vec(), Position::TOP));
    let mut utilities = utilities(project, names, &mut needs);
    own.append(&mut needs.settle(after.to_vec(), Position::TOP));
    needs.take_constant();
    for flat in flatten_checked(&own) {
        match flat.slot {
            Some(Kind::Theme) => {
                let ancestors = ancestors(&project.sheet, Kind::Theme).unwrap_or_default();
                flats.append(&mut needs.declare(&needs.entries.clone(), &ancestors));
            }
            Some(_) if !utilities.is_empty() => flats.append(&mut utilities),
            _ => flats.push(flat),
        }
    }
    for number in needs.keyframes.clone() {
        for rule in needs.settle(vec![project.keyframes[number].clone()], Position::THEME) {
            needs.hoist(&rule);
        }
    }
    let mut rules = rules(&flats);
    rules.extend(needs.hoisted.into_iter().map(|shared| shared.css));
    if !needs.initials.is_empty() {
        rules.insert(after_imports(&rules), FIRST_LAYER.into());
        rules.push(fallback(&needs.initials));
    }
    let version = VERSION.trim();
    format!(
        "/*! tailwindcss v{version} | MIT License | https://tailwindcss.com */\n{}\n",
        rules.join("\n")
    )
}

fn utilities(project: &Project, names: &[&str], needs: &mut Needs) -> Vec<Flat> {
    let Project { design, sources, .. } = project;
    let mut seen = Index::default();
    let mut built = Vec::new();
    for name in names.iter().copied().chain(sources.inline.iter().map(String::as_str)) {
        if name.starts_with("--") {
            needs.take_variable(name);
        } else if sources.has_utilities
            && let Ok(mut rules) = design.build(name, design.is_important)
            && seen.add(name)
        {
            built.append(&mut rules);
        }
    }
    sort(&mut built);
    let ancestors = ancestors(&project.sheet, Kind::Utilities).unwrap_or_default();
    let mut flats = Vec::new();
    for Built { name, nodes, .. } in built {
        // Like any name that gives no CSS, one past a limit is left out.
        if let Ok(mut own) = needs.class(name, nodes, &ancestors) {
            flats.append(&mut own);
        }
    }
    flats
}
