//! The error of an extraction.

use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::place::InFile;
use std::fmt;

/// Why nothing was extracted: bad input, each fault with its place, or a file that can't be written.
/// Earlier output is left as it was.
pub struct Error(pub(super) Vec<Diagnostic<InFile>>);

#[doc(hidden)]
impl From<Diagnostic<InFile>> for Error {
    fn from(error: Diagnostic<InFile>) -> Self {
        Self(vec![error])
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let texts: Vec<String> = self.0.iter().map(Diagnostic::to_string).collect();
        formatter.write_str(&texts.join("\n\n"))
    }
}

/// The same as `Display`, since this is what `main` shows of an error.
impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl std::error::Error for Error {}
