//! Replaces `@apply`, `@screen`, `theme()` and Tailwind's other directives in CSS, before that is parsed.

use super::describe::{bare, describe, diagnose};
use super::doubts::{self, Checked};
use crate::config::{Config, Unknown};
use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::edits::Edits;
use crate::text::flaws::Flaws;
use crate::text::listing::{Cap, MOST_LISTED};
use crate::text::rewritten::Rewritten;
use crate::text::source::{REFERENCE, Source};
use crate::tokens::Runs;
use crate::tokens::component::{Component, range_of, trim, without_important};
use cssparser::Token;
use istf_tw::{Brought, Engine, Fault, Project};
use std::ops::Range;

/// The functions of any engine, and then Tailwind's.
const FUNCTIONS: [&str; 4] = ["theme(", "--theme(", "--spacing(", "--alpha("];

/// `source` without directives, but for those in statements that the parser will drop. With it comes
/// what that needs of a Tailwind file.
pub(crate) fn expand<'s>(
    source: &'s Source,
    config: &Config,
    diagnostics: &mut Vec<Diagnostic>,
) -> (Rewritten<'s>, Brought) {
    let mut css = Rewritten::new(source);
    let mut applied = String::new();
    if may_have_directives(&source.text, config) {
        css = css.edit(edits(source, config, &mut applied, diagnostics));
    }
    let brought = config.project().map(|project| project.brought(&css.source.text, &applied));
    (css, brought.unwrap_or_default())
}

fn edits(
    source: &Source,
    config: &Config,
    applied: &mut String,
    diagnostics: &mut Vec<Diagnostic>,
) -> Edits {
    let engine = &*config.engine();
    // In a rule, an unknown name has no class to pass as.
    let unknown = if config.unknown.lets_pass() { Unknown::Warn } else { Unknown::Deny };
    let mut edits = Edits::default();
    let mut cap = Cap::default();
    let mut runs = Runs::rules(&source.text, source.flaws.clone());
    // No edit touches a flaw, so the parser finds each again and reports it.
    while let Some(run) = runs.next(&mut Vec::new()) {
        let mut expander = Expander {
            text: &source.text,
            flaws: run.flaws,
            engine,
            project: config.project(),
            unknown,
            has_doubts: config.unknown != Unknown::Allow,
            is_in_query: false,
            edits: &mut edits,
            applied,
            diagnostics,
        };
        expander.block(run.components, true);
        cap.apply(diagnostics);
    }
    edits
}

fn may_have_directives(text: &str, config: &Config) -> bool {
    let is_tailwind = config.tailwind.is_some();
    let rules = &["@apply", "@screen", "@variant", "@reference"][..if is_tailwind { 4 } else { 2 }];
    let functions = &FUNCTIONS[..if is_tailwind { 4 } else { 1 }];
    let bytes = text.as_bytes();
    let is_at = |start: usize, word: &str| {
        bytes
            .get(start..start + word.len())
            .is_some_and(|own| own.eq_ignore_ascii_case(word.as_bytes()))
    };
    let mut at = 0;
    // One pass by index, as a search for a word is slow in the unoptimized build.
    while at < bytes.len() {
        at += 1;
        let is_found = match bytes[at - 1] {
            b'@' => rules.iter().any(|rule| is_at(at - 1, rule)),
            b'(' => functions.iter().any(|name| at >= name.len() && is_at(at - name.len(), name)),
            _ => false,
        };
        if is_found {
            return true;
        }
    }
    false
}

struct Expander<'a> {
    text: &'a str,
    flaws: &'a Flaws,
    engine: &'a dyn Engine,
    /// The engine again, if it is Tailwind.
    project: Option<&'a Project>,
    unknown: Unknown,
    /// Whether to warn of utilities that compile to dead CSS.
    has_doubts: bool,
    /// Whether this is the prelude of an at-rule, where no variable works.
    is_in_query: bool,
    edits: &'a mut Edits,
    /// The utilities of each `@apply` so far.
    applied: &'a mut String,
    diagnostics: &'a mut Vec<Diagnostic>,
}

