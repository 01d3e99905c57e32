//! Finds the length of a style's CSS without making it.
//!
//! A partial is evaluated once for each situation that it is in. So partials that multiply take a
//! time that follows their number, and not their product.

use super::abridge::{Outline, abridge};
use super::evaluator::{Evaluator, Sink};
use super::flatten::{Context, Flattener, WORK_LIMIT};
use super::nesting::Parent;
use super::source::Source;
use crate::css::cursor::Cursor;
use crate::css::hash::Id;
use crate::css::prefix::Prefixer;
use crate::css::refusal::{Reason, Refusal};
use crate::css::stringify::Step;
use crate::limits;
use crate::style::Style;
use crate::style::bindings::Bindings;
use crate::style::block::Block;
use crate::style::gate::open_for_evaluator;
use crate::style::packed::Packed;
use std::collections::HashMap;
use std::mem::take;

/// What [`render`](super::render()) would give.
pub(crate) struct Size {
    pub length: usize,
    pub refusal: Option<Refusal>,
}

/// The most blocks that are open at once: the nested rules, and one for a run of declarations.
const MOST_OPEN: usize = limits::DEPTH + 2;

/// The size of a style, or the limit that it is past. `None` if it is so near the limit on output
/// that only writing it can tell.
pub(crate) fn measure(
    markers: Packed,
    block: &Block,
    bindings: Bindings<'_>,
) -> Result<Option<Size>, Reason> {
    open_for_evaluator();
    let markers = markers.unpack();
    let source = Source::of_block(&markers, block, bindings);
    let mut evaluator = Evaluator::<Meter>::default();
    evaluator.contents(&mut Cursor(source.markers), Context::Sheet, &source)?;
    let Meter { length, longest_dropped, .. } = evaluator.flat.sink;
    // The writer doesn't count the last braces, and does count a block that it then takes back.
    if length > limits::OUTPUT + MOST_OPEN {
        return Err(Reason::OUTPUT_TOO_LONG);
    }
    let surely_fits = length + longest_dropped * MOST_OPEN <= limits::OUTPUT;
    Ok(surely_fits.then_some(Size { length, refusal: evaluator.refusal }))
}

/// Counts the bytes that the steps have as compact CSS.
#[derive(Default)]
struct Meter {
    length: usize,
    /// For each of the innermost blocks that are empty so far, its prelude and its `{`.
    empty_blocks: Vec<usize>,
    /// The longest of those that stayed empty.
    longest_dropped: usize,
    /// Whether a `;` was counted last, whose place a `}` would take.
    after_declaration: bool,
    known: HashMap<Situation, Effect>,
}

/// All on which the effect of a partial depends.
#[derive(PartialEq, Eq, Hash)]
struct Situation {
    partial: Id,
    parent: Option<Outline>,
    among_descriptors: bool,
    depth: usize,
    run: Run,
}

/// The state of a run of declarations, which a partial may continue, end or start.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Run {
    is_open: bool,
    after_declaration: bool,
    prefixer: Prefixer,
}

#[derive(Clone)]
struct Effect {
    work: usize,
    output: usize,
    length: usize,
    run: Run,
}

impl Sink for Meter {
    fn take(&mut self, step: Step<String>, length: usize) {
        match step {
            Step::Open(_) => self.empty_blocks.push(length + 1),
            Step::OpenKept(_) | Step::Declaration(_) | Step::Statement(_) => {
                self.add(length + 1);
                self.after_declaration = matches!(step, Step::Declaration(_));
            }
            Step::Close => match self.empty_blocks.pop() {
                Some(dropped) => self.longest_dropped = self.longest_dropped.max(dropped),
                None => self.length += usize::from(!take(&mut self.after_declaration)),
            },
        }
    }

    fn enter(rule: &mut Parent) {
        abridge(rule);
    }

    fn include(
        evaluator: &mut Evaluator<Self>,
        style: &Style,
        context: Context<'_>,
    ) -> Result<(), Reason> {
        let situation = Situation {
            partial: style.instance().id(),
            parent: context.parent().map(Outline::of),
            among_descriptors: matches!(context, Context::Descriptors),
            depth: evaluator.depth,
            run: evaluator.flat.run(),
        };
        // Any refusal in a partial that is known was noted the first time.
        if let Some(effect) = evaluator.flat.sink.known.get(&situation) {
            return evaluator.flat.repeat(effect.clone());
        }
        let effect = evaluator.effect_of(style, context)?;
        evaluator.flat.sink.known.insert(situation, effect);
        Ok(())
    }
}

impl Meter {
    /// Counts contents, and the blocks that were empty without them.
    fn add(&mut self, length: usize) {
        if length > 0 {
            self.length += length + self.empty_blocks.drain(..).sum::<usize>();
        }
    }
}

impl Evaluator<Meter> {
    /// Evaluates a partial, and gives its effect.
    fn effect_of(&mut self, style: &Style, context: Context<'_>) -> Result<Effect, Reason> {
        let Flattener { work, output, .. } = self.flat;
        let length_before = take(&mut self.flat.sink.length);
        let enclosing = take(&mut self.flat.sink.empty_blocks);
        self.include(style, context)?;
        let effect = Effect {
            work: self.flat.work - work,
            output: self.flat.output - output,
            length: self.flat.sink.length,
            run: self.flat.run(),
        };
        let meter = &mut self.flat.sink;
        debug_assert!(meter.empty_blocks.is_empty(), "a partial leaves only a run open");
        meter.empty_blocks = enclosing;
        meter.length = length_before;
        meter.add(effect.length);
        Ok(effect)
    }
}

impl Flattener<Meter> {
    fn run(&self) -> Run {
        Run {
            is_open: self.in_run,
            after_declaration: self.sink.after_declaration,
            prefixer: self.prefixer.clone(),
        }
    }

    fn repeat(&mut self, effect: Effect) -> Result<(), Reason> {
        self.work += effect.work;
        self.output += effect.output;
        self.sink.add(effect.length);
        self.in_run = effect.run.is_open;
        self.sink.after_declaration = effect.run.after_declaration;
        self.prefixer = effect.run.prefixer;
        let is_past = self.work > WORK_LIMIT || self.output > limits::OUTPUT;
        if is_past { Err(Reason::OUTPUT_TOO_LONG) } else { Ok(()) }
    }
}
