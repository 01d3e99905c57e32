//! The names of Tailwind 3 and 4 that twind lacks or reads otherwise, and what to write instead.

/// The colours that those versions have by default.
pub(super) const COLORS: [&str; 14] = [
    "amber", "cyan", "emerald", "fuchsia", "lime", "neutral", "orange", "rose", "sky", "slate",
    "stone", "teal", "violet", "zinc",
];

/// The words that stand between `group-` and a state in those versions.
const QUALIFIERS: [&str; 7] = ["aria", "data", "has", "in", "not", "nth", "peer"];

const PREFIXES: [&str; 16] = [
    "aria-",
    "data-",
    "has-",
    "in-",
    "max-",
    "min-",
    "nth-",
    "peer-",
    "supports-",
    "@",
    "[&",
    "[@",
    "*",
    "group-[",
    "group-has-",
    "not-[",
];

const NAMES: [&str; 10] = [
    "contrast-less",
    "contrast-more",
    "file",
    "forced-colors",
    "landscape",
    "ltr",
    "portrait",
    "print",
    "rtl",
    "starting",
];

/// Whether a group with this class is far likelier to be the start of a later variant.
pub(super) fn is_misread_group(class: &str) -> bool {
    class
        .strip_prefix("group-")
        .is_some_and(|name| name.split('-').all(|word| QUALIFIERS.contains(&word)))
}

/// Whether those versions have a variant of this name, which twind doesn't know.
pub(super) fn is_variant(name: &str) -> bool {
    let state = name.strip_prefix("group-").or(name.strip_prefix("not-")).unwrap_or(name);
    let is_named_group = name.starts_with("group-") && name.contains('/');
    let has_prefix = |start: &&str| name.starts_with(start) || state.starts_with(start);
    is_named_group || NAMES.contains(&name) || PREFIXES.iter().any(has_prefix)
}

/// The remedy for such a variant.
pub(super) fn help(name: &str) -> String {
    let remedy = match with_attribute(name) {
        Some(own) => format!("write `{own}:`, or give the selector a name"),
        None => "give its selector or at-rule a name".into(),
    };
    let example = match name.split_once('-') {
        Some(("group", _)) => "group-ticked = \".group:has(:checked) &\"",
        Some(("peer", _)) => "peer-checked = \".peer:checked ~ &\"",
        _ => "print = \"@media print\"",
    };
    format!(
        "{remedy} under `[variants]` in `istf.toml`, as in `{example}`\n\
         note: Tailwind 4 syntax needs the setting `tailwind = \"…\"` in `istf.toml`, which this \
         version of istf doesn't have yet"
    )
}

/// `data-[state=open]` or `aria-checked` as twind writes it, with any `group-` and `not-` kept.
fn with_attribute(name: &str) -> Option<String> {
    let state = name.strip_prefix("group-").unwrap_or(name);
    let state = state.strip_prefix("not-").unwrap_or(state);
    let before = &name[..name.len() - state.len()];
    let (kind, rest) = state.split_once('-').filter(|_| !state.contains('/'))?;
    let attribute = match (kind, rest.strip_prefix('[')) {
        ("aria" | "data", Some(bracketed)) => format!("[{kind}-{bracketed}"),
        ("aria", None) => format!("[{state}=true]"),
        ("data", None) => format!("[{state}]"),
        _ => return None,
    };
    Some([before, &attribute].concat())
}
