//! Why part of a style was refused at run time.

use crate::block::Block;
use std::fmt;

/// Part of a style was left out: interpolated text would have left its place, or passed a limit.
/// Or ISTF JSON was refused, and the message names the marker.
///
/// The message names the place in the Rust source and the cause. It never repeats the text, which
/// may be a stranger's.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    message: String,
}

impl Error {
    pub(crate) fn new(block: &Block, refusal: &Refusal) -> Self {
        let (place, subject, reason) = (block.place(), &refusal.subject, refusal.reason.message());
        Self { message: [&place, ": ", subject, " was refused: ", reason].concat() }
    }

    #[cfg(feature = "json")]
    pub(crate) fn from_message(message: String) -> Self {
        Self { message }
    }

    pub(crate) fn message(&self) -> &str {
        &self.message
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// What was refused, and why.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal {
    /// Why.
    pub reason: Reason,
    /// What, as the subject of a sentence.
    pub subject: String,
}

impl Refusal {
    pub(crate) fn new(reason: Reason, subject: &str) -> Self {
        Self { reason, subject: subject.into() }
    }

    pub(crate) fn in_value(reason: Reason, property: &str) -> Self {
        let property = crate::css::at_rule::unprefixed(property);
        Self { reason, subject: ["the value of `", property, "`"].concat() }
    }
}

/// The cause of a refusal. [`Reason::message`] explains each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Reason {
    EndsPlace,
    Unbalanced,
    Comment,
    StyleEndTag,
    Nul,
    NotIdentifier,
    LeavesScope,
    SelectorList,
    EmptySelector,
    NoClass,
    NotVariable,
    Absent,
    Misplaced,
    DisplayFailed,
    ValueTooLong,
    OutputTooLong,
    TooDeep,
    /// What is wrong with a utility is in the refusal's subject.
    Utility,
}

impl Reason {
    /// The cause in words.
    pub fn message(self) -> &'static str {
        match self {
            Self::EndsPlace => "a `;` or `{` in the text would end its declaration or rule",
            Self::Unbalanced => "the text has an unmatched bracket, quote or backslash",
            Self::Comment => "the text would open a comment",
            Self::StyleEndTag => "the text would close a `<style>` element",
            Self::Nul => "the text holds a NUL character",
            Self::NotIdentifier => "the text is not an identifier",
            Self::LeavesScope => "the text would take the selector out of its scope",
            Self::SelectorList => "a `,` would start another selector; write `:is(${list})`",
            Self::EmptySelector => "the text is empty",
            Self::NoClass => {
                "a global style has no class, and utilities need to be one plain class"
            }
            Self::NotVariable => {
                "a CSS-wide keyword or a `!` in a custom property would not reach the declaration; use `css!`"
            }
            Self::Absent => "a reference has no value",
            Self::Misplaced => "a partial's nested rule can't stand among descriptors",
            Self::DisplayFailed => "its `Display` implementation returned an error",
            Self::ValueTooLong => "the text is past the limit of 4 MiB for one value",
            Self::OutputTooLong => "flattening it passes the 64 MiB limit",
            Self::TooDeep => "it nests past the limit of 128 levels",
            Self::Utility => "it gets no rules",
        }
    }
}
