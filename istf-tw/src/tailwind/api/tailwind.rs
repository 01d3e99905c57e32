//! A loaded project, and the CSS that it gives.

use crate::engine::Closest;
use crate::tailwind::css::node::{Budget, Node};
use crate::tailwind::css::write::nested_text;
use crate::tailwind::load::expand::applied;
use crate::tailwind::load::files::{Failure, File, Files};
use crate::tailwind::load::project::Project;
use crate::tailwind::name::refusal::Refusal;
use crate::tailwind::output::needs::Needs;
use crate::tailwind::output::parts::{Applied, Base, Frames, Utility};
use crate::tailwind::output::shared::Shared;
use crate::tailwind::output::sheet::sheet;
use crate::tailwind::text::index::Index;
use crate::tailwind::text::tokens::{is_shallow, segments};
use crate::tailwind::theme::functions::substitute_node;
use crate::tailwind::variants::slots::fill;
use istf_runtime::__private::Reason;
use std::sync::OnceLock;

/// Tailwind CSS under one project's stylesheet.
pub struct Tailwind {
    pub(super) project: Project,
    frames: Frames,
    /// The classes that the project's selectors name.
    pub(super) classes: OnceLock<Index>,
}

impl Tailwind {
    /// Reads the stylesheet `entry`, and asks `files` for what it imports.
    pub fn load(entry: File, files: &mut dyn Files) -> Result<Self, Failure> {
        Self::load_advised(entry, files, |_, _| None)
    }

    /// The same, and the remedy for an unknown name is the `closest` one.
    pub fn load_advised(
        entry: File,
        files: &mut dyn Files,
        closest: Closest,
    ) -> Result<Self, Failure> {
        let project = Project::load(entry, files, closest)?;
        Ok(Self { frames: Frames::new(&project), project, classes: OnceLock::new() })
    }

    /// The CSS of one name.
    pub fn utility(&self, name: &str) -> Result<Utility, Refusal> {
        let design = &self.project.design;
        let built = design.build(name, design.is_important)?;
        Needs::new(&self.project).utility(name, built, &self.frames)
    }

    /// The project's own rules, with the preflight if it imports that.
    pub fn base(&self) -> Base {
        Needs::new(&self.project).base(&self.frames)
    }

    /// The whole sheet for `names` and those of `@source inline()`. A name that gives no CSS is
    /// ignored, and one such as `--color-white` keeps that variable of the theme.
    pub fn sheet(&self, names: &[&str]) -> String {
        sheet(&self.project, names)
    }

    /// The same, which also keeps these `variables`.
    pub fn sheet_with(&self, names: &[&str], variables: &[&str]) -> String {
        sheet(&self.project, &[names, variables].concat())
    }

    /// Nested CSS for `@apply` with `names`, or the number of one that has none, and why.
    pub fn apply(&self, names: &[&str], is_important: bool) -> Result<Applied, (usize, Refusal)> {
        let nodes = applied(&self.project.design, names, is_important, &mut Budget::for_sheet())?;
        Ok(Needs::new(&self.project).applied(nodes, &self.frames))
    }

    /// A value with each `theme()`, `--theme()`, `--spacing()` and `--alpha()` replaced, or what is
    /// wrong with one.
    pub fn substitute(&self, css: &str) -> Result<Applied, String> {
        let css = self.substituted(Node::declaration("", css.into()))?;
        Ok(Applied { shared: self.shared_for(&css), css })
    }

    /// The same for the prelude of a query, which gets values in place of variables.
    pub fn substitute_query(&self, prelude: &str) -> Result<String, String> {
        self.substituted(Node::at_rule("@media", prelude.into(), Vec::new()))
    }

    fn substituted(&self, mut node: Node) -> Result<String, String> {
        if !is_shallow(&node.value) {
            return Err(Reason::TOO_DEEP.message().into());
        }
        match substitute_node(&mut node, &self.project.design.theme, &mut Budget::for_sheet()) {
            Ok(()) => Ok(node.value),
            Err(problem) => Err([problem.message, problem.remedy].join(": ")),
        }
    }

    /// The theme's variables and keyframes that any CSS text uses.
    pub fn shared_for(&self, css: &str) -> Vec<Shared> {
        let mut needs = Needs::new(&self.project);
        let is_name = |c: char| c.is_alphanumeric() || "-_\\.".contains(c);
        for after in css.split("var(").skip(1).map(str::trim_start) {
            needs.take_variable(after.split(|c| !is_name(c)).next().unwrap_or(after));
        }
        for declaration in css.split([';', '{', '}']) {
            if let Some((property, value)) = declaration.split_once(':')
                && matches!(property.trim(), "animation" | "animation-name")
            {
                needs.take_animation(&value.replace(['\n', '\r', '\t', '!'], " "));
            }
        }
        needs.shared(&self.frames)
    }

    /// The nested CSS of a variant or of several, such as `md:hover`, with `@slot;` for its content.
    pub fn variant(&self, name: &str) -> Option<String> {
        let mut nodes = vec![Node::slot()];
        let mut budget = Budget::for_name();
        for part in segments(name, b':').into_iter().rev() {
            nodes = fill(self.project.design.variant(part.trim())?.1, nodes, &mut budget).ok()?;
        }
        self.project.design.substitute(&mut nodes, &mut budget).then(|| nested_text(&nodes))
    }
}
