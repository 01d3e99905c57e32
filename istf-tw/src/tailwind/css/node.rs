//! The tree of a stylesheet.

use super::mistake::Place;
use crate::tailwind::text::escape::trimmed;
use istf_runtime::__private::{Reason, limits};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Declaration,
    Rule,
    AtRule,
    /// An `@scope` that a variant wrote, which holds the utility's selector instead of extending it.
    VariantScope,
    /// A comment that starts with `!`.
    Licence,
    /// Its children belong at the top level of the sheet.
    Hoisted,
    /// Stands for the `@property` rules in this row of the table of registrations.
    Uses(usize),
    /// Where the utilities go.
    Utilities,
    /// Where the theme's variables go.
    Theme,
}

#[derive(Clone)]
pub struct Node {
    pub kind: Kind,
    /// The property, the selector, the comment, or the at-rule's name with its `@`.
    pub name: String,
    /// The declaration's value, or the at-rule's prelude.
    pub value: String,
    pub is_important: bool,
    pub children: Vec<Node>,
    /// Where the text before its block is, if a file of the project has it.
    pub place: Option<Place>,
}

impl Node {
    pub fn new(kind: Kind, name: String, value: String, children: Vec<Self>) -> Self {
        Self { kind, name, value, is_important: false, children, place: None }
    }

    pub fn marker(kind: Kind, children: Vec<Self>) -> Self {
        Self::new(kind, String::new(), String::new(), children)
    }

    pub fn declaration(property: &str, value: String) -> Self {
        Self::new(Kind::Declaration, property.into(), value, Vec::new())
    }

    pub fn rule(selector: String, children: Vec<Self>) -> Self {
        Self::new(Kind::Rule, selector, String::new(), children)
    }

    pub fn at_rule(name: &str, prelude: String, children: Vec<Self>) -> Self {
        Self::new(Kind::AtRule, name.into(), prelude, children)
    }

    /// The rule or at-rule that has `head` before its block.
    pub fn block(head: &str, children: Vec<Self>) -> Self {
        let Some(rest) = head.strip_prefix('@') else { return Self::rule(head.into(), children) };
        let is_name = |c: char| c.is_alphanumeric() || c == '-' || c == '_';
        let prelude = rest.trim_start_matches(is_name);
        Self::at_rule(&head[..head.len() - prelude.len()], trimmed(prelude).into(), children)
    }

    /// Where a variant puts what it applies to.
    pub fn slot() -> Self {
        Self::at_rule("@slot", String::new(), Vec::new())
    }

    pub fn is_at(&self, name: &str) -> bool {
        self.kind == Kind::AtRule && self.name == name
    }

    /// The text before its block.
    pub fn head(&self) -> String {
        let gap = if self.value.is_empty() { "" } else { " " };
        [&self.name, gap, &self.value].concat()
    }

    /// A copy with other children.
    pub fn with(&self, children: Vec<Self>) -> Self {
        Self::new(self.kind, self.name.clone(), self.value.clone(), children)
    }
}

/// Calls `visit` for each node, a parent before its children.
pub fn each<'n>(nodes: &'n [Node], visit: &mut dyn FnMut(&'n Node)) {
    for node in nodes {
        visit(node);
        each(&node.children, visit);
    }
}

/// About the bytes of memory that `nodes` take, if they nest within the limit.
pub fn weight(nodes: &[Node]) -> Result<usize, Reason> {
    fn within(nodes: &[Node], depth: usize) -> Result<usize, Reason> {
        let mut sum = 0;
        for node in nodes {
            if depth == 0 {
                return Err(Reason::TOO_DEEP);
            }
            sum += 64 + node.name.len() + node.value.len() + within(&node.children, depth - 1)?;
        }
        Ok(sum)
    }
    // Declarations are one level below the deepest rule.
    within(nodes, limits::DEPTH + 1)
}

/// What may still be made. Variants and `@apply` multiply their input.
pub struct Budget(usize);

impl Budget {
    pub fn for_name() -> Self {
        Self(limits::VALUE)
    }

    pub fn for_sheet() -> Self {
        Self(limits::OUTPUT)
    }

    /// For all that the directives of a project stand for.
    pub fn for_directives() -> Self {
        Self(16 << 20)
    }

    /// For CSS whose size has been checked.
    pub fn unlimited() -> Self {
        Self(usize::MAX)
    }

    pub fn spend(&mut self, bytes: usize) -> Result<(), Reason> {
        let Some(left) = self.0.checked_sub(bytes) else {
            self.0 = 0;
            return Err(Reason::TOO_MUCH_CSS);
        };
        self.0 = left;
        Ok(())
    }

    pub fn is_spent(&self) -> bool {
        self.0 == 0
    }
}
