//! Turns one name into nested CSS.

use super::order;
use crate::sort::Sort;
use crate::tailwind::css::node::{Budget, Kind, Node, weight};
use crate::tailwind::name::refusal::Refusal;
use crate::tailwind::name::value::{Value, decoded, is_named};
use crate::tailwind::tables::FUNCTIONAL;
use crate::tailwind::text::index::Index;
use crate::tailwind::text::key::push_number;
use crate::tailwind::text::tokens::{between, segments};
use crate::tailwind::theme::functions::substitute_node;
use crate::tailwind::theme::store::Theme;
use crate::tailwind::utilities::builtin;
use crate::tailwind::utilities::custom::{Customs, instantiate};
use crate::tailwind::utilities::request::{Request, modified_color, without_modifier};
use crate::tailwind::variants::parse::Variant;
use crate::tailwind::variants::registry::Variants;
use crate::tailwind::variants::shape::shape;
use crate::tailwind::variants::slots::fill;
use istf_runtime::__private::Reason;
use istf_runtime::__private::guard::contained;
use std::ops::Range;

/// The most bytes of a name. It may hold a `data:` URL.
const NAME: usize = 64 << 10;

#[derive(Default)]
pub struct Design {
    pub theme: Theme,
    pub variants: Variants,
    pub customs: Customs,
    /// The names of `@source not inline()`.
    pub excluded: Index,
    /// Whether every utility is `!important`, though not in `@apply`.
    pub is_important: bool,
}

/// The contents of one rule for a class.
pub struct Built<'n> {
    pub name: &'n str,
    pub order: String,
    pub nodes: Vec<Node>,
}

/// Sorts rules as a sheet has them.
pub fn sort(rules: &mut [Built]) {
    rules.order_by(&|left, right| left.order.cmp(&right.order));
}

/// A utility without its `!`, and whether it had one.
pub fn without_importance(utility: &str) -> (&str, bool) {
    let plain = utility.strip_suffix('!').or_else(|| utility.strip_prefix('!'));
    (plain.unwrap_or(utility), plain.is_some())
}

/// Where `part`, which is a slice of `name`, is in it.
fn range_in(name: &str, part: &str) -> Range<usize> {
    let start = part.as_ptr() as usize - name.as_ptr() as usize;
    start..start + part.len()
}

impl Design {
    /// The variants of `name` from the outside in, without the prefix, and its utility.
    pub fn parts<'n>(&self, name: &'n str) -> Result<(Vec<&'n str>, &'n str), Refusal> {
        if name.len() > NAME {
            return Err(Reason::NAME_TOO_LONG.into());
        }
        let mut variants = segments(name, b':');
        let utility = variants.pop().unwrap_or(name);
        if let Some(prefix) = &self.theme.prefix {
            if variants.first() != Some(&prefix.as_str()) {
                return Err(Refusal::MissingPrefix);
            }
            variants.remove(0);
        }
        Ok((variants, utility))
    }

    /// The rules of `name`, in no order. There is at least one.
    pub fn build<'n>(&self, name: &'n str, is_important: bool) -> Result<Vec<Built<'n>>, Refusal> {
        if self.excluded.has(name) {
            return Err(Refusal::Excluded);
        }
        let (written, utility) = self.parts(name)?;
        let unknown = |refusal| match is_named(name) {
            true => refusal,
            false => contained(name).map_or_else(Refusal::Refused, |()| refusal),
        };
        let mut variants = Vec::new();
        let mut shapes = Vec::new();
        for text in written {
            let found = self.variant(text);
            let (variant, shape) =
                found.ok_or_else(|| unknown(Refusal::UnknownVariant(range_in(name, text))))?;
            variants.push(variant);
            shapes.push(shape);
        }
        let (plain, has_mark) = without_importance(utility);
        let mut budget = Budget::for_name();
        let mut rules = Vec::new();
        let bodies = self.bodies(plain, &mut budget);
        let count = bodies.len();
        for (number, mut nodes) in bodies.into_iter().enumerate() {
            budget.spend(weight(&nodes)?)?;
            let mut order = order::of_variants(&variants, &self.theme);
            order::push_utility(&nodes, name, &mut order);
            push_number(number as u64, 4, &mut order);
            if is_important || has_mark {
                make_important(&mut nodes);
            }
            for shape in shapes.iter_mut().rev() {
                let shape = if number + 1 < count { shape.clone() } else { std::mem::take(shape) };
                nodes = fill(shape, nodes, &mut budget)?;
            }
            if self.substitute(&mut nodes, &mut budget) {
                rules.push(Built { name, order, nodes });
            }
        }
        if rules.is_empty() {
            return Err(unknown(Refusal::UnknownUtility(range_in(name, utility))));
        }
        Ok(rules)
    }

    /// A variant that may stand before a utility, and its CSS.
    pub fn variant(&self, text: &str) -> Option<(Variant<'_>, Vec<Node>)> {
        let variant = Variant::read(text, &self.variants).filter(|it| !it.is_relative())?;
        let shape = shape(&variant, &self.theme)?;
        Some((variant, shape))
    }

    /// The readings of a utility that takes a value.
    pub fn requests<'u>(&self, base: &'u str, modifier: Option<Value>) -> Vec<Request<'u>> {
        Request::all(base, modifier, &|root| {
            let is_functional = |&number: &usize| self.customs.all[number].is_functional;
            FUNCTIONAL.position(root).is_some()
                || self.customs.named(root).iter().any(is_functional)
        })
    }

    /// The CSS of each definition that takes `utility`.
    pub fn bodies(&self, utility: &str, budget: &mut Budget) -> Vec<Vec<Node>> {
        let mut bodies = Vec::new();
        bodies.extend(builtin::fixed(utility, &self.theme));
        for number in self.customs.named(utility) {
            let custom = &self.customs.all[number];
            if !custom.is_functional {
                bodies.push(custom.rule.children.clone());
            }
        }
        let Some((base, modifier)) = without_modifier(utility) else { return bodies };
        if base.starts_with('[') {
            bodies.extend(self.property(base, modifier).map(|node| vec![node]));
            return bodies;
        }
        for request in self.requests(base, modifier) {
            bodies.extend(builtin::functional(&request, &self.theme));
            for number in self.customs.named(request.root) {
                let custom = &self.customs.all[number];
                if custom.is_functional {
                    bodies.extend(instantiate(
                        &custom.rule.children,
                        &request,
                        &self.theme,
                        budget,
                    ));
                }
            }
        }
        bodies
    }

    /// The declaration of `[property:value]`.
    fn property(&self, written: &str, modifier: Option<Value>) -> Option<Node> {
        let (property, value) = between(written, "[", "]")?.split_once(':')?;
        let starts_well = property.starts_with(|c: char| c == '-' || c.is_ascii_lowercase());
        if !starts_well || value.is_empty() || contained(property).is_err() {
            return None;
        }
        let mut value = decoded(value)?;
        if let Some(modifier) = modifier {
            value = modified_color(&value, &modifier, &self.theme)?;
        }
        Some(Node::declaration(property, value))
    }

    /// Replaces the theme's functions, and says whether each has a value.
    pub fn substitute(&self, nodes: &mut [Node], budget: &mut Budget) -> bool {
        nodes.iter_mut().all(|node| {
            substitute_node(node, &self.theme, budget).is_ok()
                && self.substitute(&mut node.children, budget)
        })
    }
}

fn make_important(nodes: &mut [Node]) {
    for node in nodes {
        node.is_important = node.kind == Kind::Declaration;
        if node.kind != Kind::Hoisted {
            make_important(&mut node.children);
        }
    }
}
