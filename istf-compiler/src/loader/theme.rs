//! `[theme]` and `[theme.extend]`, which have the shape of Tailwind's, as the engine's flat tables.

use super::css;
use super::entry::{Entry, all_items, read_each};
use crate::text::diagnostic::Diagnostic;
use crate::text::spelling::{self, did_you_mean};
use crate::utilities::describe::describe;
use istf_tw::{Fault, Section, Settings, Table, Twind};

/// How many values may lead to one through `theme()`, and how long that may make it.
const MOST_LINKS: usize = 16;
const LONGEST_VALUE: usize = 1 << 16;

pub(super) fn read(theme: &Entry<'_>, settings: &mut Settings) -> Result<(), Diagnostic> {
    let mut places = Vec::new();
    for entry in theme.table()? {
        let extends = entry.key == "extend";
        for section in if extends { entry.table()? } else { vec![entry] } {
            check_name(&section)?;
            let mut entries = Table::new();
            for entry in section.table()? {
                add(section.key, entry.key, &entry, &mut entries)?;
            }
            settings.theme.push(Section { name: section.key.into(), extends, entries });
            places.push(section);
        }
    }
    resolve_links(settings, &places)
}

/// A section of the user's own is fine, unless it looks like a slip for one that utilities read.
fn check_name(section: &Entry<'_>) -> Result<(), Diagnostic> {
    let settings = Settings::default();
    let known: Vec<&str> = Twind::new(&settings).theme().sections().chain(["extend"]).collect();
    if known.contains(&section.key) {
        return Ok(());
    }
    let written = section.key.replace(['-', '_'], "").to_ascii_lowercase();
    let distance = |name: &str| spelling::distance(&written, &name.to_ascii_lowercase());
    match known.into_iter().min_by_key(|name| distance(name)) {
        Some(meant) if distance(meant) <= 1 + usize::from(written.len() > 10) => {
            let error = section.key_error(format!("unknown theme section `{}`", section.key));
            Err(error.help(did_you_mean(meant)).fixed_as_meant())
        }
        _ => Ok(()),
    }
}

fn add(section: &str, key: &str, entry: &Entry<'_>, out: &mut Table) -> Result<(), Diagnostic> {
    if key.contains(char::is_control) {
        return Err(entry.key_error("a key can't hold a control character"));
    }
    let value = match section {
        "screens" => screen(entry)?,
        "keyframes" => keyframes(entry)?,
        _ if entry.value.is_table() => {
            return entry.table()?.iter().try_for_each(|inner| match inner.key {
                "DEFAULT" => add(section, key, inner, out),
                _ => add(section, &format!("{key}-{}", inner.key), inner, out),
            });
        }
        "container" if key == "center" => entry.boolean()?.to_string(),
        "container" if !key.starts_with("padding") && !key.starts_with("screens-") => {
            let error = entry.key_error(format!("unknown key `{key}`"));
            return Err(
                error.help("the keys are `center`, `padding` and `screens`, which is a table")
            );
        }
        "fontSize" => font_size(entry)?,
        "outline" | "dropShadow" => entry.css_list("\n")?,
        _ => entry.css_list(",")?,
    };
    out.push((key.into(), value));
    Ok(())
}

/// A width, or the at-rule for `{ min, max }`, `{ raw }` or an array of those.
fn screen(entry: &Entry<'_>) -> Result<String, Diagnostic> {
    let width = |entry: &Entry<'_>| match entry.value.is_str() {
        true => entry.css(),
        false => Err(entry.must_be("a width with its unit, such as \"640px\"")),
    };
    if !entry.value.is_table() && !entry.value.is_array() {
        return width(entry);
    }
    let bound = |bound: &Entry<'_>| match bound.key {
        "raw" => bound.css(),
        "min" | "max" => Ok(format!("({}-width:{})", bound.key, width(bound)?)),
        other => Err(bound
            .key_error(format!("unknown key `{other}`"))
            .help("the keys are `min`, `max` and `raw`")),
    };
    let query = |item: &Entry<'_>| match item.value.is_table() {
        true => Ok(read_each(&item.table()?, &bound)?.join(" and ")),
        false => Ok(format!("(min-width:{})", width(item)?)),
    };
    let queries = read_each(&entry.items(), &query)?;
    Ok(format!("@media {}", queries.join(",")))
}

fn keyframes(entry: &Entry<'_>) -> Result<String, Diagnostic> {
    let mut text = String::new();
    for frame in entry.table()? {
        let declarations = read_each(&all_items(&frame.table()?), &css::declaration)?.join(";");
        text += &format!("{}{{{declarations}}}", frame.key_css()?);
    }
    Ok(text)
}

/// A size, perhaps with a line height or a table of declarations.
fn font_size(entry: &Entry<'_>) -> Result<String, Diagnostic> {
    match &entry.items()[..] {
        [size] => size.css(),
        [size, more] if more.value.is_table() => {
            let declarations = read_each(&more.table()?, &css::declaration)?;
            Ok([vec![size.css()?], declarations].concat().join("\n"))
        }
        [size, height] => Ok(format!("{}\nline-height:{}", size.css()?, height.css()?)),
        _ => Err(entry.must_be("a size, or a size and its line height")),
    }
}

/// Replaces each `theme()` in the theme's own values.
fn resolve_links(settings: &mut Settings, places: &[Entry<'_>]) -> Result<(), Diagnostic> {
    for round in 0.. {
        let before = settings.clone();
        let engine = Twind::new(&before);
        let mut is_settled = true;
        for (section, place) in settings.theme.iter_mut().zip(places) {
            for (key, value) in
                section.entries.iter_mut().filter(|entry| entry.1.contains("theme("))
            {
                let error =
                    |what: &str| place.key_error(format!("`{}.{key}` {what}", section.name));
                let new = engine.theme().substitute(value).map_err(|fault| match &fault {
                    Fault::UnknownThemeKey(path) => Diagnostic {
                        remedy: describe(&fault, &engine).remedy,
                        ..error(&format!("names the unknown theme key `{path}`"))
                    },
                    other => error(&format!("is refused: {}", other.message())),
                })?;
                let has_link = istf_tw::has_theme_calls(&new);
                if has_link && (round == MOST_LINKS || new.len() > LONGEST_VALUE) {
                    return Err(error("leads back to itself through `theme()`"));
                }
                is_settled &= !has_link;
                *value = new;
            }
        }
        if is_settled {
            break;
        }
    }
    Ok(())
}
