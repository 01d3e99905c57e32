//! `istf extract`

use crate::console::{self, Reported};
use crate::watch::{self, Watched};
use istf_build::__private::{Cache, Lowering, Output, Package, Selection, extract};
use std::path::{Path, PathBuf};

/// Extract the static styles of a package and its dependencies into one CSS file
///
/// Beside FILE it writes a source map, FILE.map, the files that the styles name with asset(), and
/// FILE.manifest. Build with ISTF_MANIFEST set to the manifest's path, and the program leaves out
/// the CSS of the extracted styles.
#[derive(clap::Args)]
pub struct Extract {
    /// The folder of the package or the workspace, or one within it
    #[arg(default_value = ".")]
    dir: PathBuf,
    /// The CSS file, or `-` for standard output. `[hash]` in its name stands for a hash of the
    /// content, and the whole path is then printed
    #[arg(short, long, value_name = "FILE", default_value = "-")]
    output: PathBuf,
    /// Extract again whenever a source changes
    #[arg(long, requires = "output")]
    watch: bool,
    /// List the styles that were not extracted, and why
    #[arg(long, short = 'v', visible_alias = "verbose")]
    explain: bool,
    /// Turn on Cargo features, whose optional dependencies are then scanned too
    #[arg(short = 'F', long, value_delimiter = ',')]
    features: Vec<String>,
    /// Minify the CSS (needs an `istf` installed with `--features minify`)
    #[arg(long)]
    minify: bool,
    /// Minify, and add fallbacks for the browsers of a browserslist query, such as ">= 0.5%"
    #[arg(long, value_name = "QUERY")]
    targets: Option<String>,
}

impl Extract {
    pub fn run(self) -> Result<(), Reported> {
        let root = self.root()?;
        if self.watch {
            return watch::repeat(&|| self.once(&root).1);
        }
        self.once(&root).0
    }

    fn root(&self) -> Result<PathBuf, Reported> {
        let shown = self.dir.display();
        self.dir
            .metadata()
            .map_err(|cause| console::error(&format!("can't read `{shown}`: {cause}")))?;
        Package::root_of(&self.dir).ok_or_else(|| {
            console::error(&format!("there is no `Cargo.toml` in `{shown}` or above it"))
        })
    }

    /// Extracts, and returns the outcome and the paths that it depends on.
    fn once(&self, root: &Path) -> (Result<(), Reported>, Watched) {
        let selection = Selection { features: self.features.clone(), target: None };
        let is_printed = self.output == Path::new("-");
        let lowering = Lowering {
            minify: self.minify,
            targets: self.targets.clone(),
            keeps_data_urls: is_printed,
        };
        let extraction = extract(root, &selection, &lowering, self.explain, Cache::InTarget);
        console::list(&extraction.diagnostics);
        let outcome = extraction.sheet.as_ref().ok_or(Reported).and_then(|sheet| {
            if is_printed {
                return console::print(&sheet.css);
            }
            let mut output = Output::default();
            let written = output.sheet(sheet, &self.output).and_then(|path| {
                output.manifest(sheet, &self.output, &path)?;
                output.write(&extraction.inputs, None).map(|()| path)
            });
            let path = written.map_err(|error| console::error(&error))?;
            if path == self.output { Ok(()) } else { console::print(&path.display().to_string()) }
        });
        match (&outcome, extraction.report) {
            (Ok(()), report) if self.explain => console::say(&format!("{report:#}")),
            (Ok(()), report) => console::say(&report.to_string()),
            (Err(Reported), _) => {}
        }
        let scanned = extraction.scanned;
        let paths = [extraction.inputs, scanned.files, scanned.inputs].concat();
        (outcome, Watched { paths, folders: scanned.folders })
    }
}
