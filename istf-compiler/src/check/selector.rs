//! Checks pseudo-classes and pseudo-elements, and warns of selectors that mean more than they seem to.

use crate::config::MOST_FINDINGS;
use crate::grammar::generated::{PSEUDO_CLASSES, PSEUDO_ELEMENTS};
use crate::grammar::name::is_unchecked;
use crate::grammar::node::lists;
use crate::parse::tree::{Item, Part, PartKind, Pseudo, Selector};
use crate::text::diagnostic::{Diagnostic, Remedy};
use crate::text::spelling::{closest, did_you_mean, quoted};
use crate::tokens::component::{Component, range_of, trim};
use istf_runtime::Marker;
use std::ops::Range;

/// Adds what is wrong with `selectors` to `findings`.
pub fn check(selectors: &[Selector<'_>], findings: &mut Vec<Diagnostic>) {
    for part in selectors.iter().flat_map(|selector| &selector.parts) {
        match &part.kind {
            _ if findings.len() > MOST_FINDINGS => return,
            PartKind::Pseudo(pseudo) => {
                findings.extend(name(pseudo, part).or_else(|| arguments(pseudo)));
                findings.extend(pseudo.forgiven.iter().cloned());
                check(pseudo.selectors.as_deref().unwrap_or_default(), findings);
            }
            // The format has a marker for `>>`, so the parser takes it.
            PartKind::Combinator(Marker::DoubledChildCombinator) => {
                let (message, help) =
                    ("browsers drop a rule with `>>`", "for any descendant, write a space");
                findings.push(Diagnostic::invalid(range(part), message, help));
            }
            _ => {}
        }
    }
}

fn range(part: &Part<'_>) -> Range<usize> {
    range_of(trim(part.components)).unwrap_or_default()
}

fn name(pseudo: &Pseudo<'_>, part: &Part<'_>) -> Option<Diagnostic> {
    let bare = &*pseudo.name;
    let (own, other) = match pseudo.double_colon {
        true => (("::", "pseudo-element", PSEUDO_ELEMENTS), (":", "pseudo-class", PSEUDO_CLASSES)),
        false => ((":", "pseudo-class", PSEUDO_CLASSES), ("::", "pseudo-element", PSEUDO_ELEMENTS)),
    };
    let (colons, noun, known) = own;
    let is_function = pseudo.token.is_block();
    if !is_function && lists(known, bare) || is_unchecked(bare) {
        return None;
    }
    let called = format!("{bare}()");
    let name = if is_function { &called } else { bare };
    if lists(known, name) || pseudo.token.opening().contains(crate::text::source::REFERENCE) {
        return None;
    }
    let slip =
        |message: String, help: String| Some(Diagnostic::invalid(range(part), message, help));
    if lists(other.2, name) {
        let message = format!("`{colons}{name}` is not a {noun}");
        let help = format!("it is a {}: write `{}{name}`", other.1, other.0);
        let fix = format!("{}{}", other.0, pseudo.token.text);
        return Some(Diagnostic::invalid(range(part), message, help).fix(Some(&fix)));
    }
    if lists(known, bare) {
        return slip(
            format!("`{colons}{bare}` takes no arguments"),
            "remove the parentheses".into(),
        );
    }
    if lists(known, &called) {
        return slip(
            format!("`{colons}{bare}` needs an argument"),
            format!("write `{colons}{bare}(…)`"),
        );
    }
    let message = format!("unknown {noun} {}", quoted(&format!("{colons}{name}")));
    if bare == "global" {
        return slip(message, "write rules that are not scoped in `global_css!`".into());
    }
    let help = [own, other].into_iter().find_map(|(colons, _, known)| {
        let completed =
            || known.iter().copied().find(|known| known.strip_suffix("-child") == Some(bare));
        let meant = completed().or_else(|| closest(name, known.iter().copied()))?;
        Some(did_you_mean(format!("{colons}{meant}")))
    });
    let unknown = Diagnostic::unknown(range(part), message, help);
    // A suggestion shows no arguments.
    let is_whole = !is_function && !unknown.fix.as_ref().is_some_and(|fix| fix.ends_with(')'));
    Some(if is_whole { unknown } else { unknown.fix(None) })
}

fn arguments(pseudo: &Pseudo<'_>) -> Option<Diagnostic> {
    let Pseudo { token, name, .. } = pseudo;
    if !token.is_block() || is_unchecked(name) {
        return None;
    }
    let arguments = trim(&token.children);
    if arguments.is_empty() && pseudo.selectors.is_none() {
        let message =
            format!("`{}{name}()` needs an argument", if pseudo.double_colon { "::" } else { ":" });
        return Some(Diagnostic::invalid(
            token.range(),
            message,
            "put one between the parentheses",
        ));
    }
    let formula = pseudo.nth.split_last().map_or(arguments, |(_of, formula)| trim(formula));
    if !name.starts_with("nth-") || formula.iter().any(Component::has_reference) {
        return None;
    }
    let text: String = formula.iter().map(|component| component.text).collect();
    let mut parser = cssparser::Parser::new(&text);
    if cssparser::parse_nth(&mut parser).is_ok() && parser.is_exhausted() {
        return None;
    }
    let help = closest(&text, ["odd", "even"]).map_or(
        Remedy::Expected("`odd`, `even`, an integer, or a formula such as `2n + 1`".into()),
        did_you_mean,
    );
    let message = format!("invalid argument {} for `:{name}()`", quoted(&text));
    Some(Diagnostic::invalid(range_of(formula).unwrap_or(token.range()), message, help))
}

/// Warns of each nested selector such as `:hover`, which other libraries read as `&:hover`.
pub fn warn_of_bare_pseudos(
    items: &[Item<'_>],
    is_nested: bool,
    diagnostics: &mut Vec<Diagnostic>,
) {
    for item in items {
        match item {
            Item::Style(rule) => {
                if is_nested {
                    diagnostics.extend(rule.selectors.iter().filter_map(bare_pseudo));
                }
                warn_of_bare_pseudos(&rule.items, true, diagnostics);
            }
            Item::At(rule) => {
                let items = rule.items.as_deref().unwrap_or_default();
                warn_of_bare_pseudos(items, is_nested && rule.scope.is_none(), diagnostics);
            }
            _ => {}
        }
    }
}

fn bare_pseudo(selector: &Selector<'_>) -> Option<Diagnostic> {
    let first = selector.parts.first()?;
    let PartKind::Pseudo(pseudo) = &first.kind else { return None };
    // `:is(h1, h2)` stands for element names, and nobody takes those for the parent.
    let is_group = matches!(&*pseudo.name, "is" | "where" | "scope");
    if is_group || selector.has_parent() || name(pseudo, first).is_some() {
        return None;
    }
    let text: String = first.components.iter().map(|component| component.text).collect();
    let is_outside = matches!(&*pseudo.name, "root" | "host");
    let fix = if is_outside { format!("{text} &") } else { format!("&{text}") };
    let help = match is_outside {
        true => format!("write `{fix}` for the element inside it, or use `global_css!`"),
        false => {
            format!("write `{fix}` for the element itself, or `& {text}` if descendants are meant")
        }
    };
    let message = format!("{} selects descendants here, not the element itself", quoted(&text));
    Some(Diagnostic::ineffective(range(first), message).help(help).fix(Some(&fix)))
}
