//! `istf module`

use crate::console::{self, Reported};
use istf_build::__private::Package;
use istf_compiler::modules::{self, Scoping};
use serde_json::Value;
use std::path::PathBuf;

/// Link a CSS Module with the files that it imports
#[derive(clap::Args)]
pub struct Module {
    /// The CSS file, or `-` for standard input, whose imports start at the current folder
    file: PathBuf,
    /// What to write
    #[arg(long, value_enum, default_value_t = Emit::Css)]
    emit: Emit,
    /// Rename only what is in `:local(…)`
    #[arg(long)]
    global: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Emit {
    /// The flat CSS of the module, after that of its imports
    Css,
    /// The module's exports, as a JSON object
    Exports,
    /// This file alone, with `:import` and `:export` blocks for another loader
    Icss,
}

impl Module {
    pub fn run(self) -> Result<(), Reported> {
        let source = console::read(&self.file)?;
        // In a package, the names are those that `css_module!` gives there.
        let root = Package::root_of(&self.file).unwrap_or_else(|| ".".into());
        let package = Package::in_folder(&root).map_err(|error| console::error(&error))?;
        let package = package.for_compiler();
        let scoping = if self.global { Scoping::Global } else { Scoping::Local };
        let (result, bundle) = match self.emit {
            Emit::Css => modules::sheet(&source, &self.file, scoping, &package),
            Emit::Icss => modules::interchange(&source, &self.file, scoping, &package),
            Emit::Exports => {
                let linked = modules::link(&source, &self.file, scoping, &package);
                let pairs = linked
                    .exports
                    .into_iter()
                    .map(|export| (export.name.to_string(), export.value.text));
                (format!("{:#}", Value::from_iter(pairs)), linked.bundle)
            }
        };
        console::report(&bundle.reports)?;
        console::print(&result)
    }
}
