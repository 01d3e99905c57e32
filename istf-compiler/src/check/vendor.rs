//! Finds misspellings in declarations for WebKit. A vendor's names and values are otherwise its own.

use super::value::{self, Owner, Role};
use crate::grammar::generated::PROPERTIES;
use crate::grammar::node::lookup;
use crate::parse::tree::Declaration;
use crate::text::diagnostic::{Category, Diagnostic, Remedy};
use crate::text::spelling::{self, did_you_mean, quoted};

/// With `-webkit-`, these take no keyword that is near a standard one.
const ALIASES: [&str; 12] = [
    "animation",
    "appearance",
    "backdrop-filter",
    "backface-visibility",
    "box-decoration-break",
    "filter",
    "mask-image",
    "mask-size",
    "print-color-adjust",
    "transform",
    "transition",
    "user-select",
];

/// Adds a misspelt `-webkit-`, or the misspelt words in the value of an alias, to `findings`.
pub fn check(declaration: &Declaration<'_>, findings: &mut Vec<Diagnostic>) {
    let (name, range) = (&*declaration.name, declaration.name_token.range());
    let Some((vendor, rest)) = name.strip_prefix('-').and_then(|name| name.split_once('-')) else {
        return;
    };
    if vendor != "webkit" {
        if matches!(vendor.len(), 5..=7)
            && !declaration.name_token.has_reference()
            && spelling::distance(vendor, "webkit") == 1
        {
            let message = format!("unknown vendor prefix {}", quoted(&format!("-{vendor}-")));
            let help = did_you_mean(format!("-webkit-{rest}"));
            findings.push(Diagnostic::unknown(range, message, Some(help)));
        }
    } else if let Some(grammar) = lookup(PROPERTIES, rest).filter(|_| ALIASES.contains(&rest)) {
        let mut own = Vec::new();
        let owner = Owner { name, range, grammar, role: Role::Property };
        value::check(&owner, declaration.value, &mut own);
        let is_near_miss = |found: &Diagnostic| {
            found.category == Category::Unknown && matches!(found.remedy, Some(Remedy::Meant(_)))
        };
        findings.extend(own.into_iter().filter(is_near_miss));
    }
}
