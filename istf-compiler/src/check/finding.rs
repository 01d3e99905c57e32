//! What a check found, before the settings decide how severe it is.

use crate::diagnostic::{Diagnostic, Severity};
use crate::source::Source;
use std::ops::Range;

/// A name or a value that CSS does not have.
#[derive(Debug)]
pub struct Finding {
    pub range: Range<usize>,
    pub message: String,
    pub help: Option<String>,
    /// Whether a later CSS could allow it, so that the way round the checks is worth naming.
    pub may_be_new: bool,
}

impl Finding {
    /// Something that the tables lack.
    pub fn unknown(range: Range<usize>, message: impl Into<String>, help: Option<String>) -> Self {
        Self { range, message: message.into(), help, may_be_new: true }
    }

    /// A slip with a known remedy.
    pub fn slip(range: Range<usize>, message: impl Into<String>, help: impl Into<String>) -> Self {
        Self { range, message: message.into(), help: Some(help.into()), may_be_new: false }
    }

    /// The message that the user sees.
    pub fn diagnostic(self, severity: Severity, source: &Source) -> Diagnostic {
        let way_round = self.may_be_new.then_some(match source.is_file() {
            true => "to let unknown CSS pass, set `unknown = \"allow\"` in `istf.toml`",
            false => "for CSS newer than istf, start the block with `#![allow(unknown)]`",
        });
        let help = match (self.help, way_round) {
            (Some(help), Some(way_round)) => Some(format!("{help}\nnote: {way_round}")),
            (help, way_round) => help.or(way_round.map(str::to_owned)),
        };
        Diagnostic { severity, range: self.range, message: self.message, help }
    }
}
