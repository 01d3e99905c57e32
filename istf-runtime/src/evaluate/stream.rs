//! Evaluates a style one top-level rule at a time, for the compiler. Unpacked markers and flat rules
//! take many times the memory of their CSS.

use super::evaluator::Evaluator;
use super::flatten::Context;
use super::source::Source;
use crate::css::cursor::Cursor;
use crate::css::marker::{Marker, RuleType};
use crate::css::refusal::Reason;
use crate::css::stringify::{self, Step};
use crate::css::writer::{Checkpoint, Writer};
use crate::style::bindings::Bindings;
use crate::style::block::Kind;
use crate::style::slots::Slots;

/// The CSS that [`render`](super::render()) gives for `markers`, which have no references, or why it
/// refuses any of it.
pub fn render_each(
    markers: &mut dyn Iterator<Item = Marker<&str>>,
    kind: Kind,
    hash: &str,
    prefix: bool,
) -> Result<String, Reason> {
    let mut css = String::with_capacity(512);
    let slots = Slots::default();
    let mut stream = Stream {
        style: Source { markers: &[], kind, hash, slots: Some(&slots), prefix },
        evaluator: Evaluator::default(),
        writer: Writer::new(&mut css),
        open: Vec::new(),
    };
    let mut rule = Vec::with_capacity(96);
    // How many rules of `rule` are open.
    let mut depth = 0;
    for marker in markers {
        match (marker, depth) {
            (Marker::RuleStart(_), 1) if is_group(&rule) => {
                stream.open(&mut rule)?;
                rule.push(marker);
            }
            (Marker::RuleStart(_), _) => {
                depth += 1;
                rule.push(marker);
            }
            (Marker::RuleEnd, 0) => {
                stream.write(&mut rule)?;
                stream.close();
            }
            (Marker::RuleEnd, _) => {
                depth -= 1;
                rule.push(marker);
                if depth == 0 && matches!(rule[0], Marker::RuleStart(_)) {
                    stream.write(&mut rule)?;
                }
            }
            _ => rule.push(marker),
        }
    }
    stream.write(&mut rule)?;
    debug_assert!(stream.open.is_empty());
    match stream.evaluator.refusal {
        Some(refusal) => Err(refusal.reason),
        None => Ok(css),
    }
}

/// Whether `head` is all that stands before the block of a rule whose rules mean what they would alone.
fn is_group(head: &[Marker<&str>]) -> bool {
    match head {
        [Marker::RuleStart(RuleType::Media | RuleType::Supports), prelude @ ..]
        | [Marker::RuleStart(_), Marker::AtRule("container" | "layer"), prelude @ ..] => {
            prelude.iter().all(|marker| matches!(marker, Marker::Condition(_)))
        }
        _ => false,
    }
}

struct Stream<'s> {
    /// All but the markers.
    style: Source<'s>,
    /// It lasts, so that the limits hold for the style as a whole.
    evaluator: Evaluator<Vec<Step<String>>>,
    writer: Writer<'s>,
    /// For each open group that is left out if it stays empty, the state before it.
    open: Vec<Option<Checkpoint>>,
}

impl Stream<'_> {
    /// Evaluates whole `rules`, and takes them away.
    fn flatten(&mut self, rules: &mut Vec<Marker<&str>>) -> Result<Vec<Step<String>>, Reason> {
        let source = Source { markers: rules, ..self.style };
        self.evaluator.flat.sink.reserve(rules.len() / 2);
        self.evaluator.contents(&mut Cursor(rules), Context::Sheet, &source)?;
        rules.clear();
        Ok(std::mem::take(&mut self.evaluator.flat.sink))
    }

    fn write(&mut self, rules: &mut Vec<Marker<&str>>) -> Result<(), Reason> {
        let steps = self.flatten(rules)?;
        let mut steps = steps.iter();
        let mut next = || Some(steps.next()?.map(String::as_str));
        let bindings = Bindings { hash: self.style.hash, slots: &Slots::default() };
        let refusal = stringify::append(&mut next, bindings, self.writer.rule());
        refusal.map_or(Ok(()), |refusal| Err(refusal.reason))
    }

    fn open(&mut self, head: &mut Vec<Marker<&str>>) -> Result<(), Reason> {
        let is_kept = head.contains(&Marker::AtRule("layer"));
        head.push(Marker::RuleEnd);
        let steps = self.flatten(head)?;
        self.open.push((!is_kept).then(|| self.writer.checkpoint()));
        // A refused prelude gives no step, and the style then fails as a whole.
        if let Some(Step::Open(prelude) | Step::OpenKept(prelude)) = steps.first() {
            self.writer.rule().push_str(prelude);
        }
        self.writer.open();
        Ok(())
    }

    fn close(&mut self) {
        self.writer.close_or_drop(self.open.pop().flatten());
    }
}
