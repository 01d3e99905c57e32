//! Asks the compiler what a statement or a block comes to, so that two texts can be compared.

use super::draft::{Draft, Form};
use super::words::Freedom;
use istf_compiler::compile::bundle::Bundle;
use istf_compiler::config::Config;
use istf_compiler::lower::markers_of;
use istf_compiler::modules::text_hash;
use istf_compiler::read::{file_source, macro_source};
use istf_compiler::text::diagnostic::{Category, Diagnostic};
use istf_compiler::text::place::{InCall, InFile, Within};
use istf_compiler::text::site::Site;
use istf_compiler::text::source::Source;
use istf_compiler::{Compiled, Kind, compile};
use istf_runtime::__private::at_rule::Contents;
use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use std::cell::OnceCell;

/// Why a block is left alone when all else has failed.
pub const WOULD_CHANGE: &str = "formatting it would change its class or its CSS";

/// Texts that are equal exactly when the classes, the CSS and the Rust are.
#[derive(Default, PartialEq)]
pub struct Meaning(Vec<String>);

impl Meaning {
    /// Of a block. It fails with the first fault that keeps part of it from being parsed.
    pub fn of_block(source: &Source, kind: Kind, config: &Config) -> Result<Self, Diagnostic> {
        let mut meaning = Self::parsed(source, kind)?;
        meaning.add(&compile(source, kind, &Site::default(), config, &mut Vec::new()));
        Ok(meaning)
    }

    /// The part of that which no setting decides.
    pub fn parsed(source: &Source, kind: Kind) -> Result<Self, Diagnostic> {
        let mut diagnostics = Vec::new();
        let meaning = Self::lowered(source, kind, &mut diagnostics);
        diagnostics.into_iter().find(Diagnostic::is_error).map_or(Ok(meaning), Err)
    }

    fn lowered(source: &Source, kind: Kind, diagnostics: &mut Vec<Diagnostic>) -> Self {
        let markers = markers_of(source, kind, diagnostics).packed().to_owned();
        let rust = source.references.iter().map(|reference| reference.expression.to_string());
        Self(rust.chain([markers]).collect())
    }

    /// Of a text whose tokens are hashed.
    pub fn of_tokens(source: &Source) -> Self {
        Self(vec![text_hash(&source.text).to_string()])
    }

    /// Of a CSS Module, which was linked to `bundle`. It fails with the first fault of syntax, at its
    /// offset if the module is a file. A fault in another file is that file's.
    pub fn of_module(source: &Source, bundle: &Bundle) -> Result<Self, Diagnostic> {
        let is_fault = |report: &&Diagnostic<InCall>| {
            report.is_error()
                && matches!(report.category, Category::Malformed | Category::Reference)
        };
        for fault in bundle.reports.iter().filter(is_fault) {
            let place = match &fault.place.within {
                Within::File(file) if file.path.as_ref().is_some_and(|path| !path.is_empty()) => {
                    continue;
                }
                Within::File(InFile { excerpt: Some(excerpt), .. }) => excerpt.range.clone(),
                _ => 0..0,
            };
            return Err(fault.clone().at(place));
        }
        let mut meaning = Self::of_tokens(source);
        bundle.blocks.iter().for_each(|member| meaning.add(&member.compiled));
        Ok(meaning)
    }

    pub fn add(&mut self, compiled: &Compiled) {
        self.0.extend([compiled.seed.to_string(), compiled.lowered.markers.packed().into()]);
    }
}

/// What of the rules round a statement bears on its meaning.
#[derive(Clone, Copy)]
pub struct Surroundings<'a> {
    pub contents: Contents,
    /// The start of the at-rules that decide how it is read, such as `@font-face{`.
    pub opening: &'a str,
    /// Whether one has `--` in its prelude, so that a module hashes all the white space in it.
    pub has_dashes: bool,
}

/// Compares other forms of one statement with the one that is written.
pub struct Probe<'a> {
    draft: Draft<'a>,
    surroundings: Surroundings<'a>,
    written: &'a str,
    opens_block: bool,
    /// Its meaning, and whether the compiler understood all of it out of its context.
    original: OnceCell<Option<(Meaning, bool)>>,
}

impl<'a> Probe<'a> {
    pub fn new(
        draft: Draft<'a>,
        surroundings: Surroundings<'a>,
        written: &'a str,
        opens_block: bool,
    ) -> Self {
        Self { draft, surroundings, written, opens_block, original: OnceCell::new() }
    }

    /// Whether `text`, which was made with this `freedom`, may stand for the statement.
    pub fn allows(&self, text: &str, freedom: Freedom) -> bool {
        text == self.written
            || (self.is_conclusive() || freedom == Freedom::Wrapping)
                && self.original().is_some()
                && self.meaning(text) == *self.original()
    }

    pub fn is_conclusive(&self) -> bool {
        matches!(self.original(), Some((_, true)))
    }

    fn original(&self) -> &Option<(Meaning, bool)> {
        self.original.get_or_init(|| self.meaning(self.written))
    }

    fn meaning(&self, statement: &str) -> Option<(Meaning, bool)> {
        // The theme's value may hold a `var()`, beside which all spaces count.
        let statement = statement.replace("theme(", "var(");
        let opening = self.surroundings.opening;
        let closing = "}".repeat(opening.matches('{').count() + usize::from(self.opens_block));
        let text = [opening, &statement, &closing].concat();
        let mut diagnostics = Vec::new();
        let source = match self.draft.form {
            Form::Inline => macro_source(text.parse().ok()?, &mut diagnostics),
            Form::String { .. } => {
                let literal = TokenTree::from(Literal::string(&text));
                macro_source(TokenStream::from(literal), &mut diagnostics)
            }
            Form::File => file_source(&text, "", Span::call_site()),
        };
        let kind = if opening.starts_with('@') { Kind::Global } else { Kind::Scoped };
        let mut meaning = Meaning::lowered(&source, kind, &mut diagnostics);
        if self.draft.is_hashed {
            let prelude = if self.surroundings.has_dashes { "a--" } else { "a" };
            meaning.0.push(text_hash(&format!("{prelude}{{{}}}", source.text)).to_string());
        }
        Some((meaning, diagnostics.is_empty()))
    }
}
