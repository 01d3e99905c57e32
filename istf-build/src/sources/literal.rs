//! Follows a string literal from its file to the text that the compiler reads.

use istf_compiler::read::literal::escape;
use istf_compiler::text::edit_map::{EditMap, Replacement};
use istf_compiler::text::source::preprocessing;
use std::ops::Range;

/// The way from `file` to the preprocessed value of the literal at `token`.
pub fn map(file: &str, token: Range<usize>) -> EditMap {
    let written = &file[token.clone()];
    let is_raw = written.starts_with('r');
    let mut at = token.start + written.find('"').map_or(0, |quote| quote + 1);
    let mut replacements = vec![Replacement { old: 0..at, new: 0..0 }];
    let mut value = String::new();
    while let Some(first) = file[at..token.end].chars().next() {
        let escape = Some(&file[at..token.end]).filter(|_| !is_raw).and_then(escape);
        let Some((length, meant)) = escape else {
            value.push(first);
            at += first.len_utf8();
            continue;
        };
        let start = value.len();
        value.extend(meant);
        replacements.push(Replacement { old: at..at + length, new: start..value.len() });
        at += length;
    }
    EditMap::new(replacements).then(preprocessing(&value))
}
