//! The parts of a text that were reported as broken, so that nothing in them is reported again.

use super::edit_map::EditMap;
use std::ops::Range;

/// Ranges of a text, in order and apart.
#[derive(Clone, Debug, Default)]
pub struct Flaws(Vec<Range<usize>>);

impl Flaws {
    /// Adds `range`, joined with any that it overlaps.
    pub(crate) fn add(&mut self, mut range: Range<usize>) {
        let first = self.0.partition_point(|flaw| flaw.end <= range.start);
        let end = first + self.0[first..].partition_point(|flaw| flaw.start < range.end);
        for flaw in self.0.drain(first..end) {
            range = range.start.min(flaw.start)..range.end.max(flaw.end);
        }
        if !range.is_empty() {
            self.0.insert(first, range);
        }
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether one of them overlaps `range`.
    pub fn touch(&self, range: &Range<usize>) -> bool {
        !self.is_empty() && {
            let before = self.0.partition_point(|flaw| flaw.end <= range.start);
            self.0.get(before).is_some_and(|flaw| flaw.start < range.end)
        }
    }

    /// The flaws in the text that `map` leads to.
    pub(super) fn moved(&self, map: &EditMap) -> Self {
        let mut moved = Self::default();
        self.0.iter().for_each(|flaw| moved.add(map.edited(flaw.clone())));
        moved
    }
}
