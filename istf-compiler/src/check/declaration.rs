//! Checks declarations of properties and descriptors.

use super::value::{self, Owner, Role};
use super::{prose, vendor};
use crate::grammar::generated::PROPERTIES;
use crate::grammar::item::{has_substitution, items};
use crate::grammar::matcher::Matcher;
use crate::grammar::name::is_unchecked;
use crate::grammar::node::{Node, Table, lookup, names};
use crate::parse::tree::Declaration;
use crate::text::diagnostic::Diagnostic;
use crate::text::memo::Memo;
use crate::text::spelling::{closest, did_you_mean, quoted};
use cssparser::Token;

/// What a block may declare.
#[derive(Clone, Copy)]
pub enum Names {
    /// Properties alone.
    Properties,
    /// The descriptors of the at-rule with this name.
    Descriptors(&'static str, Table<Node>),
    /// The descriptors of `@page`, and properties.
    Page(Table<Node>),
}

thread_local! {
    /// Declarations of properties with which nothing is wrong.
    static PASSED: Memo<()> = const { Memo::new() };
}

/// Adds what is wrong with `declaration`, which was parsed from `text`, to `findings`.
pub fn check(
    declaration: &Declaration<'_>,
    text: &str,
    allowed: Names,
    findings: &mut Vec<Diagnostic>,
) {
    let (Names::Properties, Some(key)) = (allowed, declaration.key(text)) else {
        return check_anew(declaration, allowed, findings);
    };
    PASSED.with(|passed| {
        let before = findings.len();
        if passed.get(key).is_none() {
            check_anew(declaration, allowed, findings);
            if findings.len() == before {
                passed.offer(key, &|| ());
            }
        }
    });
}

fn check_anew(declaration: &Declaration<'_>, allowed: Names, findings: &mut Vec<Diagnostic>) {
    let name = &*declaration.name;
    if declaration.value.is_empty() {
        return;
    }
    if is_unchecked(name) {
        return vendor::check(declaration, findings);
    }
    let (descriptors, properties): (Table<Node>, Table<Node>) = match allowed {
        Names::Properties => (&[], PROPERTIES),
        Names::Descriptors(_, descriptors) => (descriptors, &[]),
        Names::Page(descriptors) => (descriptors, PROPERTIES),
    };
    let range = declaration.name_token.range();
    if let Some(grammar) = lookup(descriptors, name).or_else(|| lookup(properties, name)) {
        let role = if properties.is_empty() { Role::Other } else { Role::Property };
        let owner = Owner { name, range, grammar, role };
        let before = findings.len();
        value::check(&owner, declaration.value, findings);
        if findings.len() == before {
            findings.extend(prose::declaration(declaration));
        } else if declaration.value.iter().any(|part| part.token == Token::Colon)
            && has_substitution(declaration.value)
        {
            // The parser has reported the missing `;`, from which the rest follows.
            findings.truncate(before);
        }
        return;
    }
    if declaration.name_token.has_reference() {
        return;
    }
    let written = declaration.name_token.text;
    let message = match allowed {
        Names::Descriptors(rule, _) => {
            format!("unknown descriptor {} in `@{rule}`", quoted(written))
        }
        _ => format!("unknown property {}", quoted(written)),
    };
    let known = || names(descriptors).chain(names(properties));
    let hyphenated = hyphenate(written);
    if hyphenated != name && (known().any(|known| known == hyphenated) || is_vendor(&hyphenated)) {
        let help = format!("CSS joins words with hyphens: `{hyphenated}`");
        return findings.push(Diagnostic::invalid(range, message, help).fix(Some(&hyphenated)));
    }
    // Of two names that are near, the one that takes this value is likelier.
    let value = items(declaration.value);
    let takes_value = |name: &&str| {
        let grammar = lookup(descriptors, name).or_else(|| lookup(properties, name));
        grammar.is_some_and(|grammar| Matcher::default().accepts(grammar, &value))
    };
    let nearest = closest(written, known());
    let runner_up = || closest(written, known().filter(|&name| Some(name) != nearest));
    let meant = nearest.filter(takes_value).or_else(|| runner_up().filter(takes_value)).or(nearest);
    let help = meant.map(did_you_mean).or_else(|| {
        let all: Vec<_> = names(descriptors).map(quoted).collect();
        (properties.is_empty() && all.len() < 12)
            .then(|| format!("it has {}", all.join(", ")).into())
    });
    findings.push(Diagnostic::unknown(range, message, help));
}

/// `backgroundColor` or `background_color` as `background-color`.
fn hyphenate(name: &str) -> String {
    let mut hyphenated = String::new();
    for letter in name.chars() {
        if letter.is_ascii_uppercase() || letter == '_' {
            hyphenated.push('-');
        }
        if letter != '_' {
            hyphenated.push(letter.to_ascii_lowercase());
        }
    }
    hyphenated
}

fn is_vendor(name: &str) -> bool {
    name.starts_with("-webkit-") || name.starts_with("-moz-")
}
