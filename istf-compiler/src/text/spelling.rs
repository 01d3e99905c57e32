//! Finds the name that was meant, and quotes the one that was written.

use super::diagnostic::Remedy;

/// The candidate that `written` is most likely a slip for.
pub fn closest<'n>(
    written: &str,
    candidates: impl IntoIterator<Item = &'n str>,
) -> Option<&'n str> {
    nearest(written, &mut candidates.into_iter())
}

/// It is not generic, since every build would compile it for each caller.
fn nearest<'n>(written: &str, candidates: &mut dyn Iterator<Item = &'n str>) -> Option<&'n str> {
    let written = written.to_ascii_lowercase().replace('_', "-");
    let allowed = (written.len() / 3).clamp(1, 3);
    let letters = written.replace('-', "");
    let rank = |candidate: &'n str| {
        if candidate.len().abs_diff(written.len()) > 4 {
            return None;
        }
        // `backgroundColor` and `no-wrap` differ only in their hyphens.
        let distance = match candidate.replace('-', "") == letters {
            true => 0,
            false => distance(&written, candidate),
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
    candidates.filter_map(rank).min().map(|(.., candidate)| candidate)
}

/// How many characters must be added, removed, replaced or swapped with a neighbour to make `one` the
/// `other`, if none is edited twice.
pub fn distance(one: &str, other: &str) -> usize {
    let one: Vec<char> = one.chars().collect();
    let other: Vec<char> = other.chars().collect();
    // Each row has the distances from one start of `one` to all the starts of `other`.
    let mut row: Vec<usize> = (0..other.len() + 1).collect();
    let mut above = row.clone();
    let mut two_above = row.clone();
    for at in 0..one.len() {
        std::mem::swap(&mut two_above, &mut above);
        std::mem::swap(&mut above, &mut row);
        row[0] = at + 1;
        for column in 0..other.len() {
            let replaced = above[column] + usize::from(one[at] != other[column]);
            let mut least = replaced.min(row[column] + 1).min(above[column + 1] + 1);
            if at > 0 && column > 0 && one[at] == other[column - 1] && one[at - 1] == other[column]
            {
                least = least.min(two_above[column - 1] + 1);
            }
            row[column + 1] = least;
        }
    }
    row[other.len()]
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

#[cfg(test)]
mod tests {
    #[test]
    fn the_distance_agrees_with_strsim_on_all_short_words() {
        let word = |number: u32| -> String {
            (0..4).map(|at| ["", "a", "b", "é"][(number >> (2 * at) & 3) as usize]).collect()
        };
        for (one, other) in (0..1 << 16).map(|pair| (word(pair), word(pair >> 8))) {
            assert_eq!(super::distance(&one, &other), strsim::osa_distance(&one, &other));
        }
    }
}
