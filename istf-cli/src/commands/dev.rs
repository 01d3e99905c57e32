//! `istf dev`

use crate::console::{self, Reported};
use crate::dev;
use istf_build::__private::Package;
use std::ffi::OsString;
use std::path::Path;

/// Show each saved style in the open page at once, with no build and no reload
///
/// It watches the package in this folder and its path dependencies, and runs COMMAND with ISTF_LIVE
/// set, as in `istf dev -- trunk serve`. A debug build that is made with that setting takes the edits.
/// With no command it only watches, and prints the setting.
#[derive(clap::Args)]
pub struct Dev {
    /// The port on 127.0.0.1 that pages connect to, or 0 for any. Another port makes Cargo build again
    #[arg(long, value_name = "N", default_value_t = 4783)]
    port: u16,
    /// What builds and serves the app
    #[arg(trailing_var_arg = true)]
    command: Vec<OsString>,
}

impl Dev {
    pub fn run(self) -> Result<(), Reported> {
        let root = Package::root_of(Path::new(".")).ok_or_else(|| {
            console::error(&"there is no `Cargo.toml` in this folder or above it")
        })?;
        let code = dev::run(root, self.port, self.command)?;
        std::process::exit(code)
    }
}
