//! Decodes a file [as a browser does](https://drafts.csswg.org/css-syntax-3/#input-byte-stream),
//! except that bytes which fit no declared encoding are an error.

mod decoders;
mod table;
#[cfg(test)]
mod tests;

use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::place::Excerpt;
use crate::text::source::preprocess;
use decoders::{UTF_8, UTF_16BE, UTF_16LE};

/// A line for each encoding that a stylesheet can declare: its name, and its labels.
const LABELS: &str = include_str!("generated/labels.txt");

/// How a rule that declares an encoding starts, byte for byte.
const CHARSET: &[u8] = b"@charset \"";

/// How many bytes a browser searches for that rule.
const SNIFFED: usize = 1024;

/// The remedy that holds for a file in any language.
pub(super) const SAVE_AS_UTF_8: &str = "save it as UTF-8";

/// The text of a CSS file, or why it has none.
pub fn decode(bytes: &[u8]) -> Result<String, Diagnostic<()>> {
    let mark = Some("its byte-order mark");
    let (encoding, body, declared_by) = match bytes {
        [0xef, 0xbb, 0xbf, body @ ..] => (UTF_8, body, mark),
        [0xfe, 0xff, body @ ..] => (UTF_16BE, body, mark),
        [0xff, 0xfe, body @ ..] => (UTF_16LE, body, mark),
        _ => match charset(bytes) {
            Some(encoding) => (encoding, bytes, Some("its `@charset` rule")),
            None => (UTF_8, bytes, None),
        },
    };
    if body.starts_with(&[0, 0]) || encoding == UTF_8 && is_wide(body) {
        let message = "it looks like UTF-32, or UTF-16 without a byte-order mark";
        return Err(Diagnostic::error(Category::Encoding, (), message).help(SAVE_AS_UTF_8));
    }
    let mut text = String::with_capacity(body.len());
    if decoders::decode(encoding, body, &mut text).is_some() {
        return Ok(text);
    }
    let text = preprocess(&text);
    let Excerpt { line, column, .. } = Excerpt::new(&text, text.len()..text.len());
    let mut message = format!("the bytes at line {line}, column {column} are not {encoding}");
    let other_remedy = match declared_by {
        Some(declaration) => {
            message += &format!(", which {declaration} declares");
            ""
        }
        None if mentions_charset(bytes) => {
            "; `@charset` counts only at the very start, with a known encoding, and spelt exactly as \
             in `@charset \"windows-1252\";`"
        }
        None => ", or start it with its encoding, as in `@charset \"windows-1252\";`",
    };
    Err(Diagnostic::error(Category::Encoding, (), message)
        .help([SAVE_AS_UTF_8, other_remedy].concat()))
}

/// The name of the encoding that a `@charset` rule gives to `bytes`. A rule that can be read as ASCII is
/// not in UTF-16, whatever it says.
pub fn charset(bytes: &[u8]) -> Option<&'static str> {
    let (start, rest) = bytes.split_at_checked(CHARSET.len())?;
    if !start.eq_ignore_ascii_case(CHARSET) {
        return None;
    }
    let label = rest.split(|&byte| byte == b'"').next()?;
    let rule = [CHARSET, label, b"\";"].concat();
    let is_exact = rule.len() <= SNIFFED && bytes.starts_with(&rule);
    // Browsers pass over any other spelling. Where the bytes can't be UTF-8, they would lose the
    // characters, and the label is the only word on what those are.
    if is_exact || str::from_utf8(bytes).is_err() { labelled(label) } else { None }
}

fn labelled(label: &[u8]) -> Option<&'static str> {
    let label = format!(" {} ", str::from_utf8(label.trim_ascii()).ok()?.to_ascii_lowercase());
    let is_one_word = label.matches(' ').count() == 2;
    let line = LABELS.lines().find(|line| is_one_word && format!("{line} ").contains(&label))?;
    line.split(' ').next()
}

/// Whether a file that declares no encoding looks as if it tried to.
fn mentions_charset(bytes: &[u8]) -> bool {
    let start = &bytes[..bytes.len().min(SNIFFED)];
    start.windows(8).any(|word| word.eq_ignore_ascii_case(b"@charset"))
}

/// Whether the first character, which in CSS is nearly always ASCII, takes more than one byte.
fn is_wide(bytes: &[u8]) -> bool {
    matches!(bytes, [0, _, 0, _, ..] | [_, 0, _, 0, ..])
}
