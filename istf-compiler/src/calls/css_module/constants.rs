//! The names in Rust of a module's exports.

use crate::modules::Export;
use crate::text::keywords;
use istf_tw::Sort;
use std::collections::{HashMap, HashSet};

/// A name for each of `exports`, whose order decides nothing.
///
/// Where several would be one constant, the others keep their spelling in the CSS.
pub(super) fn names(exports: &[Export]) -> Vec<String> {
    let mut names: Vec<String> = exports.iter().map(|export| upper_case(&export.name)).collect();
    let mut ranked: Vec<usize> = (0..exports.len()).collect();
    ranked.order_by_key(|&at| rank(&exports[at]));
    // A constant can't share the name of the module's function.
    let mut taken = HashSet::from(["stylesheet".to_owned()]);
    ranked.retain(|&at| !taken.insert(names[at].clone()));
    // So that no other spelling takes the name of an export that is an identifier as it stands.
    ranked.order_by_key(|&at| spelled(&exports[at].name) != *exports[at].name);
    let mut last_numbers = HashMap::new();
    for at in ranked {
        let stem = spelled(&exports[at].name);
        let number = last_numbers.entry(stem.clone()).or_insert(1);
        let mut name = stem.clone();
        while is_keyword(&name) || !taken.insert(name.clone()) {
            *number += 1;
            name = format!("{stem}_{number}");
        }
        names[at] = name;
    }
    names
}

/// The lowest has the first claim to a constant.
fn rank(export: &Export) -> (bool, bool, &str) {
    (export.is_transition_class, !export.value.is_class, &export.name)
}

/// `nav-item` or `navItem` as `NAV_ITEM`.
fn upper_case(export: &str) -> String {
    let mut name = String::new();
    let characters: Vec<char> = export.chars().collect();
    for (at, &character) in characters.iter().enumerate() {
        let before = at.checked_sub(1).map(|before| characters[before]);
        let starts_word = before.is_some_and(|before| {
            let ends_acronym = characters.get(at + 1).is_some_and(|next| next.is_lowercase());
            before.is_lowercase() || before.is_numeric() || before.is_uppercase() && ends_acronym
        });
        name.extend((character.is_uppercase() && starts_word).then_some('_'));
        let upper_case: String = character.to_uppercase().collect();
        name.push_str(if fits(character, &upper_case) { &upper_case } else { "_" });
    }
    with_valid_start(name)
}

/// `nav-item` as `nav_item`, and `navItem` as it is.
fn spelled(export: &str) -> String {
    let kept = |character: char| match fits(character, character.encode_utf8(&mut [0; 4])) {
        true => character,
        false => '_',
    };
    with_valid_start(export.chars().map(kept).collect())
}

/// Whether `character`, written as `letters`, can stay in an identifier.
fn fits(character: char, letters: &str) -> bool {
    character.is_ascii_alphanumeric()
        || !character.is_ascii() && character.is_alphabetic() && is_identifier_part(letters)
}

/// Whether Rust takes these letters anywhere in an identifier.
fn is_identifier_part(letters: &str) -> bool {
    let mut characters = letters.chars();
    characters.next().is_some_and(unicode_ident::is_xid_start)
        && characters.all(unicode_ident::is_xid_continue)
}

fn with_valid_start(mut name: String) -> String {
    if name == "_" || !name.starts_with(|first: char| first == '_' || first.is_alphabetic()) {
        name.insert(0, '_');
    }
    name
}

/// In any edition: `gen` is one only since 2024.
fn is_keyword(name: &str) -> bool {
    name == "gen" || keywords::is_keyword(name)
}
