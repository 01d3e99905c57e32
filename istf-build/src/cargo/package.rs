//! A package, as its `Cargo.toml` describes it.

use crate::messages::{in_text, unreadable, whole};
use istf_compiler::cargo::values::{self, list, pairs, string, value};
use istf_compiler::cargo::{unpacked, workspace};
use istf_compiler::compile::bundle;
use istf_compiler::config::Config;
use istf_compiler::loader;
use istf_compiler::read::read_file;
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::place::InFile;
use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use toml::de::{DeTable, DeValue};

/// A package, with its settings.
#[derive(Default)]
pub struct Package {
    /// It is empty for a virtual workspace, and for a file outside any package.
    pub(crate) name: String,
    /// The name of its library crate.
    pub(crate) library: String,
    /// The folder of its `Cargo.toml`.
    pub(crate) root: PathBuf,
    /// The first file of its library and of each binary. Some may not exist.
    pub(crate) entries: Vec<PathBuf>,
    /// The package behind each crate name that its code can use.
    pub(crate) dependencies: BTreeMap<String, String>,
    /// The names in its `[features]`.
    pub(crate) features: Vec<String>,
    pub(crate) config: Config,
    /// A hash of all the files that its settings were read from.
    pub(crate) settings_hash: u64,
    /// Whether it is the root of a workspace that says which members Cargo takes by default.
    pub(crate) has_default_members: bool,
    /// Whether it was asked for, rather than reached as a dependency.
    pub is_own: bool,
    /// Whether its files can change without `Cargo.lock` changing.
    pub is_local: bool,
}

impl Package {
    /// The nearest folder with a `Cargo.toml`, at or above `path`.
    pub fn root_of(path: &Path) -> Option<PathBuf> {
        let path = path.canonicalize().ok()?;
        path.ancestors().find(|folder| folder.join("Cargo.toml").is_file()).map(Path::to_owned)
    }

    /// The package in `folder`. Without a `Cargo.toml` it has only settings.
    pub fn in_folder(folder: &Path) -> Result<Self, Diagnostic<InFile>> {
        Self::tracked(folder, &mut Vec::new())
    }

    /// The same, and adds the files that decide what it is to `inputs`, even if it fails.
    pub fn tracked(folder: &Path, inputs: &mut Vec<PathBuf>) -> Result<Self, Diagnostic<InFile>> {
        if folder.join("Cargo.toml").is_file() {
            return Self::read(folder, inputs);
        }
        let (config, settings_hash) = Self::config(folder, inputs)?;
        Ok(Self { root: folder.into(), config, settings_hash, ..Self::default() })
    }

    /// Reads its manifest and its settings again, and adds their files to `inputs`. After an error it is as it was.
    pub fn read_again(&mut self, inputs: &mut Vec<PathBuf>) -> Result<(), Diagnostic<InFile>> {
        let Self { is_own, is_local, .. } = *self;
        *self = Self::read(&self.root, inputs)?.in_role(is_own, is_local);
        Ok(())
    }

    pub(crate) fn in_role(mut self, is_own: bool, is_local: bool) -> Self {
        // Nothing links the binaries of a dependency.
        self.entries.truncate(if is_own { usize::MAX } else { 1 });
        Self { is_own, is_local, ..self }
    }

    /// What stands in for the package in `root` when that can't be read.
    pub fn without_settings(root: &Path) -> Self {
        let config = Config { package_root: Some(root.into()), ..Config::default() };
        Self { root: root.into(), config, ..Self::default() }
    }

    /// What the compiler needs of it.
    pub fn for_compiler(&self) -> bundle::Package<'_> {
        bundle::Package { name: &self.name, root: &self.root, config: &self.config }
    }

    /// Reads the package in `root`, and adds the files that decide what it is to `inputs`.
    pub(crate) fn read(root: &Path, inputs: &mut Vec<PathBuf>) -> Result<Self, Diagnostic<InFile>> {
        let path = root.join("Cargo.toml");
        inputs.push(path.clone());
        let text = read_file(&path).map_err(|cause| unreadable(&path, cause))?;
        let manifest = loader::parse_toml(&text).map_err(|error| in_text(&error, &path, &text))?;
        let manifest = DeValue::Table(manifest);
        // The workspace decides which settings apply, and what inherited dependencies are.
        let workspace = workspace::root_for(root, &mut Vec::new());
        let workspace = workspace.filter(|_| !unpacked::is_published(root));
        let workspace = workspace.map(|folder| folder.join("Cargo.toml"));
        inputs.extend(workspace.clone());
        let (config, settings_hash) = Self::config(root, inputs)?;
        let name = string(&manifest, &["package", "name"]).unwrap_or_default();
        Ok(Self {
            name: name.into(),
            library: string(&manifest, &["lib", "name"]).unwrap_or(name).replace('-', "_"),
            root: root.into(),
            entries: entries(&manifest, root),
            dependencies: dependencies(&manifest, workspace.as_deref()),
            config,
            settings_hash,
            features: pairs(&manifest, "features").into_iter().map(|own| own.0.into()).collect(),
            has_default_members: value(&manifest, &["workspace", "default-members"]).is_some(),
            is_own: true,
            is_local: true,
        })
    }

    /// The settings that apply in `root`, and the hash of their files.
    fn config(root: &Path, inputs: &mut Vec<PathBuf>) -> Result<(Config, u64), Diagnostic<InFile>> {
        inputs.push(root.join("istf.toml"));
        let package_root = Some(root.into());
        let Some(path) = loader::find(root) else {
            return Ok((Config { package_root, ..Config::default() }, 0));
        };
        inputs.push(path.clone());
        let mut hasher = DefaultHasher::new();
        let loaded = loader::load_showing(&path, inputs, &mut |bytes| bytes.hash(&mut hasher));
        let config = loaded.map_err(|mut error| {
            error.place.path = whole(&path).path;
            error
        })?;
        Ok((Config { package_root, ..config }, hasher.finish()))
    }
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

/// `workspace` is the path of the workspace's manifest.
fn dependencies(manifest: &DeValue<'_>, workspace: Option<&Path>) -> BTreeMap<String, String> {
    let mut inherited = None;
    let named = values::dependencies(manifest, "dependencies").into_iter().map(|(key, entry)| {
        let package = if value(entry, &["workspace"]).is_some() {
            let renames = inherited.get_or_insert_with(|| workspace.and_then(renames));
            renames.as_ref().and_then(|renames| renames.get(key)).map(String::as_str)
        } else {
            string(entry, &["package"])
        };
        (key.replace('-', "_"), package.unwrap_or(key).to_owned())
    });
    named.collect()
}

/// The package behind each name that the workspace with this manifest gives a dependency.
fn renames(path: &Path) -> Option<BTreeMap<String, String>> {
    let text = read_file(path).ok()?;
    let manifest = DeValue::Table(DeTable::parse(&text).ok()?.into_inner());
    let shared = pairs(value(&manifest, &["workspace"])?, "dependencies").into_iter();
    let renamed =
        shared.filter_map(|(key, entry)| Some((key.into(), string(entry, &["package"])?.into())));
    Some(renamed.collect())
}
