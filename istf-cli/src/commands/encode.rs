//! `istf encode`

use super::MarkerNumbers;
use crate::console::{self, Reported};
use istf_compiler::compile::interchange;
use istf_compiler::read::reports;
use std::path::PathBuf;

/// Turn CSS into an ISTF array in JSON
#[derive(clap::Args)]
pub struct Encode {
    /// The CSS file, or `-` for standard input
    file: PathBuf,
    /// Write an ES module whose default export is the array
    #[arg(long)]
    js: bool,
    #[command(flatten)]
    markers: MarkerNumbers,
}

impl Encode {
    pub fn run(self) -> Result<(), Reported> {
        let source = console::read(&self.file)?;
        let mut diagnostics = Vec::new();
        let json = interchange::encode(&source, self.markers.numbering(), &mut diagnostics);
        console::report(&reports(&diagnostics, &source))?;
        console::print(&if self.js { format!("export default {json};") } else { json })
    }
}
