//! Finds the custom properties and the imports of any CSS.
//!
//! The file may be someone else's, or meant for another tool. So it is not parsed as a style is, and
//! the only faults are those that may hide a token.

use super::Meaning;
use crate::grammar::name::{is_css_wide, lower_case};
use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::flaws::Flaws;
use crate::text::spelling::quoted;
use crate::tokens::Runs;
use crate::tokens::component::{Component, range_of, significant, trim, without_important};
use cssparser::Token;
use istf_tw::Sort;
use std::ops::Range;

/// The most bytes in a token's name.
pub(super) const LONGEST_NAME: usize = 256;

/// What a file says about tokens.
pub(crate) enum Statement {
    Declared(Declared),
    /// The URL of an `@import`, and where it is.
    Import(String, Range<usize>),
}

pub(crate) struct Declared {
    /// In `@theme` it may be a pattern such as `--color-*`.
    pub name: String,
    pub offset: usize,
    pub written: String,
    pub meaning: Meaning,
    pub is_in_theme: bool,
}

/// What a statement is in.
#[derive(Clone, Copy)]
enum Within<'c> {
    Sheet,
    Rule,
    Theme,
    /// The `@property` with this name and offset.
    Registration(&'c str, usize),
}

/// The statements of preprocessed `text` in order, or its first fault that may hide a token.
pub(crate) fn scan(text: &str) -> Result<Vec<Statement>, Diagnostic> {
    let mut statements = Vec::new();
    let mut runs = Runs::rules(text, Flaws::default());
    let mut faults = Vec::new();
    while let Some(run) = runs.next(&mut faults) {
        // A block that never ends is the mark of a file that was cut short.
        if let Some(fault) = faults.iter().find(|fault| &text[fault.place.clone()] == "{") {
            return Err(fault.clone());
        }
        faults.order_by_key(|fault| fault.place.start);
        let within = if run.depth == 0 { Within::Sheet } else { Within::Rule };
        Scanner { text, faults: &faults, statements: &mut statements }
            .block(run.components, within)?;
        faults.clear();
    }
    Ok(statements)
}

struct Scanner<'s> {
    text: &'s str,
    /// Those of the tokenizer, in order.
    faults: &'s [Diagnostic],
    statements: &'s mut Vec<Statement>,
}

