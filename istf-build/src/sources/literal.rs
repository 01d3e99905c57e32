//! Follows a string literal from its file to the text that the compiler reads.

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

/// The length of the escape that `text` starts with, and the character that it stands for.
fn escape(text: &str) -> Option<(usize, Option<char>)> {
    let code =
        |digits: &str| char::from_u32(u32::from_str_radix(&digits.replace('_', ""), 16).ok()?);
    let (length, meant) = match text.as_bytes() {
        [b'\\', b'\n', ..] => return Some((text.len() - text[1..].trim_ascii_start().len(), None)),
        [b'\\', b'x', ..] => (4, code(text.get(2..4)?)?),
        [b'\\', b'u', ..] => {
            let end = text.find('}')?;
            (end + 1, code(text.get(3..end)?)?)
        }
        [b'\\', b'n', ..] => (2, '\n'),
        [b'\\', b'r', ..] => (2, '\r'),
        [b'\\', b't', ..] => (2, '\t'),
        [b'\\', b'0', ..] => (2, '\0'),
        [b'\\', sign @ (b'\\' | b'"' | b'\''), ..] => (2, char::from(*sign)),
        _ => return None,
    };
    Some((length, Some(meant)))
}
