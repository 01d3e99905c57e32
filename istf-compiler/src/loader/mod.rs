//! Finds and reads `istf.toml`.

mod css;
mod entry;
mod imports;
mod inputs;
mod lookup;
mod node;
mod tailwind;
mod tailwind_imports;
mod tailwind_tokens;
mod theme;
mod tokens;
mod utilities;

pub use lookup::{find, left_behind, left_behind_warning};

use crate::config::{Config, TailwindFile, Unknown};
use crate::design::{Builder, DesignTokens};
use crate::read::read_file;
use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::place::InFile;
use crate::text::source::preprocess;
use crate::text::spelling::{closest, did_you_mean};
use entry::{Entry, entries};
use inputs::Inputs;
use istf_runtime::__private::SortedMap;
use istf_runtime::Mode;
use istf_tw::{DarkMode, Settings};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};
use toml::de::DeTable;

const FILE_NAME: &str = "istf.toml";
const KEYS: [&str; 12] = [
    "mode",
    "unknown",
    "prefix",
    "fold",
    "tokens",
    "tailwind",
    "preflight",
    "hash",
    "dark-mode",
    "theme",
    "variants",
    "plugins",
];

/// What came of reading one `istf.toml`, and what from.
struct Loaded {
    text: String,
    inputs: Inputs,
    outcome: Result<Config, Diagnostic<InFile>>,
}

/// Reads the file at `path`. An error's place has the file's bare name.
pub fn load(path: &Path) -> Result<Config, Diagnostic<InFile>> {
    load_tracking(path, &mut Vec::new())
}

/// The same, and adds the other files that it read or looked for to `files`, even if it fails.
pub fn load_tracking(path: &Path, files: &mut Vec<PathBuf>) -> Result<Config, Diagnostic<InFile>> {
    load_showing(path, files, &mut |_| {})
}

/// The same, and `show` gets all the bytes that the outcome was made of.
pub fn load_showing(
    path: &Path,
    files: &mut Vec<PathBuf>,
    show: &mut dyn FnMut(&[u8]),
) -> Result<Config, Diagnostic<InFile>> {
    let text = read_file(path).map_err(|cause| {
        cause.within(InFile::whole(FILE_NAME), &format!("can't read `{}`", path.display()))
    })?;
    // Each macro call loads the file, and a theme or tokens take longer to read than a style does.
    static LOADED: Mutex<SortedMap<PathBuf, Loaded>> = Mutex::new(SortedMap::new());
    let mut all = LOADED.lock().unwrap_or_else(PoisonError::into_inner);
    let current = all.remove(path).filter(|last| last.text == text && last.inputs.are_current());
    let loaded = current.unwrap_or_else(|| Loaded::new(text, path.parent().unwrap_or(path)));
    files.extend(loaded.inputs.files().cloned());
    show(loaded.text.as_bytes());
    loaded.inputs.show(show);
    let outcome = loaded.outcome.clone();
    all.insert(path.into(), loaded);
    outcome
}

impl Loaded {
    fn new(text: String, folder: &Path) -> Self {
        let toml = preprocess(&text);
        let mut inputs = Inputs::default();
        let outcome = parse_tracking(&toml, folder, &mut inputs).map_err(|error| {
            let place = InFile::range(FILE_NAME, &toml, error.place.clone());
            error.at(place)
        });
        Self { text, inputs, outcome }
    }
}

/// The table that `text` spells, if it is TOML.
pub fn parse_toml(text: &str) -> Result<DeTable<'_>, Diagnostic> {
    DeTable::parse(text).map(toml::Spanned::into_inner).map_err(|error| {
        let range = error.span().filter(|range| text.get(range.clone()).is_some());
        let message = format!("invalid TOML: {}", error.message());
        Diagnostic::error(Category::Settings, range.unwrap_or_default(), message)
    })
}

/// Reads the text of a file in `folder`.
pub fn parse(text: &str, folder: &Path) -> Result<Config, Diagnostic> {
    parse_tracking(text, folder, &mut Inputs::default())
}

fn parse_tracking(text: &str, folder: &Path, inputs: &mut Inputs) -> Result<Config, Diagnostic> {
    let table = parse_toml(text)?;
    let entries = entries(&table);
    let mut config = Config::default();
    let mut settings = Settings::default();
    let mut design: Option<Builder> = None;
    if entries.iter().any(|entry| entry.key == "tailwind") {
        tailwind::refuse_twind(&entries)?;
    }
    for entry in &entries {
        match entry.key {
            "mode" => {
                let modes =
                    [("warn", Mode::Warn), ("strict", Mode::Strict), ("silent", Mode::Silent)];
                config.mode = entry.choice(&modes)?;
            }
            "unknown" if entry.value.as_str() == Some("error") => config.unknown = Unknown::Deny,
            "unknown" => {
                let levels =
                    [("deny", Unknown::Deny), ("warn", Unknown::Warn), ("allow", Unknown::Allow)];
                config.unknown = entry.choice(&levels)?;
            }
            "prefix" => config.prefix = entry.boolean()?,
            "fold" => config.fold = entry.boolean()?,
            "tokens" => tokens::read(entry, folder, inputs, design.get_or_insert_default())?,
            "tailwind" => config.tailwind = Some(Arc::new(tailwind::read(entry, folder, inputs)?)),
            "hash" => settings.hash = entry.boolean()?,
            "dark-mode" => {
                settings.dark_mode =
                    entry.choice(&[("media", DarkMode::Media), ("class", DarkMode::Class)])?;
            }
            "theme" => theme::read(entry, &mut settings)?,
            "variants" => settings.variants = utilities::variants(entry)?,
            "plugins" => settings.plugins = utilities::plugins(entry)?,
            "preflight" => settings.preflight = utilities::preflight(entry)?,
            _ => return Err(unknown_key(entry)),
        }
    }
    config.tokens = all_tokens(design, config.tailwind.clone()).map(Arc::new);
    settings.prefix = config.prefix;
    config.utilities = Arc::new(settings);
    // Each of these may name what any other defines.
    for entry in &entries {
        match (entry.key, entry.value.as_str()) {
            ("plugins", _) => utilities::check_plugins(entry, &config)?,
            ("preflight", Some(file)) => {
                utilities::replace_preflight(entry, file, folder, inputs, &mut config)?
            }
            ("preflight", None) => utilities::check_preflight(entry, &config)?,
            _ => {}
        }
    }
    Ok(config)
}

/// The tokens of the files that `tokens` names, and then those of the Tailwind file.
fn all_tokens(named: Option<Builder>, file: Option<Arc<TailwindFile>>) -> Option<DesignTokens> {
    if named.is_none() && file.is_none() {
        return None;
    }
    Some(DesignTokens::new(move || {
        let mut builder = named.unwrap_or_default();
        file.inspect(|file| tailwind_tokens::add_theme(file, &mut builder));
        builder.finish()
    }))
}

fn unknown_key(entry: &Entry<'_>) -> Diagnostic {
    let help = closest(entry.key, KEYS)
        .map_or_else(|| format!("the keys are `{}`", KEYS.join("`, `")).into(), did_you_mean);
    entry.key_error(format!("unknown key `{}`", entry.key)).help(help).fixed_as_meant()
}
