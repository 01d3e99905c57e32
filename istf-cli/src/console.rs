//! A command's input, output and messages.

use istf_compiler::read::{file_source, read_css, read_stream};
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::place::{InFile, Place};
use istf_compiler::text::source::Source;
use proc_macro2::Span;
use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

/// A failure whose message has been shown.
pub struct Reported;

/// The file at `path`, or standard input for `-`.
pub fn read(path: &Path) -> Result<Source, Reported> {
    let (shown, text) = match path == Path::new("-") {
        true => ("<stdin>".into(), read_stream(io::stdin().lock())),
        false => (path.display().to_string(), read_css(path)),
    };
    let text = text.map_err(|cause| error(&format!("can't read `{shown}`: {cause}")))?;
    Ok(file_source(&text, &shown, Span::call_site()))
}

/// Writes a result to standard output, and ends its last line.
pub fn print(result: &str) -> Result<(), Reported> {
    let end = if result.is_empty() || result.ends_with('\n') { "" } else { "\n" };
    let mut output = io::stdout().lock();
    match write!(output, "{result}{end}").and_then(|()| output.flush()) {
        // A reader such as `head` may stop when it has seen enough.
        Err(cause) if cause.kind() != ErrorKind::BrokenPipe => {
            Err(error(&format!("can't write the result: {cause}")))
        }
        _ => Ok(()),
    }
}

/// Shows an error.
pub fn error(message: &dyn Display) -> Reported {
    say(&format!("error: {message}"));
    Reported
}

/// Writes a line to standard error.
pub fn say(message: &str) {
    // With standard error closed, there is nowhere to say so.
    let _ = writeln!(io::stderr(), "{message}");
}

/// Shows the diagnostics, and fails if one is an error.
pub fn report<P: Place>(diagnostics: &[Diagnostic<P>]) -> Result<(), Reported> {
    diagnostics.iter().for_each(|found| say(&format!("{}: {found}", found.severity)));
    if diagnostics.iter().any(Diagnostic::is_error) { Err(Reported) } else { Ok(()) }
}

/// Shows the diagnostics of many files, with an empty line after each.
pub fn list(diagnostics: &[Diagnostic<InFile>]) {
    diagnostics.iter().for_each(|found| say(&format!("{}: {found}\n", found.severity)));
}
