//! Looks values up in a preset's theme, under the user's changes.

use super::vocabulary::Preset;
use crate::engine::Fault;
use crate::settings::{Section, Settings, find};
use istf_runtime::__private::{Reason, limits, scan};

/// Part of a section of a preset's theme. A later part overrides an earlier one.
pub(crate) enum Part {
    Values(&'static [(&'static str, &'static str)]),
    /// All of another section.
    Section(&'static str),
    /// One value of another section, or a fallback.
    Link {
        key: &'static str,
        to: (&'static str, &'static str),
        or: &'static str,
    },
    /// `screen-sm` and the like, for each screen that is a plain width.
    Screens,
}

/// A theme: sections of keys and text.
///
/// Nested keys are joined by `-`, and the value of a section itself has the key `DEFAULT`. Where a
/// value has more to it, that follows on further lines: the declarations that go with a `fontSize`,
/// the offset of an `outline`, the other shadows of a `dropShadow`. One of the `screens` is a width
/// or a whole `@media` prelude, and one of the `keyframes` is CSS.
#[derive(Clone, Copy)]
pub struct Theme<'a> {
    pub(crate) preset: &'static Preset,
    pub(crate) settings: &'a Settings,
}

impl<'a> Theme<'a> {
    /// The value of `key` in `section`. An empty key is `DEFAULT`.
    pub fn get(self, section: &str, key: &str) -> Option<&'a str> {
        let key = if key.is_empty() { "DEFAULT" } else { key };
        let in_changes = |extends| Some(find(&self.changes(section, extends)?.entries, key));
        if let Some(value) = in_changes(true).flatten() {
            return Some(value);
        }
        if let Some(replacement) = in_changes(false) {
            return replacement.map(String::as_str);
        }
        self.parts(section).iter().rev().find_map(|part| match *part {
            Part::Values(values) => {
                let first = key.as_bytes().first();
                values
                    .iter()
                    .find(|entry| entry.0.as_bytes().first() == first && entry.0 == key)
                    .map(|entry| entry.1)
            }
            Part::Section(other) => self.get(other, key),
            Part::Link { key: own, to, or } => {
                (own == key).then(|| self.get(to.0, to.1).unwrap_or(or))
            }
            Part::Screens => self.get("screens", key.strip_prefix("screen-")?).filter(is_width),
        })
    }

    /// The keys of `section`, each once.
    pub fn keys(self, section: &str) -> Vec<String> {
        let mut keys: Vec<String> = Vec::new();
        let replacement = self.changes(section, false);
        for part in self.parts(section).iter().filter(|_| replacement.is_none()) {
            match *part {
                Part::Values(values) => keys.extend(values.iter().map(|entry| entry.0.into())),
                Part::Section(other) => keys.extend(self.keys(other)),
                Part::Link { key, .. } => keys.push(key.into()),
                Part::Screens => {
                    keys.extend(self.keys("screens").iter().map(|name| ["screen-", name].concat()));
                }
            }
        }
        for changes in [replacement, self.changes(section, true)].into_iter().flatten() {
            keys.extend(changes.entries.iter().map(|(key, _)| key.clone()));
        }
        let mut distinct = Vec::with_capacity(keys.len());
        for key in keys {
            if !distinct.contains(&key) && self.get(section, &key).is_some() {
                distinct.push(key);
            }
        }
        distinct
    }

    /// The names of the sections.
    pub fn sections(self) -> impl Iterator<Item = &'a str> {
        let own = self.settings.theme.iter().map(|section| section.name.as_str());
        self.preset.theme.iter().map(|section| -> &'a str { section.0 }).chain(own)
    }

    /// Whether the preset has a section of this name.
    pub(crate) fn is_presets(self, section: &str) -> bool {
        self.preset.theme.iter().any(|entry| entry.0 == section)
    }

