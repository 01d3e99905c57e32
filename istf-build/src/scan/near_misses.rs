//! Warns of a name in a `class` attribute that gives no CSS, and is nearly one that does.

use super::attributes::{Markup, class_strings};
use istf_compiler::config::{Config, Unknown};
use istf_compiler::text::diagnostic::{Category, Diagnostic};
use istf_compiler::text::spelling::{closest_of, did_you_mean, quoted};
use istf_runtime::__private::scan::is_name_byte;
use istf_tw::tailwind::Tailwind;
use std::collections::HashMap;
use std::ops::Range;

/// Each name that is no utility costs a search, so only this many of one text get one.
const MOST_SEARCHES: usize = 2000;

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
    let mut searched: HashMap<&str, Option<String>> = HashMap::new();
    let mut warnings = Vec::new();
    for range in class_strings(text, markup).into_iter().flat_map(|string| names(text, string)) {
        let name = &text[range.clone()];
        if tailwind.utility(name).is_ok() || tailwind.is_plain_class(name) {
            continue;
        }
        if searched.len() < MOST_SEARCHES {
            let mut texts = sheets.iter().map(String::as_str).chain([text]);
            let search = || meant(name, tailwind).filter(|_| !texts.any(|own| selects(own, name)));
            searched.entry(name).or_insert_with(search);
        }
        if let Some(Some(meant)) = searched.get(name) {
            let message = format!("{} is no utility, and gives no CSS", quoted(name));
            let warning = Diagnostic::warning(Category::Unknown, range, message);
            warnings.push(warning.help(did_you_mean(meant)).fix(Some(meant)));
        }
    }
    warnings
}

/// The utility that `name` is a slip for. Most names that are none are the page's own classes, so
/// this asks for more likeness than an error's suggestion does.
fn meant(name: &str, tailwind: &Tailwind) -> Option<String> {
    let meant = tailwind.suggest(name, closest_of)?;
    let letters = |name: &str| name.replace('-', "").to_ascii_lowercase();
    let written = letters(name);
    let allowed = match (name.contains(':'), name.contains('-'), written.len()) {
        (true, ..) => usize::MAX,
        (_, true, 9..) => 2,
        (_, _, 4..) => 1,
        _ => usize::from(written.len() == 3 && letters(&meant).len() == 4),
    };
    (strsim::osa_distance(&written, &letters(&meant)) <= allowed).then_some(meant)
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
