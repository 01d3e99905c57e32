//! A table of `istf.toml` as the CSS that it spells, in the manner of twind's objects.

use super::entry::Entry;
use crate::text::diagnostic::Diagnostic;
use istf_runtime::__private::scan::is_name_byte;

/// The contents of a block: a table is a nested rule, and an array gives fallbacks.
pub(super) fn block(table: &Entry<'_>) -> Result<String, Diagnostic> {
    let mut css = String::new();
    for item in table.table()?.iter().flat_map(Entry::items) {
        css += &match item.key {
            ":global" => format!("@global{{{}}}", block(&item)?),
            "@apply" => format!("@apply {};", item.css()?),
            _ if item.value.is_table() => format!("{}{{{}}}", item.key_css()?, block(&item)?),
            _ => format!("{};", declaration(&item)?),
        };
    }
    Ok(css)
}

/// `property:value`, where the key may be in camel case.
pub(super) fn declaration(entry: &Entry<'_>) -> Result<String, Diagnostic> {
    if entry.key.is_empty() || !entry.key.bytes().all(is_name_byte) {
        let error = entry.key_error(format!("`{}` is not a property", entry.key));
        return Err(error.help("a selector or an at-rule takes a table"));
    }
    let mut text = String::new();
    for character in entry.key.chars() {
        if character.is_ascii_uppercase() && !entry.key.starts_with("--") {
            text.extend(['-', character.to_ascii_lowercase()]);
        } else {
            text.push(character);
        }
    }
    Ok(format!("{text}:{}", entry.css()?))
}
