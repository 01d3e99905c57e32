//! What checks and editors ask of a project.

use super::tailwind::Tailwind;
use crate::engine::Closest;
use crate::sort::Sort;
use crate::tailwind::css::mistake::Place;
use crate::tailwind::css::node::{Kind, Node, each};
use crate::tailwind::css::selector::classes;
use crate::tailwind::load::files::File;
use crate::tailwind::load::sources::Sources;
use crate::tailwind::text::index::Index;
use crate::tailwind::variants::registry::Form;

/// A variable of the theme.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variable {
    /// As the page has it, with any prefix.
    pub name: String,
    /// Its value.
    pub value: String,
    /// Its declaration, unless it is Tailwind's own.
    pub place: Option<Place>,
    /// Whether a sheet that uses it declares it.
    pub is_emitted: bool,
}

impl Tailwind {
    /// The files that were read, the entry first.
    pub fn files(&self) -> &[File] {
        &self.project.files
    }

    /// Where the project's names are to be looked for.
    pub fn sources(&self) -> &Sources {
        &self.project.sources
    }

    /// What every name starts with, before a colon.
    pub fn prefix(&self) -> Option<&str> {
        self.project.design.theme.prefix.as_deref()
    }

    /// The theme's variables, in order.
    pub fn variables(&self) -> Vec<Variable> {
        let theme = &self.project.design.theme;
        let mut variables = Vec::new();
        for (entry, declared) in theme.entries.iter().zip(&self.project.values) {
            if !entry.is_removed {
                variables.push(Variable {
                    name: theme.page_name(entry),
                    value: declared.as_ref().unwrap_or(&entry.value).clone(),
                    place: entry.place.clone(),
                    is_emitted: declared.is_some(),
                });
            }
        }
        variables
    }

    /// Whether `name` is a marker, such as `group` or `peer/name`, or a class of the project's CSS.
    pub fn is_plain_class(&self, name: &str) -> bool {
        let marker =
            self.project.design.parts(name).ok().filter(|(variants, _)| variants.is_empty());
        let root = marker
            .and_then(|(_, utility)| utility.split('/').next().filter(|_| !utility.ends_with('/')));
        matches!(root, Some("group" | "peer"))
            || self.classes.get_or_init(|| self.own_classes()).has(name)
    }

    fn own_classes(&self) -> Index {
        let mut index = Index::default();
        let mut visit = |node: &Node| {
            let selector = match node.kind {
                Kind::Rule => &node.name,
                _ if node.name == "@scope" => &node.value,
                _ => return,
            };
            classes(selector, &mut |class| _ = index.add(class));
        };
        let design = &self.project.design;
        each(&self.project.sheet, &mut visit);
        for custom in &design.customs.all {
            each(&custom.rule.children, &mut visit);
        }
        for definition in &design.variants.definitions {
            if let Form::Written(nodes) = &definition.form {
                each(nodes, &mut visit);
            }
        }
        index
    }

    /// A name that gives CSS and is near `name`, which gives none.
    pub fn suggest(&self, name: &str, closest: Closest) -> Option<String> {
        self.project.design.suggest(name, closest)
    }

    /// The utilities to offer, sorted, without the prefix.
    pub fn utility_names(&self) -> Vec<String> {
        let design = &self.project.design;
        let mut names: Vec<String> = design.fixed_names().into_iter().map(String::from).collect();
        for root in design.roots() {
            names.append(&mut design.names_of(root));
        }
        names.order();
        names.dedup();
        names
    }

    /// The variants to offer, without their colon.
    pub fn variant_names(&self) -> Vec<String> {
        let design = &self.project.design;
        let mut names = design.variant_names();
        names.retain(|name| design.variant(name).is_some());
        names
    }
}
