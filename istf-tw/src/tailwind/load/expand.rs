//! Replaces `@variant`, the theme's functions and `@apply` in a project's own CSS.

use super::report::Report;
use crate::engine::Closest;
use crate::tailwind::css::mistake::Problem;
use crate::tailwind::css::node::{Budget, Kind, Node, weight};
use crate::tailwind::design::compile::{Design, sort};
use crate::tailwind::name::refusal::Refusal;
use crate::tailwind::text::index::Index;
use crate::tailwind::text::tokens::segments;
use crate::tailwind::theme::functions::substitute_node;
use crate::tailwind::variants::slots::fill;
use istf_runtime::__private::Reason;

/// The CSS of `@apply` with these names, or the number of one that has none, and why.
pub fn applied(
    design: &Design,
    names: &[&str],
    is_important: bool,
    budget: &mut Budget,
) -> Result<Vec<Node>, (usize, Refusal)> {
    let mut seen = Index::default();
    let mut rules = Vec::new();
    for (number, name) in names.iter().enumerate() {
        if !seen.add(name) {
            continue;
        }
        for rule in design.build(name, is_important).map_err(|refusal| (number, refusal))? {
            let spent = weight(&rule.nodes).and_then(|weight| budget.spend(weight));
            spent.map_err(|reason| (number, reason.into()))?;
            rules.push(rule);
        }
    }
    sort(&mut rules);
    let mut nodes = Vec::new();
    for mut rule in rules {
        nodes.append(&mut rule.nodes);
    }
    Ok(nodes)
}

pub fn past_limit(reason: Reason) -> Problem {
    Problem::new(reason.message(), "use fewer levels of `@apply`, `@variant` and nesting")
}

/// What one walk replaces.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Pass {
    Variants,
    Functions,
    Apply,
}

pub(super) struct Expander<'e> {
    pub report: &'e mut Report,
    pub closest: Closest,
    pub budget: Budget,
}

impl Expander<'_> {
    /// Runs a pass over the children of a top-level `rule`.
    pub fn rule(&mut self, rule: &mut Node, pass: Pass, design: &Design) {
        let is_keyframes = rule.is_at("@keyframes");
        self.walk(&mut rule.children, pass, design, is_keyframes);
        if let Err(reason) = weight(&rule.children) {
            self.report.add(past_limit(reason), rule);
            rule.children.clear();
        }
    }

    fn walk(&mut self, nodes: &mut Vec<Node>, pass: Pass, design: &Design, in_keyframes: bool) {
        for mut node in std::mem::take(nodes) {
            if !node.children.is_empty() {
                let in_keyframes = in_keyframes || node.is_at("@keyframes");
                self.walk(&mut node.children, pass, design, in_keyframes);
            }
            let is_directive = |name| node.kind == Kind::AtRule && node.name == name;
            let replaced = match pass {
                _ if self.budget.is_spent() || self.report.is_full() => continue,
                Pass::Variants if is_directive("@variant") => self.variant(&node, design).map(Some),
                Pass::Apply if is_directive("@apply") => self.apply(&node, design, in_keyframes),
                Pass::Functions => {
                    substitute_node(&mut node, &design.theme, &mut self.budget).map(|()| None)
                }
                _ => Ok(None),
            };
            match replaced {
                Ok(None) => nodes.push(node),
                Ok(Some(new)) => nodes.extend(
                    new.into_iter().map(|it| Node { place: it.place.or(node.place.clone()), ..it }),
                ),
                Err(problem) => self.report.add(problem, &node),
            }
        }
    }

    fn variant(&mut self, node: &Node, design: &Design) -> Result<Vec<Node>, Problem> {
        let mut out = Vec::new();
        for stack in segments(&node.value, b',') {
            weight(&node.children).and_then(|it| self.budget.spend(it)).map_err(past_limit)?;
            let mut nodes = node.children.clone();
            for name in segments(stack, b':').into_iter().rev().map(str::trim) {
                let Some((_, shape)) = design.variant(name) else {
                    let remedy = meant(
                        design.near_variant(name, self.closest),
                        "check the name, or define it with `@custom-variant`",
                    );
                    return Err(Problem::about(name, "unknown variant `{}`", &remedy));
                };
                nodes = fill(shape, nodes, &mut self.budget).map_err(past_limit)?;
            }
            out.append(&mut nodes);
        }
        Ok(out)
    }

    /// `None` if it applies CSS mixins, which are the browser's.
    fn apply(
        &mut self,
        node: &Node,
        design: &Design,
        in_keyframes: bool,
    ) -> Result<Option<Vec<Node>>, Problem> {
        let names: Vec<&str> = node.value.split_ascii_whitespace().collect();
        match names.iter().find(|name| name.starts_with("--")) {
            _ if in_keyframes => {
                Err(Problem::new("`@apply` can't stand in `@keyframes`", "write the declarations"))
            }
            _ if names.is_empty() => {
                Err(Problem::new("`@apply` names no utility", "name one, or remove it"))
            }
            Some(_) if names.iter().all(|name| name.starts_with("--")) => Ok(None),
            Some(mixin) => Err(Problem::about(
                mixin,
                "`{}` is a mixin, among utilities",
                "give it an `@apply` of its own",
            )),
            None if !node.children.is_empty() => {
                Err(Problem::new("`@apply` takes no block", "end it with `;`"))
            }
            None => match applied(design, &names, false, &mut self.budget) {
                Ok(nodes) => Ok(Some(nodes)),
                Err((number, refusal)) => Err(self.refused(names[number], refusal, design)),
            },
        }
    }

    fn refused(&self, name: &str, refusal: Refusal, design: &Design) -> Problem {
        let (subject, message, advice) = match refusal {
            _ if name == "!important" => {
                (name, "`@apply` takes no `{}`", "end each utility with `!`, as in `flex!`")
            }
            Refusal::UnknownUtility(range) if design.theme.entries.is_empty() => (
                &name[range],
                "unknown utility `{}`",
                "there is no theme: add `@import \"tailwindcss\";`",
            ),
            Refusal::UnknownUtility(range) => (
                &name[range],
                "unknown utility `{}`",
                "check the name; a class of your own must be defined with `@utility`",
            ),
            Refusal::UnknownVariant(range) => (
                &name[range],
                "unknown variant `{}`",
                "check the name, or define it with `@custom-variant`",
            ),
            Refusal::MissingPrefix => {
                (name, "`{}` lacks the project's prefix", "start it with the prefix and `:`")
            }
            Refusal::Excluded => {
                (name, "`{}` is excluded", "take it out of `@source not inline()`")
            }
            Refusal::Refused(reason) => {
                return Problem {
                    subject: name.into(),
                    ..Problem::new(reason.message(), "mend or simplify this utility")
                };
            }
        };
        Problem::about(subject, message, &meant(design.suggest(name, self.closest), advice))
    }
}

fn meant(name: Option<String>, advice: &str) -> String {
    name.map_or_else(|| advice.into(), |name| format!("did you mean `{name}`?"))
}
