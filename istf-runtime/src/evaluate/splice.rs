//! Writes a partial from its prepared text, so that most programs need no general evaluator.
//!
//! A partial that has no such text hands the whole style to that evaluator. Whatever makes one says
//! so, and only a program that has both one and a partial links it.

use super::flatten::WORK_LIMIT;
use super::nesting::{Position, Shape};
use super::render::{render_packed, render_passed};
use crate::style::Style;
use crate::style::bindings::Bindings;
use crate::style::block::{Block, COMPARES_BLOCKS, Kind, Plan, Render};
use crate::style::compact::Compact;
use crate::style::constant::Constant;
use crate::style::filler::Filler;
use crate::style::gate::{PIECES_GATE, UNSPLICED_GATE};
use crate::style::instance::Instance;
use crate::style::packed::Packed;
use crate::style::slots::{Filling, Slots};

/// Readies the runtime for a style that can't be spliced.
#[inline]
pub fn expect_evaluator() {
    UNSPLICED_GATE.open();
}

/// The `AsPartial` of such a style.
pub fn by_evaluator() -> Option<&'static str> {
    expect_evaluator();
    None
}

/// The plan of a compact block with partials.
pub fn host(compact: &Compact) -> Plan {
    compact.prepared(Some(include))
}

/// Whether `&` under this selector is always its plain text, as it is under a lone class.
pub fn is_plain_parent(selector: &str) -> bool {
    let shape = Shape::of(selector);
    // A vendor's pseudo-class would give a tripwire to a nested list.
    shape.plain_up_to == Some(Position::InCompound)
        && !shape.has_relational
        && !selector.contains(":-")
}

/// The `Include` of every block with partials.
pub fn include(filler: &mut Filler<'_>, slots: &Slots, slot: u32) -> Option<()> {
    let Ok(Filling::Styles(styles)) = slots.get(slot) else { return Some(()) };
    let parent = String::from(filler.parent());
    for style in styles {
        let instance = style.instance();
        let text = match way(style, &instance) {
            Way::Splice(text) => text,
            Way::Evaluate(evaluator) => {
                filler.evaluator = Some(evaluator);
                return None;
            }
        };
        filler.work += text.len() + 8;
        if filler.work > WORK_LIMIT {
            return None;
        }
        let hash = instance.hash();
        let slots = instance.slots().unwrap_or_default();
        filler.write(text, Bindings { hash: hash.as_str(), slots: &slots }, &slots, &parent)?;
    }
    Some(())
}

/// How a partial is written.
enum Way {
    Splice(&'static str),
    Evaluate(Render),
}

fn way(style: &Style, instance: &Instance) -> Way {
    PIECES_GATE.open();
    let block = instance.block();
    let text = match (block.plan, style.constant) {
        (Plan::General(_, render), _) => return Way::Evaluate(render),
        (Plan::Template(prepared), _) if block.kind == Kind::Scoped => Some(prepared.text),
        // Its text has the hash that it had before it was renamed.
        _ if COMPARES_BLOCKS && instance.entry().is_some() && style.entry.is_none() => {
            return Way::Evaluate(render_packed);
        }
        (_, Some(Constant::Compact(compact))) => Some(compact.text),
        #[cfg(debug_assertions)]
        (_, Some(Constant::Sketch(string))) => Some(crate::style::constant::sketched(string).text),
        (_, Some(Constant::Whole(whole))) => (whole.as_partial)(),
        (_, Some(Constant::Folded(_)) | None) => None,
    };
    match text {
        Some(text) => Way::Splice(text),
        None if UNSPLICED_GATE.is_open() => Way::Evaluate(render_passed),
        // It is a list with no rules.
        None => Way::Splice(""),
    }
}

/// The [`Constant`] of a block that is made at run time, and stays for good.
pub(crate) fn leak_constant(block: &'static Block, markers: Packed) -> &'static Constant {
    Box::leak(Box::new(Constant::whole(block, markers, by_evaluator, None)))
}

/// The style of such a block with no references.
pub fn fixed(block: &'static Block, markers: Packed) -> Style {
    Style::new(Some(leak_constant(block, markers)), None)
}
