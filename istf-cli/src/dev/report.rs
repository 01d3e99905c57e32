//! The one line that the terminal gets for each save.

use super::project::Change;
use crate::watch::Saved;
use istf_build::__private::shown;
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::place::InFile;
use std::io::{self, IsTerminal, Write};

pub fn say(line: &str) {
    let mut output = io::stderr().lock();
    // A tool with a status line has the cursor anywhere in it, and may have turned off the carriage return.
    let [start, end] = if output.is_terminal() { ["\r\x1b[K", "\r\n"] } else { ["", "\n"] };
    // With standard error closed, there is nowhere to say so.
    let _ = output.write_all([start, "istf: ", line, end].concat().as_bytes());
}

/// `mistakes` are all that the project now has, and `is_linked` says that pages take the file itself.
pub fn save(
    saved: &Saved,
    change: &Change,
    mistakes: &[&Diagnostic<InFile>],
    is_linked: bool,
) -> String {
    let mut parts = Vec::new();
    if change.styles > 0 {
        parts.push(format!("{} changed", counted(change.styles, "style")));
    } else if is_linked {
        parts.push("the linked sheet changed".into());
    } else if change.has_new_settings {
        parts.push("the settings changed".into());
    }
    parts.extend(change.lack.iter().map(|lack| format!("rustc is needed: {lack}")));
    match mistakes {
        [] => parts.extend(change.warning.iter().map(in_one_line)),
        [only] => parts.push(in_one_line(only)),
        [first, others @ ..] => {
            parts.push(format!("{} (and {} more)", in_one_line(first), others.len()))
        }
    }
    if parts.is_empty() {
        parts.push("no style changed".into());
    }
    let files = match saved.first() {
        Some(only) if saved.len() == 1 => shown(only),
        _ => counted(saved.len(), "file"),
    };
    format!("{files}: {}", parts.join("; "))
}

pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub fn in_one_line(found: &Diagnostic<InFile>) -> String {
    let place = match (&found.place.path, found.place.position()) {
        (Some(path), Some((line, column))) => format!(" at {path}:{line}:{column}"),
        (Some(path), None) => format!(" in {path}"),
        (None, _) => String::new(),
    };
    let help = found.remedy.as_ref().map_or_else(String::new, |help| format!(" ({help})"));
    let line = format!("{}{place}: {}{help}", found.severity, found.message);
    line.replace(char::is_control, " ")
}
