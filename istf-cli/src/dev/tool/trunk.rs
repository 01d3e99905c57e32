//! Watches in Trunk's place. Ignoring the files with styles wouldn't do: they hold Rust too, and an
//! editor's temporary file beside them starts a build as well.

use super::Territory;
use crate::watch::resolved;
use istf_compiler::cargo::values::{list, string, value};
use istf_compiler::loader::parse_toml;
use istf_compiler::read::read_file;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::{env, fs};
use toml::de::DeValue;

/// Where else Trunk may find the settings that say what it watches.
const UNREAD_SETTINGS: [&str; 4] = ["Trunk.yaml", ".trunk.yaml", "Trunk.json", ".trunk.json"];

/// The names of an option, and the variable that stands for it.
type Spelling = (&'static [&'static str], &'static str);

const CONFIG: Spelling = (&["--config"], "TRUNK_CONFIG");
const DIST: Spelling = (&["--dist", "-d"], "TRUNK_BUILD_DIST");
const IGNORE: Spelling = (&["--ignore", "-i"], "TRUNK_WATCH_IGNORE");
const WATCH: Spelling = (&["--watch", "-w"], "TRUNK_WATCH_WATCH");

pub struct Trunk {
    /// All that Trunk is left to watch.
    folder: tempfile::TempDir,
    roots: Vec<PathBuf>,
    ignored: Vec<PathBuf>,
}

/// The paths of `Trunk.toml`, or of the options that stand for them.
#[derive(Default)]
struct Paths {
    watch: Vec<PathBuf>,
    ignore: Vec<PathBuf>,
    dist: Vec<PathBuf>,
}

impl Trunk {
    /// Changes `command`, unless it has settings that can't be read here.
    pub fn take_over(command: &mut Vec<OsString>) -> Result<Option<Self>, String> {
        let given = take_option(&mut command.clone(), CONFIG).pop();
        let here =
            env::current_dir().map_err(|cause| format!("can't read this folder: {cause}"))?;
        let Some((base, written)) = settings(&here.join(given.unwrap_or_default())) else {
            return Ok(None);
        };
        let options = Paths {
            ignore: take_option(&mut command.clone(), IGNORE),
            dist: take_option(&mut command.clone(), DIST),
            watch: take_option(command, WATCH),
        };
        let choose = |option: Vec<PathBuf>, written: Vec<PathBuf>, default: &[&str]| {
            let default = default.iter().map(PathBuf::from).collect();
            let chosen = [option, written, default].into_iter().find(|paths| !paths.is_empty());
            chosen.into_iter().flatten().map(|path| resolved(&base.join(path))).collect::<Vec<_>>()
        };
        let roots = choose(options.watch, written.watch, &["."]);
        let mut ignored = choose(options.ignore, written.ignore, &[]);
        ignored.extend(choose(options.dist, written.dist, &["dist"]));
        let folder = tempfile::Builder::new().prefix("istf-dev-").tempdir();
        let folder = folder.map_err(|cause| format!("can't make a temporary folder: {cause}"))?;
        let subcommand = command.iter().position(|word| word == "serve" || word == "watch");
        let after = subcommand.map_or(command.len(), |at| at + 1);
        command.splice(after..after, ["--watch".into(), folder.path().into()]);
        Ok(Some(Self { folder, roots, ignored }))
    }

    pub fn territory(&self) -> Territory {
        Territory { roots: self.roots.clone(), ignored: self.ignored.clone() }
    }

    pub fn build(&self) {
        if let Err(cause) = fs::write(self.folder.path().join("saved"), "saved") {
            crate::console::error(&format!("can't tell Trunk to build: {cause}"));
        }
    }
}

/// The folder that Trunk's paths start in, and its paths, for the file or the folder at `path`.
fn settings(path: &Path) -> Option<(PathBuf, Paths)> {
    let base = if path.is_dir() { path } else { path.parent()? };
    let files = match path.is_dir() {
        true => vec![base.join("Trunk.toml"), base.join(".trunk.toml")],
        false => vec![path.into()],
    };
    let Some(file) = files.iter().find(|file| file.exists()) else {
        let in_manifest =
            read_file(&base.join("Cargo.toml")).is_ok_and(|own| own.contains("metadata.trunk"));
        let has_others = in_manifest || UNREAD_SETTINGS.iter().any(|name| base.join(name).exists());
        return (!has_others).then(|| (base.into(), Paths::default()));
    };
    let text = read_file(file).ok()?;
    let table = DeValue::Table(parse_toml(&text).ok()?);
    let of_watch = |key: &str| {
        let items = value(&table, &["watch"]).into_iter().flat_map(|watch| list(watch, key));
        items.filter_map(DeValue::as_str).map(PathBuf::from).collect()
    };
    let dist = string(&table, &["build", "dist"]).or(string(&table, &["dist"]));
    let dist = dist.map(PathBuf::from).into_iter().collect();
    Some((base.into(), Paths { watch: of_watch("watch"), ignore: of_watch("ignore"), dist }))
}

/// Takes each use of an option out of `command`, and returns its values.
fn take_option(command: &mut Vec<OsString>, (names, variable): Spelling) -> Vec<PathBuf> {
    let mut values = Vec::new();
    let mut words = std::mem::take(command).into_iter();
    while let Some(word) = words.next() {
        let after = |name: &&str| {
            let rest = word.to_str()?.strip_prefix(name)?;
            let is_short = !name.starts_with("--");
            rest.strip_prefix('=').or(Some(rest).filter(|_| is_short || rest.is_empty()))
        };
        match names.iter().find_map(after) {
            Some("") => values.extend(words.next().map(PathBuf::from)),
            Some(value) => values.push(value.into()),
            None => command.push(word),
        }
    }
    if values.is_empty() {
        values.extend(env::var_os(variable).map(PathBuf::from));
    }
    values
}
