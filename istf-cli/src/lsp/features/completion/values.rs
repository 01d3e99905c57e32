//! Completes a value with what its grammar takes next, and with the tokens that fit.

use super::offer::{Item, Kind, Offer};
use super::popular::{self, USUAL};
use crate::lsp::features::symbol::custom_properties;
use crate::lsp::meaning::{color, token};
use crate::lsp::project::Buffer;
use crate::lsp::syntax::Value;
use istf_compiler::grammar::generated::PROPERTIES;
use istf_compiler::grammar::item::items;
use istf_compiler::grammar::matcher::Matcher;
use istf_compiler::grammar::name::escaped;
use istf_compiler::grammar::node::{Node, Primitive};
use istf_compiler::tokens::tokenize;
use istf_runtime::__private::guard::CSS_WIDE;

/// The properties whose values name others.
const NAMING_PROPERTIES: [&str; 3] = ["transition", "transition-property", "will-change"];

/// After a longer start of a value, whatever its grammar has is offered: each name costs a match.
const MOST_BYTES_MATCHED: usize = 400;

/// The package's own names come after the popular ones, and ahead of the rest.
const OWN: usize = USUAL - 1;

pub fn complete<'b>(buffer: Buffer<'b>, mut offer: Offer<'b>, value: &Value) -> Vec<Item> {
    if offer.typed.trim_start_matches('-').starts_with(|first: char| first.is_ascii_digit()) {
        return Vec::new();
    }
    let is_first = value.before.trim().is_empty();
    let is_judged =
        !is_first && value.before.len() <= MOST_BYTES_MATCHED && gets_through(value, "");
    let rank = |label: &str, example: &str| {
        let rank = if label.starts_with('-') { USUAL + 1 } else { popular::VALUES.of(label) };
        (!is_judged || gets_through(value, example)).then_some(rank)
    };
    let mut takes_color = false;
    for grammar in &value.grammars {
        grammar.any_terminal(&mut |terminal| {
            let functions: &[&str] = match terminal {
                Node::Keywords(keywords) => {
                    for keyword in *keywords {
                        offer.add(*keyword, Kind::Keyword, |label| rank(label, label));
                    }
                    &[]
                }
                Node::Function("url", _) => &["url", "asset"],
                Node::Function(name, _) => std::slice::from_ref(name),
                Node::Numeric(..) => &["calc", "clamp", "min", "max"],
                _ => &[],
            };
            for &name in functions {
                // With `var()` in it, a function fits whatever its arguments must be.
                let example = format!("{}(var(--))", name.replace("asset", "url"));
                offer.add(format!("{name}()"), Kind::Function, |label| rank(label, &example));
            }
            takes_color |= matches!(terminal, Node::Token(Primitive::HexColor));
            false
        });
    }
    offer.add_all(["var()"], Kind::Function, &popular::VALUES);
    if let Some(property) = &value.property {
        if NAMING_PROPERTIES.contains(&&**property)
            && (is_first || value.before.trim_end().ends_with(','))
        {
            offer.add_all(PROPERTIES.iter().map(|row| row.0), Kind::Keyword, &popular::PROPERTIES);
        }
        for keyword in CSS_WIDE.into_iter().filter(|_| is_first) {
            offer.add(keyword, Kind::Keyword, |label| Some(popular::VALUES.of(label) + USUAL / 2));
        }
    }
    if let Some(tokens) = buffer.config().tokens.as_deref() {
        for known in tokens.all() {
            let fits = || {
                value.grammars.is_empty()
                    || token::fits(known, tokens, &value.grammars) != Some(false)
            };
            offer.add(format!("var({})", escaped(&known.name)), Kind::Token, |_| {
                fits().then_some(OWN)
            });
        }
    }
    offer.finish(|item| match item.kind {
        Kind::Token => describe_token(buffer, item),
        Kind::Keyword if takes_color => item.color = color::of_value(&item.label, None),
        _ => {}
    })
}

/// Whether some reading of a grammar takes the value so far, and `next` after it.
fn gets_through(value: &Value, next: &str) -> bool {
    let text = format!("{} {next}", value.before);
    let components = tokenize(&text, &mut Vec::new());
    let items = items(&components);
    // A comma is matched only with something after it.
    let wanted = items.len() - usize::from(items.last().is_some_and(|last| last.is_comma()));
    value.grammars.iter().any(|grammar| {
        let mut matcher = Matcher::default();
        matcher.accepts(grammar, &items) || matcher.furthest >= wanted
    })
}

/// The names in `var()`.
pub fn tokens<'b>(
    buffer: Buffer<'b>,
    mut offer: Offer<'b>,
    grammars: &[&'static Node],
) -> Vec<Item> {
    add_tokens(buffer, &mut offer, grammars);
    offer.finish(|item| describe_token(buffer, item))
}

/// Adds the buffer's own custom properties, and then the tokens, of which those that fit come first.
pub fn add_tokens(buffer: Buffer<'_>, offer: &mut Offer<'_>, grammars: &[&'static Node]) {
    let tokens = buffer.config().tokens.as_deref();
    for own in custom_properties(buffer) {
        offer.add(escaped(&own.name), Kind::Token, |_| Some(0));
    }
    let Some(tokens) = tokens else { return };
    for known in tokens.all() {
        offer.add(escaped(&known.name), Kind::Token, |_| {
            match token::fits(known, tokens, grammars) {
                Some(true) => Some(1),
                None => Some(2),
                // It may still fit within a calculation or a colour.
                Some(false) => Some(3),
            }
        });
    }
}

fn describe_token(buffer: Buffer<'_>, item: &mut Item) {
    let name = item.label.trim_start_matches("var(").trim_end_matches(')');
    let Some(tokens) = buffer.config().tokens.as_deref() else { return };
    let Some(known) = tokens.get(&name.replace('\\', "")) else { return };
    item.color = color::of_value(&format!("var({name})"), Some(tokens));
    item.detail = known.definitions.first().map(|first| first.written.clone());
    item.css = Some(token::describe(known, tokens));
}
