//! The [Language Server Protocol](https://microsoft.github.io/language-server-protocol/), which no
//! other folder knows.

mod answers;
mod client;
mod convert;
mod document;
mod inbox;
mod positions;
mod server;
mod transport;
mod uri;

use inbox::Inbox;
use server::Server;
use std::{io, thread};

/// The compiler recurses to its limit of nesting, and this is what rustc gives it.
const STACK: usize = 16 << 20;

/// Serves an editor on standard input and output. It says whether that asked for the end.
pub fn serve() -> io::Result<bool> {
    let inbox = Inbox::of_standard_input()?;
    let run = move || Server::default().run(inbox);
    let server = thread::Builder::new().stack_size(STACK).spawn(run)?;
    server.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}
