//! The `istf` command: reads its arguments, and turns a subcommand's outcome into an exit code.

mod commands;
mod console;
mod dev;
mod dx_fmt;
mod format;
mod lsp;
mod text_file;
mod watch;

use clap::Parser;
use std::process::ExitCode;

/// Compile-time CSS for Rust.
///
/// Results go to standard output and messages to standard error. The exit code is 0, 1 for bad
/// input, or 2 for a wrong call.
#[derive(Parser)]
#[command(name = "istf", version)]
struct Arguments {
    #[command(subcommand)]
    command: commands::Command,
}

fn main() -> ExitCode {
    match Arguments::parse().command.run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(console::Reported) => ExitCode::FAILURE,
    }
}
