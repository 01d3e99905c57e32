//! Cuts a list of utilities into words. What a word means is for an engine to say.

use istf_runtime::__private::limits;
use std::ops::Range;

/// One utility with its variants, or what opens a group.
pub struct Word {
    pub range: Range<usize>,
    /// The length of its variants, with their colons.
    pub variants: usize,
    /// What opens each group round it, without the `(`.
    pub groups: Vec<Range<usize>>,
    pub opens_group: bool,
}

impl Word {
    /// The word in its groups, as a list of its own.
    pub fn alone(&self, text: &str) -> String {
        let mut alone = String::new();
        self.groups.iter().for_each(|group| alone.extend([&text[group.clone()], "("]));
        alone + &text[self.range.clone()] + &")".repeat(self.groups.len())
    }
}

/// The words in `range` of `text`.
pub fn words(text: &str, range: Range<usize>) -> Vec<Word> {
    let mut all = cut(text, range);
    all.retain(|word| !word.range.is_empty());
    all
}

/// The word, which may be empty, that a cursor at the end of `range` is typing.
pub fn word_before(text: &str, range: Range<usize>) -> Option<Word> {
    cut(text, range.clone()).pop().filter(|word| word.range.end == range.end)
}

fn cut(text: &str, range: Range<usize>) -> Vec<Word> {
    let bytes = text.as_bytes();
    let mut words = Vec::new();
    let mut groups: Vec<Range<usize>> = Vec::new();
    let mut start = range.start;
    let mut variants = 0;
    let mut brackets = 0_usize;
    for at in range.start..=range.end {
        let byte = if at == range.end { b' ' } else { bytes[at] };
        match byte {
            b'[' => brackets += 1,
            // `bg-(--brand)` is one name.
            b'(' if brackets > 0 || at > start && matches!(bytes[at - 1], b'-' | b'/') => {
                brackets += 1;
            }
            b']' | b')' if brackets > 0 => brackets -= 1,
            b':' if brackets == 0 => variants = at + 1 - start,
            b'(' if groups.len() == limits::DEPTH => break,
            b'(' | b')' | b' ' | b'\t' | b'\n' => {
                let opens_group = byte == b'(';
                words.push(Word {
                    range: start..at,
                    variants,
                    groups: groups.clone(),
                    opens_group,
                });
                match byte {
                    b'(' => groups.push(start..at),
                    b')' => _ = groups.pop(),
                    _ => {}
                }
                start = at + 1;
                variants = 0;
                brackets = 0;
            }
            _ => {}
        }
    }
    words
}
