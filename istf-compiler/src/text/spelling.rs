//! Finds the name that was meant, and quotes the one that was written.

use super::diagnostic::Remedy;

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

/// The same as a function that an engine can be handed.
pub fn closest_of<'n>(written: &str, candidates: &[&'n str]) -> Option<&'n str> {
    closest(written, candidates.iter().copied())
}

/// "did you mean `name`?"
pub fn did_you_mean(name: impl std::fmt::Display) -> Remedy {
    Remedy::Meant(name.to_string().into())
}

/// Source text in backticks for a message, shortened.
pub fn quoted(text: &str) -> String {
    let line = text.lines().next().unwrap_or_default();
    let start: String = line.chars().take(40).collect();
    let more = if start.len() < text.len() { "…" } else { "" };
    format!("`{start}{more}`")
}
