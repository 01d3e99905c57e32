//! Takes text through the phases: parse, translate, decorate and serialize.

use crate::block::Block;
use crate::decorate::Decoration;
use crate::order::Precedence;
use crate::parse::{Parsed, parse};
use crate::preset::Preset;
use crate::problem::{Fault, Problem};
use crate::selector;
use crate::serialize::{Rule, Writer};
use crate::settings::Settings;
use crate::theme::Theme;
use crate::translate::{Functions, Translation};
use istf_runtime::__private::{Reason, limits};
use std::ops::{ControlFlow, Range};

/// A preset under a package's settings.
#[derive(Clone, Copy)]
pub struct Engine<'a> {
    pub(crate) preset: &'static Preset,
    pub(crate) settings: &'a Settings,
    /// Present when the text is known only at run time.
    pub(crate) functions: Option<&'a dyn Functions>,
}

/// What a string of utilities comes to.
#[derive(Clone, Debug, Default)]
pub struct Compiled {
    /// In the order written. An unknown name is among them, with no rules.
    pub classes: Vec<Class>,
    /// What is wrong with the text.
    pub problems: Vec<Problem>,
}

/// One class.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Class {
    /// Its name.
    pub name: String,
    /// Its rules, and those that it shares with others, such as keyframes. If it has any, the
    /// first is one of its own.
    pub rules: Vec<Rule>,
}

/// A utility that is translated and decorated.
pub(crate) struct Resolved {
    pub name: String,
    pub blocks: Vec<Block>,
    pub precedence: Precedence,
    pub is_important: bool,
}

/// At run time no more problems than this are kept for one text. The compiler counts them all.
const MOST_PROBLEMS: usize = 50;
/// Each dash of a name costs a search, so a name's length has a limit apart from its value's.
const MOST_DASHES: usize = limits::DEPTH;

impl<'a> Engine<'a> {
    /// The engine with twind's utilities and theme.
    pub fn new(settings: &'a Settings) -> Self {
        Self { preset: &crate::twind::PRESET, settings, functions: None }
    }

    /// Its theme.
    pub fn theme(&self) -> Theme<'a> {
        Theme { preset: self.preset, settings: self.settings }
    }

    /// The classes and rules for `text`.
    pub fn compile(&self, text: &str) -> Compiled {
        let mut classes = Vec::new();
        let problems = Run::new(self).resolve_all(text, &mut |run, utility| {
            classes.push(run.serialize(utility)?);
            Ok(())
        });
        Compiled { classes, problems }
    }
}

pub(crate) type Emit<'e> = dyn FnMut(&mut Run<'_>, Resolved) -> Result<(), Fault> + 'e;

/// The work on one text, which is kept within the limits.
pub(crate) struct Run<'a> {
    pub engine: &'a Engine<'a>,
    /// The directives whose plugins are being expanded.
    path: Vec<String>,
    spent: usize,
}

impl<'a> Run<'a> {
    pub fn new(engine: &'a Engine<'a>) -> Self {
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
    pub fn resolve_all(&mut self, text: &str, emit: &mut Emit<'_>) -> Vec<Problem> {
        let mut problems = Vec::new();
        let _ = parse(text, &mut |parsed| {
            let outcome = parsed.and_then(|rule| {
                self.resolve(&rule, emit).inspect_err(|problem| {
                    if problem.fault.is_unknown_name() {
                        // The problem that is reported is the first.
                        let _ = emit(self, Resolved::plain(rule.name()));
                    }
                })
            });
            let is_spent = self.is_spent();
            let has_room = problems.len() < MOST_PROBLEMS || self.engine.functions.is_none();
            // A variant of a group is at fault for each rule inside it.
            let latest = &problems[problems.len().saturating_sub(MOST_PROBLEMS)..];
            if let Err(problem) = outcome
                && (is_spent || has_room && !latest.contains(&problem))
            {
                problems.push(problem);
            }
            if is_spent { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        problems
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
        outcome.map_err(|problem| problem.fault)
    }

    pub(crate) fn resolve(
        &mut self,
        rule: &Parsed<'_>,
        emit: &mut Emit<'_>,
    ) -> Result<(), Problem> {
        let at = |range: Range<usize>| move |fault| Problem { range, fault };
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
        let (mut dashes, mut depth) = (0, 0_usize);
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
                let (precedence, is_important) = (decoration.precedence, rule.is_important);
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

    fn serialize(&mut self, utility: Resolved) -> Result<Class, Reason> {
        let Resolved { name, mut blocks, precedence, is_important } = utility;
        blocks.retain(|block| !block.is_empty());
        // The first rule is the one that brings the others along, so no other class may share it.
        match blocks.iter().position(|block| !block.is_shared) {
            Some(own) => blocks[..=own].rotate_right(1),
            None if blocks.is_empty() => return Ok(Class { name, rules: Vec::new() }),
            None => blocks.insert(0, Block::new("&")),
        }
        let settings = self.engine.settings;
        let mut hashed = None;
        if settings.hash {
            let (writer, mut css) = (Writer { settings, parent: "&", is_important }, String::new());
            blocks.iter().try_for_each(|block| writer.rule(block, &mut css))?;
            hashed = Some(settings.tag(&name, &css));
        }
        let parent = selector::of_class(hashed.as_ref().unwrap_or(&name));
        let writer = Writer { settings, parent: &parent, is_important };
        let mut rules = Vec::with_capacity(blocks.len());
        for (index, block) in blocks.iter().enumerate() {
            let mut css = String::new();
            writer.rule(block, &mut css)?;
            self.spend(css.len())?;
            rules.push(Rule { css, order: precedence.of_block(block).key(block, &name, index) });
        }
        Ok(Class { name: hashed.unwrap_or(name), rules })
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
