//! Writes CSS without layout.

use super::node::{Kind, Node};

/// Declarations, with all that stands around them.
pub struct Flat {
    /// The heads of its at-rules from the outside in, and last its selector.
    pub heads: Vec<String>,
    /// Declarations with their `;`, and whole at-rules.
    pub items: Vec<String>,
    /// The kind of the empty slot that this marks, if it marks one.
    pub slot: Option<Kind>,
}

impl Flat {
    /// It alone, as a top-level rule.
    pub fn rule(self) -> String {
        let mut rules = rules(&[self]);
        debug_assert!(rules.len() == 1);
        rules.pop().unwrap_or_default()
    }
}

/// Appends `nodes` as they nest.
pub fn write_nested(nodes: &[Node], out: &mut String) {
    for node in nodes {
        match node.kind {
            Kind::Declaration => {
                *out += &node.name;
                out.push(':');
                // Older browsers refuse a custom property with nothing at all for its value.
                *out += if node.value.is_empty() { " " } else { &node.value };
                *out += if node.is_important { "!important;" } else { ";" };
            }
            Kind::Licence => *out += &node.name,
            Kind::AtRule if node.children.is_empty() => *out += &(node.head() + ";"),
            Kind::Rule | Kind::AtRule | Kind::VariantScope => {
                *out += &(node.head() + "{");
                write_nested(&node.children, out);
                if node.children.last().is_some_and(|last| last.kind == Kind::Declaration) {
                    out.pop();
                }
                out.push('}');
            }
            Kind::Hoisted | Kind::Uses(_) | Kind::Utilities | Kind::Theme => {}
        }
    }
}

pub fn nested_text(nodes: &[Node]) -> String {
    let mut out = String::new();
    write_nested(nodes, &mut out);
    out
}

/// The top-level rules for `flats`. Neighbours share the at-rules that they have in common.
pub fn rules(flats: &[Flat]) -> Vec<String> {
    let mut rules = Vec::new();
    let mut out = String::new();
    let mut open = 0;
    for (number, flat) in flats.iter().enumerate() {
        let length = |texts: &[String]| texts.iter().map(|text| text.len() + 2).sum::<usize>();
        out.reserve(length(&flat.heads) + length(&flat.items));
        for head in &flat.heads[open..] {
            out += head;
            out.push('{');
        }
        for item in &flat.items {
            out += item;
        }
        let next = flats.get(number + 1).map_or(&[][..], |next| &next.heads);
        open = flat.heads.iter().zip(next).take_while(|(own, next)| own == next).count();
        let ends_in_declaration =
            flat.items.last().is_some_and(|last| last.ends_with(';') && !last.starts_with('@'));
        if ends_in_declaration && open < flat.heads.len() {
            out.pop();
        }
        for _ in open..flat.heads.len() {
            out.push('}');
        }
        if open == 0 && !out.is_empty() {
            rules.push(std::mem::take(&mut out));
        }
    }
    rules
}
