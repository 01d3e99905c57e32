//! `css_vars!`: rewrites the references in values to `var()`, and compiles the result.

mod reach;

use crate::component::{Component, comma_separated, range_of, tokenize};
use crate::config::Config;
use crate::diagnostic::Diagnostic;
use crate::lower::Position;
use crate::outline::{Landmark, Outlined};
use crate::site::Site;
use crate::source::{REFERENCE, Reference, Source};
use crate::tree::{Declaration, Item};
use crate::utilities::with_directives;
use crate::{Compiled, Kind, check, finish, parse, sound_components};
use cssparser::Token;
use istf_runtime::__private::Hasher;
use istf_runtime::__private::at_rule::{self, Contents};
use istf_runtime::__private::template::{Hole, push_hole};
use reach::Reach;
use std::ops::Range;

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

impl Outlined for CompiledVars {
    fn landmarks(&mut self) -> &mut [Landmark] {
        &mut self.style.outline
    }
}

/// Compiles `source` as [`compile`](crate::compile) does, with custom properties for its values.
pub fn compile_vars(
    source: &Source,
    site: &Site,
    config: &Config,
    diagnostics: &mut Vec<Diagnostic>,
) -> CompiledVars {
    with_directives(source, config, diagnostics, |source, diagnostics| {
        compile_plain(source, site, config, diagnostics)
    })
}

fn compile_plain(
    source: &Source,
    site: &Site,
    config: &Config,
    diagnostics: &mut Vec<Diagnostic>,
) -> CompiledVars {
    let components = sound_components(source, diagnostics);
    let tree = parse::parse(&components, source, Kind::Scoped, diagnostics);
    check::check(&tree, source, Kind::Scoped, config, diagnostics);
    let mut finder = Finder { runs: Vec::new(), diagnostics };
    finder.items(&tree.items, Some(Reach::Element));
    let runs = finder.runs;
    let plain = finish(&tree, source, Kind::Scoped, site, config, diagnostics);
    for (reference, position) in source.references.iter().zip(&plain.lowered.positions) {
        let place = match position {
            Some(Position::Quoted) => "a string or a URL",
            Some(Position::Property) => "a property name",
            Some(Position::Selector) => "a selector",
            Some(Position::Condition) => "a condition",
            Some(Position::Value | Position::Partial) | None => continue,
        };
        diagnostics.push(misplaced(reference.offset..reference.offset + 1, place));
    }
    diagnostics.sort_by_key(|diagnostic| diagnostic.range.start);
    if diagnostics.iter().any(Diagnostic::is_error) {
        let style_references = source.references.clone();
        return CompiledVars {
            style: plain,
            style_references,
            variables: vec![],
            value_references: vec![],
        };
    }
    let Rewritten { rules, variables, value_references } = rewrite(source, &runs, plain.seed);
    let components = tokenize(&rules.text, diagnostics);
    let tree = parse::parse(&components, &rules, Kind::Scoped, diagnostics);
    let style = finish(&tree, &rules, Kind::Scoped, site, config, diagnostics);
    let style = Compiled { outline: plain.outline, ..style };
    CompiledVars { style, style_references: rules.references.clone(), variables, value_references }
}

const USE_CSS: &str = "use `css!`, which makes a rule for each value";

fn misplaced(range: Range<usize>, place: &str) -> Diagnostic {
    Diagnostic::error(range, format!("a custom property can't stand in {place}")).help(USE_CSS)
}

/// Text that must move into a custom property as a whole, since `var()` gives only whole tokens.
struct Run {
    range: Range<usize>,
    property: String,
}

struct Finder<'d> {
    runs: Vec<Run>,
    diagnostics: &'d mut Vec<Diagnostic>,
}

