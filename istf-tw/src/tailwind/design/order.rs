//! The key that sorts a rule among all others, from its own name and declarations.
//!
//! Rules sort by their variants, the latest first; then by the properties that they set; then the
//! one with more declarations is first; then by name.

use crate::tailwind::css::node::{Kind, Node};
use crate::tailwind::tables::{RANKS, numeral};
use crate::tailwind::text::index::insert;
use crate::tailwind::text::key::{push_name, push_number};
use crate::tailwind::theme::store::Theme;
use crate::tailwind::variants::parse::Variant;

/// A declaration that names the property to sort a rule by. It never reaches a sheet.
pub const SORT: &str = "--tw-sort";

/// The start of the key.
pub fn of_variants(variants: &[Variant], theme: &Theme) -> String {
    let mut keys: Vec<String> = Vec::new();
    for variant in variants {
        let mut key = String::with_capacity(32);
        key.push('1');
        variant.push_key(theme, &mut key);
        if let Err(at) = keys.binary_search_by(|other| key.cmp(other)) {
            keys.insert(at, key);
        }
    }
    let mut start = String::with_capacity(96);
    for key in keys {
        start += &key;
    }
    start + "0"
}

/// Appends the rest of the key, for a utility's own `nodes`.
pub fn push_utility(nodes: &[Node], name: &str, key: &mut String) {
    let mut ranks: Vec<usize> = Vec::new();
    let mut count = 0_u64;
    let mut is_settled = false;
    let mut levels = vec![nodes];
    let mut next = 0;
    while next < levels.len() {
        for node in levels[next] {
            if matches!(node.kind, Kind::Rule | Kind::AtRule) {
                levels.push(&node.children);
            }
            if node.kind != Kind::Declaration {
                continue;
            }
            count += 1;
            let is_named = node.name == SORT;
            let rank = RANKS.get(if is_named { &node.value } else { &node.name });
            if let (Some(rank), false) = (rank.map(numeral), is_settled) {
                is_settled = is_named;
                insert(rank, &mut ranks);
            }
        }
        next += 1;
    }
    for rank in ranks {
        push_number(rank as u64, 3, key);
    }
    key.push('z');
    push_number(0xfff - count.min(0xfff), 3, key);
    push_name(name, key);
}
