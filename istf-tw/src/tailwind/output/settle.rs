//! Readies nested CSS for writing: notes what it needs, lifts what belongs at the top, adds the
//! fallbacks of colours, and drops what is empty.

use super::needs::Needs;
use super::shared::{Initial, Shared, SharedKind};
use crate::tailwind::css::node::{Kind, Node};
use crate::tailwind::css::write::nested_text;
use crate::tailwind::design::order::SORT;
use crate::tailwind::text::tokens::has_call;
use crate::tailwind::theme::color::mix_fallback;

/// The at-rules that mean something without a block.
const STATEMENTS: &[&str] =
    &["@apply", "@charset", "@custom-media", "@import", "@layer", "@namespace"];

/// Where some nodes stand.
#[derive(Clone, Copy)]
pub struct Position {
    is_top: bool,
    /// Whether `color-mix()` gets no fallback here.
    mixes: bool,
    /// The theme's own CSS is needed only if something else needs it.
    is_theme: bool,
}

impl Position {
    pub const TOP: Self = Self { is_top: true, mixes: false, is_theme: false };
    pub const RULE: Self = Self { is_top: false, ..Self::TOP };
    pub const THEME: Self = Self { is_theme: true, ..Self::RULE };
}

impl Needs<'_> {
    pub fn settle(&mut self, nodes: Vec<Node>, position: Position) -> Vec<Node> {
        let mut out = Vec::with_capacity(nodes.len());
        for mut node in nodes {
            match node.kind {
                Kind::Declaration if node.name == SORT => {}
                Kind::Declaration => self.declaration(node, position, &mut out),
                Kind::Uses(row) => self.take_registrations(row),
                Kind::Hoisted => {
                    for rule in self.settle(node.children, Position::TOP) {
                        self.hoist(&rule);
                    }
                }
                Kind::Licence | Kind::Theme | Kind::Utilities => out.push(node),
                Kind::AtRule
                    if position.is_top
                        && node.name == "@property"
                        && !self.register(initial(&node)) => {}
                Kind::Rule | Kind::AtRule | Kind::VariantScope => {
                    let asks = node.name == "@supports" && has_call(&node.value, &["color-mix"]);
                    let mixes = position.mixes || asks || node.name == "@keyframes";
                    node.children =
                        self.settle(node.children, Position { is_top: false, mixes, ..position });
                    if !node.children.is_empty() || STATEMENTS.contains(&node.name.as_str()) {
                        out.push(node);
                    }
                }
            }
        }
        out
    }

    /// Takes a `@property` or a `@keyframes` for the end of the sheet.
    pub fn hoist(&mut self, rule: &Node) {
        let kind =
            if rule.name == "@property" { SharedKind::Property } else { SharedKind::Keyframes };
        let css = nested_text(std::slice::from_ref(rule));
        self.hoisted.push(Shared {
            kind,
            name: rule.value.clone(),
            css,
            is_default: rule.place.is_none(),
        });
    }

    fn declaration(&mut self, node: Node, position: Position, out: &mut Vec<Node>) {
        if !position.is_theme {
            self.take_declaration(&node);
        }
        if !position.mixes
            && has_call(&node.value, &["color-mix"])
            && let Some(value) = mix_fallback(&node.value, &self.project.design.theme)
        {
            out.push(Node {
                is_important: node.is_important,
                ..Node::declaration(&node.name, value)
            });
            let condition = "(color: color-mix(in lab, red, red))".into();
            return out.push(Node::at_rule("@supports", condition, vec![node]));
        }
        out.push(node);
    }
}

fn initial(rule: &Node) -> Initial {
    let descriptor =
        |name| rule.children.iter().rfind(|it| it.name == name).map(|it| it.value.as_str());
    Initial {
        name: rule.value.clone(),
        value: descriptor("initial-value").unwrap_or("initial").into(),
        inherits: descriptor("inherits") == Some("true"),
        is_default: false,
    }
}
