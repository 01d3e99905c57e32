//! Prepares a block as one text of [pieces], which the runtime fills or splices with a few copies.

use super::layout::{CLASS, EDGE, Item, PARTIAL, lay_out};
use crate::lower::markers::Markers;
use istf_runtime::__private::evaluate::{self, Source};
use istf_runtime::__private::prefix::{Prefixer, form_of};
use istf_runtime::__private::template::property_of;
use istf_runtime::__private::{Kind, Reason, Step, pieces};
use istf_runtime::Marker;

/// Eight levels of such blocks are within the limit on nesting, and the runtime measures any more.
const DEEPEST: usize = 13;

/// The text for `markers`, whose references are values and partials. `None` if only the general
/// evaluator can write them.
pub(crate) fn prepare(
    markers: &Markers,
    kind: Kind,
    hash: &str,
    prefix: bool,
) -> Result<Option<String>, Reason> {
    let Some(markers) = with_stand_ins(markers, kind) else { return Ok(None) };
    let source = Source { markers: &markers, kind, hash, slots: None, prefix: false };
    let (steps, None) = evaluate::flatten(&source)? else {
        // A string in a selector or a condition had no value to go by.
        return Ok(None);
    };
    Ok(lay_out(&with_copies(steps, prefix), kind == Kind::Scoped))
}

/// The markers with stand-ins for the class, the partials and the edges.
fn with_stand_ins(markers: &Markers, kind: Kind) -> Option<Vec<Marker<&str>>> {
    let is_scoped = kind == Kind::Scoped;
    let mut all = Vec::new();
    let mut depth = 0;
    for marker in markers.iter() {
        match marker {
            Marker::RuleName(_) if is_scoped && all.len() == 1 => {
                all.extend([Marker::Selector(CLASS), Marker::Property(EDGE)]);
                continue;
            }
            Marker::PartialRef(slot) if is_scoped => {
                all.extend([Marker::Property(PARTIAL), Marker::ValueRef(slot)]);
                continue;
            }
            Marker::PartialRef(_) => return None,
            Marker::RuleStart(_) if is_scoped && depth == DEEPEST => return None,
            Marker::RuleStart(_) => depth += 1,
            Marker::RuleEnd => {
                depth -= 1;
                if is_scoped && depth == 0 {
                    all.push(Marker::Property(EDGE));
                }
            }
            _ if marker.text().is_some_and(|text| text.bytes().any(pieces::is_end)) => return None,
            _ => {}
        }
        all.push(marker);
    }
    Some(all)
}

/// Finds the prefixed declarations, and adds the copies that the evaluator would.
fn with_copies(steps: Vec<Step<String>>, prefix: bool) -> Vec<Item> {
    let mut items = Vec::new();
    let mut prefixer = Prefixer::default();
    for step in steps {
        let Step::Declaration(text) = &step else {
            prefixer = Prefixer::default();
            items.push(Item { step, form: None });
            continue;
        };
        let property = property_of(text);
        let value = &text[property.len() + 1..];
        prefixer.copies(property, value, &mut |start, value, importance| {
            let name = [start, property].concat();
            let form = form_of(&name, value).map(|form| (pieces::COPY, form));
            let step = Step::Declaration([&name, ":", value, importance].concat());
            items.extend(prefix.then_some(Item { step, form }));
        });
        // Most runs have no prefixed form, which spares their declarations a second look.
        let may_have_form = prefixer != Prefixer::default();
        let form = if may_have_form { form_of(property, value) } else { None };
        items.push(Item { form: form.map(|form| (pieces::PREFIXED, form)), step });
    }
    items
}
