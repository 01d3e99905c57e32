//! Turns offsets in a text into lines and columns, as source maps count them.

/// An index of a text.
pub struct Lines {
    starts: Vec<usize>,
    /// For each character outside ASCII: its end, and how many more bytes than UTF-16 units the
    /// text has up to there.
    excess: Vec<(usize, usize)>,
}

impl Lines {
    pub fn new(text: &str) -> Self {
        let ends = text.match_indices('\n').map(|(at, _)| at + 1);
        let (mut excess, mut total) = (Vec::new(), 0);
        if !text.is_ascii() {
            for (at, character) in text.char_indices().filter(|found| !found.1.is_ascii()) {
                total += character.len_utf8() - character.len_utf16();
                excess.push((at + character.len_utf8(), total));
            }
        }
        Self { starts: [0].into_iter().chain(ends).collect(), excess }
    }

    /// The line and the column in UTF-16 units, both from 0.
    pub fn position(&self, offset: usize) -> (u32, u32) {
        let units = |offset: usize| {
            let before = self.excess.partition_point(|wide| wide.0 <= offset).checked_sub(1);
            offset - before.map_or(0, |index| self.excess[index].1)
        };
        let line = self.starts.partition_point(|&start| start <= offset) - 1;
        (line as u32, (units(offset) - units(self.starts[line])) as u32)
    }
}
