//! Writes the CSS of a text of [pieces](crate::css::pieces), with its holes filled.

use super::block::Render;
use super::slots::Slots;
use crate::css::pieces::{self, Piece, Pieces};
use crate::css::refusal::Refusal;
use crate::css::template::{Fill, property_of, slot_of};
use crate::css::writer::{Checkpoint, Writer};
use crate::limits;
use crate::text::in_bounds;

/// Writes the partials in a slot. It is a pointer, so that a program without partials doesn't link it.
pub type Include = fn(&mut Filler<'_>, &Slots, u32) -> Option<()>;

/// The state of writing one style, which its partials carry on.
pub struct Filler<'a> {
    pub(super) writer: Writer<'a>,
    /// The length of the writer's string past which the style is refused.
    limit: usize,
    open: Vec<Rule>,
    /// A bit for each prefixed form that an author has written in this run of declarations.
    forms: u64,
    include: Option<Include>,
    /// The first thing that was left out.
    pub(super) refusal: Option<Refusal>,
    /// What the partials have cost so far.
    pub(crate) work: usize,
    /// Set for a partial that only the general evaluator can write.
    pub(crate) evaluator: Option<Render>,
}

/// A rule that is open.
#[derive(Clone, Copy)]
struct Rule {
    before: Checkpoint,
    /// Where its contents start, or 0 if it stays even without any.
    contents: usize,
}

impl<'a> Filler<'a> {
    pub(super) fn new(css: &'a mut String, include: Option<Include>) -> Self {
        Self {
            limit: css.len() + limits::OUTPUT,
            writer: Writer::new(css),
            open: Vec::new(),
            forms: 0,
            include,
            refusal: None,
            work: 0,
            evaluator: None,
        }
    }

    /// Writes the text of a whole style. `class` is its selector, or empty if it isn't scoped.
    pub(super) fn style(
        &mut self,
        text: &str,
        fill: impl Fill,
        slots: &Slots,
        class: &str,
    ) -> Option<()> {
        const _: () = assert!(pieces::RUN == 0x12 && pieces::CLOSE == 0x17);
        let texts = if class.is_empty() { ["", text, ""] } else { ["\x12", text, "\x17"] };
        texts.iter().try_for_each(|text| self.write(text, fill, slots, class))
    }

    /// `None` past the limit on output, or where a partial stops it.
    pub(crate) fn write(
        &mut self,
        text: &str,
        fill: impl Fill,
        slots: &Slots,
        parent: &str,
    ) -> Option<()> {
        let mut pieces = Pieces::new(text);
        let mut before = self.writer.checkpoint();
        while let Some(Piece { text, end, form }) = pieces.next() {
            if end == pieces::PARTIAL {
                self.include?(self, slots, slot_of(text.as_bytes()))?;
            } else if self.takes(text, end, 1 << (form & 63)) {
                let css = self.writer.start(end >= pieces::DECLARATIONS);
                let filled = fill.fill(text, css);
                if css.len() > self.limit {
                    return None;
                }
                if filled != Ok(true) {
                    self.writer.take_back(before);
                }
                if let (Err(reason), None) = (filled, &self.refusal) {
                    self.refusal = Some(Refusal::in_value(reason, property_of(text)));
                }
            }
            self.end(end, parent, before);
            if end != pieces::PARENT {
                before = self.writer.checkpoint();
            }
        }
        Some(())
    }

    /// Whether a piece is written. `form` is the bit of a prefixed declaration.
    fn takes(&mut self, text: &str, end: u8, form: u64) -> bool {
        if end == pieces::PREFIXED {
            self.forms |= form;
        }
        !text.is_empty() && (end != pieces::COPY || self.forms & form == 0)
    }

    /// Does what the character after a piece says. The rule that it is part of starts after `before`.
    fn end(&mut self, end: u8, parent: &str, mut before: Checkpoint) {
        if end < pieces::PARTIAL || end == pieces::CLOSE {
            self.forms = 0;
        }
        if end == pieces::RUN {
            before = self.writer.checkpoint();
        }
        if matches!(end, pieces::PARENT | pieces::RUN) {
            self.writer.rule().push_str(parent);
        }
        if matches!(end, pieces::RUN | pieces::OPEN | pieces::OPEN_KEPT) {
            self.writer.open();
            let contents = if end == pieces::OPEN_KEPT { 0 } else { self.writer.text().len() };
            self.open.push(Rule { before, contents });
        } else if end == pieces::CLOSE {
            match self.open.pop() {
                Some(rule) if rule.contents == self.writer.text().len() => {
                    self.writer.take_back(rule.before);
                }
                _ => self.writer.close(),
            }
        }
    }

    /// The selector of the run of declarations that is open.
    pub(crate) fn parent(&self) -> &str {
        let prelude = |rule: &Rule| self.writer.text().get(rule.before.length..rule.contents - 1);
        in_bounds(self.open.last().and_then(prelude))
    }
}
