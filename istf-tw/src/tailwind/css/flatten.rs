//! Turns nested rules into flat ones.

use super::node::{Budget, Kind, Node};
use super::selector::{matches_nothing, nested, resolved};
use super::write::{Flat, write_nested};
use crate::tailwind::text::escape::trimmed;
use crate::tailwind::text::tokens::{Class, call, segments, tokens};
use istf_runtime::__private::Reason;

/// The at-rules that move out of a style rule. Any other stays where it is, as written.
const GROUPS: &[&str] = &[
    "@container",
    "@layer",
    "@media",
    "@page",
    "@scope",
    "@starting-style",
    "@supports",
    "@view-transition",
];

/// How far back a declaration is looked for that a later one repeats.
const REPEATS: usize = 64;

/// The most bytes that a nested rule's selector may take from its parent.
const SELECTOR: usize = 256 << 10;

/// How many `:is()` deep a selector is searched for a part that can't match.
const SEARCH_DEPTH: usize = 8;

pub fn flatten(nodes: &[Node], budget: &mut Budget) -> Result<Vec<Flat>, Reason> {
    let mut flattener =
        Flattener { groups: Vec::new(), is_native: false, flats: Vec::new(), budget };
    flattener.walk(nodes, None)?;
    Ok(flattener.flats)
}

struct Flattener<'b> {
    /// The heads of the at-rules around the node at hand.
    groups: Vec<String>,
    /// Whether Tailwind leaves the node at hand nested, as it does within a rule with declarations.
    is_native: bool,
    flats: Vec<Flat>,
    budget: &'b mut Budget,
}

impl Flattener<'_> {
    fn walk(&mut self, nodes: &[Node], parent: Option<&str>) -> Result<(), Reason> {
        for node in nodes {
            let is_group = || !node.children.is_empty() && GROUPS.contains(&node.name.as_str());
            match node.kind {
                Kind::Rule => self.rule(node, parent)?,
                Kind::AtRule | Kind::VariantScope if is_group() => self.group(node, parent)?,
                Kind::Theme | Kind::Utilities if node.children.is_empty() => {
                    let heads = self.groups.clone();
                    self.flats.push(Flat { heads, items: Vec::new(), slot: Some(node.kind) });
                }
                Kind::Theme => self.walk(&node.children, parent)?,
                Kind::Declaration if parent.is_none() && self.is_scoped() => {
                    self.add(node, Some(":where(:scope)"))?;
                }
                _ => self.add(node, parent)?,
            }
        }
        Ok(())
    }

    fn rule(&mut self, rule: &Node, parent: Option<&str>) -> Result<(), Reason> {
        let own;
        let selector = match parent {
            Some(parent) if rule.name == "&" => parent,
            None if !rule.name.contains('&') => &rule.name,
            _ => {
                let Some(selector) = self.selector(&rule.name, parent)? else { return Ok(()) };
                own = selector;
                &own
            }
        };
        let was_native = self.is_native;
        self.is_native |= rule.children.iter().any(|child| child.kind == Kind::Declaration);
        self.walk(&rule.children, Some(selector))?;
        self.is_native = was_native;
        Ok(())
    }

    fn is_scoped(&self) -> bool {
        self.groups.iter().any(|head| head.starts_with("@scope"))
    }

    /// `None` if it can match nothing.
    fn selector(&mut self, list: &str, parent: Option<&str>) -> Result<Option<String>, Reason> {
        let Some(parent) = parent else {
            let root = if self.is_scoped() { ":where(:scope)" } else { ":scope" };
            let resolved = resolved(list, root).map(|it| it.replace(&call(":is", root), root));
            return Ok(Some(resolved.unwrap_or_else(|| list.into())));
        };
        self.charge(list, parent)?;
        let mut selectors = nested(list, parent, self.is_native);
        selectors.retain(|selector| !matches_nothing(selector, SEARCH_DEPTH));
        Ok(if selectors.len() > 1 { Some(selectors.join(",")) } else { selectors.pop() })
    }

    /// Pays for each copy of `parent` that `list` may need.
    fn charge(&mut self, list: &str, parent: &str) -> Result<(), Reason> {
        let copies = list.bytes().filter(|&byte| byte == b'&' || byte == b',').count() + 1;
        match copies.saturating_mul(parent.len()) {
            ..=SELECTOR => self.budget.spend(copies * parent.len()),
            _ => Err(Reason::TOO_MUCH_CSS),
        }
    }

    fn group(&mut self, node: &Node, mut parent: Option<&str>) -> Result<(), Reason> {
        let mut head = node.head();
        if node.name == "@scope" {
            self.charge(&head, parent.unwrap_or(""))?;
            let (scope, holds_parent) = scope(node, parent);
            head = scope;
            if holds_parent {
                parent = None;
            }
        }
        self.groups.push(head);
        self.walk(&node.children, parent)?;
        self.groups.pop();
        Ok(())
    }

    fn add(&mut self, node: &Node, selector: Option<&str>) -> Result<(), Reason> {
        let mut item = String::with_capacity(node.name.len() + node.value.len() + 2);
        write_nested(std::slice::from_ref(node), &mut item);
        let depth = self.groups.len();
        if let Some(last) = self.flats.last_mut()
            && last.slot.is_none()
            && !last.heads.is_empty()
            && last.heads.len() == depth + usize::from(selector.is_some())
            && last.heads.get(depth).map(String::as_str) == selector
            && last.heads[..depth] == self.groups
        {
            let recent = last.items.len().saturating_sub(REPEATS);
            let repeated = last.items[recent..].iter().position(|earlier| *earlier == item);
            if let (Some(at), Kind::Declaration) = (repeated, node.kind) {
                last.items.remove(recent + at);
            }
            last.items.push(item);
            return Ok(());
        }
        let mut heads = Vec::with_capacity(depth + 1);
        heads.extend_from_slice(&self.groups);
        heads.extend(selector.map(String::from));
        self.budget.spend(heads.iter().map(String::len).sum())?;
        self.flats.push(Flat { heads, items: vec![item], slot: None });
        Ok(())
    }
}

/// The head of an `@scope` in a rule, and whether its root has taken that rule's selector.
fn scope(node: &Node, parent: Option<&str>) -> (String, bool) {
    let mut head = String::from(if node.value.is_empty() { "@scope" } else { "@scope " });
    let mut is_limit = false;
    let mut holds_parent = false;
    for token in tokens(&node.value) {
        is_limit |= token.text == "to";
        if token.class != Class::Call || !token.name.is_empty() {
            head += token.text;
            continue;
        }
        let mut selectors = Vec::new();
        for selector in segments(token.arguments, b',') {
            let selector = trimmed(selector);
            let new = match parent {
                _ if is_limit => resolved(selector, ":where(:scope)"),
                Some(parent) if node.kind == Kind::AtRule => nested(selector, parent, false).pop(),
                _ => resolved(selector, parent.unwrap_or(":scope")),
            };
            holds_parent |= new.is_some() && !is_limit;
            selectors.push(new.unwrap_or_else(|| selector.into()));
        }
        head += &call("", &selectors.join(","));
    }
    (head, holds_parent)
}
