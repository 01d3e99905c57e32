//! `not-`, `group-`, `peer-`, `in-` and `has-`, which rewrite the CSS of another variant.

use super::parse::{Named, Variant};
use crate::tailwind::css::node::{Kind, Node};
use crate::tailwind::text::tokens::{Class, call, segments, tokens};
use crate::tailwind::theme::store::Theme;
use istf_runtime::__private::limits;

/// The CSS of `outer`, given the `nodes` of the `inner` variant that it takes.
pub fn combine(
    outer: &Named,
    inner: &Variant,
    mut nodes: Vec<Node>,
    theme: &Theme,
) -> Option<Vec<Node>> {
    let name = outer.definition.name.as_str();
    if (inner.is_relative() && !matches!(name, "has" | "in")) || (name == "not" && nodes.len() > 1)
    {
        return None;
    }
    let mut marker = match &theme.prefix {
        Some(prefix) => format!(":where(.{prefix}\\:{name}"),
        None => format!(":where(.{name}"),
    };
    if let Some(modifier) = &outer.modifier {
        marker += &["\\/", &modifier.text].concat();
    }
    marker.push(')');
    let relate = |selector: &str| match name {
        "has" => format!("&:has({})", selector.replace('&', "*")),
        "in" => format!(":where({}) &", selector.replace('&', "*")),
        _ => {
            let mut related = selector.replace('&', &marker);
            if segments(&related, b',').len() > 1 {
                related = call(":is", &related);
            }
            format!(":is({related}{}&)", if name == "peer" { " ~ " } else { " " })
        }
    };
    for node in &mut nodes {
        if !matches!(node.kind, Kind::Rule | Kind::AtRule) {
            return None;
        }
        if name == "not" {
            *node = negated(node)?;
        } else if rewrite(node, false, marker.len(), &relate)? == 0 {
            return None;
        }
    }
    Some(nodes)
}

/// Rewrites the selectors under `node`, and counts them. `None` if one rule is in another.
fn rewrite(
    node: &mut Node,
    is_nested: bool,
    growth: usize,
    relate: &dyn Fn(&str) -> String,
) -> Option<usize> {
    let is_rule = node.kind == Kind::Rule;
    if is_rule {
        if is_nested || node.name.len().saturating_mul(growth) > limits::OUTPUT {
            return None;
        }
        node.name = relate(&node.name);
    }
    let mut count = usize::from(is_rule);
    for child in &mut node.children {
        count += rewrite(child, is_nested || is_rule, growth, relate)?;
    }
    Some(count)
}

/// The opposite of a selector, a query, or one of each: then either may fail.
fn negated(node: &Node) -> Option<Node> {
    let inner = match &node.children[..] {
        [slot] if slot.is_at("@slot") => return opposite(node),
        [inner, ..] if inner.kind != node.kind => inner,
        _ => return None,
    };
    if !matches!(&inner.children[..], [slot] if slot.is_at("@slot")) {
        return None;
    }
    let [rule, query] = if node.kind == Kind::Rule { [node, inner] } else { [inner, node] };
    Some(Node::rule("&".into(), vec![opposite(rule)?, opposite(query)?]))
}

fn opposite(node: &Node) -> Option<Node> {
    let slot = vec![Node::slot()];
    if node.kind == Kind::Rule {
        let selector = call("&:not", &node.name.replace('&', "*"));
        return (!selector.contains("::")).then(|| Node::rule(selector, slot));
    }
    let query = node.value.as_str();
    if segments(query, b',').len() > 1 {
        return None;
    }
    let name_length = match (node.name.as_str(), &tokens(query)[..]) {
        ("@container", [name, gap, next, ..])
            if name.class == Class::Word
                && name.text != "not"
                && (next.class == Class::Call || next.text == "not") =>
        {
            name.text.len() + gap.text.len()
        }
        ("@container" | "@media" | "@supports", _) => 0,
        _ => return None,
    };
    let (name, condition) = query.split_at(name_length);
    let opposite = match condition.strip_prefix("not ") {
        Some(positive) => [name, positive].concat(),
        None => [name, "not ", condition].concat(),
    };
    Some(Node::at_rule(&node.name, opposite, slot))
}
