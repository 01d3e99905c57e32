//! A command's input, output and messages.

use istf_compiler::bundle::Report;
use istf_compiler::read::{file_source, read_file, read_stream};
use istf_compiler::source::Source;
use proc_macro2::Span;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

/// A failure whose message has been shown.
pub struct Reported;

/// The file at `path`, or standard input for `-`.
pub fn read(path: &Path) -> Result<Source, Reported> {
    let (shown, text) = match path == Path::new("-") {
        true => ("<stdin>".into(), read_stream(io::stdin().lock())),
        false => (path.display().to_string(), read_file(path)),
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
pub fn error(message: &str) -> Reported {
    show(true, message);
    Reported
}

fn show(is_error: bool, message: &str) {
    say(&format!("{}: {message}", if is_error { "error" } else { "warning" }));
}

/// Writes a line to standard error.
pub fn say(message: &str) {
    // With standard error closed, there is nowhere to say so.
    let _ = writeln!(io::stderr(), "{message}");
}

/// Shows the reports, and fails if one is an error.
pub fn report(reports: &[Report]) -> Result<(), Reported> {
    reports.iter().for_each(|report| show(report.is_error, &report.text()));
    if reports.iter().any(|report| report.is_error) { Err(Reported) } else { Ok(()) }
}
