//! Reads `_` as a space in a value in brackets, wherever it isn't part of a name.

use super::arbitrary::unit;
use istf_runtime::__private::scan::is_name_byte;

/// The functions whose first argument is a name or a path.
const NAMING: [&str; 7] = ["attr", "counter", "element", "env", "paint", "theme", "var"];

/// Whether a value may hold names that its author has made up, such as a grid line's.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Names {
    Authors,
    KeywordsOnly,
}

/// `text` with its spaces. Strings, URLs, `[line_names]`, `--custom_names` and `\_` stay.
pub(crate) fn spaced(text: &str, names: Names) -> String {
    let mut out = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let word = rest.bytes().take_while(|&byte| is_word_byte(byte)).count();
        let length = match first {
            '\\' => 1 + rest[1..].chars().next().map_or(0, char::len_utf8),
            '\'' | '"' => length_through(rest, first),
            '[' => length_through(rest, ']'),
            '(' if calls(&out, "url") && !rest[1..].starts_with(['\'', '"']) => {
                length_through(rest, ')')
            }
            _ => word.max(1),
        };
        let piece;
        (piece, rest) = rest.split_at(length);
        if word == 0 {
            out.push_str(piece);
        } else {
            push_word(piece, names, &mut out);
        }
    }
    out
}

/// The length of `text` up to and with the `end` that closes its first character.
fn length_through(text: &str, end: char) -> usize {
    let mut is_escaped = false;
    let closes = |character| {
        let was_escaped = is_escaped;
        is_escaped = character == '\\' && !was_escaped;
        character == end && !was_escaped
    };
    text[1..].find(closes).map_or(text.len(), |at| at + 2)
}

fn is_word_byte(byte: u8) -> bool {
    is_name_byte(byte) || matches!(byte, b'.' | b'#' | b'%')
}

/// Whether `text` ends in the name of this function.
fn calls(text: &str, function: &str) -> bool {
    let start = text.len().saturating_sub(function.len());
    text.as_bytes()[start..].eq_ignore_ascii_case(function.as_bytes())
}

fn push_word(word: &str, names: Names, out: &mut String) {
    let follows_separator = out.ends_with([',', '/', ')', ']', '+', '*', '\'', '"']);
    let name = if follows_separator { word.trim_start_matches('_') } else { word };
    let is_argument =
        out.strip_suffix('(').is_some_and(|call| NAMING.iter().any(|name| calls(call, name)));
    let is_identifier = name.trim_start_matches(['-', '_']).starts_with(char::is_alphabetic)
        && !name.contains(['.', '#', '%']);
    let is_authors = names == Names::Authors && is_identifier && !name.starts_with("span_");
    if is_argument || name.starts_with("--") || is_authors {
        let kept = if is_authors { name.trim_end_matches('_') } else { name };
        out.extend((name.len() < word.len()).then_some(' '));
        out.push_str(kept);
        out.extend((kept.len() < name.len()).then_some(' '));
    } else {
        out.extend(word.chars().map(|character| if character == '_' { ' ' } else { character }));
    }
}

/// Whether an animation has a time among its words, and so is more than one name.
pub(crate) fn has_time(text: &str) -> bool {
    text.split(['_', ',']).any(|word| matches!(unit(word), Some("s" | "ms")))
}

/// A list of font families in which each name with a `_` is followed by the same with spaces.
/// Either may be the font's, and a browser skips the other.
pub(crate) fn with_spaced_families(list: &str) -> String {
    let mut out = String::with_capacity(2 * list.len());
    for family in list.split(',') {
        out.extend([if out.is_empty() { "" } else { "," }, family]);
        let name = family.trim_ascii();
        let name = name.strip_prefix('\'').and_then(|name| name.strip_suffix('\'')).unwrap_or(name);
        if name.contains('_') && name.bytes().all(is_name_byte) && !name.starts_with("--") {
            out.push_str(",'");
            out.extend(
                name.chars().map(|character| if character == '_' { ' ' } else { character }),
            );
            out.push('\'');
        }
    }
    out
}
