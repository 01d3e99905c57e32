//! `istf lsp`, through its standard input and output. `editors/tests` drives it from real editors.

mod actions;
mod completion;
mod diagnostics;
mod editor;
mod looks;
mod protocol;
#[path = "../run/mod.rs"]
mod run;
mod server;
mod tailwind;
mod typing;
