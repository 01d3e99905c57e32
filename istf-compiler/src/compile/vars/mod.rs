//! `css_vars!`: rewrites the references in values to `var()`, and compiles the result.

mod moves;
mod reach;

use super::draft::{Draft, Goal};
use super::{Compiled, plain_css};
use crate::Kind;
use crate::check::Checker;
use crate::config::Config;
use crate::lower::Position;
use crate::parse::parse;
use crate::text::diagnostic::Diagnostic;
use crate::text::edits::Edits;
use crate::text::rewritten::Rewritten;
use crate::text::site::Site;
use crate::text::source::{REFERENCE, Reference, Source};
use istf_runtime::__private::Hasher;
use istf_runtime::__private::template::{Hole, push_hole};
use moves::{Move, misplaced};

/// A compiled `css_vars!` block.
pub struct CompiledVars {
    /// The rules, which hold no reference but partials.
    pub style: Compiled,
    /// The references of `style`.
    pub style_references: Vec<Reference>,
    /// For each custom property: its name, the property that uses it, and its value's template.
    pub variables: Vec<(String, String, String)>,
    /// The references that fill those templates.
    pub value_references: Vec<Reference>,
}

/// Compiles `source` as [`compile`](super::compile) does, with custom properties for its values.
pub fn compile_vars(
    source: &Source,
    site: &Site,
    config: &Config,
    diagnostics: &mut Vec<Diagnostic>,
) -> CompiledVars {
    let (plain, assets, brought) = plain_css(source, config, diagnostics);
    let (style, moves) = as_written(&plain, site, config, diagnostics);
    let style_references = plain.source.references.clone();
    let mut vars = CompiledVars {
        style: Compiled { assets, brought, ..style },
        style_references,
        variables: Vec::new(),
        value_references: Vec::new(),
    };
    if diagnostics.iter().any(Diagnostic::is_error) {
        return vars;
    }
    let edits = vars.take_values(&plain.source, moves);
    let rules = plain.edit(edits);
    let mut draft = Draft::new(&rules, Kind::Scoped, site, config);
    let mut found = Vec::new();
    parse(&rules.source, Kind::Scoped, &mut found, &mut |tree, _| draft.add(tree));
    let Compiled { assets, brought, .. } = vars.style;
    vars.style = Compiled { assets, brought, ..draft.finish(Goal::Pieces, &mut found) };
    vars.style_references.clone_from(&rules.source.references);
    rules.restore(found, diagnostics);
    vars
}

/// The style with its references where they are, and the text that must move.
fn as_written(
    plain: &Rewritten<'_>,
    site: &Site,
    config: &Config,
    diagnostics: &mut Vec<Diagnostic>,
) -> (Compiled, Vec<Move>) {
    let mut checker = Checker::new(&plain.source, Kind::Scoped, config);
    let mut draft = Draft::new(plain, Kind::Scoped, site, config);
    let mut moves = Vec::new();
    let mut found = Vec::new();
    parse(&plain.source, Kind::Scoped, &mut found, &mut |tree, found| {
        checker.check(tree, found);
        moves = moves::find(&tree.items, found);
        draft.add(tree);
    });
    let style = draft.finish(Goal::Pieces, &mut found);
    for (reference, position) in plain.source.references.iter().zip(&style.lowered.positions) {
        let place = match position {
            Some(Position::Quoted) => "a string or a URL",
            Some(Position::Property) => "a property name",
            Some(Position::Selector) => "a selector",
            Some(Position::Condition) => "a condition",
            Some(Position::Value | Position::Partial) | None => continue,
        };
        found.push(misplaced(reference.offset..reference.offset + 1, place));
    }
    plain.restore(found, diagnostics);
    (style, moves)
}

impl CompiledVars {
    /// Makes a variable of each of the `moves` in `source`, and gives the edits that use them.
    fn take_values(&mut self, source: &Source, moves: Vec<Move>) -> Edits {
        let digits = Hasher(self.style.seed).finish().digits();
        let mut edits = Edits::default();
        for Move { range, property } in moves {
            let mut references = source.references[source.slot_at(range.start) as usize..].iter();
            let mut template = String::new();
            for (index, piece) in source.text[range.clone()].split(REFERENCE).enumerate() {
                if index > 0 {
                    push_hole(Hole::Value, self.value_references.len() as u32, &mut template);
                    self.value_references.extend(references.next().cloned());
                }
                template.push_str(piece);
            }
            let name = format!("--{}-{}", digits.as_str(), self.variables.len());
            edits.replace(range, format!("var({name})"));
            self.variables.push((name, property, template));
        }
        edits
    }
}
