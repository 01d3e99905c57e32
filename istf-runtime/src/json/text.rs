//! Checks that a marker's text stays in its place, alone and beside any other that passes.

use super::lexer::MarkerText;
use crate::css::refusal::Reason;
use crate::css::scan::{self, COMMENT, Mark, is_name_byte};
use crate::css::{escape, guard};
use crate::limits;

/// The bytes that can't open, close or end anything.
const INERT: [bool; 256] = {
    let mut table = [true; 256];
    let mut rest: &[u8] = b"\0\"'()[]{};\\/<&@,";
    while let [byte, after @ ..] = rest {
        table[*byte as usize] = false;
        rest = after;
    }
    table
};

#[inline]
fn is_inert(text: &str) -> bool {
    text.bytes().all(|byte| INERT[usize::from(byte)])
}

/// Checks a value. Unlike interpolated text it may hold a whole comment, as custom properties do.
#[inline]
pub(super) fn value(text: &mut MarkerText<'_>, custom_property: bool) -> Result<(), &'static str> {
    if is_inert(text) {
        return Ok(());
    }
    walk(text, &mut |mark| match (mark.byte, mark.depth) {
        (b'{', 0) if !custom_property => Err(Reason::ENDS_PLACE),
        _ => Ok(()),
    })
}

/// Whether a whole value starts with a block and has no other, as `{var(--a)}` does. At worst a
/// browser takes that for a rule with the selector `name:`, and drops it.
pub(super) fn starts_with_only_block(text: &str) -> bool {
    let mut visit = |mark: Mark| match (mark.byte, mark.depth, mark.at) {
        (b'{', 0, 1..) => Err(Reason::ENDS_PLACE),
        _ => Ok(()),
    };
    text.starts_with('{') && scan::walk(text, &mut visit).is_ok()
}

/// Checks a prelude, or a piece of one.
pub(super) fn prelude(text: &str) -> Result<(), &'static str> {
    guard::contained(text).map_err(Reason::message)
}

/// What a selector's text has beside it.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Beside {
    /// Nothing: it is a whole selector of a rule that no style rule encloses.
    Nothing,
    /// The start of a function's argument.
    Parenthesis,
    /// Other pieces, or the selector of an enclosing rule.
    Pieces,
}

/// Checks a selector, or a piece of one.
#[inline]
pub(super) fn selector(text: &mut MarkerText<'_>, beside: Beside) -> Result<(), &'static str> {
    if text.trim_ascii().is_empty() {
        return Err(Reason::EMPTY_SELECTOR.message());
    }
    if is_inert(text) {
        return Ok(());
    }
    // With no colon in between, the piece before could turn a function into `url(`, or back.
    if beside == Beside::Pieces && text.bytes().find(|byte| b":[(".contains(byte)) == Some(b'(') {
        return Err("a function in a selector needs its colon in the same marker");
    }
    let mut cause = None;
    walk(text, &mut |mark| {
        cause = cause.or(match (mark.byte, mark.depth) {
            (COMMENT | b'/' | b'<' | b'@' | b'{', _) => Some("the text is not a selector"),
            (b'&', _) => Some("`&` must be a `PARENT_SELECTOR` marker"),
            (b',', 0) if beside == Beside::Pieces => {
                Some("a `,` would start another selector; give each its own marker")
            }
            _ => None,
        });
        Ok(())
    })?;
    cause.map_or(Ok(()), Err)
}

/// Whether `text` is an identifier that needs no escape.
#[inline]
pub(super) fn is_plain_name(text: &str) -> bool {
    text.bytes().all(is_name_byte) && guard::property(text).is_ok()
}

/// Whether `text` is an identifier, with or without escapes.
#[inline]
pub(super) fn is_identifier(text: &str) -> bool {
    let mut rest = text.as_bytes();
    loop {
        rest = match rest {
            [] => return guard::property(text).is_ok(),
            [byte, after @ ..] if is_name_byte(*byte) => after,
            [b'\\', after @ ..] => {
                let digits = after.iter().take(6).take_while(|byte| byte.is_ascii_hexdigit());
                match after.split_at(digits.count()) {
                    ([], [b' '..=0xff, after @ ..]) | ([_, ..], [b' ', after @ ..] | after) => {
                        after
                    }
                    _ => return false,
                }
            }
            _ => return false,
        }
    }
}

/// Walks balanced text, and then ends any escape that would swallow the space after it.
fn walk(
    text: &mut MarkerText<'_>,
    visit: &mut dyn FnMut(Mark) -> Result<(), Reason>,
) -> Result<(), &'static str> {
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            0 => return Err(Reason::NUL.message()),
            b'<' if escape::is_style_end_tag(&text.as_bytes()[at..]) => {
                return Err(Reason::STYLE_END_TAG.message());
            }
            _ => {}
        }
    }
    scan::walk(text, &mut |mark| match (mark.byte, mark.depth) {
        (b';', 0) => Err(Reason::ENDS_PLACE),
        (b'(' | b'[' | b'{', depth) if depth > 2 * limits::DEPTH => Err(Reason::TOO_DEEP),
        _ => visit(mark),
    })
    .map_err(Reason::message)?;
    if escape::ends_in_open_escape(text) {
        text.to_mut().push(' ');
    }
    Ok(())
}
