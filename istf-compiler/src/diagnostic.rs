//! Errors and warnings, and their text.

use crate::source::{Origin, Source};
use std::fmt::Write;
use std::ops::Range;

/// Something wrong with a range of the source.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    /// Whether it stops the build.
    pub severity: Severity,
    /// The offending text.
    pub range: Range<usize>,
    /// What is wrong, in lower case.
    pub message: String,
    /// The remedy.
    pub help: Option<String>,
}

/// Whether a diagnostic stops the build.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    /// It does.
    Error,
    /// It doesn't.
    Warning,
}

/// How much of a long line, such as a minified file's, is shown on either side of the fault.
const CONTEXT: usize = 48;

impl Diagnostic {
    /// An error with no remedy yet.
    pub fn error(range: Range<usize>, message: impl Into<String>) -> Self {
        Self { severity: Severity::Error, range, message: message.into(), help: None }
    }

    /// A warning with no remedy yet.
    pub fn warning(range: Range<usize>, message: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, ..Self::error(range, message) }
    }

    /// Adds the remedy.
    #[must_use]
    pub fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    /// Whether it stops the build.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// The whole message. For a string or a file it has the line, the column and a snippet, which
    /// rustc can't show.
    pub fn render(&self, source: &Source) -> String {
        match source.written(&self.range) {
            Some((written, range)) => self.render_in(written, &range, &source.origin),
            None => self.joined(""),
        }
    }

    /// The whole message, with a snippet of `range` in `text`.
    pub fn render_in(&self, text: &str, range: &Range<usize>, origin: &Origin) -> String {
        self.joined(&format!("\n{}", snippet(text, range, origin)))
    }

    /// The message and the remedy, with `snippet` between them.
    pub(crate) fn joined(&self, snippet: &str) -> String {
        let mut text = [&self.message, snippet].concat();
        if let Some(help) = &self.help {
            let _ = write!(text, "\nhelp: {help}");
        }
        text.replace(crate::source::REFERENCE, "${…}")
    }
}

/// The first line and the remedy of a [whole message](Diagnostic::render).
pub fn summary(rendered: &str) -> (String, Option<String>) {
    let help = rendered.split_once("\nhelp: ").map(|(_, help)| help.into());
    (rendered.lines().next().unwrap_or_default().into(), help)
}

/// The line and the column of an offset, from 1.
pub fn position(text: &str, offset: usize) -> (usize, usize) {
    let before = &text[..offset];
    let in_line = before.rsplit('\n').next().unwrap_or_default();
    (before.matches('\n').count() + 1, in_line.chars().count() + 1)
}

fn snippet(text: &str, range: &Range<usize>, origin: &Origin) -> String {
    let (line, column) = position(text, range.start);
    let (before, rest) = text.split_at(range.start);
    let before = before.rsplit('\n').next().unwrap_or_default();
    let rest = rest.split('\n').next().unwrap_or_default();
    let place = match origin {
        Origin::File(path) => format!("{path}:{line}:{column}"),
        _ => format!("line {line}, column {column} of the string"),
    };
    let marked = rest.get(..range.len()).unwrap_or(rest).chars().count().clamp(1, CONTEXT);
    let visible = |character: char| if character.is_control() { ' ' } else { character };
    let lead: String =
        before.chars().skip((column - 1).saturating_sub(CONTEXT)).map(visible).collect();
    let shown: String = rest.chars().take(marked + CONTEXT).map(visible).collect();
    let lead = lead.trim_start();
    let (gutter, indent) = (" ".repeat(line.to_string().len()), " ".repeat(lead.chars().count()));
    let (shown, carets) = (shown.trim_end(), "^".repeat(marked));
    format!("at {place}\n{line} | {lead}{shown}\n{gutter} | {indent}{carets}")
}
