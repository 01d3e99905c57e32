//! The engine's faults as messages, each with what was probably meant.

use super::later;
use crate::bundle::MOST_REPORTS;
use crate::check::name::{closest, did_you_mean, quoted};
use crate::config::Unknown;
use crate::diagnostic::{Diagnostic, Severity};
use istf_tw::{Engine, Fault, Problem, Theme};

/// The remedy for `{}` or `${…}` in a string of utilities.
const NO_PLACEHOLDERS: &str = "the string is compiled as it stands: choose among whole \
    names, as in `\"p-4\" => is_wide`, or pass `format!(…)` with the `tw-runtime` feature";

/// Adds the diagnostics for the `problems` of `text`, which starts at `offset`.
pub(super) fn diagnose(
    problems: &[Problem],
    (text, offset): (&str, usize),
    unknown: Unknown,
    engine: &Engine<'_>,
    diagnostics: &mut Vec<Diagnostic>,
) {
    for Problem { range, fault } in problems {
        let severity = match unknown {
            Unknown::Allow if fault.is_unknown_name() => continue,
            Unknown::Warn if fault.is_unknown_name() => Severity::Warning,
            _ => Severity::Error,
        };
        let written = &text[range.clone()];
        let variant = written.trim_end_matches(':');
        let (message, help) = match fault {
            // A remedy costs a search, and most of these are only counted.
            _ if diagnostics.len() >= MOST_REPORTS => (fault.message().into(), None),
            _ if written.contains(['{', '$']) => {
                (describe(fault, engine).0, Some(NO_PLACEHOLDERS.into()))
            }
            Fault::UnknownVariant(name) if later::is_variant(variant) => {
                (format!("{} {}", fault.message(), quoted(name)), Some(later::help(variant)))
            }
            Fault::NotAttribute if later::is_variant(variant) => {
                (fault.message().into(), Some(later::help(variant)))
            }
            _ => describe(fault, engine),
        };
        let range = offset + range.start..offset + range.end;
        diagnostics.push(Diagnostic { severity, range, message, help });
    }
}

/// The message and the remedy.
pub(crate) fn describe(fault: &Fault, engine: &Engine<'_>) -> (String, Option<String>) {
    let message = fault.message();
    let named = |name: &str, help| (format!("{message} {}", quoted(name)), Some(help));
    let help = match fault {
        Fault::UnknownUtility(name) => return named(name, utility_help(name, engine)),
        Fault::UnknownVariant(name) => return named(name, variant_help(name, engine)),
        Fault::UnknownThemeKey(path) => return named(path, theme_help(path, engine.theme())),
        Fault::Cycle(names) => return (format!("{message}: `{}`", names.join("` -> `")), None),
        Fault::Refused(_) => return (format!("this is refused: {message}"), None),
        Fault::NotNegatable => "remove the `-`",
        Fault::UnclosedGroup => "add `)`",
        Fault::UnopenedGroup => "remove it, or add the `(` that it should close",
        Fault::UnclosedBracket => "add `]`",
        Fault::Dangling => {
            "remove the space after it, or group several utilities: `hover:(underline font-bold)`"
        }
        Fault::NotInClass => "in brackets, write `_` for a space",
        Fault::NotInAttribute => "write strings in single quotes",
        Fault::NotAttribute => {
            "as in `[aria-expanded='true']:`; name any other selector under `[variants]` in `istf.toml`"
        }
        Fault::ImportantInValue => "put the `!` before the utility",
    };
    (message.into(), Some(help.into()))
}

/// The one of `candidates` that `written` is most likely a slip for, in its own letter case.
fn meant<'c>(written: &str, candidates: &'c [String]) -> Option<&'c String> {
    let lowered: Vec<String> = candidates.iter().map(|name| name.to_ascii_lowercase()).collect();
    let found = closest(written, lowered.iter().map(String::as_str))?;
    candidates.iter().find(|name| name.eq_ignore_ascii_case(found))
}

/// The colours that later versions of Tailwind have by default.
const LATER_COLORS: [&str; 14] = [
    "amber", "cyan", "emerald", "fuchsia", "lime", "neutral", "orange", "rose", "sky", "slate",
    "stone", "teal", "violet", "zinc",
];

