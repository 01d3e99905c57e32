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
    let mut at = 0;
    while at < nodes.len() {
        if !nodes[at].is_at("@slot") {
            place(&mut nodes[at].children, content, slots);
            at += 1;
            continue;
        }
        *slots -= 1;
        let mut own = if *slots == 0 { std::mem::take(content) } else { content.clone() };
        if nodes.len() == 1 {
            return *nodes = own;
        }
        let mut rest = nodes.split_off(at + 1);
        nodes.pop();
        nodes.append(&mut own);
        at = nodes.len();
        nodes.append(&mut rest);
    }
}
