//! `istf.toml`

mod css;
mod entry;
mod lookup;
mod theme;
mod utilities;

use crate::check::name::{closest, did_you_mean};
use crate::diagnostic::Diagnostic;
use crate::read::{file_source, read_file};
use entry::{Entry, entries};
use istf_runtime::Mode;
use istf_tw::{DarkMode, Settings};
use proc_macro2::Span;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};
use toml::de::DeTable;

/// A package's settings.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Config {
    /// What happens when a reference is refused at run time.
    pub mode: Mode,
    /// What happens to CSS and utilities that the compiler doesn't know.
    pub unknown: Unknown,
    /// Whether vendor prefixes are added.
    pub prefix: bool,
    /// The options of utilities.
    pub utilities: Arc<Settings>,
    /// The file that replaces the preflight, an edit to which must rebuild the package too.
    pub preflight_file: Option<PathBuf>,
    /// After how many unknown names and invalid values the checks of a source stop. The file has no
    /// key for it.
    pub most_findings: usize,
}

/// What happens to CSS that the compiler doesn't know.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unknown {
    /// It is an error.
    Deny,
    /// It is an error even in a file, where it otherwise only warns. For `istf check`.
    DenyInFiles,
    /// It is a warning.
    Warn,
    /// It passes.
    Allow,
}

impl Unknown {
    pub(crate) fn lets_pass(self) -> bool {
        matches!(self, Self::Warn | Self::Allow)
    }
}

impl Default for Config {
    fn default() -> Self {
        Self {
            mode: Mode::Warn,
            unknown: Unknown::Deny,
            prefix: true,
            utilities: Arc::default(),
            preflight_file: None,
            most_findings: crate::check::MAX_FINDINGS,
        }
    }
}

const FILE_NAME: &str = "istf.toml";
const KEYS: [&str; 9] =
    ["mode", "unknown", "prefix", "preflight", "hash", "dark-mode", "theme", "variants", "plugins"];

impl Config {
    /// Reads the file at `path`. The error is a whole message.
    pub fn load(path: &Path) -> Result<Self, String> {
        let text = read_file(path).map_err(|cause| {
            // TOML has no `@charset` to offer as a remedy.
            let cause = cause.split(", or start it with").next().unwrap_or(&cause);
            format!("can't read `{}`: {cause}", path.display())
        })?;
        // Each macro call loads the file, and a large theme takes longer to check than a style does.
        static LAST: Mutex<Option<(String, Config)>> = Mutex::new(None);
        let mut last = LAST.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, config)) = last.as_ref().filter(|last| last.0 == text) {
            return Ok(config.clone());
        }
        let source = file_source(&text, FILE_NAME, Span::call_site());
        let folder = path.parent().unwrap_or(path);
        let config = Self::parse(&source.text, folder).map_err(|error| error.render(&source))?;
        *last = config.preflight_file.is_none().then(|| (text, config.clone()));
        Ok(config)
    }

    /// Reads the text of a file in `folder`.
    pub fn parse(text: &str, folder: &Path) -> Result<Self, Diagnostic> {
        let table = DeTable::parse(text).map_err(|error| {
            let range = error.span().filter(|range| text.get(range.clone()).is_some());
            Diagnostic::error(
                range.unwrap_or_default(),
                format!("invalid TOML: {}", error.message()),
            )
        })?;
        let entries = entries(table.get_ref());
        let (mut config, mut settings) = (Self::default(), Settings::default());
        for entry in &entries {
            match entry.key {
                "mode" => {
                    let modes =
                        [("warn", Mode::Warn), ("strict", Mode::Strict), ("silent", Mode::Silent)];
                    config.mode = entry.choice(&modes)?;
                }
                "unknown" if entry.value.as_str() == Some("error") => {
                    config.unknown = Unknown::Deny
                }
                "unknown" => {
                    let levels = [
                        ("deny", Unknown::Deny),
                        ("warn", Unknown::Warn),
                        ("allow", Unknown::Allow),
                    ];
                    config.unknown = entry.choice(&levels)?;
                }
                "prefix" => config.prefix = entry.boolean()?,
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
        settings.prefix = config.prefix;
        config.utilities = Arc::new(settings);
        // Each of these may name what any other defines.
        for entry in &entries {
            match (entry.key, entry.value.as_str()) {
                ("plugins", _) => utilities::check_plugins(entry, &config)?,
                ("preflight", Some(file)) => {
                    utilities::replace_preflight(entry, file, folder, &mut config)?
                }
                ("preflight", None) => utilities::check_preflight(entry, &config)?,
                _ => {}
            }
        }
        Ok(config)
    }
}

fn unknown_key(entry: &Entry<'_>) -> Diagnostic {
    let help = closest(entry.key, KEYS)
        .map_or_else(|| format!("the keys are `{}`", KEYS.join("`, `")).into(), did_you_mean);
    entry.key_error(format!("unknown key `{}`", entry.key)).help(help)
}
