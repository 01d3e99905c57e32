//! What each build tool does on a save, and how it is kept from that where a style is all that changed.

mod dx;
mod trunk;

use dx::Dx;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use trunk::Trunk;

pub enum Tool {
    /// It is told to watch nothing but a file that the watcher touches.
    Trunk(Trunk),
    /// It can't be told not to build, so the page declines the reload. It also patches `rsx!` in place.
    Dx(Dx),
    /// The same, without the patches.
    CargoLeptos,
    /// It is left to itself.
    Other,
}

/// The files that a tool would watch.
#[derive(Default)]
pub struct Territory {
    pub roots: Vec<PathBuf>,
    pub ignored: Vec<PathBuf>,
}

impl Tool {
    /// The tool that `command` runs for the package in `root`. This may change its arguments.
    pub fn of(command: &mut Vec<OsString>, root: &Path) -> Result<Self, String> {
        let program = command.first().and_then(|program| Path::new(program).file_stem());
        let has = |word: &str| command.iter().any(|own| own == word);
        Ok(match program.and_then(|name| name.to_str()) {
            Some("trunk") if has("serve") || has("watch") => {
                Trunk::take_over(command)?.map_or(Self::Other, Self::Trunk)
            }
            Some("dx") if has("serve") => Self::Dx(Dx::new(command, root)),
            Some("cargo") if has("leptos") && has("watch") => Self::CargoLeptos,
            Some("cargo-leptos") if has("watch") => Self::CargoLeptos,
            _ => Self::Other,
        })
    }

    /// Where a change to any file matters, for the package in `root`.
    pub fn territory(&self, root: &Path) -> Territory {
        match self {
            Self::Trunk(trunk) => trunk.territory(),
            Self::Dx(_) | Self::CargoLeptos => {
                Territory { roots: vec![root.into()], ignored: vec![root.join("dist")] }
            }
            Self::Other => Territory::default(),
        }
    }

    /// Has the tool build, if it doesn't by itself.
    pub fn build(&self) {
        if let Self::Trunk(trunk) = self {
            trunk.build();
        }
    }

    /// Has the tool notice a page that has just loaded, if it doesn't by itself.
    pub fn greet(&self) {
        if let Self::Dx(dx) = self {
            dx.wake();
        }
    }

    /// What `reloads.js` is told of a save.
    pub fn reload(&self, is_only_styles: bool) -> Option<&'static str> {
        match self {
            Self::Trunk(_) | Self::Other => None,
            Self::Dx(_) | Self::CargoLeptos if is_only_styles => Some("styles"),
            Self::Dx(_) => Some("hot"),
            Self::CargoLeptos => Some("other"),
        }
    }
}
