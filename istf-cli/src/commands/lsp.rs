//! `istf lsp`

use crate::console::{self, Reported};
use crate::lsp;

/// Run the language server for Rust files, on standard input and output
///
/// An editor starts it beside rust-analyzer. It needs no build and no settings.
#[derive(clap::Args)]
pub struct Lsp {
    /// Use standard input and output, as it always does. Some editors pass this
    #[arg(long, hide = true)]
    stdio: bool,
}

impl Lsp {
    pub fn run(self) -> Result<(), Reported> {
        match lsp::serve() {
            Ok(true) => Ok(()),
            Ok(false) => Err(console::error(&"the editor left without asking for a shutdown")),
            Err(cause) => Err(console::error(&format!("can't talk to the editor: {cause}"))),
        }
    }
}
