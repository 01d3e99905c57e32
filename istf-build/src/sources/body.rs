//! The tokens of one macro call, and the way back from them to the file.

use super::RustFile;
use super::literal;
use crate::messages::in_text;
use crate::rust::Call;
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::place::{InCall, InFile, Within};
use istf_compiler::text::source::Source;
use proc_macro2::{Span, TokenStream};
use std::ops::Range;

/// A call in a file. Its spans count from the start of its body.
#[derive(Clone, Copy)]
pub struct Body<'a> {
    pub file: &'a RustFile<'a>,
    pub call: &'a Call,
}

impl Body<'_> {
    pub fn tokens(self) -> Result<TokenStream, Diagnostic> {
        let text = &self.file.text[self.call.body.clone()];
        text.parse().map_err(|error: proc_macro2::LexError| {
            let found =
                Diagnostic::malformed(self.range(error.span()), "Rust's lexer refuses this");
            found.help("give the macro all its CSS as one raw string")
        })
    }

    /// A diagnostic of the file's text, at its place there.
    pub fn in_file(self, found: &Diagnostic) -> Diagnostic<InFile> {
        in_text(found, &self.file.path, &self.file.text)
    }

    /// Where `span` is in the file. One that is nowhere stands for the macro's name.
    pub fn range(self, span: Span) -> Range<usize> {
        self.placed(span).unwrap_or_else(|| self.call.name.clone())
    }

    fn placed(self, span: Span) -> Option<Range<usize>> {
        let base = self.call.body.start;
        let range = base + span.byte_range().start..base + span.byte_range().end;
        (range.end > base && self.file.text.get(range.clone()).is_some()).then_some(range)
    }

    /// A report about the call itself, at its place in the file.
    pub fn locate(self, report: &Diagnostic<InCall>) -> Diagnostic<InFile> {
        let first = self.range(report.place.spans.0);
        let last = self.range(report.place.spans.1);
        let mut found = report.clone().at(first.start..last.end.max(first.end));
        if let Within::String(excerpt) = &report.place.within
            && let Some(token) = self.placed(report.place.spans.0)
        {
            found.place = literal::map(&self.file.text, token).original(excerpt.range.clone());
        }
        self.in_file(&found)
    }

    /// Gives the offset in the file for an offset in `source`, which was read from this call.
    pub fn offsets(self, source: &Source) -> impl FnMut(usize) -> usize {
        let mut literal = None;
        move |offset| {
            let token = || self.range(source.spans(&(offset..offset)).0);
            match source.in_string(&(offset..offset)) {
                Some(range) => {
                    let map = literal.get_or_insert_with(|| literal::map(&self.file.text, token()));
                    map.original(range).start
                }
                None => token().start,
            }
        }
    }
}
