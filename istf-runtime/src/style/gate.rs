//! Lets the optimizer drop a sort of text, such as markers, from a program that never reads any.
//!
//! A `Style` that is a prop, or in a view or a list, keeps all that it points to in the program. So
//! it points to a function, which gives the text only once a gate is open. Only the code
//! that reads such text opens it. Where none of that is linked, LTO sees that the gate stays shut.
//!
//! It sees that in one step only. So code that is itself behind a gate must open none.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// The CSS or the packed markers of a block.
#[derive(Clone, Copy)]
pub enum StaticText {
    /// Text that the program needs anyway.
    Plain(&'static str),
    /// Any other. The function passes the text through its gate.
    Gated(fn() -> &'static str),
}

impl StaticText {
    /// The text, or nothing if it is gated.
    pub(crate) fn plain(self) -> &'static str {
        match self {
            Self::Plain(text) => text,
            Self::Gated(_) => "",
        }
    }

    /// The text, where the caller has seen to it that its gate lets it pass.
    pub(crate) fn passed(self) -> &'static str {
        match self {
            Self::Plain(text) => text,
            Self::Gated(text) => text(),
        }
    }
}

/// Whether one sort of text was ever asked for. Its methods are always inlined, so that the
/// optimizer sees every use of it.
pub struct Gate(AtomicBool);

/// The gate of flat CSS.
pub static CSS_GATE: Gate = Gate(AtomicBool::new(false));
/// The gate of markers.
pub static MARKERS_GATE: Gate = Gate(AtomicBool::new(false));
/// The gate of the pieces of extracted styles, which any partial opens.
pub static PIECES_GATE: Gate = Gate(AtomicBool::new(false));
/// Opened by any style that can't be spliced. With a partial, such a style calls for the evaluator.
pub(crate) static UNSPLICED_GATE: Gate = Gate(AtomicBool::new(false));
/// The gate of the recipes of folded styles, and of the evaluator that they need.
pub static THAW_GATE: Gate = Gate(AtomicBool::new(false));

impl Gate {
    /// Whether what is behind the gate was ever asked for.
    #[inline(always)]
    pub fn is_open(&self) -> bool {
        self.0.load(Relaxed)
    }

    #[inline(always)]
    pub(crate) fn open(&self) {
        // A store at each read would make threads fight over the cache line.
        if !self.is_open() {
            self.0.store(true, Relaxed);
        }
    }

    /// Whether it is open, or the evaluator may need all text for a partial.
    #[inline(always)]
    pub(crate) fn passes(&self) -> bool {
        self.is_open() || PIECES_GATE.is_open() && UNSPLICED_GATE.is_open()
    }

    /// `text`, if the gate lets it pass.
    #[inline(always)]
    pub fn pass(&self, text: &'static str) -> &'static str {
        if self.passes() { text } else { "" }
    }
}

/// Opens the gates of all that the evaluator reads.
#[inline(always)]
pub(crate) fn open_for_evaluator() {
    CSS_GATE.open();
    MARKERS_GATE.open();
}
