//! The CSS of a style whose references are values and partials, as the compiler has prepared it.

use super::bindings::Bindings;
use super::block::{Block, Kind};
use super::filler::{Filler, Include};
#[cfg(not(target_family = "wasm"))]
use super::holes::Holes;
use super::packed::Packed;
use crate::css::refusal::{Reason, Refusal};
use crate::css::stringify::Rendered;
use crate::text::joined;

/// A text of [pieces](crate::css::pieces), and what it takes to fill it.
pub struct Prepared {
    pub(crate) text: &'static str,
    /// For the general evaluator, which takes over where a partial can't be spliced.
    pub(crate) markers: Packed,
    /// `None` if the block has no partials.
    pub(crate) include: Option<Include>,
    /// The quick way for plain values. A browser makes too few styles for it to earn its bytes.
    #[cfg(not(target_family = "wasm"))]
    holes: std::sync::OnceLock<Option<Holes>>,
}

impl Prepared {
    /// Takes the fields.
    pub const fn new(text: &'static str, markers: Packed, include: Option<Include>) -> Self {
        Self {
            text,
            markers,
            include,
            #[cfg(not(target_family = "wasm"))]
            holes: std::sync::OnceLock::new(),
        }
    }

    #[cfg(not(target_family = "wasm"))]
    #[inline]
    fn holes(&self, block: &Block) -> Option<&Holes> {
        use crate::css::template::HASH_HOLE;
        let find = || match self.include {
            Some(_) => None,
            None => Holes::find(self.text, &selector(block, HASH_HOLE)),
        };
        self.holes.get_or_init(find).as_ref()
    }

    /// About how long the CSS of `block` is, less its values.
    #[cfg(not(target_family = "wasm"))]
    pub(crate) fn estimate(&self, block: &Block) -> usize {
        self.holes(block).map_or(self.text.len(), Holes::estimate)
    }

    /// Appends the CSS of `block`, and returns the first thing that was left out of it.
    pub(crate) fn append(
        &self,
        block: &Block,
        bindings: Bindings<'_>,
        css: &mut String,
    ) -> Option<Refusal> {
        #[cfg(not(target_family = "wasm"))]
        if self.holes(block).is_some_and(|holes| holes.append(bindings, css)) {
            return None;
        }
        let mut filler = Filler::new(css, self.include);
        let before = filler.writer.checkpoint();
        let class = selector(block, bindings.hash);
        if filler.style(self.text, bindings, bindings.slots, &class).is_some() {
            return filler.refusal;
        }
        filler.writer.take_back(before);
        let rendered = match filler.evaluator {
            Some(render) => render(self.markers, block, bindings),
            None => Rendered::refused(Reason::OUTPUT_TOO_LONG),
        };
        css.push_str(&rendered.css);
        rendered.refusal
    }
}

/// The selector of the class of `block`, or nothing if it isn't scoped.
fn selector(block: &Block, hash: &str) -> String {
    match block.kind {
        Kind::Scoped => joined(&[".", block.name, "-", hash]),
        _ => String::new(),
    }
}
