//! The CSS of a style with only value references, as the compiler has prepared it.

use super::bindings::Bindings;
use super::slots::Filling;
use crate::css::refusal::Refusal;
use crate::css::stringify::{self, Step};
use crate::css::{guard, sign};
use crate::limits;
use crate::text::{in_bounds, take_back};

/// Stands for the style's hash where a hole has a slot.
pub const HASH_SLOT: u32 = u32::MAX;

/// Compact CSS with [holes](crate::css::template), and two ways to fill them.
#[derive(PartialEq)]
pub struct Prepared {
    /// The CSS as it is when no value is refused or absent.
    pub text: &'static str,
    /// Its pieces, as ranges of `text`, for values that need the guard.
    pub steps: &'static [Step<(u32, u32)>],
    /// The start, the end and the slot of each hole, for plain values. It is
    /// empty if even those could combine with the text beside them.
    pub holes: &'static [(u32, u32, u32)],
}

/// Whether plain values are copied into their holes. A browser makes too few styles for that quick
/// way to earn its bytes.
const USES_HOLES: bool = !cfg!(target_family = "wasm");

impl Prepared {
    /// Takes the fields, and leaves out what the target has no use for.
    pub const fn new(
        text: &'static str,
        steps: &'static [Step<(u32, u32)>],
        holes: &'static [(u32, u32, u32)],
    ) -> Self {
        Self { text, steps, holes: if USES_HOLES { holes } else { &[] } }
    }

    /// About how long the CSS is, less its values.
    pub(crate) fn estimate(&self) -> usize {
        self.text.len() + 9 * self.holes.len()
    }

    /// Appends the CSS, and returns the first thing that was left out of it.
    pub(crate) fn append(&self, bindings: Bindings<'_>, css: &mut String) -> Option<Refusal> {
        let start = css.len();
        if USES_HOLES {
            if self.append_plain(bindings, css).is_some() {
                return None;
            }
            take_back(css, start);
        }
        let text = |&(start, end): &(u32, u32)| self.text.get(start as usize..end as usize);
        let mut steps = self.steps.iter().map(|step| step.map(|at| in_bounds(text(at))));
        stringify::append(&mut || steps.next(), bindings, css)
    }

    fn append_plain(&self, bindings: Bindings<'_>, css: &mut String) -> Option<()> {
        let mut copied = 0;
        self.holes.first()?;
        for &(start, end, slot) in self.holes {
            let value = match bindings.slots.get(slot) {
                _ if slot == HASH_SLOT => bindings.hash,
                // An empty value would let its neighbours meet.
                Ok(Filling::Text(text)) if !text.is_empty() && guard::is_plain(text) => text,
                _ => return None,
            };
            if css.len() + value.len() + self.text.len() > limits::OUTPUT {
                return None;
            }
            css.push_str(self.text.get(copied..start as usize)?);
            sign::push(value, css);
            copied = end as usize;
        }
        css.push_str(self.text.get(copied..)?);
        Some(())
    }
}
