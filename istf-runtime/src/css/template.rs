//! Text with holes for a style's hash and values.
//!
//! A hole is a letter and a slot number between two NULs, a character that CSS text never holds.

use super::refusal::Reason;
use crate::text::part;

/// The hole for the hash in a class or an animation's name.
pub const HASH_HOLE: &str = "\0h\0";

/// What a hole for a reference takes.
#[derive(Clone, Copy)]
pub enum Hole {
    /// CSS text, which is checked.
    Value,
    /// Any text, which is escaped.
    Quoted,
}

/// Appends the hole for a slot.
pub fn push_hole(hole: Hole, slot: u32, out: &mut String) {
    out.push_str(match hole {
        Hole::Value => "\0v",
        Hole::Quoted => "\0q",
    });
    // The digits run from the least significant to the most.
    let mut rest = slot;
    while rest > 0 {
        out.push(char::from(b'0' + (rest % 10) as u8));
        rest /= 10;
    }
    out.push('\0');
}

/// The slot that has these `digits` in a hole.
#[inline]
pub(crate) fn slot_of(digits: &[u8]) -> u32 {
    digits.iter().rfold(0, |slot, digit| slot * 10 + u32::from(digit & 15))
}

/// Whether `template` has a hole for a reference.
pub fn has_reference(template: &str) -> bool {
    template.contains('\0') && template.replace(HASH_HOLE, "").contains('\0')
}

/// What has the text for holes.
pub trait Fill: Copy {
    /// Appends `template` with its holes filled. Returns `false` if a value is `None`. Unless it
    /// returns `Ok(true)`, the caller must take back what was appended.
    fn fill(self, template: &str, out: &mut String) -> Result<bool, Reason>;
}

/// The property of a declaration's text or template.
pub fn property_of(declaration: &str) -> &str {
    let mut escaped = false;
    let colon = declaration.bytes().position(|byte| {
        let found = byte == b':' && !escaped;
        escaped = byte == b'\\' && !escaped;
        found
    });
    colon.and_then(|colon| part(declaration, 0..colon)).unwrap_or(declaration)
}