fn utility_help(directive: &str, engine: &Engine<'_>) -> String {
    let names = engine.utilities();
    let is_known = |name: &str| engine.compile(name).problems.is_empty();
    if let Some((color, alpha)) = directive.rsplit_once('/')
        && let Some((plugin, _)) = color.split_once('-')
        && let both = format!("{color} {plugin}-opacity-{alpha}")
        && is_known(&both)
    {
        return format!("opacity is a utility of its own: `{both}`");
    }
    let words: Vec<&str> = directive.split('-').collect();
    if let [.., color, shade] = words[..]
        && LATER_COLORS.contains(&color)
        && shade.parse::<u16>().is_ok()
        && !engine.theme().keys("colors").iter().any(|key| key.starts_with(color))
    {
        return format!(
            "the theme has no `{color}`: add it under `[theme.extend.colors]` in `istf.toml`"
        );
    }
    let suggestion = match directive.split_once("-[") {
        Some((plugin, value)) => {
            let mut plugins: Vec<String> =
                names.iter().filter_map(|name| Some(name.rsplit_once('-')?.0.into())).collect();
            plugins.dedup();
            meant(plugin, &plugins)
                .map(|plugin| format!("{plugin}-[{value}"))
                .filter(|name| is_known(name))
        }
        // Later versions of Tailwind call `flex-grow` `grow`, and a colour needs a shade.
        None => [format!("flex-{directive}"), format!("{directive}-500").replace("grey", "gray")]
            .into_iter()
            .find(|name| is_known(name))
            .or_else(|| meant(directive, &names).cloned()),
    };
    let note = match engine.plugin_for(directive) {
        Some((plugin, sections)) if !sections.is_empty() => Some(format!(
            "`{plugin}` takes a value in brackets or a key of the theme (`{}`), which `istf.toml` can extend",
            sections.join("`, `")
        )),
        _ => None,
    };
    match (suggestion, note) {
        (Some(name), Some(note)) => format!("{}\nnote: {note}", String::from(did_you_mean(name))),
        (Some(name), None) => did_you_mean(name).into(),
        (None, Some(note)) => note,
        (None, None) => "the names are those of Tailwind CSS 2; for a class of your own, add it under `[plugins]` \
                         or set `unknown = \"allow\"` in `istf.toml`".into(),
    }
}

fn variant_help(variant: &str, engine: &Engine<'_>) -> String {
    let other =
        "a variant is a screen, a pseudo-class, or a name under `[variants]` in `istf.toml`";
    let (alike, others): (Vec<_>, Vec<_>) = engine
        .variants()
        .into_iter()
        .partition(|name| name.ends_with("::") == variant.ends_with("::"));
    meant(variant, &alike)
        .or_else(|| meant(variant, &others))
        .map_or(other.into(), did_you_mean)
        .into()
}

/// The remedy for a path that has no value.
pub(crate) fn theme_help(path: &str, theme: Theme<'_>) -> String {
    let path = path.trim_matches(['"', '\'']);
    let (section, key) = path.split_once(['.', '[']).unwrap_or((path, ""));
    let sections: Vec<String> = theme.sections().map(String::from).collect();
    let Some(section) = meant(section, &sections) else {
        return "a path starts with a section of the theme, as in `theme(colors.blue.500)`".into();
    };
    let mut keys = theme.keys(section);
    if section.ends_with("Color") || section == "colors" {
        keys.iter_mut().for_each(|key| *key = key.replace('-', "."));
    }
    let key = key.trim_end_matches(']');
    match keys.iter().find(|known| *known == key).or_else(|| meant(key, &keys)) {
        Some(key) => did_you_mean(format!("{section}.{key}")).into(),
        None if keys.is_empty() => format!("`{section}` has no keys; add some in `istf.toml`"),
        None => {
            let near = keys.iter().position(|known| known.starts_with(key)).unwrap_or(0);
            format!(
                "`{section}` has keys such as `{}`",
                keys[near..keys.len().min(near + 4)].join("`, `")
            )
        }
    }
}
