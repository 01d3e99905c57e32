//! Warns of a name in a `class` attribute that gives no CSS, and is nearly one that does.

use super::attributes::{Markup, class_strings};
use istf_compiler::config::{Config, Unknown};
use istf_compiler::text::diagnostic::{Category, Diagnostic, Remedy};
use istf_compiler::text::spelling::{closest_of, did_you_mean, quoted};
use istf_runtime::__private::scan::is_name_byte;
use istf_tw::tailwind::{Refusal, Tailwind};
use std::collections::HashMap;
use std::ops::Range;

/// Each name that is no utility costs a search, so only this many of one text get one.
const MOST_SEARCHES: usize = 2000;

/// First words that a page's own classes seldom have.
const THEMED: [&str; 8] =
    ["bg", "font", "gap", "leading", "opacity", "rounded", "shadow", "tracking"];

/// The warnings for `text`. A name that it or one of the `sheets` has a selector for is no slip.
pub fn near_misses(
    text: &str,
    markup: Markup,
    config: &Config,
    sheets: &[String],
) -> Vec<Diagnostic> {
    let Some(project) = config.project().filter(|_| config.unknown != Unknown::Allow) else {
        return Vec::new();
    };
    let tailwind = project.tailwind();
    let mut searched: HashMap<&str, Option<Remedy>> = HashMap::new();
    let mut warnings = Vec::new();
    for range in class_strings(text, markup).into_iter().flat_map(|string| names(text, string)) {
        let name = &text[range.clone()];
        if tailwind.utility(name).is_ok() || tailwind.is_plain_class(name) {
            continue;
        }
        if searched.len() < MOST_SEARCHES {
            let mut texts = sheets.iter().map(String::as_str).chain([text]);
            let search = || remedy(name, tailwind).filter(|_| !texts.any(|own| selects(own, name)));
            searched.entry(name).or_insert_with(search);
        }
        if let Some(Some(remedy)) = searched.get(name) {
            let message = format!("{} is no utility, and gives no CSS", quoted(name));
            let warning = Diagnostic::warning(Category::Unknown, range, message);
            let fix = if let Remedy::Meant(meant) = remedy { Some(&**meant) } else { None };
            warnings.push(warning.help(remedy.clone()).fix(fix));
        }
    }
    warnings
}

/// What to do about `name`, if it was meant as a utility. Most names that are none are the page's own.
fn remedy(name: &str, tailwind: &Tailwind) -> Option<Remedy> {
    let has_signs = has_signs(name, tailwind);
    match tailwind.suggest(name, closest_of) {
        Some(meant) if has_signs || is_alike(name, &meant) => Some(did_you_mean(meant)),
        _ if has_signs => Some("remove it, or define it in the Tailwind file".into()),
        _ => None,
    }
}

/// Whether `name` has what only a utility has: a known variant, a value in brackets, a modifier or a sign.
fn has_signs(name: &str, tailwind: &Tailwind) -> bool {
    let has_number = |(_, modifier): (&str, &str)| modifier.parse::<f32>().is_ok();
    matches!(tailwind.utility(name), Err(Refusal::UnknownUtility(part)) if part.start > 0)
        || name.contains("-[") && name.ends_with(']')
        || name.rsplit_once('/').is_some_and(has_number)
        || name.starts_with('-') && name.ends_with(|last: char| last.is_ascii_digit())
}

/// This asks for more likeness than an error's suggestion does.
fn is_alike(name: &str, meant: &str) -> bool {
    let letters = |name: &str| name.replace('-', "").to_ascii_lowercase();
    let written = letters(name);
    let other = letters(meant);
    let distance = istf_compiler::text::spelling::distance(&written, &other);
    let is_inflected = |longer: &str, shorter: &str| {
        longer.strip_prefix(shorter).is_some_and(|ending| matches!(ending, "s" | "r" | "d"))
    };
    match name.split_once('-') {
        _ if name.contains(':') => true,
        Some((root, _)) if THEMED.contains(&root) && meant.starts_with(root) => true,
        Some(_) => distance <= if written.len() > 8 { 2 } else { 1 },
        // `row`, `content` and `resizer` are words in their own right.
        None => {
            distance <= 1
                && other.len() > 3
                && written.bytes().next() == other.bytes().next()
                && !is_inflected(&written, &other)
                && !is_inflected(&other, &written)
        }
    }
}

/// Whether `text` has `.name` as a selector might.
fn selects(text: &str, name: &str) -> bool {
    let selector = format!(".{name}");
    let mut ends = text.match_indices(&selector).map(|(at, _)| at + selector.len());
    ends.any(|end| text.as_bytes().get(end).is_some_and(|&next| !is_name_byte(next)))
}

/// The whole names in a `string` of `text`: those that no placeholder or tag of a template touches.
fn names(text: &str, string: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let mut depth = 0_usize;
    text[string].split_ascii_whitespace().filter_map(move |word| {
        let was_outside = depth == 0;
        let count = |marks: [&str; 2]| marks.iter().flat_map(|mark| word.matches(mark)).count();
        depth = (depth + count(["{", "<%"])).saturating_sub(count(["}", "%>"]));
        let is_whole =
            was_outside && !word.contains(['{', '}', '<', '$', '\\']) && !word.ends_with('-');
        let start = word.as_ptr().addr() - text.as_ptr().addr();
        is_whole.then_some(start..start + word.len())
    })
}
