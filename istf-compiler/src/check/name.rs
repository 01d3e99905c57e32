//! Classifying names, and finding the one that was meant.

use super::finding::Help;
pub use istf_runtime::__private::guard::CSS_WIDE;
use std::borrow::Cow;

/// `name` in lower case, as the tables have it.
pub fn lower_case(name: &str) -> Cow<'_, str> {
    let mut rest = name.as_bytes();
    // A slice pattern, as iterators are slow in the unoptimized build that users get.
    while let [first, others @ ..] = rest {
        if first.is_ascii_uppercase() {
            return Cow::Owned(name.to_ascii_lowercase());
        }
        rest = others;
    }
    Cow::Borrowed(name)
}

/// Whether `name` has the form `-vendor-name`.
pub fn is_vendor_prefixed(name: &str) -> bool {
    matches!(name.as_bytes(), [b'-', b'a'..=b'z' | b'A'..=b'Z', rest @ ..] if rest.contains(&b'-'))
}

/// Whether `name` is a vendor's or the author's own, and so not ours to know.
pub fn is_unchecked(name: &str) -> bool {
    matches!(name.as_bytes(), [b'-', b'-', ..]) || is_vendor_prefixed(name)
}

/// Whether every property takes this lower-case keyword as its whole value.
pub fn is_css_wide(keyword: &str) -> bool {
    CSS_WIDE.contains(&keyword)
}

/// The candidate that `written` is most likely a slip for.
pub fn closest<'n>(
    written: &str,
    candidates: impl IntoIterator<Item = &'n str>,
) -> Option<&'n str> {
    let written = written.to_ascii_lowercase().replace('_', "-");
    let allowed = (written.len() / 3).clamp(1, 3);
    let letters = |name: &str| name.bytes().filter(|&byte| byte != b'-').collect::<Vec<_>>();
    let own_letters = letters(&written);
    let rank = |candidate: &'n str| {
        if candidate.len().abs_diff(written.len()) > 4 {
            return None;
        }
        // `backgroundColor` and `no-wrap` differ only in their hyphens.
        let distance = match letters(candidate) == own_letters {
            true => 0,
            false => strsim::osa_distance(&written, candidate),
        };
        let shared = written.bytes().zip(candidate.bytes()).take_while(|(a, b)| a == b).count();
        let foreign = written.chars().filter(|&letter| !candidate.contains(letter)).count();
        (distance <= allowed && distance < written.len()).then_some((
            distance,
            foreign,
            std::cmp::Reverse(shared),
            candidate,
        ))
    };
    candidates.into_iter().filter_map(rank).min().map(|(.., candidate)| candidate)
}

/// "did you mean `name`?"
pub fn did_you_mean(name: impl std::fmt::Display) -> Help {
    Help::Meant(name.to_string())
}

/// Source text in backticks for a message, shortened, with `${…}` for each reference.
pub fn quoted(text: &str) -> String {
    let line = text.lines().next().unwrap_or_default();
    let start: String = line.chars().take(40).collect();
    let more = if start.len() < text.len() { "…" } else { "" };
    format!("`{}{more}`", start.replace(crate::source::REFERENCE, "${…}"))
}
