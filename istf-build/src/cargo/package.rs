//! A package, as its `Cargo.toml` describes it.

use crate::problem::Problem;
use istf_compiler::bundle;
use istf_compiler::config::Config;
use istf_compiler::diagnostic::Diagnostic;
use istf_compiler::read::read_file;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use toml::de::{DeTable, DeValue};

/// A package, with its settings.
#[derive(Default)]
pub struct Package {
    /// It is empty for a virtual workspace, and for a file outside any package.
    pub(crate) name: String,
    /// The folder of its `Cargo.toml`.
    pub(crate) root: PathBuf,
    /// The first file of its library and of each binary. Some may not exist.
    pub(crate) entries: Vec<PathBuf>,
    /// The package behind each crate name that its code can use.
    pub(crate) dependencies: BTreeMap<String, String>,
    pub(crate) config: Config,
    /// Whether it was asked for, rather than reached as a dependency.
    pub(crate) is_own: bool,
    /// Whether its files can change without `Cargo.lock` changing.
    pub(crate) is_local: bool,
}

impl Package {
    /// The nearest folder with a `Cargo.toml`, at or above `path`.
    pub fn root_of(path: &Path) -> Option<PathBuf> {
        let path = path.canonicalize().ok()?;
        path.ancestors().find(|folder| folder.join("Cargo.toml").is_file()).map(Path::to_owned)
    }

    /// The package in `folder`. Without a `Cargo.toml` it has only settings.
    pub fn in_folder(folder: &Path) -> Result<Self, Problem> {
        if folder.join("Cargo.toml").is_file() {
            return Self::read(folder, &mut Vec::new());
        }
        let config = Self::config(folder, &mut Vec::new())?;
        Ok(Self { root: folder.into(), config, ..Self::default() })
    }

    /// What the compiler needs of it.
    pub fn for_compiler(&self) -> bundle::Package<'_> {
        bundle::Package { name: &self.name, root: &self.root, config: &self.config }
    }

    /// Reads the package in `root`, and adds the files that decide what it is to `inputs`.
    pub(crate) fn read(root: &Path, inputs: &mut Vec<PathBuf>) -> Result<Self, Problem> {
        let path = root.join("Cargo.toml");
        inputs.push(path.clone());
        let text = read_file(&path).map_err(|cause| Problem::unreadable(&path, &cause))?;
        let manifest = DeTable::parse(&text).map_err(|error| {
            let range = error.span().filter(|range| text.get(range.clone()).is_some());
            let message = format!("invalid TOML: {}", error.message());
            Problem::at(&Diagnostic::error(range.unwrap_or_default(), message), &path, &text)
        })?;
        let manifest = DeValue::Table(manifest.into_inner());
        Ok(Self {
            name: string(&manifest, &["package", "name"]).unwrap_or_default().into(),
            root: root.into(),
            entries: entries(&manifest, root),
            dependencies: dependencies(&manifest, root, inputs),
            config: Self::config(root, inputs)?,
            is_own: true,
            is_local: true,
        })
    }

    /// The settings that apply in `root`.
    fn config(root: &Path, inputs: &mut Vec<PathBuf>) -> Result<Config, Problem> {
        inputs.push(root.join("istf.toml"));
        let Some(path) = Config::find(root) else { return Ok(Config::default()) };
        inputs.push(path.clone());
        let config = Config::load(&path).map_err(|text| Problem::of(&path, &text))?;
        inputs.extend(config.preflight_file.clone());
        Ok(config)
    }
}

/// The value at a path of keys.
pub(super) fn value<'a, 'i>(table: &'a DeValue<'i>, keys: &[&str]) -> Option<&'a DeValue<'i>> {
    keys.iter().try_fold(table, |table, key| Some(table.as_table()?.get(*key)?.get_ref()))
}

pub(super) fn string<'a>(table: &'a DeValue<'_>, keys: &[&str]) -> Option<&'a str> {
    value(table, keys)?.as_str()
}

pub(super) fn list<'a, 'i>(table: &'a DeValue<'i>, key: &str) -> Vec<&'a DeValue<'i>> {
    let array = value(table, &[key]).and_then(DeValue::as_array);
    array.iter().flat_map(|array| array.iter()).map(|item| item.get_ref()).collect()
}

fn entries(manifest: &DeValue<'_>, root: &Path) -> Vec<PathBuf> {
    let library = string(manifest, &["lib", "path"]).unwrap_or("src/lib.rs");
    let binaries = list(manifest, "bin").into_iter().filter_map(|bin| string(bin, &["path"]));
    let mut entries: Vec<PathBuf> =
        [library, "src/main.rs"].into_iter().chain(binaries).map(|path| root.join(path)).collect();
    for entry in root.join("src/bin").read_dir().into_iter().flatten().flatten() {
        let path = entry.path();
        let is_rust = path.extension().is_some_and(|extension| extension == "rs");
        entries.push(if is_rust { path } else { path.join("main.rs") });
    }
    entries[1..].sort();
    entries
}

fn dependencies(
    manifest: &DeValue<'_>,
    root: &Path,
    inputs: &mut Vec<PathBuf>,
) -> BTreeMap<String, String> {
    let mut inherited = None;
    let targets = value(manifest, &["target"]).and_then(DeValue::as_table);
    let targets = targets.iter().flat_map(|targets| targets.values()).map(|table| table.get_ref());
    let tables = targets.chain([manifest]).filter_map(|table| value(table, &["dependencies"]));
    let named = tables.filter_map(DeValue::as_table).flatten().map(|(key, dependency)| {
        let (key, dependency): (&str, _) = (key.get_ref(), dependency.get_ref());
        let package = if value(dependency, &["workspace"]).is_some() {
            let renames = inherited.get_or_insert_with(|| workspace_renames(root, inputs));
            renames.get(key).map(String::as_str)
        } else {
            string(dependency, &["package"])
        };
        (key.replace('-', "_"), package.unwrap_or(key).to_owned())
    });
    named.collect()
}

/// The package behind each name that the workspace round `root` gives a dependency.
fn workspace_renames(root: &Path, inputs: &mut Vec<PathBuf>) -> BTreeMap<String, String> {
    let renames = |folder: &Path| {
        let path = folder.join("Cargo.toml");
        let text = read_file(&path).ok()?;
        let manifest = DeValue::Table(DeTable::parse(&text).ok()?.into_inner());
        let shared = value(&manifest, &["workspace", "dependencies"])?.as_table()?;
        inputs.push(path);
        let renamed = shared.iter().filter_map(|(key, dependency)| {
            Some((key.get_ref().to_string(), string(dependency.get_ref(), &["package"])?.into()))
        });
        Some(renamed.collect())
    };
    root.ancestors().find_map(renames).unwrap_or_default()
}