impl Scanner<'_> {
    fn block(&mut self, block: &[Component<'_>], within: Within<'_>) -> Result<(), Diagnostic> {
        let ends = |last: &Component<'_>| {
            matches!(last.token, Token::Semicolon | Token::CurlyBracketBlock)
        };
        for statement in block.split_inclusive(ends) {
            let (head, body) = match statement {
                [head @ .., last] if ends(last) => (head, Some(last).filter(|end| end.is_block())),
                _ => (statement, None),
            };
            self.refuse_flawed(head)?;
            match (trim(head), body) {
                ([first, ..], Some(_)) if dashed(first).is_some() => {
                    self.declaration(trim(statement), within)?;
                }
                (head, Some(body)) => self.block(&body.children, inside(head))?,
                ([first, rest @ ..], None) if is_at_rule(first, "import") => self.import(rest),
                (head, None) => self.declaration(head, within)?,
            }
        }
        Ok(())
    }

    /// Refuses a statement in which an unclosed string, comment or bracket has met a declaration.
    fn refuse_flawed(&self, head: &[Component<'_>]) -> Result<(), Diagnostic> {
        let Some(range) = range_of(head).filter(|_| !self.faults.is_empty()) else { return Ok(()) };
        let earlier = self.faults.partition_point(|fault| fault.place.start < range.start);
        let fault = self.faults.get(earlier).filter(|fault| fault.place.start < range.end);
        let is_custom = significant(head).next().and_then(dashed).is_some();
        let hides = |fault: &&Diagnostic| {
            is_custom || seems_to_declare(&self.text[fault.place.start..range.end])
        };
        fault.filter(hides).cloned().map_or(Ok(()), Err)
    }

    fn import(&mut self, prelude: &[Component<'_>]) {
        let Some(target) = significant(prelude).next() else { return };
        let string = significant(&target.children).next().unwrap_or(target);
        if let Token::QuotedString(url) | Token::UnquotedUrl(url) = &string.token {
            self.statements.push(Statement::Import(url.to_string(), target.range()));
        }
    }

    fn declaration(&mut self, parts: &[Component<'_>], within: Within) -> Result<(), Diagnostic> {
        let [first, rest @ ..] = parts else { return Ok(()) };
        refuse_run_on(first, rest)?;
        let colon = rest.iter().position(|part| matches!(part.token, Token::Colon));
        let (name, offset) = match (within, dashed(first)) {
            (Within::Registration(name, offset), _) => (name, offset),
            (_, Some(name)) => (name, first.start),
            (_, None) => return Ok(()),
        };
        let Some(colon) = colon else {
            let message = format!("expected `:` after {}", quoted(first.text));
            return Err(Diagnostic::malformed(first.range(), message));
        };
        let (value, _) = without_important(trim(&rest[colon + 1..]));
        let meaning = match (within, value) {
            (Within::Sheet, _) => {
                let message = "this declaration is outside any rule";
                let error = Diagnostic::malformed(first.range(), message);
                return Err(error.help("put it in `:root { … }`"));
            }
            (Within::Registration(..), [Component { token: Token::QuotedString(syntax), .. }])
                if first.is_keyword("syntax") =>
            {
                Meaning::Syntax(syntax.to_string())
            }
            (Within::Registration(..), _) if !first.is_keyword("initial-value") => return Ok(()),
            _ => self.meaning(value),
        };
        // Tailwind's names may be several tokens: `--color-*`, `--spacing-1.5`.
        let mut name = name.to_owned();
        name.extend(significant(&rest[..colon]).map(|part| part.text));
        if name.len() > LONGEST_NAME {
            let message = format!("this name is past the limit of {LONGEST_NAME} bytes");
            return Err(Diagnostic::error(Category::Limit, first.range(), message));
        }
        let written = self.written(value);
        let is_in_theme = matches!(within, Within::Theme);
        let declared = Declared { name, offset, written, meaning, is_in_theme };
        self.statements.push(Statement::Declared(declared));
        Ok(())
    }

    fn meaning(&self, value: &[Component<'_>]) -> Meaning {
        match value {
            [] => Meaning::Unset,
            [only] if only.ident().is_some_and(|word| is_css_wide(&lower_case(word))) => {
                Meaning::Unset
            }
            [only] if only.is_function("var") => {
                let [name, rest @ ..] = trim(&only.children) else { return Meaning::Unset };
                let Some(name) = dashed(name) else { return Meaning::Unset };
                let fallback = trim(rest).get(1..).map(|after| Box::new(self.meaning(trim(after))));
                Meaning::Alias { name: name.into(), fallback }
            }
            _ => Meaning::Literal(self.written(value)),
        }
    }

    fn written(&self, value: &[Component<'_>]) -> String {
        range_of(value).map_or("", |range| &self.text[range]).into()
    }
}

/// The name of a custom property.
pub(crate) fn dashed<'c>(component: &'c Component<'_>) -> Option<&'c str> {
    component.ident().filter(|name| name.starts_with("--"))
}

pub(crate) fn is_at_rule(component: &Component<'_>, name: &str) -> bool {
    matches!(&component.token, Token::AtKeyword(found) if found.eq_ignore_ascii_case(name))
}

/// What the block after `head` is.
fn inside<'c>(head: &'c [Component<'_>]) -> Within<'c> {
    match head {
        [first, ..] if is_at_rule(first, "theme") => Within::Theme,
        [first, .., last] if is_at_rule(first, "property") => {
            dashed(last).map_or(Within::Rule, |name| Within::Registration(name, last.start))
        }
        _ => Within::Rule,
    }
}

/// Refuses a `--name:` that doesn't start its statement.
fn refuse_run_on(first: &Component<'_>, rest: &[Component<'_>]) -> Result<(), Diagnostic> {
    let mut previous: Option<&Component<'_>> = None;
    for part in significant(rest) {
        if let (Some(name), Token::Colon) = (previous, &part.token) {
            let message = format!("{} is part of the statement before it", quoted(name.text));
            let help = match first.is_delim('/') {
                true => "a comment in CSS is `/* … */`",
                false => "end that with `;`",
            };
            return Err(Diagnostic::malformed(name.range(), message).help(help));
        }
        previous = dashed(part).map(|_| part);
    }
    Ok(())
}

/// Whether `text`, which may not tokenize, has `--name:`.
fn seems_to_declare(text: &str) -> bool {
    let mut before_colons = text.rsplit(':').skip(1);
    before_colons.any(|before| {
        let mut words = before.trim_end().rsplit([' ', '\t', '\n', '{', ';', '/']);
        words.next().is_some_and(|word| word.starts_with("--"))
    })
}
