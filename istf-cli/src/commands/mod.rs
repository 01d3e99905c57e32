//! The subcommands, one to a module.

mod check;
mod decode;
mod dev;
mod encode;
mod extract;
mod fmt;
mod lsp;
mod module;

use crate::console::Reported;
use istf_compiler::compile::interchange::Numbering;

#[derive(clap::Subcommand)]
pub enum Command {
    Dev(dev::Dev),
    Extract(extract::Extract),
    Check(check::Check),
    Fmt(fmt::Fmt),
    Lsp(lsp::Lsp),
    Encode(encode::Encode),
    Decode(decode::Decode),
    Module(module::Module),
}

impl Command {
    pub fn run(self) -> Result<(), Reported> {
        match self {
            Self::Dev(command) => command.run(),
            Self::Extract(command) => command.run(),
            Self::Check(command) => command.run(),
            Self::Fmt(command) => command.run(),
            Self::Lsp(command) => command.run(),
            Self::Encode(command) => command.run(),
            Self::Decode(command) => command.run(),
            Self::Module(command) => command.run(),
        }
    }
}

#[derive(clap::Args)]
struct MarkerNumbers {
    /// Use the marker numbers of the format's early draft
    #[arg(long)]
    legacy_markers: bool,
}

impl MarkerNumbers {
    fn numbering(&self) -> Numbering {
        if self.legacy_markers { Numbering::Legacy } else { Numbering::Current }
    }
}
