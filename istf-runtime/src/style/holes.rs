//! Copies plain values into a style's CSS, with no guard and no steps.

use super::bindings::Bindings;
use super::filler::Filler;
use super::slots::{Filling, Slots};
use crate::css::hash::Id;
use crate::css::refusal::Reason;
use crate::css::template::{Fill, has_reference, slot_of};
use crate::css::{guard, scan, sign};
use crate::limits;

/// The CSS as it is when no value is refused or absent, cut at its holes.
pub(super) struct Holes {
    /// Each hole, with the text before it.
    holes: Vec<(Box<str>, Hole)>,
    rest: Box<str>,
    /// The length of all but the values.
    length: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Hole {
    Hash,
    Slot(u32),
}

impl Holes {
    /// Those of a `text` of pieces with no partials. `None` if even plain values could combine with
    /// the text beside them.
    pub fn find(text: &str, class: &str) -> Option<Self> {
        let mut css = String::new();
        let mut filler = Filler::new(&mut css, None);
        filler.style(text, KeepHoles, &Slots::default(), class)?;
        if filler.refusal.is_some() {
            return None;
        }
        let mut found = Self { holes: Vec::new(), rest: "".into(), length: 0 };
        let mut parts = css.split('\0');
        while let Some(before) = parts.next() {
            found.length += before.len();
            match parts.next().map(str::as_bytes) {
                Some(b"h") => {
                    found.length += Id::DIGITS;
                    found.holes.push((before.into(), Hole::Hash));
                }
                Some([_, digits @ ..]) => {
                    found.holes.push((before.into(), Hole::Slot(slot_of(digits))));
                }
                _ => found.rest = before.into(),
            }
        }
        Some(found)
    }

    pub fn estimate(&self) -> usize {
        self.length
    }

    /// Appends the CSS if all the values are plain, and says whether they were.
    pub fn append(&self, bindings: Bindings<'_>, css: &mut String) -> bool {
        let start = css.len();
        for (before, hole) in &self.holes {
            css.push_str(before);
            let Hole::Slot(slot) = *hole else {
                css.push_str(bindings.hash);
                continue;
            };
            let fits = |value: &str| css.len() + value.len() + self.length <= limits::OUTPUT;
            match bindings.slots.get(slot) {
                // An empty value would let its neighbours meet.
                Ok(Filling::Text(text))
                    if !text.is_empty() && guard::is_plain(text) && fits(text) =>
                {
                    sign::push(text, css);
                }
                _ => {
                    css.truncate(start);
                    return false;
                }
            }
        }
        css.push_str(&self.rest);
        true
    }
}

/// Copies each piece with its holes, and refuses one that needs the guard.
#[derive(Clone, Copy)]
struct KeepHoles;

impl Fill for KeepHoles {
    fn fill(self, template: &str, out: &mut String) -> Result<bool, Reason> {
        out.push_str(template);
        if has_reference(template) && !is_inert(template) {
            Err(Reason::UNBALANCED)
        } else {
            Ok(true)
        }
    }
}

/// Whether the guard passes this declaration with any plain text in its holes. Such text could
/// only end an escape, spell `</style`, or decide whether a function is `url(`.
fn is_inert(declaration: &str) -> bool {
    let names_function =
        |after: &str| after.bytes().find(|&byte| !scan::is_name_byte(byte)) == Some(b'(');
    let between: Vec<&str> = declaration.split('\0').step_by(2).collect();
    !declaration.contains(['\\', '<'])
        && !between.iter().skip(1).any(|after| names_function(after))
        && guard::contained(&between.join("a")).is_ok()
}