impl Finder<'_> {
    /// `reach` is `None` among descriptors.
    fn items(&mut self, items: &[Item<'_>], reach: Option<Reach>) {
        for item in items {
            match item {
                Item::Declaration(declaration) => self.declaration(declaration, reach),
                Item::Style(rule) => {
                    self.items(&rule.items, reach.map(|parent| parent.of(&rule.selectors)))
                }
                Item::Keyframe(rule) => self.items(&rule.items, reach),
                Item::At(rule) => {
                    let reach = match (&rule.scope, at_rule::contents(&rule.name)) {
                        (Some(scope), _) => reach.map(|parent| parent.of(&scope.start)),
                        (_, Contents::Descriptors) => None,
                        _ => reach,
                    };
                    self.items(rule.items.as_deref().unwrap_or_default(), reach);
                }
                Item::Partial(_) => {}
            }
        }
    }

    fn declaration(&mut self, declaration: &Declaration<'_>, reach: Option<Reach>) {
        let first = self.runs.len();
        self.value(declaration.value, &declaration.name);
        let message = match reach {
            None => "a custom property can't stand in a descriptor",
            Some(Reach::Anywhere) => {
                "this rule may match outside the element, where its custom properties don't reach"
            }
            Some(_) => return,
        };
        let errors =
            self.runs[first..].iter().map(|run| Diagnostic::error(run.range.clone(), message));
        self.diagnostics.extend(errors.map(|error| error.help(USE_CSS)));
    }

    /// In Chromium `var()` works in the values of `if()`, but not in all of its conditions.
    fn branches(&mut self, choice: &Component<'_>, property: &str) {
        for branch in choice.children.split(|part| part.token == Token::Semicolon) {
            let colon = branch.iter().position(|part| part.token == Token::Colon);
            let (condition, value) = branch.split_at(colon.unwrap_or(branch.len()));
            for part in condition.iter().filter(|part| part.has_reference()) {
                self.diagnostics.push(misplaced(part.range(), "a condition"));
            }
            self.value(value, property);
        }
    }

    fn value(&mut self, components: &[Component<'_>], property: &str) {
        for chunk in components.chunk_by(|before, after| may_fuse(before) && may_fuse(after)) {
            match chunk {
                _ if !chunk.iter().any(Component::has_reference) => {}
                [choice] if choice.is_function("if") => self.branches(choice, property),
                [block] if block.is_block() && !is_named_by_reference(block) => {
                    self.value(&block.children, property)
                }
                _ => self
                    .runs
                    .extend(range_of(chunk).map(|range| Run { range, property: property.into() })),
            }
        }
    }
}

/// Whether the component may form one token with a reference that it touches.
fn may_fuse(component: &Component<'_>) -> bool {
    use Token::{Delim, Dimension, Hash, IDHash, Ident, Number, Percentage};
    matches!(
        component.token,
        Ident(_)
            | Hash(_)
            | IDHash(_)
            | Number { .. }
            | Percentage { .. }
            | Dimension { .. }
            | Delim('%' | '.' | '+' | '-')
    )
}

/// Whether a reference names the function, or what it looks up. Neither can be a `var()`.
fn is_named_by_reference(function: &Component<'_>) -> bool {
    let mut arguments = comma_separated(&function.children);
    function.opening().contains(REFERENCE)
        || ["attr", "env", "var"].iter().any(|name| function.is_function(name))
            && arguments.next().is_some_and(|first| first.iter().any(Component::has_reference))
}

#[derive(Default)]
struct Rewritten {
    rules: Source,
    variables: Vec<(String, String, String)>,
    value_references: Vec<Reference>,
}

fn rewrite(source: &Source, runs: &[Run], seed: u64) -> Rewritten {
    let digits = Hasher(seed).finish().digits();
    let mut out = Rewritten::default();
    let mut references = source.references.iter().cloned();
    let mut copied = 0;
    for run in runs.iter().map(Some).chain([None]) {
        let kept = &source.text[copied..run.map_or(source.text.len(), |run| run.range.start)];
        for ((at, _), reference) in kept.match_indices(REFERENCE).zip(&mut references) {
            out.rules.references.push(Reference { offset: out.rules.text.len() + at, ..reference });
        }
        out.rules.text.push_str(kept);
        let Some(Run { range, property }) = run else { break };
        let mut template = String::new();
        for (index, piece) in source.text[range.clone()].split(REFERENCE).enumerate() {
            if index > 0 {
                push_hole(Hole::Value, out.value_references.len() as u32, &mut template);
                out.value_references.extend(references.next());
            }
            template.push_str(piece);
        }
        let name = format!("--{}-{}", digits.as_str(), out.variables.len());
        out.rules.text.extend(["var(", &name, ")"]);
        out.variables.push((name, property.clone(), template));
        copied = range.end;
    }
    out
}
