//! The tokens of one macro call, and the way back from them to the file.

use crate::problem::Problem;
use crate::rust::Call;
use crate::sources::RustFile;
use istf_compiler::bundle::{Report, Within};
use istf_compiler::diagnostic::{Diagnostic, Severity, summary};
use istf_compiler::source::Source;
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
            let found = Diagnostic::error(self.range(error.span()), "Rust's lexer refuses this");
            found.help("give the macro all its CSS as one raw string")
        })
    }

    pub fn problem(self, found: &Diagnostic) -> Problem {
        Problem::at(found, &self.file.path, &self.file.text)
    }

    /// Where `span` is in the file. One that is nowhere stands for the macro's name.
    pub fn range(self, span: Span) -> Range<usize> {
        let (range, base) = (span.byte_range(), self.call.body.start);
        let range = base + range.start..base + range.end;
        let is_placed = range.end > base && self.file.text.get(range.clone()).is_some();
        if is_placed { range } else { self.call.name.clone() }
    }

    /// The problem for a report that is about the call itself.
    pub fn locate(self, report: &Report) -> Problem {
        let (first, last) = (self.range(report.spans.0), self.range(report.spans.1));
        let range = match &report.within {
            Within::String(range) => {
                let mut literal = Literal::new(&self.file.text, first);
                literal.offset(range.start)..literal.offset(range.end)
            }
            _ => first.start..last.end.max(first.end),
        };
        let severity = if report.is_error { Severity::Error } else { Severity::Warning };
        let (message, help) = summary(&report.message);
        self.problem(&Diagnostic { severity, range, message, help })
    }

    /// The offset in the file for each of these in `source`, which must not decrease.
    pub fn offsets(self, source: &Source, offsets: impl Iterator<Item = usize>) -> Vec<usize> {
        let mut literal = None;
        let in_file = |offset: usize| {
            let token = || self.range(source.spans(&(offset..offset)).0);
            match source.written(&(offset..offset)) {
                Some((_, written)) => literal
                    .get_or_insert_with(|| Literal::new(&self.file.text, token()))
                    .offset(written.start),
                None => token().start,
            }
        };
        offsets.map(in_file).collect()
    }
}

/// Walks a string literal and its value side by side.
struct Literal<'a> {
    /// The file, up to the literal's end.
    text: &'a str,
    at: usize,
    in_value: usize,
    is_raw: bool,
}

impl<'a> Literal<'a> {
    fn new(file: &'a str, token: Range<usize>) -> Self {
        let written = &file[token.clone()];
        let at = token.start + written.find('"').map_or(0, |quote| quote + 1);
        Self { text: &file[..token.end], at, in_value: 0, is_raw: written.starts_with('r') }
    }

    /// Advances to an offset in the value, and returns the one in the file.
    fn offset(&mut self, in_value: usize) -> usize {
        loop {
            let rest = &self.text[self.at..];
            let Some(first) = rest.chars().next() else { break };
            let (written, meant) = match rest.as_bytes() {
                _ if self.is_raw || first != '\\' => (first.len_utf8(), first.len_utf8()),
                [_, b'\n', ..] => (rest.len() - rest[1..].trim_ascii_start().len(), 0),
                [_, b'x', ..] => (4, 1),
                [_, b'u', ..] => {
                    let digits = rest[3..].split('}').next().unwrap_or_default();
                    let code = u32::from_str_radix(&digits.replace('_', ""), 16).ok();
                    (digits.len() + 4, code.and_then(char::from_u32).map_or(1, char::len_utf8))
                }
                _ => (2, 1),
            };
            if self.in_value + meant > in_value || !rest.is_char_boundary(written) {
                break;
            }
            (self.at, self.in_value) = (self.at + written, self.in_value + meant);
        }
        self.at
    }
}
