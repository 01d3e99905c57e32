//! Keeps interpolated text in its place.
//!
//! Text is checked twice: alone, so that it can't close a bracket that it didn't open, and within
//! its finished declaration or prelude, because harmless pieces (`/` and `*`) can add up to harm.

use super::escape::is_style_end_tag;
use super::refusal::Reason;
use super::scan::{self, COMMENT, Mark, is_name_byte};
use crate::limits;

/// The [CSS-wide keywords](https://drafts.csswg.org/css-values-4/#common-keywords).
pub const CSS_WIDE: [&str; 6] =
    ["inherit", "initial", "unset", "revert", "revert-layer", "revert-rule"];

/// Checks text that is, or is part of, a value or a prelude.
pub fn contained(text: &str) -> Result<(), Reason> {
    check(text, false, &mut |_| Ok(()))
}

/// Checks a value, or a whole declaration. Only a custom property may hold a `{}` block: after any
/// other name a browser would read the block as a nested rule.
pub(crate) fn value(text: &str, custom_property: bool) -> Result<(), Reason> {
    if is_plain(text) { Ok(()) } else { check(text, custom_property, &mut |_| Ok(())) }
}

/// Whether `text` has no byte that could open or end anything, as most values have none.
#[inline]
pub(crate) fn is_plain(text: &str) -> bool {
    #[cfg(not(target_family = "wasm"))]
    return text.bytes().all(|byte| PLAIN[usize::from(byte)]);
    #[cfg(target_family = "wasm")]
    text.bytes().all(is_plain_byte)
}

const fn is_plain_byte(byte: u8) -> bool {
    is_name_byte(byte) || matches!(byte, b' ' | b'#' | b'%' | b'+'..=b'.' | b':')
}

#[cfg(not(target_family = "wasm"))]
static PLAIN: [bool; 256] = {
    let mut table = [false; _];
    let mut byte = 0;
    while byte < table.len() {
        table[byte] = is_plain_byte(byte as u8);
        byte += 1;
    }
    table
};

/// Checks the whole value of a custom property that stands in for part of another declaration.
pub(crate) fn variable(text: &str) -> Result<(), Reason> {
    let word = text.trim_ascii();
    // An escape could spell any of the keywords.
    let is_escaped_word = word.contains('\\')
        && word
            .bytes()
            .all(|byte| is_name_byte(byte) || byte == b'\\' || byte.is_ascii_whitespace());
    if is_escaped_word || CSS_WIDE.iter().any(|keyword| word.eq_ignore_ascii_case(keyword)) {
        return Err(Reason::NOT_VARIABLE);
    }
    check(text, false, &mut |mark| match (mark.byte, mark.depth) {
        (b'!', 0) => Err(Reason::NOT_VARIABLE),
        _ => Ok(()),
    })
}

/// Checks a whole property name.
pub(crate) fn property(name: &str) -> Result<(), Reason> {
    match name.as_bytes() {
        [] | [b'-'] | [b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..] => Err(Reason::NOT_IDENTIFIER),
        _ => Ok(()),
    }
}

/// Checks an interpolated piece of a property name.
pub(crate) fn property_piece(text: &str) -> Result<(), Reason> {
    if text.bytes().all(is_name_byte) { Ok(()) } else { Err(Reason::NOT_IDENTIFIER) }
}

/// What stands before interpolated selector text.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum After {
    /// `&` or a style's class, whose name the text must not extend.
    Class,
    /// Any other simple selector.
    Simple,
    /// A combinator, or nothing.
    Combinator,
    /// The start of a function's argument, all of which is the text.
    Parenthesis,
}

/// Checks an interpolated piece of a selector.
pub(crate) fn selector_piece(text: &str, after: After) -> Result<(), Reason> {
    let glued = matches!(after, After::Class | After::Simple);
    match text.bytes().next() {
        Some(first) if after == After::Class && (is_name_byte(first) || first == b'\\') => {
            return Err(Reason::LEAVES_SCOPE);
        }
        _ if !glued && text.trim_ascii().is_empty() => return Err(Reason::EMPTY_SELECTOR),
        _ => {}
    }
    // `+` and `~` lead out of the element's subtree, unless the text has first stepped down into it.
    let mut stepped_down = after == After::Combinator;
    let mut inside = after == After::Parenthesis;
    let mut previous_end = 0;
    check(text, false, &mut |mark| {
        let in_compound = mark.at > previous_end || matches!(mark.byte, b'*' | b'[' | b':' | b'.');
        inside |= stepped_down && in_compound;
        previous_end = mark.at + 1;
        match mark.byte {
            b'&' | b'@' => return Err(Reason::LEAVES_SCOPE),
            _ if mark.depth > 0 => {}
            b',' if after != After::Parenthesis => return Err(Reason::SELECTOR_LIST),
            b'+' | b'~' if !inside => return Err(Reason::LEAVES_SCOPE),
            byte => stepped_down |= byte == b'>' || byte.is_ascii_whitespace(),
        }
        Ok(())
    })
}

/// Checks a whole selector list that has interpolated text in it.
pub(crate) fn selector(text: &str) -> Result<(), Reason> {
    // Where declarations may stand, `--a:b{}` is a custom property that swallows what follows.
    match text.trim_ascii_start().as_bytes() {
        [b'\\', ..] | [b'-', b'-' | b'\\', ..] => Err(Reason::LEAVES_SCOPE),
        _ => contained(text),
    }
}

fn check(
    text: &str,
    allow_block: bool,
    visit: &mut dyn FnMut(Mark) -> Result<(), Reason>,
) -> Result<(), Reason> {
    let mut bytes = text.as_bytes();
    while let [byte, rest @ ..] = bytes {
        match byte {
            0 => return Err(Reason::NUL),
            b'<' if is_style_end_tag(bytes) => return Err(Reason::STYLE_END_TAG),
            _ => bytes = rest,
        }
    }
    scan::walk(text, &mut |mark| match (mark.byte, mark.depth) {
        (COMMENT, _) => Err(Reason::COMMENT),
        (b';', 0) => Err(Reason::ENDS_PLACE),
        (b'{', 0) if !allow_block => Err(Reason::ENDS_PLACE),
        (b'(' | b'[' | b'{', limits::DEPTH..) => Err(Reason::TOO_DEEP),
        _ => visit(mark),
    })
}
