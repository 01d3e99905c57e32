//! The way between the places of a text and those of what was made of it.

use std::ops::Range;

/// What became of a text, through any number of rewrites. The default changes nothing.
#[derive(Clone, Debug, Default)]
pub struct EditMap {
    /// The replacements of each rewrite in the text's order, from the first rewrite to the last.
    rewrites: Vec<Vec<Replacement>>,
}

/// A part of a text that a rewrite changed. Between two of these, the texts are the same.
#[derive(Clone, Debug)]
pub struct Replacement {
    /// Where it was.
    pub old: Range<usize>,
    /// Where its replacement is.
    pub new: Range<usize>,
}

/// Picks the ranges of a replacement in the text that is left and in the one that is reached.
type Direction = fn(&Replacement) -> (&Range<usize>, &Range<usize>);

const BACK: Direction = |replacement| (&replacement.new, &replacement.old);
const FORTH: Direction = |replacement| (&replacement.old, &replacement.new);

impl EditMap {
    /// The map of one rewrite. Its replacements are in order, and don't overlap.
    pub fn new(replacements: Vec<Replacement>) -> Self {
        debug_assert!(replacements.windows(2).all(|pair| {
            pair[0].old.end <= pair[1].old.start && pair[0].new.end <= pair[1].new.start
        }));
        Self { rewrites: if replacements.is_empty() { Vec::new() } else { vec![replacements] } }
    }

    /// The map of this rewrite followed by a `later` one of its result.
    #[must_use]
    pub fn then(mut self, later: Self) -> Self {
        self.rewrites.extend(later.rewrites);
        self
    }

    /// The range of the first text that `range` of the last came from. An end that is within a
    /// replacement takes in all that was replaced.
    pub fn original(&self, range: Range<usize>) -> Range<usize> {
        self.rewrites.iter().rfold(range, |range, rewrite| carry(rewrite, BACK, &range))
    }

    /// The range of the last text that `range` of the first became.
    pub fn edited(&self, range: Range<usize>) -> Range<usize> {
        self.rewrites.iter().fold(range, |range, rewrite| carry(rewrite, FORTH, &range))
    }

    /// Whether `range` of the last text is a copy of its [original](Self::original).
    pub fn is_verbatim(&self, range: Range<usize>) -> bool {
        !self.meets(range, |_| true)
    }

    /// Whether the byte at `offset` of the last text was added, and replaces nothing.
    pub fn is_inserted(&self, offset: usize) -> bool {
        self.meets(offset..offset + 1, |replacement| replacement.old.is_empty())
    }

    /// Whether `test` holds for the first replacement within `range`, in any rewrite.
    fn meets(&self, mut range: Range<usize>, test: fn(&Replacement) -> bool) -> bool {
        for rewrite in self.rewrites.iter().rev() {
            let before = rewrite.partition_point(|own| own.new.end <= range.start);
            if rewrite.get(before).is_some_and(|own| own.new.start < range.end && test(own)) {
                return true;
            }
            range = carry(rewrite, BACK, &range);
        }
        false
    }
}

/// Takes `range` across one rewrite.
fn carry(rewrite: &[Replacement], direction: Direction, range: &Range<usize>) -> Range<usize> {
    let across = |offset: usize, is_end: bool| {
        let has_begun = |own: &Replacement| direction(own).0.start + usize::from(is_end) <= offset;
        match rewrite[..rewrite.partition_point(has_begun)].last().map(direction) {
            None => offset,
            Some((from, to)) if offset >= from.end => to.end + offset - from.end,
            Some((_, to)) if is_end => to.end,
            Some((_, to)) => to.start,
        }
    };
    let start = across(range.start, false);
    start..across(range.end, true).max(start)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn map(replacements: &[(Range<usize>, Range<usize>)]) -> EditMap {
        let pairs = replacements.iter().cloned();
        EditMap::new(pairs.map(|(old, new)| Replacement { old, new }).collect())
    }

    /// `a X b Y c` becomes `a long b  c`, and then `+a long b  c`.
    fn two_rewrites() -> EditMap {
        map(&[(2..3, 2..6), (6..7, 9..9)]).then(map(&[(0..0, 0..1)]))
    }

    #[test]
    fn copied_text_keeps_its_place_through_each_rewrite() {
        for (first, last) in [(0..1, 1..2), (4..5, 8..9), (8..9, 11..12)] {
            assert_eq!(two_rewrites().original(last.clone()), first);
            assert_eq!(two_rewrites().edited(first), last);
            assert!(two_rewrites().is_verbatim(last));
        }
    }

    #[test]
    fn a_part_of_a_replacement_leads_to_all_that_it_replaced() {
        assert_eq!(two_rewrites().original(4..6), 2..3);
        assert_eq!(two_rewrites().edited(2..3), 3..7);
        assert!(!two_rewrites().is_verbatim(4..6));
        assert!(!two_rewrites().is_verbatim(8..12));
    }

    #[test]
    fn only_text_that_replaces_nothing_is_inserted() {
        let inserted: Vec<usize> = (0..12).filter(|&at| two_rewrites().is_inserted(at)).collect();
        assert_eq!(inserted, [0]);
    }
}
