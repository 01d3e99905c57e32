//! A position in an array of markers.

use super::marker::Marker;

#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a>(pub &'a [Marker<&'a str>]);

impl<'a> Cursor<'a> {
    pub fn peek(&self) -> Option<Marker<&'a str>> {
        self.0.first().copied()
    }

    pub fn next(&mut self) -> Option<Marker<&'a str>> {
        let (first, rest) = self.0.split_first()?;
        self.0 = rest;
        Some(*first)
    }

    /// Takes the rest of a prelude or a value: all up to the next declaration, rule or partial.
    pub fn take_run(&mut self) -> Cursor<'a> {
        use Marker::{PartialRef, Property, PropertyRef, RuleEnd, RuleStart};
        let ends_run = |marker: &Marker<&str>| {
            matches!(marker, RuleStart(_) | RuleEnd | Property(_) | PropertyRef(_) | PartialRef(_))
        };
        self.take(self.0.iter().position(ends_run).unwrap_or(self.0.len()))
    }

    /// Takes the contents of the rule, function, string or compound that was just opened, and
    /// passes its end.
    pub fn take_enclosed(&mut self) -> Cursor<'a> {
        use Marker::*;
        let mut depth = 0_usize;
        let end = self.0.iter().position(|marker| {
            match marker {
                RuleStart(_)
                | CompoundSelectorStart
                | CompoundValueStart
                | FunctionStart(_)
                | StringStart(_) => depth += 1,
                RuleEnd | CompoundSelectorEnd | CompoundValueEnd | FunctionEnd | StringEnd => {
                    let Some(outer) = depth.checked_sub(1) else {
                        return true;
                    };
                    depth = outer;
                }
                _ => {}
            }
            false
        });
        let contents = self.take(end.unwrap_or(self.0.len()));
        self.next();
        contents
    }

    pub fn take(&mut self, count: usize) -> Cursor<'a> {
        let (taken, rest) = self.0.split_at(count.min(self.0.len()));
        self.0 = rest;
        Cursor(taken)
    }
}
