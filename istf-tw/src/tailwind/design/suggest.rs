//! Finds the name that a slip was meant to be.

use super::compile::{Design, without_importance};
use crate::engine::Closest;
use crate::tailwind::css::node::Budget;
use crate::tailwind::name::refusal::Refusal;
use crate::tailwind::text::tokens::segments;

/// How many slips of one name are mended.
const SLIPS: usize = 3;

/// The most bytes of a slip, before any value in brackets.
const LENGTH: usize = 64;

fn nearest(written: &str, names: &[String], closest: Closest) -> Option<String> {
    let names: Vec<&str> = names.iter().map(String::as_str).collect();
    closest(written, &names).map(String::from)
}

/// `text`, cut before its value in brackets or its modifier.
fn stem(text: &str) -> (&str, &str) {
    let base = segments(text, b'/')[0];
    text.split_at(base.find("-[").or_else(|| base.find("-(")).unwrap_or(base.len()))
}

/// What a name may be meant as that is no slip of the fingers: a colour lacks its shade, a size is
/// named as in other scales, or two words stand as in CSS, as `border-box` does for `box-border`.
fn rewordings(stem: &str) -> Vec<String> {
    let Some((start, last)) = stem.rsplit_once('-') else { return Vec::new() };
    let mut names = vec![[stem, "-500"].concat(), [last, "-", start].concat()];
    if last == "md" {
        names.push([start, "-base"].concat());
    }
    names
}

impl Design {
    /// A name that gives CSS and is near `name`, which gives none.
    pub fn suggest(&self, name: &str, closest: Closest) -> Option<String> {
        let mut mended = name.to_owned();
        for _ in 0..=SLIPS {
            let (new, range) = match self.build(&mended, false) {
                Ok(_) => return (mended != name).then_some(mended),
                Err(Refusal::MissingPrefix) => (self.theme.prefix.clone()? + ":", 0..0),
                Err(Refusal::UnknownVariant(range)) => {
                    (self.near_variant(&mended[range.clone()], closest)?, range)
                }
                Err(Refusal::UnknownUtility(range)) => {
                    let (plain, is_important) = without_importance(&mended[range.clone()]);
                    (
                        self.near_utility(plain, closest)? + if is_important { "!" } else { "" },
                        range,
                    )
                }
                Err(_) => return None,
            };
            mended.replace_range(range, &new);
        }
        None
    }

    pub fn near_variant(&self, written: &str, closest: Closest) -> Option<String> {
        let (stem, rest) = stem(written);
        if stem.len() > LENGTH {
            return None;
        }
        let mut names = self.variant_names();
        let roots: Vec<&str> = self.variants.definitions.iter().map(|it| &*it.name).collect();
        other_roots(stem, &roots, closest, &mut names);
        names.retain(|name| name.len().abs_diff(stem.len()) < 5);
        names.retain(|name| self.variant(&[name, rest].concat()).is_some());
        Some(nearest(stem, &names, closest)? + rest)
    }

    /// Comparing with every name would be slow, so this looks for a slip in the value after a known
    /// root, in the root before a value, and in a name that takes no value.
    fn near_utility(&self, written: &str, closest: Closest) -> Option<String> {
        let (stem, rest) = stem(written);
        if stem.len() > LENGTH {
            return None;
        }
        let gives_css = |name: &String| {
            !self.bodies(&[name, rest].concat(), &mut Budget::for_name()).is_empty()
        };
        let roots = self.roots();
        // A root takes `-500` too, and lacks more than a shade.
        let is_root = roots.contains(&stem);
        if let (Some(name), false) = (rewordings(stem).into_iter().find(gives_css), is_root) {
            return Some(name + rest);
        } else if stem.contains("-opacity-") && !stem.starts_with("back") {
            // Tailwind 3 had these, and what replaces them is a modifier of another name.
            return None;
        }
        let mut names = Vec::new();
        names.extend(closest(stem, &self.fixed_names()).map(String::from));
        for root in &roots {
            // The dash after the root may be the slip.
            if let Some(value) = stem.strip_prefix(root) {
                names.extend(nearest(stem, &self.names_of(root), closest));
                names.push([root, "-", value].concat());
            }
        }
        other_roots(stem, &roots, closest, &mut names);
        names.retain(gives_css);
        Some(nearest(stem, &names, closest)? + rest)
    }
}

/// Adds `stem` with each start that ends at a dash replaced by the roots that are near it.
fn other_roots(stem: &str, roots: &[&str], closest: Closest, names: &mut Vec<String>) {
    for (end, _) in stem.match_indices('-').chain([(stem.len(), "")]) {
        let mut left = roots.to_vec();
        // The nearest may not take the value.
        for _ in 0..SLIPS {
            let Some(root) = closest(&stem[..end], &left) else { break };
            names.push([root, &stem[end..]].concat());
            left.retain(|other| *other != root);
        }
    }
}
