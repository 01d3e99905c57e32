//! What a design token may be, and where it fits.

use istf_compiler::design::{DesignToken, DesignTokens, File};
use istf_compiler::grammar::item::items;
use istf_compiler::grammar::matcher::Matcher;
use istf_compiler::grammar::node::Node;
use istf_compiler::tokens::tokenize;

/// A hover shows no more definitions than this.
const MOST_SHOWN: usize = 12;

/// Whether each item of some value of `token` has a place in one of `grammars`. `None` if the token
/// may be anything.
pub fn fits(
    token: &DesignToken,
    tokens: &DesignTokens,
    grammars: &[&'static Node],
) -> Option<bool> {
    let fits = |value: &str| {
        let components = tokenize(value, &mut Vec::new());
        let items = items(&components);
        let mut matcher = Matcher::default();
        let mut has_place = |grammar, item| matcher.has_place_for(grammar, item);
        grammars
            .iter()
            .any(|grammar| items.iter().all(|item| item.is_open || has_place(grammar, item)))
    };
    Some(tokens.values(token)?.all.iter().any(|(value, _)| fits(value)))
}

/// Its definitions as CSS, each with its place, and then the values that its aliases lead to.
pub fn describe(token: &DesignToken, tokens: &DesignTokens) -> String {
    let mut lines = Vec::new();
    for definition in token.definitions.iter().take(MOST_SHOWN) {
        let file = tokens.file(definition.place);
        let mut place = file.shown.clone();
        if !is_built_in(file) {
            place += &format!(":{}", definition.place.line);
        }
        lines.push(format!("{}: {}; /* {place} */", token.name, definition.written));
    }
    if token.definitions.len() > MOST_SHOWN {
        lines.push(format!("/* and {} more */", token.definitions.len() - MOST_SHOWN));
    }
    let values = tokens.values(token).map(|values| values.all).unwrap_or_default();
    let is_own = |place| token.definitions.iter().any(|own| own.place == place);
    let reached = values.iter().filter(|(_, definition)| !is_own(definition.place));
    let reached = reached.take(MOST_SHOWN);
    lines.extend(reached.map(|(_, definition)| format!("/* = {} */", definition.written)));
    lines.join("\n")
}

/// Tailwind's default theme is in no file that an editor could open.
pub fn is_built_in(file: &File) -> bool {
    file.path.as_os_str().is_empty()
}
