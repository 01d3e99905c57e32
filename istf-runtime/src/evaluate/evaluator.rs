//! The general evaluator: reads any array of markers, resolves its references and flattens it.

use super::flatten::{Context, Flattener};
use super::nesting::Parent;
use super::source::Source;
use super::{module, prelude, selector};
use crate::css::at_rule::{self, Contents};
use crate::css::cursor::Cursor;
use crate::css::marker::{Marker, RuleType};
use crate::css::refusal::{Reason, Refusal};
use crate::css::stringify::Step;
use crate::limits;
use crate::style::Style;
use crate::style::block::Kind;
use crate::style::slots::Filling;

/// What takes the flat rules.
pub(super) trait Sink: Default {
    /// `length` is that of the step's text, with what is [elided](super::nesting::List) from it.
    fn take(&mut self, step: Step<String>, length: usize);

    /// Sees each style rule before its contents are evaluated.
    fn enter(_: &mut Parent) {}

    /// Evaluates one partial. A sink that knows what comes of it may skip that.
    fn include(
        evaluator: &mut Evaluator<Self>,
        style: &Style,
        context: Context<'_>,
    ) -> Result<(), Reason> {
        evaluator.include(style, context)
    }
}

#[derive(Default)]
pub(super) struct Evaluator<S> {
    pub flat: Flattener<S>,
    /// The first thing that was left out.
    pub refusal: Option<Refusal>,
    /// How many rules are open.
    pub depth: usize,
}

/// Each method's `Err` is a limit, and ends the evaluation. Other refusals are only recorded.
impl<S: Sink> Evaluator<S> {
    /// Evaluates up to the end of the enclosing rule, and passes that end.
    pub fn contents(
        &mut self,
        cursor: &mut Cursor<'_>,
        context: Context<'_>,
        source: &Source<'_>,
    ) -> Result<(), Reason> {
        while let Some(marker) = cursor.next() {
            self.flat.spend(0)?;
            match marker {
                Marker::RuleEnd => break,
                Marker::RuleStart(rule_type) => {
                    // A scoped style's own rule doesn't count as nesting.
                    if self.depth > limits::DEPTH {
                        return Err(Reason::TOO_DEEP);
                    }
                    self.depth += 1;
                    match rule_type {
                        RuleType::Style => self.style_rule(cursor, context, source)?,
                        _ => self.at_rule(rule_type, cursor, context, source)?,
                    }
                    self.depth -= 1;
                }
                Marker::PartialRef(slot) => self.partial(slot, context, source)?,
                _ => self.declaration(marker, cursor, context, source)?,
            }
        }
        Ok(())
    }

    pub fn refuse(&mut self, refusal: Refusal) -> Result<(), Reason> {
        if refusal.reason == Reason::OUTPUT_TOO_LONG {
            return Err(refusal.reason);
        }
        self.refusal.get_or_insert(refusal);
        Ok(())
    }

    fn style_rule(
        &mut self,
        cursor: &mut Cursor<'_>,
        context: Context<'_>,
        source: &Source<'_>,
    ) -> Result<(), Reason> {
        let list = cursor.take_run();
        let resolved = match context {
            Context::Descriptors => Err(Reason::MISPLACED),
            _ => selector::resolve(list, context.parent(), source),
        };
        let mut rule = match resolved {
            Ok(rule) => rule,
            Err(reason) => {
                self.flat.spend(cursor.take_enclosed().0.len())?;
                return self.refuse(Refusal::new(reason, "a selector"));
            }
        };
        self.flat.spend(rule.list.length())?;
        self.flat.end_run();
        if is_empty_in_sheet(cursor, context) && matches!(source.kind, Kind::Global | Kind::Module)
        {
            debug_assert_eq!(rule.list.elided, 0, "it has no parent");
            self.flat.open(rule.list.text.clone(), true)?;
            self.flat.close();
        }
        S::enter(&mut rule);
        self.contents(cursor, Context::Style(&rule), source)?;
        self.flat.end_run();
        Ok(())
    }

    fn at_rule(
        &mut self,
        rule_type: RuleType,
        cursor: &mut Cursor<'_>,
        context: Context<'_>,
        source: &Source<'_>,
    ) -> Result<(), Reason> {
        let mut markers = cursor.take_run();
        let (name, is_statement) = match (markers.peek(), at_rule::name_of(rule_type)) {
            (Some(Marker::AtRule(name)), _) => (name, false),
            (Some(Marker::AtStatement(name)), _) => (name, true),
            (Some(Marker::Condition(name)), _) if rule_type == RuleType::Margin => {
                markers.next();
                (name, false)
            }
            (_, Some(name)) => (name, at_rule::is_statement(rule_type)),
            // A keyframe has no name.
            (_, None) => ("", false),
        };
        let prelude = match prelude::resolve(name, markers, context, source) {
            Ok(prelude) => prelude,
            Err(reason) => {
                self.flat.spend(cursor.take_enclosed().0.len())?;
                return self.refuse(Refusal::new(reason, "an at-rule"));
            }
        };
        if is_statement {
            cursor.take_enclosed();
            // The output is a string: whoever stores it chooses its encoding.
            return if rule_type == RuleType::Charset {
                Ok(())
            } else {
                self.flat.statement(prelude)
            };
        }
        let scope_root;
        let (inner, keep_empty) = match at_rule::contents(name) {
            Contents::Inherited if name == "layer" => (context, true),
            Contents::Inherited => (context, is_empty_in_sheet(cursor, context)),
            Contents::Scoped => {
                scope_root = Parent::scope_root();
                (Context::Style(&scope_root), is_empty_in_sheet(cursor, context))
            }
            Contents::Keyframes | Contents::Descriptors => (Context::Descriptors, true),
        };
        self.flat.open(prelude, keep_empty)?;
        self.contents(cursor, inner, source)?;
        self.flat.close();
        Ok(())
    }

    fn partial(
        &mut self,
        slot: u32,
        context: Context<'_>,
        source: &Source<'_>,
    ) -> Result<(), Reason> {
        let Filling::Styles(styles) = source.slot(slot)? else {
            return Ok(());
        };
        for style in styles {
            S::include(self, style, context)?;
        }
        Ok(())
    }

    pub fn include(&mut self, style: &Style, context: Context<'_>) -> Result<(), Reason> {
        let instance = style.instance();
        let block = instance.block();
        let hash = instance.hash();
        let slots = instance.slots();
        let in_rule = !matches!(context, Context::Sheet);
        let markers = module::markers_for(style, &instance, in_rule);
        let partial = Source {
            markers: &markers,
            kind: block.kind,
            hash: module::sheet_hash(&instance).unwrap_or(hash.as_str()),
            slots: slots.as_deref(),
            prefix: block.prefix,
        };
        let mut cursor = Cursor(partial.markers);
        // Inside a rule a scoped style gives its contents; outside any, its whole rule.
        if block.kind == Kind::Scoped && in_rule {
            cursor.next();
            cursor.take_run();
        }
        self.flat.spend(0)?;
        self.contents(&mut cursor, context, &partial)
    }
}

/// A style sheet keeps the empty rules that its author wrote, as a browser's object model does.
fn is_empty_in_sheet(cursor: &Cursor<'_>, context: Context<'_>) -> bool {
    context.parent().is_none() && cursor.peek() == Some(Marker::RuleEnd)
}
