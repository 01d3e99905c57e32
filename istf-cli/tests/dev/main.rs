//! `istf dev` without a browser: what it says of each save, whom it answers, and how it runs a command.

#[cfg(unix)]
mod command;
mod requests;
#[path = "../run/mod.rs"]
mod run;
mod saves;
mod watcher;
