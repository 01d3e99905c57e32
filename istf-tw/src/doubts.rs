//! Lists the parts of a text that the engine takes on trust, for the compiler to check.

use crate::engine::{Engine, Resolved, Run};
use crate::parse::{Parsed, parse};
use std::ops::{ControlFlow, Range};

/// Something that gives CSS, but maybe none that works.
#[derive(PartialEq)]
pub enum Doubt<'t> {
    /// The properties and values of a utility with a value in brackets.
    Declarations(Vec<(String, String)>),
    /// A variant that asks about a group.
    Group {
        /// Its name.
        variant: &'t str,
        /// The start of that, which is the group's class.
        class: &'t str,
    },
}

impl Engine<'_> {
    /// The doubts about the utilities of `text` that compile, each with its place.
    pub fn doubts<'t>(&self, text: &'t str) -> Vec<(Range<usize>, Doubt<'t>)> {
        let mut doubts = Vec::new();
        if !text.contains('[') && !text.contains("group-") && self.settings.plugins.is_empty() {
            return doubts;
        }
        let (mut run, mut unseen) = (Run::new(self), 0);
        let _ = parse(text, &mut |parsed| {
            let Ok(rule) = parsed else { return ControlFlow::Continue(()) };
            let mut declarations = Vec::new();
            let outcome = run.resolve(&rule, &mut |_, utility| {
                declarations.extend(bracketed_declarations(&utility));
                Ok(())
            });
            if outcome.is_ok() {
                doubts.extend(self.groups(&rule).filter(|doubt| doubt.0.start >= unseen));
                // The rules in a pair of parentheses share the variants before it.
                unseen = rule.range.end;
                if !declarations.is_empty() {
                    doubts.push((rule.range, Doubt::Declarations(declarations)));
                }
            }
            if run.is_spent() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        doubts
    }

    fn groups<'t>(&self, rule: &Parsed<'t>) -> impl Iterator<Item = (Range<usize>, Doubt<'t>)> {
        let built = rule.variants.iter().filter(|found| self.named_variant(found.name).is_none());
        built.filter_map(|found| {
            let (class, _) = self.group(found.name).ok()??;
            let range = found.start..found.start + found.name.len() + 1;
            Some((range, Doubt::Group { variant: found.name, class }))
        })
    }
}

fn bracketed_declarations(utility: &Resolved) -> impl Iterator<Item = (String, String)> {
    let has_brackets = utility.name.ends_with(']');
    let own = utility.blocks.iter().filter(move |block| has_brackets && !block.is_shared);
    own.flat_map(|block| block.declarations()).map(|(name, value)| (name.into(), value.into()))
}
