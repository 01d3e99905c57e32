//! Replaces `@apply`, `@screen` and `theme()` in CSS, before that is parsed.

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
use istf_tw::{Engine, Fault, engine_for};
use std::ops::Range;

const THEME: &str = "theme(";

/// `source` without directives, but for those in statements that the parser will drop.
pub(crate) fn expand<'s>(
    source: &'s Source,
    config: &Config,
    diagnostics: &mut Vec<Diagnostic>,
) -> Rewritten<'s> {
    if !may_have_directives(&source.text) {
        return Rewritten::new(source);
    }
    let engine = &engine_for(&config.utilities);
    // In a rule, an unknown name has no class to pass as.
    let unknown = if config.unknown.lets_pass() { Unknown::Warn } else { Unknown::Deny };
    let has_doubts = config.unknown != Unknown::Allow;
    let mut edits = Edits::default();
    let mut cap = Cap::default();
    let mut runs = Runs::rules(&source.text, source.flaws.clone());
    // No edit touches a flaw, so the parser finds each again and reports it.
    while let Some(run) = runs.next(&mut Vec::new()) {
        let text = &source.text;
        let edits = &mut edits;
        Expander { text, flaws: run.flaws, engine, unknown, has_doubts, edits, diagnostics }
            .block(run.components, true);
        cap.apply(diagnostics);
    }
    Rewritten::new(source).edit(edits)
}

fn may_have_directives(text: &str) -> bool {
    let text = text.to_ascii_lowercase();
    ["@apply", "@screen", THEME].iter().any(|word| text.contains(word))
}

struct Expander<'a> {
    text: &'a str,
    flaws: &'a Flaws,
    engine: &'a dyn Engine,
    unknown: Unknown,
    /// Whether to warn of utilities that compile to dead CSS.
    has_doubts: bool,
    edits: &'a mut Edits,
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
                _ => self.values(statement),
            }
        }
    }

    fn values(&mut self, components: &[Component<'_>]) {
        for component in components {
            if component.opening().eq_ignore_ascii_case(THEME) {
                self.theme(component);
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

    fn theme(&mut self, call: &Component<'_>) {
        if self.refuses_references(&call.range()) {
            return self.edits.replace(call.start..call.start + THEME.len(), "var(--unknown,");
        }
        let text = [THEME, &call.text[THEME.len()..]].concat();
        let value = self.engine.substitute_theme(&text).unwrap_or_else(|fault| {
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
