//! Checks a value against its grammar, and finds the components at fault.

use super::misfit::{self, Mismatch};
use super::{arrangement, open};
use crate::config::MOST_FINDINGS;
use crate::grammar::item::{Item, items};
use crate::grammar::matcher::{MAX_DEPTH, Matcher, channels};
use crate::grammar::name::is_css_wide;
use crate::grammar::node::Node;
use crate::text::diagnostic::{Diagnostic, Remedy};
use crate::tokens::component::Component;
use cssparser::Token;
use std::ops::Range;

/// What sort of thing a value belongs to.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// A property, which takes `inherit` and the like.
    Property,
    /// A function or a bracket.
    Function,
    /// A descriptor, a feature or an at-rule.
    Other,
}

/// Whose value it is.
pub struct Owner<'n> {
    /// Its name as a message should give it.
    pub name: &'n str,
    /// What to point at if the value is empty.
    pub range: Range<usize>,
    pub grammar: &'static Node,
    pub role: Role,
}

/// Adds what is wrong with `value` to `findings`.
pub fn check(owner: &Owner<'_>, value: &[Component<'_>], findings: &mut Vec<Diagnostic>) {
    let items = items(value);
    let mut matcher = Matcher::default();
    if matcher.accepts(owner.grammar, &items) {
        return open::check(owner.grammar, value, findings);
    }
    if owner.role == Role::Property
        && matches!(&items[..], [only] if only.is_ident() && is_css_wide(&only.name))
    {
        return;
    }
    let mismatch = Mismatch {
        name: owner.name,
        range: owner.range.clone(),
        grammars: &[owner.grammar],
        role: owner.role,
    };
    explain(&mismatch, &items, &mut matcher, 0, findings);
}

/// Says why `items` fit none of the grammars of `mismatch`: some have no place in it, or else they
/// are badly arranged.
fn explain(
    mismatch: &Mismatch<'_>,
    items: &[Item<'_>],
    matcher: &mut Matcher,
    depth: usize,
    findings: &mut Vec<Diagnostic>,
) {
    if let Some(finding) = items.windows(2).find_map(|pair| misfit::detached_unit(mismatch, pair)) {
        return findings.push(finding);
    }
    let mut is_explained = false;
    for (index, item) in
        items.iter().enumerate().filter(|(_, item)| !item.is_open && !item.is_comma())
    {
        if findings.len() > MOST_FINDINGS {
            return;
        }
        if mismatch.grammars.iter().any(|grammar| matcher.has_place_for(grammar, item)) {
            continue;
        }
        let inner = argument_grammars(mismatch.grammars, item);
        let mut own = Vec::new();
        if inner.is_empty() || depth == MAX_DEPTH {
            own.push(misfit::explain(mismatch, items, index, matcher));
        } else {
            explain_arguments(&inner, item, matcher, depth, &mut own);
        }
        // What follows an error may only be its consequence, unless it has a remedy of its own.
        own.retain(|finding| !is_explained || has_correction(finding));
        findings.append(&mut own);
        is_explained = true;
    }
    if !is_explained {
        findings.push(arrangement::explain(mismatch, items, matcher));
    }
}

fn explain_arguments(
    grammars: &[&'static Node],
    function: &Item<'_>,
    matcher: &mut Matcher,
    depth: usize,
    findings: &mut Vec<Diagnostic>,
) {
    let component = function.component;
    let name =
        if function.is_function() { format!("{})", component.opening()) } else { "[…]".into() };
    let mismatch =
        Mismatch { name: &name, range: component.range(), grammars, role: Role::Function };
    let arguments = items(&component.children);
    let outer = std::mem::replace(&mut matcher.channels, channels(&function.name, &arguments));
    explain(&mismatch, &arguments, matcher, depth + 1, findings);
    matcher.channels = outer;
}

/// The grammars that `grammars` give the contents of this function or bracket.
fn argument_grammars(grammars: &[&'static Node], item: &Item<'_>) -> Vec<&'static Node> {
    let mut found: Vec<&'static Node> = Vec::new();
    for grammar in grammars {
        grammar.any_terminal(&mut |terminal| {
            let contents = match (terminal, &item.component.token) {
                (&Node::Function(name, contents), Token::Function(_)) if name == item.name => {
                    contents
                }
                (&Node::Brackets(contents), Token::SquareBracketBlock) => contents,
                _ => return false,
            };
            if !found.iter().any(|known| std::ptr::eq(*known, contents)) {
                found.push(contents);
            }
            false
        });
    }
    found
}

/// Whether the remedy is a correction, rather than a description of the grammar.
fn has_correction(finding: &Diagnostic) -> bool {
    matches!(finding.remedy, Some(Remedy::Meant(_) | Remedy::Advice(_)))
}
