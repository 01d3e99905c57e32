//! Resolves the utilities of a text: parses, translates and decorates each.

use super::decorate::Decoration;
use super::state::Twind;
use crate::engine::{Fault, Functions, PlacedFault};
use crate::twind::preset::request::Translation;
use crate::twind::rules::block::Block;
use crate::twind::rules::order::Precedence;
use crate::twind::syntax::parse::parse;
use crate::twind::syntax::parsed::Parsed;
use istf_runtime::__private::{Reason, limits};
use std::ops::{ControlFlow, Range};

/// A utility that is translated and decorated.
pub(crate) struct Resolved {
    pub name: String,
    pub blocks: Vec<Block>,
    pub precedence: Precedence,
    pub is_important: bool,
}

/// At run time no more faults than this are kept for one text. The compiler counts them all.
const MOST_FAULTS: usize = 50;
/// Each dash of a name costs a search, so a name's length has a limit apart from its value's.
const MOST_DASHES: usize = limits::DEPTH;

pub(crate) type Emit<'e> = dyn FnMut(&mut Run<'_>, Resolved) -> Result<(), Fault> + 'e;

/// The work on one text, which is kept within the limits.
pub(crate) struct Run<'a> {
    pub engine: &'a Twind<'a>,
    /// The directives whose plugins are being expanded.
    path: Vec<String>,
    spent: usize,
}

impl<'a> Run<'a> {
    pub fn new(engine: &'a Twind<'a>) -> Self {
        Self { engine, path: Vec::new(), spent: 0 }
    }

    /// Accounts for one piece of output.
    pub fn spend(&mut self, bytes: usize) -> Result<(), Reason> {
        self.charge(bytes + 64)
    }

    /// Accounts for work that may come to no output.
    fn charge(&mut self, bytes: usize) -> Result<(), Reason> {
        self.spent = self.spent.saturating_add(bytes);
        if self.is_spent() { Err(Reason::OUTPUT_TOO_LONG) } else { Ok(()) }
    }

    /// Whether the limit on output has been passed.
    pub fn is_spent(&self) -> bool {
        self.spent > limits::OUTPUT
    }

    /// Emits each utility of `text`, and each unknown name as one with no rules.
    pub fn resolve_all(&mut self, text: &str, emit: &mut Emit<'_>) -> Vec<PlacedFault> {
        let mut faults = Vec::new();
        let _ = parse(text, &mut |parsed| {
            let outcome = parsed.and_then(|rule| {
                self.resolve(&rule, emit).inspect_err(|placed| {
                    if placed.fault.is_unknown_name() {
                        // The fault that is reported is the first.
                        let _ = emit(self, Resolved::plain(rule.name()));
                    }
                })
            });
            let is_spent = self.is_spent();
            let has_room = faults.len() < MOST_FAULTS || self.engine.functions.is_none();
            // A variant of a group is at fault for each rule inside it.
            let latest = &faults[faults.len().saturating_sub(MOST_FAULTS)..];
            if let Err(placed) = outcome
                && (is_spent || has_room && !latest.contains(&placed))
            {
                faults.push(placed);
            }
            if is_spent { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        faults
    }

    /// Emits the utilities of a plugin's `text`, under the variants of `outer` if there is one.
    pub fn expand(
        &mut self,
        text: &str,
        outer: Option<&Parsed<'_>>,
        emit: &mut Emit<'_>,
    ) -> Result<(), Fault> {
        let mut outcome = Ok(());
        let _ = parse(text, &mut |parsed| {
            outcome = parsed.and_then(|rule| {
                let variants =
                    [outer.map_or(&[][..], |outer| &outer.variants), &rule.variants].concat();
                let is_important =
                    rule.is_important || outer.is_some_and(|outer| outer.is_important);
                self.resolve(&Parsed { variants, is_important, ..rule }, emit)
            });
            if outcome.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        outcome.map_err(|placed| placed.fault)
    }

    pub(crate) fn resolve(
        &mut self,
        rule: &Parsed<'_>,
        emit: &mut Emit<'_>,
    ) -> Result<(), PlacedFault> {
        let at = |range: Range<usize>| move |fault| PlacedFault { range, fault };
        let name = rule.name();
        self.check_name(&name).map_err(at(rule.range.clone()))?;
        let mut decoration = Decoration::default();
        for &variant in &rule.variants {
            let range = variant.start..variant.start + variant.name.len() + variant.colons().len();
            let added = decoration.add(variant, self.engine);
            added.and_then(|()| Ok(self.charge(decoration.size())?)).map_err(at(range))?;
        }
        self.translate_and_emit(rule, name, &decoration, emit).map_err(at(rule.range.clone()))
    }

    fn check_name(&mut self, name: &str) -> Result<(), Fault> {
        self.spend(name.len())?;
        let mut dashes = 0;
        let mut depth = 0_usize;
        for byte in name.bytes() {
            match byte {
                0..=b' ' | 0x7f => return Err(Fault::NotInClass),
                b'"' | b'<' if self.engine.functions.is_some() => {
                    return Err(Fault::NotInAttribute);
                }
                b'-' if depth == 0 => dashes += 1,
                b'[' => depth += 1,
                b']' => depth = depth.saturating_sub(1),
                _ => {}
            }
        }
        if dashes > MOST_DASHES {
            Err(Reason::TOO_DEEP.into())
        } else {
            Ok(self.charge(dashes * dashes)?)
        }
    }

    fn translate_and_emit(
        &mut self,
        rule: &Parsed<'_>,
        name: String,
        decoration: &Decoration,
        emit: &mut Emit<'_>,
    ) -> Result<(), Fault> {
        let directive = &*rule.directive;
        if let Some(start) = self.path.iter().position(|outer| outer == directive) {
            return Err(Fault::Cycle([&self.path[start..], &self.path[start..=start]].concat()));
        }
        if self.path.len() > limits::DEPTH {
            return Err(Reason::TOO_DEEP.into());
        }
        // Only the user's plugins name other utilities.
        let depth = self.path.len();
        if self.engine.functions.is_some_and(Functions::is_any)
            || !self.engine.settings.plugins.is_empty()
        {
            self.path.push(directive.into());
        }
        let outcome = match self.translate(directive, rule.is_negated) {
            Ok(Translation::Blocks(mut blocks)) => {
                let wrap = |block: &mut Block| {
                    decoration.wrap(block).and_then(|()| self.spend(block.size()))
                };
                let precedence = decoration.precedence;
                let is_important = rule.is_important;
                blocks
                    .iter_mut()
                    .try_for_each(wrap)
                    .map_err(Fault::from)
                    .and_then(|()| emit(self, Resolved { name, blocks, precedence, is_important }))
            }
            Ok(Translation::Utilities(text)) => self.expand(&text, Some(rule), emit),
            Ok(Translation::Marker(class)) => {
                self.check_name(&class).and_then(|()| emit(self, Resolved::plain(class)))
            }
            // A class that `hash` has made already.
            Err(Fault::UnknownUtility(_)) if is_hashed(&name) => emit(self, Resolved::plain(name)),
            Err(fault) => Err(fault),
        };
        self.path.truncate(depth);
        outcome
    }
}

impl Resolved {
    fn plain(name: String) -> Self {
        Self { name, blocks: Vec::new(), precedence: Precedence::UTILITY, is_important: false }
    }
}

fn is_hashed(name: &str) -> bool {
    let is_hash =
        |rest: &str| !rest.is_empty() && rest.bytes().all(|byte| byte.is_ascii_alphanumeric());
    name.strip_prefix("tw-").is_some_and(is_hash)
}
