//! What a check found, before the settings decide how severe it is.

use crate::diagnostic::{Diagnostic, Severity};
use crate::source::Source;
use std::ops::Range;

/// A name or a value that CSS does not have.
#[derive(Debug)]
pub struct Finding {
    pub range: Range<usize>,
    pub message: String,
    pub help: Option<Help>,
    /// Whether a later CSS could allow it, so that the way round the checks is worth naming.
    pub may_be_new: bool,
}

/// What a message says after naming the fault.
#[derive(Debug)]
pub enum Help {
    /// The text that was probably meant.
    Meant(String),
    /// What may stand there.
    Expected(String),
    /// Any other remedy.
    Advice(String),
}

impl From<String> for Help {
    fn from(advice: String) -> Self {
        Self::Advice(advice)
    }
}

impl From<&str> for Help {
    fn from(advice: &str) -> Self {
        Self::Advice(advice.into())
    }
}

impl From<Help> for String {
    fn from(help: Help) -> Self {
        match help {
            Help::Meant(text) => format!("did you mean `{text}`?"),
            Help::Expected(what) => format!("expected {what}"),
            Help::Advice(advice) => advice,
        }
    }
}

impl From<Diagnostic> for Finding {
    fn from(Diagnostic { range, message, help, .. }: Diagnostic) -> Self {
        Self { range, message, help: help.map(Help::Advice), may_be_new: false }
    }
}

impl Finding {
    /// Something that the tables lack.
    pub fn unknown(range: Range<usize>, message: impl Into<String>, help: Option<Help>) -> Self {
        Self { range, message: message.into(), help, may_be_new: true }
    }

    /// A slip with a known remedy.
    pub fn slip(range: Range<usize>, message: impl Into<String>, help: impl Into<Help>) -> Self {
        Self { range, message: message.into(), help: Some(help.into()), may_be_new: false }
    }

    /// Whether its help is a correction, rather than a description of the grammar.
    pub fn has_remedy(&self) -> bool {
        matches!(self.help, Some(Help::Meant(_) | Help::Advice(_)))
    }

    /// The message that the user sees.
    pub fn diagnostic(self, severity: Severity, source: &Source) -> Diagnostic {
        let way_round = self.may_be_new.then_some(match source.is_file() {
            true => "to let unknown CSS pass, set `unknown = \"allow\"` in `istf.toml`",
            false => "for CSS newer than istf, start the block with `#![allow(unknown)]`",
        });
        let help = match (self.help.map(String::from), way_round) {
            (Some(help), Some(way_round)) => Some(format!("{help}\nnote: {way_round}")),
            (help, way_round) => help.or(way_round.map(str::to_owned)),
        };
        Diagnostic { severity, range: self.range, message: self.message, help }
    }
}
