//! The language server.

mod checks;
mod features;
mod meaning;
mod project;
mod protocol;
mod syntax;

pub use protocol::serve;
