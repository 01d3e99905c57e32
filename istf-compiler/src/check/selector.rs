//! Checks pseudo-classes and pseudo-elements, and warns of selectors that mean more than they seem to.

use super::finding::{Finding, Help};
use super::generated::{PSEUDO_CLASSES, PSEUDO_ELEMENTS};
use super::grammar::lists;
use super::name::{closest, did_you_mean, is_unchecked, quoted};
use crate::component::{Component, range_of, trim};
use crate::diagnostic::Diagnostic;
use crate::tree::{Item, Part, PartKind, Pseudo, Selector};
use istf_runtime::Marker;
use std::ops::Range;

/// Adds what is wrong with `selectors` to `findings`.
pub fn check(selectors: &[Selector<'_>], findings: &mut Vec<Finding>) {
    for part in selectors.iter().flat_map(|selector| &selector.parts) {
        match &part.kind {
            _ if findings.len() > super::MAX_FINDINGS => return,
            PartKind::Pseudo(pseudo) => {
                findings.extend(name(pseudo, part).or_else(|| arguments(pseudo)));
                findings.extend(pseudo.forgiven.iter().cloned().map(Finding::from));
                check(pseudo.selectors.as_deref().unwrap_or_default(), findings);
            }
            // The format has a marker for `>>`, so the parser takes it.
            PartKind::Combinator(Marker::DoubledChildCombinator) => {
                let (message, help) =
                    ("browsers drop a rule with `>>`", "for any descendant, write a space");
                findings.push(Finding::slip(range(part), message, help));
            }
            _ => {}
        }
    }
}

fn range(part: &Part<'_>) -> Range<usize> {
    range_of(trim(part.components)).unwrap_or_default()
}

fn name(pseudo: &Pseudo<'_>, part: &Part<'_>) -> Option<Finding> {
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
    if lists(known, name) || pseudo.token.opening().contains(crate::source::REFERENCE) {
        return None;
    }
    let slip = |message: String, help: String| Some(Finding::slip(range(part), message, help));
    if lists(other.2, name) {
        let message = format!("`{colons}{name}` is not a {noun}");
        return slip(message, format!("it is a {}: write `{}{name}`", other.1, other.0));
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
    Some(Finding::unknown(range(part), message, help))
}

fn arguments(pseudo: &Pseudo<'_>) -> Option<Finding> {
    let Pseudo { token, name, .. } = pseudo;
    if !token.is_block() || is_unchecked(name) {
        return None;
    }
    let arguments = trim(&token.children);
    if arguments.is_empty() && pseudo.selectors.is_none() {
        let message =
            format!("`{}{name}()` needs an argument", if pseudo.double_colon { "::" } else { ":" });
        return Some(Finding::slip(token.range(), message, "put one between the parentheses"));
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
        Help::Expected("`odd`, `even`, an integer, or a formula such as `2n + 1`".into()),
        did_you_mean,
    );
    let message = format!("invalid argument {} for `:{name}()`", quoted(&text));
    Some(Finding::slip(range_of(formula).unwrap_or(token.range()), message, help))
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
    let help = match &*pseudo.name {
        "root" | "host" => {
            format!("write `{text} &` for the element inside it, or use `global_css!`")
        }
        _ => format!(
            "write `&{text}` for the element itself, or `& {text}` if descendants are meant"
        ),
    };
    let message = format!("{} selects descendants here, not the element itself", quoted(&text));
    Some(Diagnostic::warning(range(first), message).help(help))
}