    /// The value that stands in CSS for a path such as `colors.blue.500` or `spacing[1.5]`.
    pub(crate) fn at_path(self, path: &str) -> Option<&'a str> {
        let path = path.trim_matches(['"', '\'']);
        let (section, rest) = path.split_once(['.', '[']).unwrap_or((path, ""));
        // A dot in brackets is part of a key, and one outside them may be.
        let (outside, inside) = match rest.strip_suffix(']') {
            Some(rest) => rest.rsplit_once('[').unwrap_or(("", rest)),
            None => (rest, ""),
        };
        let joint = if outside.is_empty() || inside.is_empty() { "" } else { "-" };
        let dashed = [&outside.replace('.', "-"), joint, inside].concat();
        let dashed = dashed.strip_suffix("-DEFAULT").unwrap_or(&dashed);
        let value = self.get(section, rest).or_else(|| self.get(section, dashed))?;
        let first_line = value.split('\n').next().unwrap_or(value);
        Some(first_line.strip_prefix("@media ").unwrap_or(first_line))
    }

    /// `css` with the value of each `theme(path)` or `theme(path, fallback)` in its place.
    pub fn substitute(self, css: &str) -> Result<String, Fault> {
        replace_calls(css, 0, &|path| self.at_path(path).map(str::to_owned))
    }

    /// The at-rule for the screen of this name.
    pub fn screen(self, name: &str) -> Option<String> {
        self.get("screens", name).filter(|_| !name.is_empty()).map(media_query)
    }

    fn changes(self, section: &str, extends: bool) -> Option<&'a Section> {
        let mut all = self.settings.theme.iter();
        all.find(|changes| changes.extends == extends && changes.name == section)
    }

    fn parts(self, section: &str) -> &'static [Part] {
        let sections = self.preset.theme;
        // Comparing first letters alone spares most calls of `memcmp`.
        let first = |name: &str| name.bytes().next();
        let alike = &sections[sections.partition_point(|entry| first(entry.0) < first(section))..];
        alike.iter().find(|entry| entry.0 == section).map_or(&[], |entry| entry.1)
    }
}

/// Whether one of the `screens` is a plain width.
pub(crate) fn is_width(screen: &&str) -> bool {
    !screen.starts_with('@')
}

pub(crate) fn media_query(screen: &str) -> String {
    if is_width(&screen) { ["@media (min-width:", screen, ")"].concat() } else { screen.into() }
}

/// Whether `css` calls `theme()`.
pub fn has_theme_calls(css: &str) -> bool {
    replace_calls(css, 0, &|_| Some(String::new())).is_ok_and(|rest| rest.len() < css.len())
}

/// Replaces each `theme()` in `css` by what `value` gives for its path, or else by its fallback.
pub(crate) fn replace_calls(
    css: &str,
    depth: usize,
    value: &dyn Fn(&str) -> Option<String>,
) -> Result<String, Fault> {
    if depth > limits::DEPTH {
        return Err(Reason::TOO_DEEP.into());
    }
    let mut calls = Vec::new();
    let mut open = None;
    scan::walk(css, &mut |mark| {
        match (mark.byte, open) {
            (b'(', None) => {
                let before = css[..mark.at].strip_suffix("theme");
                let name =
                    before.filter(|text| !text.bytes().last().is_some_and(scan::is_name_byte));
                open = name.map(|before| (before.len(), mark.depth));
            }
            (b')', Some((start, depth))) if depth == mark.depth => {
                calls.push(start..mark.at);
                open = None;
            }
            _ => {}
        }
        Ok(())
    })?;
    let mut out = String::with_capacity(css.len());
    let mut copied = 0;
    for call in calls {
        let arguments = &css[call.start + "theme(".len()..call.end];
        let (path, fallback) = match arguments.split_once(',') {
            Some((path, fallback)) => (path.trim(), Some(fallback.trim())),
            None => (arguments.trim(), None),
        };
        out.push_str(&css[copied..call.start]);
        out.push_str(&match (value(path), fallback) {
            (Some(value), _) => value,
            (None, Some(fallback)) => replace_calls(fallback, depth + 1, value)?,
            (None, None) => return Err(Fault::UnknownThemeKey(path.into())),
        });
        copied = call.end + 1;
    }
    Ok(out + &css[copied..])
}
