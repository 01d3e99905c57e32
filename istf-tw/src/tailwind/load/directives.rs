//! Takes Tailwind's own at-rules out of a sheet.

use super::report::Report;
use super::sources::{Root, Sources};
use super::{definitions, plugins};
use crate::tailwind::css::mistake::Problem;
use crate::tailwind::css::node::{Budget, Kind, Node, each};
use crate::tailwind::design::compile::Design;
use crate::tailwind::text::tokens::{between, segments};
use crate::tailwind::variants::registry::Parts;

/// What holds for a node from the rules and imports around it.
#[derive(Clone, Default)]
struct Context {
    is_nested: bool,
    /// Under `@reference`, where only definitions count.
    is_reference: bool,
    /// The options for each `@theme`.
    theme: String,
    root: Root,
}

pub struct Directives<'d> {
    pub design: Design,
    pub sources: Sources,
    /// The theme's `@keyframes`.
    pub keyframes: Vec<Node>,
    /// The `@custom-variant` rules.
    pub variants: Vec<(Node, Parts)>,
    has_theme: bool,
    budget: Budget,
    report: &'d mut Report,
}

impl<'d> Directives<'d> {
    /// Leaves in `sheet` the rules to be written, and a marker each for the theme and the utilities.
    pub fn take(sheet: &mut Vec<Node>, report: &'d mut Report) -> Self {
        let mut directives = Self {
            design: Design::default(),
            sources: Sources::default(),
            keyframes: Vec::new(),
            variants: Vec::new(),
            has_theme: false,
            budget: Budget::for_sheet(),
            report,
        };
        directives.walk(sheet, &Context::default());
        directives
    }

    fn walk(&mut self, nodes: &mut Vec<Node>, context: &Context) {
        for mut node in std::mem::take(nodes) {
            let is_kept = match node.kind {
                Kind::AtRule => self.at_rule(&mut node, context, nodes),
                _ => Ok(true),
            };
            match is_kept {
                Ok(true) => {
                    if !node.children.is_empty() {
                        self.walk(
                            &mut node.children,
                            &Context { is_nested: true, ..context.clone() },
                        );
                    }
                    nodes.push(node);
                }
                Ok(false) => {}
                Err(problem) => self.report.add(problem, &node),
            }
        }
    }

    /// Says whether `node` stays. What takes its place goes to `out`.
    fn at_rule(
        &mut self,
        node: &mut Node,
        context: &Context,
        out: &mut Vec<Node>,
    ) -> Result<bool, Problem> {
        let take = |node: &mut Node| std::mem::replace(node, Node::slot());
        match node.name.as_str() {
            "@plugin" | "@config" => return Err(plugins::javascript(node)),
            "@utility" | "@custom-variant" | "@source" if context.is_nested => {
                let remedy = "move it to the top level of a file that is imported without `layer()` or a condition";
                return Err(Problem::about(&node.name, "`{}` can't be nested", remedy));
            }
            "@utility" => definitions::utility(node, &mut self.design.customs)?,
            "@source" => self.sources.add(node, &mut self.design.excluded, &mut self.budget)?,
            "@variant" if context.is_nested || !is_definition(node) => return Ok(true),
            "@variant" | "@custom-variant" => {
                let parts = definitions::variant(node)?;
                self.variants.push((take(node), parts));
            }
            "@theme" => {
                let options =
                    [context.theme.as_str(), if context.is_reference { " reference" } else { "" }]
                        .concat();
                definitions::theme(
                    take(node),
                    &options,
                    &mut self.design.theme,
                    &mut self.keyframes,
                    self.report,
                );
                if !std::mem::replace(&mut self.has_theme, true) {
                    out.push(Node::marker(Kind::Theme, Vec::new()));
                }
            }
            "@tailwind" if node.value.starts_with("utilities") => {
                self.utilities(node, context, out)?
            }
            "@media" => self.media(node, context.clone(), out)?,
            _ => return Ok(true),
        }
        Ok(false)
    }

    fn utilities(
        &mut self,
        node: &Node,
        context: &Context,
        out: &mut Vec<Node>,
    ) -> Result<(), Problem> {
        if self.sources.has_utilities || context.is_reference {
            return Ok(());
        }
        self.sources.has_utilities = true;
        self.sources.root = context.root.clone();
        for word in segments(&node.value, b' ') {
            if let Some(argument) = between(word, "source(", ")") {
                self.sources.root = Root::read(argument, node)?;
            }
        }
        out.push(Node::marker(Kind::Utilities, Vec::new()));
        Ok(())
    }

    /// The options of an import are words of its media query.
    fn media(
        &mut self,
        node: &mut Node,
        mut context: Context,
        out: &mut Vec<Node>,
    ) -> Result<(), Problem> {
        let mut query = Vec::new();
        for word in segments(&node.value, b' ') {
            if let Some(argument) = between(word, "source(", ")") {
                context.root = Root::read(argument, node)?;
            } else if let Some(options) = between(word, "theme(", ")") {
                if options.contains("reference") {
                    only_themes(&node.children)?;
                }
                context.theme = [options, " ", &context.theme].concat();
            } else if let Some(prefix) = between(word, "prefix(", ")") {
                definitions::check_prefix(prefix)?;
                context.theme += &[" ", word].concat();
            } else if word == "important" {
                self.design.is_important = true;
            } else if word == "reference" {
                context.is_reference = true;
            } else {
                query.push(word);
            }
        }
        context.is_nested |= !query.is_empty();
        let mut children = std::mem::take(&mut node.children);
        self.walk(&mut children, &context);
        match (context.is_reference, query.is_empty()) {
            (true, _) => {}
            (_, true) => out.append(&mut children),
            _ => out.push(Node {
                place: node.place.clone(),
                ..Node::at_rule("@media", query.join(" "), children)
            }),
        }
        Ok(())
    }
}

/// Whether a top-level `@variant` is the older spelling of `@custom-variant`.
fn is_definition(node: &Node) -> bool {
    let mut has_slot = false;
    each(&node.children, &mut |inner| has_slot |= inner.is_at("@slot"));
    has_slot || node.children.is_empty()
}

fn only_themes(nodes: &[Node]) -> Result<(), Problem> {
    for node in nodes.iter().filter(|node| !node.is_at("@theme")) {
        if !matches!(node.kind, Kind::AtRule | Kind::Licence) {
            let message = "a file that is imported with `theme(reference)` may hold only `@theme`";
            return Err(Problem::new(message, "write `@reference` in place of this `@import`"));
        }
        only_themes(&node.children)?;
    }
    Ok(())
}
