//! The places at which a diagnostic is shown: in a macro call, or in a file.

use proc_macro2::Span;
use std::ops::Range;

/// How much of a long line, such as a minified file's, is shown on either side of the fault.
const CONTEXT: usize = 48;

/// Where a diagnostic can be shown.
pub trait Place {
    /// The lines that name the place and show its text, where rustc doesn't.
    fn snippet(&self) -> Option<String>;
}

/// The place of a cause, whose caller knows where it matters.
impl Place for () {
    fn snippet(&self) -> Option<String> {
        None
    }
}

/// A place in a macro call, or in what the call reads.
#[derive(Clone, Debug)]
pub struct InCall {
    /// The first and the last Rust token at fault.
    pub spans: (Span, Span),
    /// Where the fault is, more exactly than `spans` can say.
    pub within: Within,
}

/// What a fault of a macro call is in.
#[derive(Clone, Debug)]
pub enum Within {
    /// Rust tokens.
    Tokens,
    /// The value of a string literal, with each line end as a line feed.
    String(Box<Excerpt>),
    /// Another file.
    File(InFile),
}

/// A place in a file. The default is for a fault that no file is to blame for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct InFile {
    /// The file, as it is shown.
    pub path: Option<Box<str>>,
    /// The text at fault, unless that is the file as a whole.
    pub excerpt: Option<Box<Excerpt>>,
}

/// A range of a text, and enough of its first line to show it without that text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Excerpt {
    /// The range.
    pub range: Range<usize>,
    /// The line of its start, from 1.
    pub line: usize,
    /// The column of its start, in characters and from 1.
    pub column: usize,
    lead: String,
    rest: String,
    /// How many characters of `rest` are at fault.
    marked: usize,
}

impl From<Span> for InCall {
    fn from(span: Span) -> Self {
        Self { spans: (span, span), within: Within::Tokens }
    }
}

impl Place for InCall {
    fn snippet(&self) -> Option<String> {
        match &self.within {
            Within::Tokens => None,
            Within::String(excerpt) => {
                let Excerpt { line, column, .. } = **excerpt;
                Some(format!("at line {line}, column {column} of the string\n{}", excerpt.lines()))
            }
            Within::File(place) => place.snippet(),
        }
    }
}

impl InFile {
    /// The file that is shown as `path`.
    pub fn whole(path: &str) -> Self {
        Self { path: Some(path.into()), excerpt: None }
    }

    /// A range of that file's `text`.
    pub fn range(path: &str, text: &str, range: Range<usize>) -> Self {
        Self { path: Some(path.into()), excerpt: Some(Box::new(Excerpt::new(text, range))) }
    }

    /// The line and the column, from 1.
    pub fn position(&self) -> Option<(usize, usize)> {
        self.excerpt.as_ref().map(|excerpt| (excerpt.line, excerpt.column))
    }
}

impl Place for InFile {
    fn snippet(&self) -> Option<String> {
        let path = self.path.as_ref()?;
        let excerpt = self.excerpt.as_ref()?;
        Some(format!("at {path}:{}:{}\n{}", excerpt.line, excerpt.column, excerpt.lines()))
    }
}

impl Excerpt {
    /// It takes a pass over the text before `range`, whose start must be that of a character.
    pub(crate) fn new(text: &str, range: Range<usize>) -> Self {
        let (before, after) = text.split_at(range.start);
        let line = before.matches('\n').count() + 1;
        let before = before.rsplit_once('\n').map_or(before, |(_, last)| last);
        let after = after.split_once('\n').map_or(after, |(first, _)| first);
        let column = before.chars().count() + 1;
        let marked = after.get(..range.len()).unwrap_or(after).chars().count().clamp(1, CONTEXT);
        let visible = |character: char| if character.is_control() { ' ' } else { character };
        let lead = before.chars().skip((column - 1).saturating_sub(CONTEXT)).map(visible).collect();
        let rest = after.chars().take(marked + CONTEXT).map(visible).collect();
        Self { range, line, column, lead, rest, marked }
    }

    /// The line, and carets under the fault.
    fn lines(&self) -> String {
        let lead = self.lead.trim_start();
        let gutter = " ".repeat(self.line.to_string().len());
        let indent = " ".repeat(lead.chars().count());
        let carets = "^".repeat(self.marked);
        format!("{} | {lead}{}\n{gutter} | {indent}{carets}", self.line, self.rest.trim_end())
    }
}