impl Expander<'_> {
    fn block(&mut self, components: &[Component<'_>], has_statements: bool) {
        let ends = |component: &Component<'_>| {
            matches!(component.token, Token::Semicolon | Token::CurlyBracketBlock)
        };
        for statement in components.split_inclusive(ends) {
            let (head, end) = statement
                .split_at(statement.len() - usize::from(statement.last().is_some_and(ends)));
            let is_rule = end.first().is_some_and(Component::is_block);
            match trim(head) {
                head if range_of(head).is_some_and(|range| self.flaws.touch(&range)) => {}
                // `@apply --name` is a mixin of CSS's own.
                [keyword, prelude @ ..]
                    if has_statements
                        && keyword.text.eq_ignore_ascii_case("@apply")
                        && !is_rule
                        && !trim(prelude)
                            .first()
                            .is_some_and(|first| first.text.starts_with("--")) =>
                {
                    let end = range_of(statement).map_or(keyword.start, |range| range.end);
                    self.apply(keyword.start..end, trim(prelude));
                }
                [keyword, prelude @ ..]
                    if has_statements
                        && keyword.text.eq_ignore_ascii_case("@screen")
                        && is_rule =>
                {
                    self.screen(keyword, trim(prelude));
                    self.values(end);
                }
                [keyword, prelude @ ..]
                    if has_statements && keyword.text == "@variant" && is_rule =>
                {
                    self.variant(keyword, trim(prelude), &end[0]);
                    self.values(end);
                }
                // It names the Tailwind file, which every block of the package has already.
                [keyword, ..] if self.project.is_some() && keyword.text == "@reference" => {
                    let end = range_of(statement).map_or(keyword.start, |range| range.end);
                    self.edits.replace(keyword.start..end, "");
                }
                [keyword, ..] if is_rule && matches!(keyword.token, Token::AtKeyword(_)) => {
                    self.is_in_query = true;
                    self.values(head);
                    self.is_in_query = false;
                    self.values(end);
                }
                _ => self.values(statement),
            }
        }
    }

    fn values(&mut self, components: &[Component<'_>]) {
        let functions = &FUNCTIONS[..if self.project.is_some() { FUNCTIONS.len() } else { 1 }];
        for component in components {
            let opening = component.opening();
            if let Some(function) = functions.iter().find(|own| opening.eq_ignore_ascii_case(own)) {
                self.theme(component, function);
            } else {
                self.block(&component.children, component.token == Token::CurlyBracketBlock);
            }
        }
    }

    fn apply(&mut self, statement: Range<usize>, prelude: &[Component<'_>]) {
        let (prelude, is_important) = without_important(prelude);
        let Some(mut range) = range_of(prelude) else {
            let error =
                Diagnostic::malformed(statement.clone(), "expected utilities after `@apply`");
            self.diagnostics.push(error.help("as in `@apply p-4 flex;`"));
            return self.edits.replace(statement, "");
        };
        if self.refuses_references(&range) {
            return self.edits.replace(statement.start..range.start, "--apply:");
        }
        let mut text = String::new();
        for component in prelude {
            let is_comment = matches!(component.token, Token::Comment(_));
            text +=
                &if is_comment { " ".repeat(component.text.len()) } else { component.text.into() };
        }
        // In quotes, the utilities need not be tokens of Rust.
        if let [Component { token: Token::QuotedString(_), .. }] = prelude {
            range = range.start + 1..range.end - 1;
            text = self.text[range.clone()].into();
        }
        let (css, faults) = self.engine.apply(&text, is_important);
        diagnose(&faults, (&text, range.start), self.unknown, self.engine, self.diagnostics);
        if self.has_doubts {
            let checked = Checked::CustomProperties;
            // Tokens are checked with the block, which may declare names of its own.
            self.diagnostics.extend(doubts::warnings(
                &text,
                range.start,
                checked,
                self.engine,
                None,
            ));
        }
        self.applied.extend([&text, " "]);
        self.edits.replace(statement, css);
    }

    fn screen(&mut self, keyword: &Component<'_>, prelude: &[Component<'_>]) {
        let name = range_of(prelude).unwrap_or(keyword.range().end..keyword.range().end);
        let range = keyword.start..name.end;
        if self.refuses_references(&range) {
            return self.edits.replace(keyword.range(), "@media");
        }
        let name = &self.text[name];
        let query = self.engine.screen(name).unwrap_or_else(|| {
            self.fail(range.clone(), &Fault::UnknownThemeKey(format!("screens.{name}")));
            "@media all".into()
        });
        self.edits.replace(range, query);
    }

    /// `@variant md { … }`
    fn variant(
        &mut self,
        keyword: &Component<'_>,
        prelude: &[Component<'_>],
        body: &Component<'_>,
    ) {
        let Some(project) = self.project else { return };
        let name = range_of(prelude).unwrap_or(keyword.range().end..keyword.range().end);
        if self.refuses_references(&name) {
            return self.edits.replace(keyword.range(), "@media");
        }
        let written = &self.text[name.clone()];
        let css = project.tailwind().variant(written);
        let around: Vec<&str> = css.iter().flat_map(|css| css.split("@slot")).collect();
        if let [before, after] = around[..] {
            let end = body.range().end;
            self.edits.replace(keyword.start..body.start + 1, before);
            return self.edits.replace(end - 1..end, after.strip_prefix(';').unwrap_or(after));
        }
        if around.is_empty() {
            self.fail(name.clone(), &Fault::UnknownVariant(format!("{written}:")));
        } else {
            let error = Diagnostic::malformed(name.clone(), "this variant repeats its block");
            self.diagnostics
                .push(error.help(format!("use it in `@apply`, as in `{written}:flex`")));
        }
        self.edits.replace(keyword.start..name.end, "@media all");
    }

    fn theme(&mut self, call: &Component<'_>, function: &str) {
        if self.refuses_references(&call.range()) {
            return self.edits.replace(call.start..call.start + function.len(), "var(--unknown,");
        }
        let text = [function, &call.text[function.len()..]].concat();
        let query = self.project.filter(|_| self.is_in_query);
        let inlined = query.and_then(|project| project.tailwind().substitute_query(&text).ok());
        let value = inlined.map_or_else(|| self.engine.substitute_theme(&text), Ok);
        let value = value.unwrap_or_else(|fault| {
            self.fail(call.range(), &fault);
            // The checks let any value with a variable pass.
            "var(--unknown)".into()
        });
        self.edits.replace(call.range(), value);
    }

    /// The caller leaves a stand-in that keeps the references, so that their variables count as used.
    fn refuses_references(&mut self, range: &Range<usize>) -> bool {
        let has_reference = self.text[range.clone()].contains(REFERENCE);
        if has_reference {
            let error = Diagnostic::error(
                Category::Reference,
                range.clone(),
                "this is looked up at compile time, so it can't hold a reference",
            );
            self.diagnostics.push(error.help(
                "choose between styles, as in `${if wide { tw!(\"p-4\") } else { tw!(\"p-2\") }};`",
            ));
        }
        has_reference
    }

    fn fail(&mut self, range: Range<usize>, fault: &Fault) {
        let is_listed = self.diagnostics.len() < MOST_LISTED;
        let error = if is_listed { describe(fault, self.engine) } else { bare(fault) };
        self.diagnostics.push(error.at(range));
    }
}
