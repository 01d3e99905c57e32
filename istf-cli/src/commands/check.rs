//! `istf check`

use crate::console::{self, Reported};
use crate::dx_fmt;
use istf_build::__private::{Problem, check};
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
        let (problems, files) = check(&self.paths, dx_fmt::format);
        let unlisted: usize = problems.iter().map(|problem| problem.unlisted.count).sum();
        if self.format == Format::Json {
            console::print(&format!("{:#}", Value::from_iter(problems.iter().map(object))))?;
        } else {
            problems.iter().for_each(|problem| console::say(&format!("{problem}\n")));
        }
        let (errors, warnings) = (total(&problems, true), total(&problems, false));
        let summary = format!("checked {}: {errors}, {warnings}", counted(files, "file"));
        if unlisted > 0 {
            console::say(&format!("{summary}; the list was cut, and shows {}", problems.len()));
        } else if self.format == Format::Text {
            console::say(&summary);
        }
        if problems.iter().any(|problem| problem.is_error) { Err(Reported) } else { Ok(()) }
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// How many errors or warnings there are, listed or not, in words.
fn total(problems: &[Problem], is_error: bool) -> String {
    let alike = || problems.iter().filter(|problem| problem.is_error == is_error);
    let count = alike().map(|problem| 1 + problem.unlisted.count).sum();
    let is_lower_bound = alike().any(|problem| problem.unlisted.is_lower_bound);
    let bound = if is_lower_bound { "at least " } else { "" };
    format!("{bound}{}", counted(count, if is_error { "error" } else { "warning" }))
}

fn object(problem: &Problem) -> Value {
    let (message, help) = problem.summary();
    let mut object = json!({
        "severity": if problem.is_error { "error" } else { "warning" },
        "message": message,
        "help": help,
        "file": problem.file,
        "line": problem.position.map(|position| position.0),
        "column": problem.position.map(|position| position.1),
    });
    if problem.unlisted.count > 0 {
        object["unlisted"] = problem.unlisted.count.into();
    }
    object
}
