//! An error or a warning, with its category, place, remedy and fix as data.

use super::listing::Unlisted;
use super::place::Place;
use super::source::REFERENCE;
use std::fmt;
use std::ops::Range;

/// Something that is wrong at a place.
///
/// Its place starts as a range of the text that is being compiled. It is then moved
/// [into the macro call](super::place::InCall), or [into a file](super::place::InFile).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic<P = Range<usize>> {
    /// What sort of fault it is.
    pub category: Category,
    /// Whether it stops the build.
    pub severity: Severity,
    /// Where the fault is.
    pub place: P,
    /// What is wrong, in lower case. It is for people: no code reads it.
    pub message: String,
    /// What to do about it.
    pub remedy: Option<Remedy>,
    /// What else is worth knowing.
    pub note: Option<Box<str>>,
    /// Text that mends the fault when it replaces the place.
    pub fix: Option<Box<str>>,
    /// The diagnostics like it that are left out after it.
    pub unlisted: Unlisted,
}

/// The sorts of fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Category {
    /// Text that doesn't parse.
    Malformed,
    /// CSS that browsers skip without harm to the rest, such as an old hack.
    Ignored,
    /// A name or a value that istf doesn't know, and that a later CSS may have.
    Unknown,
    /// A value that no CSS will take.
    Invalid,
    /// Valid CSS that does nothing, or not what it seems to.
    Ineffective,
    /// A reference that is malformed, or that can't stand where it does.
    Reference,
    /// The arguments of a macro or of a command.
    Arguments,
    /// A call that a formatter has damaged, or would.
    Respaced,
    /// Input that is past a limit.
    Limit,
    /// No fault: the rest of the source is unchecked.
    Stopped,
    /// Bytes that are no text.
    Encoding,
    /// A file that can't be read or written, or a program that can't be run.
    Io,
    /// `istf.toml`, `Cargo.toml` or the environment.
    Settings,
}

/// Whether a diagnostic stops the build.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    /// It does.
    Error,
    /// It doesn't.
    Warning,
}

/// What to do about a fault.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Remedy {
    /// The text that was probably meant.
    Meant(Box<str>),
    /// What may stand there.
    Expected(Box<str>),
    /// Anything else.
    Advice(Box<str>),
}

impl<P> Diagnostic<P> {
    /// An error with no remedy yet.
    pub fn error(category: Category, place: P, message: impl Into<String>) -> Self {
        Self {
            category,
            severity: Severity::Error,
            place,
            message: with_references_shown(message.into()),
            remedy: None,
            note: None,
            fix: None,
            unlisted: Unlisted::default(),
        }
    }

    /// A warning with no remedy yet.
    pub fn warning(category: Category, place: P, message: impl Into<String>) -> Self {
        Self::error(category, place, message).with_severity(Severity::Warning)
    }

    /// An error for text that doesn't parse.
    pub fn malformed(place: P, message: impl Into<String>) -> Self {
        Self::error(Category::Malformed, place, message)
    }

    /// An error for something that the tables lack. What was meant replaces the place.
    pub(crate) fn unknown(place: P, message: impl Into<String>, remedy: Option<Remedy>) -> Self {
        Self { remedy, ..Self::error(Category::Unknown, place, message) }.fixed_as_meant()
    }

    /// An error for a slip with a known remedy. What was meant replaces the place.
    pub(crate) fn invalid(place: P, message: impl Into<String>, remedy: impl Into<Remedy>) -> Self {
        Self::error(Category::Invalid, place, message).help(remedy).fixed_as_meant()
    }

    /// A warning for CSS that does nothing, or not what it seems to.
    pub fn ineffective(place: P, message: impl Into<String>) -> Self {
        Self::warning(Category::Ineffective, place, message)
    }

    /// Sets the remedy.
    #[must_use]
    pub fn help(self, remedy: impl Into<Remedy>) -> Self {
        Self { remedy: Some(remedy.into()), ..self }
    }

    /// Sets the fix.
    #[must_use]
    pub fn fix(self, text: Option<&str>) -> Self {
        Self { fix: text.map(Box::from), ..self }
    }

    /// Makes what was meant the fix.
    pub(crate) fn fixed_as_meant(self) -> Self {
        match &self.remedy {
            Some(Remedy::Meant(text)) => Self { fix: Some(text.clone()), ..self },
            _ => self,
        }
    }

    /// Sets the severity.
    #[must_use]
    pub fn with_severity(self, severity: Severity) -> Self {
        Self { severity, ..self }
    }

    /// The same diagnostic at another sort of place.
    pub fn at<Q>(self, place: Q) -> Diagnostic<Q> {
        let Self { category, severity, message, remedy, note, fix, unlisted, .. } = self;
        Diagnostic { category, severity, place, message, remedy, note, fix, unlisted }
    }

    /// The diagnostic as the cause of a wider one, which is at `place` and which `context` words.
    pub fn within<Q>(self, place: Q, context: &str) -> Diagnostic<Q> {
        let message = format!("{context}: {}", self.message);
        Diagnostic { message, fix: None, ..self.at(place) }
    }

    /// Whether it stops the build.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// The remedy and the note, in words.
    pub fn help_text(&self) -> Option<String> {
        let text = match (&self.remedy, &self.note) {
            (Some(remedy), Some(note)) => format!("{remedy}\nnote: {note}"),
            (Some(remedy), None) => remedy.to_string(),
            (None, Some(note)) => note.to_string(),
            (None, None) => return None,
        };
        Some(with_references_shown(text))
    }
}

fn with_references_shown(text: String) -> String {
    if text.contains(REFERENCE) { text.replace(REFERENCE, "${…}") } else { text }
}

/// All that the user reads, but for the severity.
impl<P: Place> fmt::Display for Diagnostic<P> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)?;
        if let Some(snippet) = self.place.snippet() {
            write!(formatter, "\n{snippet}")?;
        }
        if let Some(help) = self.help_text() {
            write!(formatter, "\nhelp: {help}")?;
        }
        if let Some(note) = self.unlisted.note(self.severity) {
            write!(formatter, "\nnote: {note}")?;
        }
        Ok(())
    }
}

impl fmt::Display for Severity {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Error => "error",
            Self::Warning => "warning",
        })
    }
}

impl fmt::Display for Remedy {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Meant(text) => write!(formatter, "did you mean `{text}`?"),
            Self::Expected(what) => write!(formatter, "expected {what}"),
            Self::Advice(advice) => formatter.write_str(advice),
        }
    }
}

impl From<String> for Remedy {
    fn from(advice: String) -> Self {
        Self::Advice(advice.into())
    }
}

impl From<&str> for Remedy {
    fn from(advice: &str) -> Self {
        Self::Advice(advice.into())
    }
}
