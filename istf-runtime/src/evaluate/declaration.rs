//! Evaluates one declaration, and its prefixed copies.

use super::evaluator::{Evaluator, Sink};
use super::flatten::Context;
use super::source::Source;
use crate::css::cursor::Cursor;
use crate::css::marker::Marker;
use crate::css::refusal::{Reason, Refusal};
use crate::css::template::{Fill, property_of};
use crate::css::{guard, value};
use crate::style::bindings::Bindings;
use crate::text::{in_bounds, joined};

impl<S: Sink> Evaluator<S> {
    pub fn declaration(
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
        let name = in_bounds(text.get(..name_length));
        let value = in_bounds(text.get(name_length + 1..));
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

fn property(
    first: Marker<&str>,
    cursor: &mut Cursor<'_>,
    source: &Source<'_>,
) -> Result<String, Reason> {
    // Most declarations fit, with their value.
    let mut name = String::with_capacity(24);
    let mut outcome = Ok(());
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
