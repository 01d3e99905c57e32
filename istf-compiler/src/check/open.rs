//! Checks the components that the matcher takes on trust, `var()` and references, as far as can be
//! known.

use super::misfit::{closest_unit, unknown_unit};
use crate::grammar::name::lower_case;
use crate::grammar::node::{Node, Primitive};
use crate::grammar::quantity::{all_units, measured_by};
use crate::text::diagnostic::Diagnostic;
use crate::text::source::REFERENCE;
use crate::text::spelling::{did_you_mean, quoted};
use crate::tokens::component::{Component, significant};
use cssparser::Token;

/// Adds what is wrong in the open components of `value` to `findings`.
pub fn check(grammar: &'static Node, value: &[Component<'_>], findings: &mut Vec<Diagnostic>) {
    for component in value {
        match component.token {
            Token::Ident(_) => findings.extend(unit_after_reference(grammar, component)),
            Token::Function(_) => check_variables(component, findings),
            _ => {}
        }
    }
}

fn check_variables(block: &Component<'_>, findings: &mut Vec<Diagnostic>) {
    if block.is_function("var") {
        findings.extend(variable(block));
        findings.extend(block.children.iter().filter_map(fallback_unit));
    }
    for inner in block.children.iter().filter(|child| child.is_block()) {
        check_variables(inner, findings);
    }
}

fn variable(function: &Component<'_>) -> Option<Diagnostic> {
    let mut arguments = significant(&function.children);
    let Some(name) = arguments.next() else {
        let help = "name a custom property: `var(--name)`";
        return Some(Diagnostic::invalid(function.range(), "`var()` is empty", help));
    };
    if name.has_reference() || name.is_block() {
        return None;
    }
    if !name.ident().is_some_and(|name| name.starts_with("--")) {
        let message = format!("{} is not a custom property", quoted(name.text));
        let help = did_you_mean(format!("var(--{})", name.text.trim_start_matches('-')));
        return Some(Diagnostic::invalid(name.range(), message, help));
    }
    let next = arguments.next().filter(|next| next.text != "," && !next.has_reference())?;
    let message = format!("unexpected {} in `var()`", quoted(next.text));
    Some(Diagnostic::invalid(next.range(), message, "a comma goes before the fallback"))
}

fn fallback_unit(component: &Component<'_>) -> Option<Diagnostic> {
    let Token::Dimension { unit, .. } = &component.token else { return None };
    let unit = lower_case(unit);
    (measured_by(&unit).is_none() && !component.has_reference())
        .then(|| unknown_unit(component, &unit, &[]))
}

/// `${width}pxx`: letters after a reference that can end no unit, keyword, name or hex colour.
fn unit_after_reference(grammar: &'static Node, ident: &Component<'_>) -> Option<Diagnostic> {
    let written = ident.text.strip_prefix(REFERENCE)?;
    let suffix = lower_case(written);
    if all_units().any(|unit| unit.ends_with(&*suffix))
        || !suffix.bytes().all(|byte| byte.is_ascii_lowercase())
        || suffix.bytes().all(|byte| byte.is_ascii_hexdigit())
        || may_end_a_name(grammar, &suffix)
    {
        return None;
    }
    let help = did_you_mean(format!("${{…}}{}", closest_unit(&suffix, &[])?));
    Some(
        Diagnostic::unknown(ident.range(), format!("unknown unit `{written}`"), Some(help))
            .fix(None),
    )
}

fn may_end_a_name(grammar: &'static Node, suffix: &str) -> bool {
    use Primitive::{CustomIdent, DashedIdent, Ident};
    grammar.any_terminal(&mut |terminal| match terminal {
        Node::Keywords(keywords) => keywords.iter().any(|keyword| keyword.ends_with(suffix)),
        _ => matches!(terminal, Node::Token(Ident | CustomIdent | DashedIdent)),
    })
}
