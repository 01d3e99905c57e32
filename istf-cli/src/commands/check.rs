//! `istf check`

use crate::console::{self, Reported};
use istf_build::__private::{Problem, check};
use serde_json::{Value, json};
use std::path::PathBuf;

/// Check the styles in Rust and CSS files, with no build
///
/// It finds what the macros would, and explains the CSS that Rust's lexer refuses, such as `1em`.
/// In a CSS file, unknown CSS is an error too.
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
        let (problems, files) = check(&self.paths);
        let errors = problems.iter().filter(|problem| problem.is_error).count();
        if self.format == Format::Json {
            console::print(&format!("{:#}", Value::from_iter(problems.iter().map(object))))?;
        } else {
            problems.iter().for_each(|problem| console::say(&format!("{problem}\n")));
            let [files, errors, warnings] =
                [(files, "file"), (errors, "error"), (problems.len() - errors, "warning")].map(
                    |(count, noun)| format!("{count} {noun}{}", if count == 1 { "" } else { "s" }),
                );
            console::say(&format!("checked {files}: {errors}, {warnings}"));
        }
        if errors > 0 { Err(Reported) } else { Ok(()) }
    }
}

fn object(problem: &Problem) -> Value {
    let (message, help) = problem.summary();
    json!({
        "severity": if problem.is_error { "error" } else { "warning" },
        "message": message,
        "help": help,
        "file": problem.file,
        "line": problem.position.map(|position| position.0),
        "column": problem.position.map(|position| position.1),
    })
}
