//! Answers the dotted paths of Tailwind 3 in `theme()`, such as `colors.red.500`.

use super::store::Theme;
use crate::tailwind::tables::{PATHS, cut};
use crate::tailwind::text::tokens::segments;

/// The keys of a path, which has `[2.5]` for one with a dot.
fn keys(path: &str) -> Vec<&str> {
    let mut keys = Vec::new();
    for piece in segments(path, b'.') {
        keys.extend(piece.split(['[', ']']).filter(|key| !key.is_empty()));
    }
    keys
}

fn dashed(name: &str) -> String {
    let mut out = String::new();
    for character in name.chars() {
        if character.is_ascii_uppercase() {
            out.push('-');
        }
        out.push(character.to_ascii_lowercase());
    }
    out
}

/// What a variable's name has after its namespace, for these keys.
fn ending(keys: &[&str]) -> String {
    let mut out = String::new();
    for (at, key) in keys.iter().enumerate() {
        match (*key, at + 1 == keys.len()) {
            ("DEFAULT", true) => {}
            // A font size is a pair, whose second part holds its companions.
            ("1", false) => out.push('-'),
            ("lineHeight", _) => out += "-line-height",
            _ => out += &["-", &key.replace('.', "_")].concat(),
        }
    }
    out
}

/// The value that Tailwind 3 had for `key` in a section's `row`.
fn old_value(row: &'static str, key: &str) -> Option<&'static str> {
    let (extended, values) = cut(cut(row, b'\t').1, b'\t');
    let own = values.split('\t').map(|pair| cut(pair, b'=')).find(|pair| pair.0 == key);
    own.map(|pair| pair.1).or_else(|| old_value(PATHS.get(extended)?, key))
}

pub fn lookup<'t>(theme: &'t Theme, path: &str) -> Option<&'t str> {
    let keys = keys(path);
    let (section, keys) = keys.split_first()?;
    let row = PATHS.get(section);
    let own = dashed(section);
    let ending = ending(keys);
    let mut namespaces = row.map_or(own.as_str(), |row| cut(row, b'\t').0).split(' ');
    let entry = namespaces.find_map(|namespace| theme.get(&["--", namespace, &ending].concat()));
    let entry = entry.or_else(|| theme.get(&["--default-", &own, &ending].concat()));
    let key = if keys.is_empty() { "DEFAULT".into() } else { keys.join(".") };
    let old = row.and_then(|row| old_value(row, &key));
    let winner = old.and_then(|old| old.strip_prefix('!'));
    match entry {
        Some(entry) if winner.is_none() || !entry.options.is_default => Some(&entry.value),
        _ => winner.or(old),
    }
}
