//! Text with holes for a style's hash and values, and how the holes are filled.
//!
//! A hole is a letter and a slot number between two NULs, a character that CSS text never holds.

use super::{escape, guard, sign};
use crate::error::Reason;
use crate::slots::{Filling, Slots};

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

/// What goes into the holes.
#[derive(Clone, Copy)]
pub struct Bindings<'a> {
    /// The hash that ends the style's class.
    pub hash: &'a str,
    /// The values of the style's references.
    pub slots: &'a Slots,
}

impl Bindings<'_> {
    /// Appends `template` with its holes filled. Returns `false` if a value is `None`. Unless it
    /// returns `Ok(true)`, the caller must take back what was appended.
    pub(crate) fn fill(self, template: &str, out: &mut String) -> Result<bool, Reason> {
        let start = out.len();
        let custom_property = template.starts_with("--");
        let mut interpolated = false;
        let mut pieces = Pieces(Some(template));
        while let Some(text) = pieces.next() {
            out.push_str(text);
            let Some([letter @ (b'v' | b'q' | b'h'), digits @ ..]) =
                pieces.next().map(str::as_bytes)
            else {
                break;
            };
            if *letter == b'h' {
                out.push_str(self.hash);
                continue;
            }
            let slot = digits.iter().rfold(0, |slot, digit| slot * 10 + u32::from(digit & 15));
            interpolated = true;
            match self.slots.get(slot)? {
                Filling::Absent => return Ok(false),
                Filling::Styles(keyframes) => self.slots.push_names(keyframes, out),
                Filling::Text(text) if *letter == b'q' => escape::string_contents(text, out),
                Filling::Text(text) => {
                    guard::value(text, custom_property)?;
                    sign::push(text, out);
                }
            }
            if out.len() > crate::limits::OUTPUT {
                return Err(Reason::OUTPUT_TOO_LONG);
            }
        }
        if interpolated {
            guard::value(out.get(start..).unwrap_or_default(), custom_property)?;
        }
        Ok(true)
    }
}

/// The text between NULs. `str::split` takes longer to set up than these pieces take to search.
struct Pieces<'a>(Option<&'a str>);

impl<'a> Pieces<'a> {
    #[inline]
    fn next(&mut self) -> Option<&'a str> {
        let rest = self.0?;
        let end = rest.bytes().position(|byte| byte == 0).unwrap_or(rest.len());
        self.0 = rest.get(end + 1..);
        rest.get(..end)
    }
}

/// The property of a declaration's text or template.
pub(crate) fn property_of(declaration: &str) -> &str {
    let mut escaped = false;
    let colon = declaration.bytes().position(|byte| {
        let found = byte == b':' && !escaped;
        escaped = byte == b'\\' && !escaped;
        found
    });
    colon.and_then(|colon| declaration.get(..colon)).unwrap_or(declaration)
}
