//! Puts CSS into a variant.

use crate::tailwind::css::node::{Budget, Node, each, weight};
use istf_runtime::__private::Reason;

/// `shape`, with `content` in place of each `@slot`.
pub fn fill(
    mut shape: Vec<Node>,
    mut content: Vec<Node>,
    budget: &mut Budget,
) -> Result<Vec<Node>, Reason> {
    let mut slots = 0_usize;
    each(&shape, &mut |node| slots += usize::from(node.is_at("@slot")));
    let copies = weight(&content)?.saturating_mul(slots.saturating_sub(1));
    budget.spend(copies.saturating_add(weight(&shape)?))?;
    place(&mut shape, &mut content, &mut slots);
    weight(&shape)?;
    Ok(shape)
}

/// The last of the `slots` takes the content itself, and the others a copy.
fn place(nodes: &mut Vec<Node>, content: &mut Vec<Node>, slots: &mut usize) {
    if let [only] = &mut nodes[..]
        && !only.is_at("@slot")
    {
        return place(&mut only.children, content, slots);
    }
    for mut node in std::mem::take(nodes) {
        if !node.is_at("@slot") {
            place(&mut node.children, content, slots);
            nodes.push(node);
            continue;
        }
        *slots -= 1;
        match (*slots, nodes.is_empty()) {
            (0, true) => std::mem::swap(nodes, content),
            (0, false) => nodes.append(content),
            _ => nodes.extend_from_slice(content),
        }
    }
}
