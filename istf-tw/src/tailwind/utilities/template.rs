//! Fills the holes of a built-in utility's CSS.
//!
//! | Hole | Stands for |
//! |---|---|
//! | `$v`, `$n` | the value, and its negative |
//! | `$s` | each layer of a shadow |
//! | `$m`, `$d` | the modifier, and the same as a denominator |
//! | `$(=--a b)`, `$(~--a b)` | the value of `--a`, or a reference to it, or else `b` |
//! | `$(+--a)` | the companion of the value's variable, such as its line height |

use super::shadow;
use crate::tailwind::css::node::{Kind, Node};
use crate::tailwind::tables::{cut, numeral};
use crate::tailwind::text::math::spaced;
use crate::tailwind::theme::store::{Entry, Theme};

#[derive(Clone, Copy)]
pub struct Holes<'h> {
    pub theme: &'h Theme,
    pub root: &'h str,
    pub value: &'h str,
    /// The variable that the value is from.
    pub entry: Option<&'h Entry>,
    pub modifier: Option<&'h str>,
}

impl Holes<'_> {
    /// `None` if a hole has nothing to fill it.
    pub fn text(&self, template: &str) -> Option<String> {
        let (start, mut rest) = cut(template, b'$');
        let mut out = String::with_capacity(template.len() + self.value.len());
        out += start;
        while !rest.is_empty() {
            let mut after = &rest[1..];
            match rest.as_bytes()[0] {
                b'v' | b's' => out += self.value,
                b'n' => out += &spaced(&["calc(", self.value, " * -1)"].concat()),
                b'm' | b'd' => out += self.modifier?,
                _ => {
                    let hole;
                    (hole, after) = cut(after, b')');
                    out += &self.variable(hole)?;
                }
            }
            let plain;
            (plain, rest) = cut(after, b'$');
            out += plain;
        }
        Some(out)
    }

    fn variable(&self, hole: &str) -> Option<String> {
        let (name, fallback) = cut(&hole[1..], b' ');
        let entry = match hole.starts_with('+') {
            true => self.theme.get(&[&self.entry?.name, name].concat()),
            false => self.theme.get(name),
        };
        match entry {
            Some(entry) if hole.starts_with('=') => Some(entry.value.clone()),
            Some(entry) => Some(self.theme.reference(entry)),
            None => (!fallback.is_empty()).then(|| fallback.into()),
        }
    }

    /// The nodes of `template`, but for declarations that have an empty hole.
    pub fn fill(&self, template: &[Node]) -> Vec<Node> {
        let mut nodes = Vec::with_capacity(template.len());
        for node in template {
            if node.is_at("@uses") {
                nodes.push(Node::marker(Kind::Uses(numeral(&node.value)), Vec::new()));
            } else if node.kind != Kind::Declaration {
                nodes.push(node.with(self.fill(&node.children)));
            } else if self.root.ends_with("shadow") && shadow::is_layered(&node.value) {
                let layer = |text: &str| Holes { value: text, ..*self }.text(&node.value);
                let written = self.entry.map_or(self.value, |entry| &entry.value);
                let shadows = if node.value.contains("$s") { written } else { self.value };
                shadow::declare(node, shadows, self.root, self.modifier, &layer, &mut nodes);
            } else if let Some(value) = self.text(&node.value) {
                nodes.push(Node::declaration(&node.name, value));
            }
        }
        nodes
    }
}
