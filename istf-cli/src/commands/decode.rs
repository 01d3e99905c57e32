//! `istf decode`

use super::MarkerNumbers;
use crate::console::{self, Reported};
use istf_compiler::compile::interchange::{self, Numbering};
use istf_runtime::__private::pretty;
use std::path::PathBuf;

/// Turn an ISTF array in JSON into flat CSS
#[derive(clap::Args)]
pub struct Decode {
    /// The JSON file, or `-` for standard input
    file: PathBuf,
    /// Indent the CSS for reading
    #[arg(long)]
    pretty: bool,
    #[command(flatten)]
    markers: MarkerNumbers,
}

impl Decode {
    pub fn run(self) -> Result<(), Reported> {
        let source = console::read(&self.file)?;
        let numbering = self.markers.numbering();
        let css = interchange::decode(&source.text, numbering).map_err(|mut error| {
            let (other, help) = match numbering {
                Numbering::Current => (Numbering::Legacy, "add `--legacy-markers`"),
                Numbering::Legacy => (Numbering::Current, "remove `--legacy-markers`"),
            };
            if interchange::decode(&source.text, other).is_ok() {
                error = error.help(format!("the array has the other draft's numbers: {help}"));
            }
            console::error(&source.locate(&error))
        })?;
        console::print(&if self.pretty { pretty(&css) } else { css })
    }
}
