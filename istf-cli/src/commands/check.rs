//! `istf check`

use crate::console::{self, Reported};
use crate::dx_fmt;
use istf_build::__private::check;
use istf_compiler::text::diagnostic::{Diagnostic, Severity};
use istf_compiler::text::place::InFile;
use serde_json::{Value, json};
use std::path::PathBuf;

/// Check the styles in Rust and CSS files, with no build
///
/// It finds what the macros would, and explains the CSS that Rust's lexer refuses, such as `1em`.
/// In a CSS file, unknown CSS is an error too. It also warns of calls that `dx fmt` would damage,
/// and of an animation that is named outside the style that defines it.
#[derive(clap::Args)]
pub struct Check {
    /// Files, folders to search for `.rs` and `.css` files, or `-` for CSS on standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// How to report
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// Messages with snippets, on standard error
    Text,
    /// An array on standard output, with the severity, message, help, file, line and column of each
    Json,
}

impl Check {
    pub fn run(self) -> Result<(), Reported> {
        let (diagnostics, files) = check(&self.paths, dx_fmt::format);
        match self.format {
            Format::Json => {
                console::print(&format!("{:#}", Value::from_iter(diagnostics.iter().map(object))))?
            }
            Format::Text => console::list(&diagnostics),
        }
        let errors = total(&diagnostics, Severity::Error);
        let warnings = total(&diagnostics, Severity::Warning);
        let summary = format!("checked {}: {errors}, {warnings}", counted(files, "file"));
        if diagnostics.iter().any(|found| found.unlisted.count > 0) {
            console::say(&format!("{summary}; the list was cut, and shows {}", diagnostics.len()));
        } else if self.format == Format::Text {
            console::say(&summary);
        }
        if diagnostics.iter().any(Diagnostic::is_error) { Err(Reported) } else { Ok(()) }
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// How many errors or warnings there are, listed or not, in words.
fn total(diagnostics: &[Diagnostic<InFile>], severity: Severity) -> String {
    let alike = || diagnostics.iter().filter(|found| found.severity == severity);
    let count = alike().map(|found| 1 + found.unlisted.count as usize).sum();
    let is_lower_bound = alike().any(|found| found.unlisted.is_lower_bound);
    let bound = if is_lower_bound { "at least " } else { "" };
    format!("{bound}{}", counted(count, &severity.to_string()))
}

fn object(found: &Diagnostic<InFile>) -> Value {
    let (line, column) = found.place.position().unzip();
    let mut object = json!({
        "severity": found.severity.to_string(),
        "message": found.message,
        "help": found.help_text(),
        "file": found.place.path,
        "line": line,
        "column": column,
    });
    if found.unlisted.count > 0 {
        object["unlisted"] = found.unlisted.count.into();
    }
    object
}
