//! Spells a selector list with each vendor's names for its pseudo-classes and pseudo-elements.

use super::browsers::Browsers;
use super::rules::{Rule, components};
use cssparser::Token;
use istf_compiler::tokens::component::Component;

const VENDORS: [&str; 3] = [":-webkit-", ":-moz-", ":-ms-"];

/// The lists that `browsers` need beside `list`. Where one is read, it matches and weighs the same.
pub fn prefixed(list: &str, browsers: &mut Browsers) -> Vec<String> {
    // Only the top level is changed: `:is()` would forgive a name, and `:not()` then match more.
    let Some(parts) = components(list) else { return Vec::new() };
    let lists = VENDORS.iter().filter_map(|vendor| for_vendor(list, &parts, vendor, browsers));
    lists.filter(|other| other != list).collect()
}

fn for_vendor(
    list: &str,
    parts: &[Component<'_>],
    vendor: &str,
    browsers: &mut Browsers,
) -> Option<String> {
    let mut text = String::new();
    let mut copied = 0;
    for (index, name) in parts.iter().enumerate().filter(|(_, part)| part.ident().is_some()) {
        let colons =
            parts[..index].iter().rev().take_while(|part| part.token == Token::Colon).count();
        let pseudo = name.start - colons..name.range().end;
        let Some(form) =
            (colons > 0).then(|| form(&list[pseudo.clone()], vendor, browsers)).flatten()
        else {
            continue;
        };
        // More may follow a vendor's pseudo-element than the standard one.
        if colons > 1 && parts.get(index + 1).is_some_and(|next| next.token != Token::Comma) {
            return None;
        }
        text.extend([&list[copied..pseudo.start], &form]);
        copied = pseudo.end;
    }
    Some(text + &list[copied..])
}

fn form(pseudo: &str, vendor: &str, browsers: &mut Browsers) -> Option<String> {
    let rules = browsers.lowered(&format!("{pseudo}{{top:0}}"))?.needed;
    rules.into_iter().find_map(|rule| match rule {
        Rule::Style(rule) if rule.selector.contains(vendor) => Some(rule.selector),
        _ => None,
    })
}
