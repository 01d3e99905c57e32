//! The characters that the byte sequences of a legacy encoding stand for.
//!
//! They are kept as text, which costs a build nothing. encoding_rs would be a tenth of every cold one.

/// After each `[name]`, a line for each run of codes: the first in hexadecimal, and their characters.
const CHARACTERS: &str = include_str!("generated/characters.txt");

/// Runs of characters in order, each with the code of its first. A code is its bytes as one number.
pub(super) struct Table(Vec<(u32, Vec<char>)>);

impl Table {
    pub fn named(name: &str) -> Self {
        let (_, rest) = CHARACTERS.split_once(&format!("[{name}]")).expect("each has a table");
        let mut runs = Vec::new();
        for line in rest.lines().skip(1) {
            let Some((code, characters)) = line.split_once(' ') else { break };
            let code = u32::from_str_radix(code, 16).expect("a run starts with its code");
            runs.push((code, characters.chars().collect()));
        }
        Self(runs)
    }

    /// The last run that starts at or before `code`, and how far before.
    pub fn run(&self, code: u32) -> Option<(&[char], u32)> {
        let index = self.0.partition_point(|run| run.0 <= code).checked_sub(1)?;
        let (first, characters) = &self.0[index];
        Some((characters, code - first))
    }

    /// The character that `bytes` start with, and its length.
    pub fn first(&self, bytes: &[u8]) -> Option<(char, usize)> {
        let mut code = 0;
        for length in 1..=3 {
            code = code << 8 | u32::from(*bytes.get(length - 1)?);
            if let Some((characters, offset)) = self.run(code)
                && let Some(&character) = characters.get(offset as usize)
            {
                return Some((character, length));
            }
        }
        None
    }
}
