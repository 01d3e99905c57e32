//! Warns of selectors that match nothing, because a pseudo-element stands where only an element can.
//!
//! `&` [never stands for one](https://drafts.csswg.org/css-nesting-1/#nest-selector), and neither
//! does the argument of a pseudo-class.

use crate::grammar::name::is_plain_pseudo_element;
use crate::parse::tree::{Item, Part, PartKind, Pseudo, Selector};
use crate::text::diagnostic::Diagnostic;
use crate::text::spelling::quoted;
use crate::tokens::component::{range_of, trim};
use std::ops::Range;

/// Adds a warning for each such selector in `items`.
pub fn warn_of_dead_selectors(items: &[Item<'_>], diagnostics: &mut Vec<Diagnostic>) {
    block(items, None, diagnostics);
}

/// `parent` is a pseudo-element of the enclosing rule, if each of that rule's selectors has one.
fn block(items: &[Item<'_>], parent: Option<&Pseudo<'_>>, diagnostics: &mut Vec<Diagnostic>) {
    for item in items {
        match item {
            Item::Style(rule) => {
                nested(&rule.selectors, parent, diagnostics);
                arguments(&rule.selectors, diagnostics);
                block(&rule.items, element_of_all(&rule.selectors), diagnostics);
            }
            Item::At(rule) => {
                if let Some(scope) = &rule.scope {
                    nested(&scope.start, parent, diagnostics);
                    for list in [&scope.start, &scope.end] {
                        diagnostics.extend(list.iter().filter_map(element).map(in_scope_prelude));
                        arguments(list, diagnostics);
                    }
                }
                // In `@scope`, `&` is the scoping root.
                let parent = parent.filter(|_| rule.scope.is_none());
                block(rule.items.as_deref().unwrap_or_default(), parent, diagnostics);
            }
            _ => {}
        }
    }
}

fn pseudo<'t, 'a>(part: &'t Part<'a>) -> Option<&'t Pseudo<'a>> {
    match &part.kind {
        PartKind::Pseudo(pseudo) => Some(pseudo),
        _ => None,
    }
}

fn element<'t, 'a>(selector: &'t Selector<'a>) -> Option<&'t Pseudo<'a>> {
    selector.parts.iter().filter_map(pseudo).find(|pseudo| pseudo.is_element())
}

fn element_of_all<'t, 'a>(list: &'t [Selector<'a>]) -> Option<&'t Pseudo<'a>> {
    let first = element(list.first()?)?;
    list.iter().all(|selector| element(selector).is_some()).then_some(first)
}

fn nested(list: &[Selector<'_>], parent: Option<&Pseudo<'_>>, diagnostics: &mut Vec<Diagnostic>) {
    let Some(parent) = parent else { return };
    for selector in list {
        let is_relative =
            !selector.has_parent() || selector.parts.first().is_some_and(is_combinator);
        if is_relative || needs_parent(selector) {
            let message = format!(
                "this selector matches nothing: it is nested in {}, and `&` can't be a pseudo-element",
                quoted(&spelling(parent))
            );
            diagnostics.push(
                Diagnostic::ineffective(range(selector), message).help(remedy(selector, parent)),
            );
        }
    }
}

/// Whether `selector` matches only where its `&` does, as `:not(&)` and `:is(&, a)` don't.
fn needs_parent(selector: &Selector<'_>) -> bool {
    selector.parts.iter().any(|part| match &part.kind {
        PartKind::Parent => true,
        PartKind::Pseudo(Pseudo { name, selectors: Some(list), .. }) => {
            name != "not" && !list.is_empty() && list.iter().all(needs_parent)
        }
        _ => false,
    })
}

fn remedy(selector: &Selector<'_>, parent: &Pseudo<'_>) -> String {
    let name = spelling(parent);
    let mut subject = selector.parts.iter().rev().take_while(|part| !is_combinator(part));
    let is_about_parent = subject.any(|part| matches!(part.kind, PartKind::Parent));
    let after_parent = match &selector.parts[..] {
        [Part { kind: PartKind::Parent, .. }] => {
            return "write its declarations directly in the enclosing rule".into();
        }
        [Part { kind: PartKind::Parent, .. }, next] => pseudo(next),
        _ => None,
    };
    let example = match after_parent {
        Some(next) if next.is_element() || !is_plain_pseudo_element(&parent.name) => {
            format!("&{name}{}", spelling(next))
        }
        Some(next) => format!("&{}{name}", spelling(next)),
        None if !is_about_parent => {
            return format!("move it out of the `{name}` rule, and select from the element itself");
        }
        None if selector.parts.iter().any(is_combinator) => format!(".dark &{name}"),
        None => format!("&.open{name}"),
    };
    format!("move it out of the `{name}` rule, and write the whole selector, as in `{example}`")
}

/// Warns of each pseudo-element in the arguments of the pseudo-classes in `list`, at any depth.
fn arguments(list: &[Selector<'_>], diagnostics: &mut Vec<Diagnostic>) {
    for function in list.iter().flat_map(|selector| &selector.parts).filter_map(pseudo) {
        let inner = function.selectors.as_deref().unwrap_or_default();
        for argument in inner {
            let Some(name) = element(argument).map(spelling) else { continue };
            let outer = spelling(function);
            let message = format!("{} matches nothing in {}", quoted(&name), quoted(&outer));
            let help = format!(
                "write the pseudo-element after the parentheses, in a selector of its own: `…{name}`"
            );
            diagnostics.push(Diagnostic::ineffective(range(argument), message).help(help));
        }
        arguments(inner, diagnostics);
    }
}

fn in_scope_prelude(element: &Pseudo<'_>) -> Diagnostic {
    let name = spelling(element);
    let message = format!("browsers drop `@scope` with {} in its prelude", quoted(&name));
    let help = format!("name the element here, and write `:scope{name}` in the block");
    Diagnostic::ineffective(element.token.range(), message).help(help)
}

fn is_combinator(part: &Part<'_>) -> bool {
    matches!(part.kind, PartKind::Combinator(_))
}

/// Without its arguments, in which a module has replaced the names that the user wrote.
fn spelling(pseudo: &Pseudo<'_>) -> String {
    let colons = if pseudo.double_colon { "::" } else { ":" };
    let arguments = if pseudo.token.is_block() { "(…)" } else { "" };
    format!("{colons}{}{arguments}", pseudo.name)
}

fn range(selector: &Selector<'_>) -> Range<usize> {
    let mut ranges = selector.parts.iter().filter_map(|part| range_of(trim(part.components)));
    let first = ranges.next().unwrap_or_default();
    first.start..ranges.next_back().map_or(first.end, |last| last.end)
}
