//! A refusal as a program sees it.

use super::block::Block;
use crate::css::refusal::Refusal;
use crate::text::joined;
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
        let place = block.place();
        let subject = &refusal.subject;
        let reason = refusal.reason.message();
        Self { message: joined(&[&place, ": ", subject, " was refused: ", reason]) }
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
