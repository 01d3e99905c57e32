//! Collects flat rules, and keeps the work that takes within the output limit.

use super::evaluator::Sink;
use super::nesting::Parent;
use crate::css::prefix::Prefixer;
use crate::css::refusal::Reason;
use crate::css::stringify::Step;
use crate::limits;

/// Where a rule or a declaration stands.
#[derive(Clone, Copy)]
pub(super) enum Context<'a> {
    /// Outside any style rule.
    Sheet,
    /// In a style rule or `@scope`, perhaps with conditional rules in between.
    Style(&'a Parent),
    /// In a block that no selector governs, such as `@font-face` or a keyframe.
    Descriptors,
}

impl<'a> Context<'a> {
    pub fn parent(self) -> Option<&'a Parent> {
        match self {
            Self::Style(parent) => Some(parent),
            Self::Sheet | Self::Descriptors => None,
        }
    }
}

/// Selectors and partials can multiply without ever reaching the output. This bounds that work.
pub(super) const WORK_LIMIT: usize = 3 * limits::OUTPUT;

#[derive(Default)]
pub(super) struct Flattener<S> {
    pub sink: S,
    pub prefixer: Prefixer,
    /// Whether a style rule is open for a run of declarations.
    pub in_run: bool,
    /// The bytes of the steps so far.
    pub output: usize,
    pub work: usize,
}

impl<S: Sink> Flattener<S> {
    pub fn declaration(&mut self, text: String, context: Context<'_>) -> Result<(), Reason> {
        if let (Some(parent), false) = (context.parent(), self.in_run) {
            self.push(parent.list.length(), Step::Open(parent.list.text.clone()))?;
            self.in_run = true;
        }
        self.push(text.len(), Step::Declaration(text))
    }

    pub fn statement(&mut self, text: String) -> Result<(), Reason> {
        self.end_run();
        self.push(text.len(), Step::Statement(text))
    }

    pub fn open(&mut self, prelude: String, keep_empty: bool) -> Result<(), Reason> {
        self.end_run();
        self.push(
            prelude.len(),
            if keep_empty { Step::OpenKept(prelude) } else { Step::Open(prelude) },
        )
    }

    pub fn close(&mut self) {
        self.end_run();
        self.sink.take(Step::Close, 0);
    }

    /// Makes later declarations start a new rule, so that none moves across a nested one.
    pub fn end_run(&mut self) {
        self.prefixer = Prefixer::default();
        if std::mem::take(&mut self.in_run) {
            self.sink.take(Step::Close, 0);
        }
    }

    /// Accounts for work on `bytes` of text, or on one marker.
    pub fn spend(&mut self, bytes: usize) -> Result<(), Reason> {
        self.work = self.work.saturating_add(bytes + 8);
        if self.work > WORK_LIMIT { Err(Reason::OUTPUT_TOO_LONG) } else { Ok(()) }
    }

    fn push(&mut self, length: usize, step: Step<String>) -> Result<(), Reason> {
        self.output += length + 1;
        self.sink.take(step, length);
        if self.output > limits::OUTPUT { Err(Reason::OUTPUT_TOO_LONG) } else { Ok(()) }
    }
}
