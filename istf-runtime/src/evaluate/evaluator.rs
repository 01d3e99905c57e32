//! The general evaluator: reads any array of markers, resolves its references and flattens it.

use super::flatten::{Context, Flattener};
use super::nesting::Parent;
use super::source::Source;
use super::{module, prelude, selector};
use crate::css::at_rule::{self, Contents};
use crate::css::cursor::Cursor;
use crate::css::marker::{Marker, RuleType};
use crate::css::refusal::{Reason, Refusal};
use crate::css::stringify::{self, Rendered, Step};
use crate::css::template::{Fill, property_of};
use crate::css::{guard, value};
use crate::limits;
use crate::style::bindings::Bindings;
use crate::style::block::{Block, Kind};
use crate::style::packed::Packed;
use crate::style::slots::{Filling, Slots};
use crate::text::joined;

/// The CSS of a style.
pub fn render(source: &Source<'_>) -> Rendered {
    match flatten(source) {
        Ok((steps, refusal)) => {
            let bindings = Bindings { hash: source.hash, slots: &Slots::default() };
            let rendered = stringify::compact(&steps, bindings);
            Rendered { css: rendered.css, refusal: rendered.refusal.or(refusal) }
        }
        Err(reason) => Rendered::refused(reason),
    }
}

/// The CSS of a block that has a [general plan](crate::style::block::Plan::General).
pub fn render_packed(markers: Packed, block: &Block, bindings: Bindings<'_>) -> Rendered {
    let (Bindings { hash, slots }, &Block { kind, prefix, .. }) = (bindings, block);
    render(&Source { markers: &markers.unpack(), kind, hash, slots: Some(slots), prefix })
}

/// The flat rules of a style and the first refusal among them, or the limit that it is past.
pub fn flatten(source: &Source<'_>) -> Result<(Vec<Step<String>>, Option<Refusal>), Reason> {
    let mut evaluator = Evaluator::default();
    evaluator.contents(&mut Cursor(source.markers), Context::Sheet, source)?;
    Ok((evaluator.flat.steps, evaluator.refusal))
}

#[derive(Default)]
struct Evaluator {
    flat: Flattener,
    refusal: Option<Refusal>,
    depth: usize,
}

/// Each method's `Err` is a limit, and ends the evaluation. Other refusals are only recorded.
impl Evaluator {
    /// Evaluates up to the end of the enclosing rule, and passes that end.
    fn contents(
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

    fn refuse(&mut self, refusal: Refusal) -> Result<(), Reason> {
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
        let rule = match resolved {
            Ok(rule) => rule,
            Err(reason) => {
                self.flat.spend(cursor.take_enclosed().0.len())?;
                return self.refuse(Refusal::new(reason, "a selector"));
            }
        };
        self.flat.spend(rule.list.len())?;
        self.flat.end_run();
        if is_empty_in_sheet(cursor, context) && matches!(source.kind, Kind::Global | Kind::Module)
        {
            self.flat.open(rule.list.clone(), true)?;
            self.flat.close();
        }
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
            (_, name) => (name.unwrap_or_default(), at_rule::is_statement(rule_type)),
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
            let instance = style.instance();
            let (block, hash, slots) = (instance.block(), instance.hash(), instance.slots());
            let markers = module::markers_for(style, &instance, !matches!(context, Context::Sheet));
            let partial = Source {
                markers: &markers,
                kind: block.kind,
                hash: module::sheet_hash(&instance).unwrap_or(hash.as_str()),
                slots: slots.as_deref(),
                prefix: block.prefix,
            };
            let mut cursor = Cursor(partial.markers);
            // Inside a rule a scoped style gives its contents; outside any, its whole rule.
            if block.kind == Kind::Scoped && !matches!(context, Context::Sheet) {
                cursor.next();
                cursor.take_run();
            }
            self.flat.spend(0)?;
            self.contents(&mut cursor, context, &partial)?;
        }
        Ok(())
    }

    fn declaration(
        &mut self,
        first: Marker<&str>,
        cursor: &mut Cursor<'_>,
        context: Context<'_>,
        source: &Source<'_>,
    ) -> Result<(), Reason> {
        let property = property(first, cursor, source);
        let markers = cursor.take_run();
        let mut text = match property {
            Ok(property) => property,
            Err(reason) => return self.refuse(Refusal::new(reason, "a property name")),
        };
        let name_length = text.len();
        text.push(':');
        value::write(markers.0, source.animation_hash(), &mut text);
        let name = text.get(..name_length).unwrap_or_default();
        let value = text.get(name_length + 1..).unwrap_or_default();
        // Copies are chosen before the holes are filled, so that every plan gives the same CSS.
        let mut copies = Vec::new();
        self.flat.prefixer.copies(name, value, &mut |prefix, value, importance| {
            copies.push(joined(&[prefix, name, ":", value, importance]));
        });
        if source.prefix {
            for copy in copies {
                self.fill_declaration(copy, context, source)?;
            }
        }
        self.fill_declaration(text, context, source)
    }

    fn fill_declaration(
        &mut self,
        mut text: String,
        context: Context<'_>,
        source: &Source<'_>,
    ) -> Result<(), Reason> {
        self.flat.spend(text.len())?;
        if let (Some(slots), true) = (source.slots, text.contains('\0')) {
            let mut filled = String::new();
            let outcome = Bindings { hash: source.hash, slots }.fill(&text, &mut filled);
            self.flat.spend(filled.len())?;
            match outcome {
                Ok(true) => text = filled,
                Ok(false) => return Ok(()),
                Err(reason) => return self.refuse(Refusal::in_value(reason, property_of(&text))),
            }
        }
        self.flat.declaration(text, context)
    }
}

/// A style sheet keeps the empty rules that its author wrote, as a browser's object model does.
fn is_empty_in_sheet(cursor: &Cursor<'_>, context: Context<'_>) -> bool {
    context.parent().is_none() && cursor.peek() == Some(Marker::RuleEnd)
}

fn property(
    first: Marker<&str>,
    cursor: &mut Cursor<'_>,
    source: &Source<'_>,
) -> Result<String, Reason> {
    let (mut name, mut outcome) = (String::new(), Ok(()));
    let mut piece = Some(first);
    while let Some(marker) = piece {
        match marker {
            Marker::PropertyRef(slot) => {
                outcome = outcome.and_then(|()| {
                    let text = source.text(slot)?;
                    name.push_str(text);
                    guard::property_piece(text)
                });
            }
            _ => name.push_str(marker.text().unwrap_or(&"")),
        }
        piece = match cursor.0 {
            [Marker::Join, next, ..] => {
                cursor.take(2);
                Some(*next)
            }
            _ => None,
        };
    }
    outcome.and(guard::property(&name)).map(|()| name)
}
