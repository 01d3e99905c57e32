//! What `istf.toml` says about utilities.

use istf_runtime::__private::Hasher;

/// Keys and their values. A later entry overrides an earlier one.
pub type Table = Vec<(String, String)>;

/// The options of the engine. Their CSS has been checked to stay in its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Settings {
    /// Whether classes, animations and `--tw-` properties are named by a hash.
    pub hash: bool,
    /// Whether vendor prefixes are added.
    pub prefix: bool,
    /// What `dark:` tests.
    pub dark_mode: DarkMode,
    /// The rules that stand ahead of all others.
    pub preflight: Preflight,
    /// The changes to the preset's theme.
    pub theme: Vec<Section>,
    /// For each variant, an at-rule or a selector with `&`.
    pub variants: Table,
    /// The utilities that are added to the preset's, or replace them.
    pub plugins: Vec<(String, Plugin)>,
}

/// What `dark:` tests.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DarkMode {
    /// `prefers-color-scheme`
    Media,
    /// An ancestor with the class `dark`.
    Class,
}

/// The rules that stand ahead of all others.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Preflight {
    /// The preset's, with these selectors and their blocks added, or in place of its own.
    Preset(Table),
    /// This flat CSS, which may be none.
    Replaced(String),
}

/// A change to one section of the theme. [`Theme`](crate::Theme) describes the entries.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Section {
    /// Its name, such as `borderRadius`.
    pub name: String,
    /// Whether the entries that the section had stay.
    pub extends: bool,
    /// The new entries.
    pub entries: Table,
}

/// A utility of the user's.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Plugin {
    /// It stands for these utilities.
    Utilities(String),
    /// It has this block, in which `theme(section.*)` is the value that its parameters name.
    Css(String),
}

impl Plugin {
    /// The first section of the theme whose keys are the plugin's parameters.
    pub fn section(&self) -> Option<&str> {
        let Self::Css(css) = self else { return None };
        let mut calls = css.split("theme(").skip(1);
        calls.find_map(|call| call.split([',', ')']).next()?.trim_ascii().strip_suffix(".*"))
    }
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            hash: false,
            prefix: true,
            dark_mode: DarkMode::Media,
            preflight: Preflight::Preset(Table::new()),
            theme: Vec::new(),
            variants: Table::new(),
            plugins: Vec::new(),
        }
    }
}

impl Settings {
    /// `name` as the page knows it: itself, or with `hash` a hash of it and of `content`.
    pub(crate) fn tag(&self, name: &str, content: &str) -> String {
        if !self.hash {
            return name.into();
        }
        let mut hasher = Hasher::default();
        hasher.text(name);
        hasher.text(content);
        ["tw-", hasher.finish().digits().as_str()].concat()
    }
}

/// The value of `key` in `table`.
pub(crate) fn find<'a, T>(table: &'a [(String, T)], key: &str) -> Option<&'a T> {
    table.iter().rfind(|(name, _)| name == key).map(|(_, value)| value)
}
