//! The list of the styles in an extracted sheet, by which a macro knows to leave a style's CSS out.

use super::fold::Fold;
use istf_runtime::__private::{Hasher, Id, SortedMap};
use istf_tw::Sort;
use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

const HEADER: &str = "istf manifest 1";

/// A manifest. Its text has a header, the name of the sheet, and then a line for each style's hash.
/// Any other line starts with `asset`, `fold`, `block` or `utilities`.
#[derive(Default)]
pub struct Manifest {
    /// The name of the sheet, which is in the same folder.
    pub sheet: String,
    /// The styles in the sheet, sorted.
    pub ids: Vec<Id>,
    /// The names of the files that the sheet needs beside it.
    pub assets: Vec<String>,
    /// What the extractor has guessed.
    pub folds: Folds,
    /// The names of Tailwind's utilities in the sheet, with a space before each.
    pub utilities: String,
}

/// The calls with references whose styles are in the sheet.
#[derive(Clone, Default)]
pub struct Folds {
    /// The [text](Fold::text) of each, by its [key](super::fold::key).
    pub calls: SortedMap<u64, Arc<str>>,
    /// The text of each block that those name, by its seed.
    pub blocks: SortedMap<u64, Arc<str>>,
}

impl Manifest {
    /// `None` if `text` isn't a manifest.
    pub fn parse(text: &str) -> Option<Self> {
        let mut lines = text.lines();
        lines.next().filter(|header| *header == HEADER)?;
        let sheet = lines.next()?.into();
        let mut manifest = Self { sheet, ..Self::default() };
        for line in lines.filter(|line| !line.is_empty()) {
            match line.split_once(' ') {
                Some(("asset", name)) => manifest.assets.push(name.into()),
                Some(("utilities", names)) => manifest.utilities = format!(" {names}"),
                Some(("fold", entry)) => read_entry(entry, &mut manifest.folds.calls)?,
                Some(("block", entry)) => read_entry(entry, &mut manifest.folds.blocks)?,
                _ => manifest.ids.push(Id::from_digits(line.as_bytes().try_into().ok()?)?),
            }
        }
        manifest.ids.order();
        Some(manifest)
    }

    /// Whether the sheet has the block with this seed.
    pub fn has(&self, seed: u64) -> bool {
        self.ids.binary_search(&Hasher(seed).finish()).is_ok()
    }
}

impl Folds {
    /// The fold of the call with this key, and the text of each block that it names.
    pub fn get(&self, key: u64) -> Option<(Fold, Vec<&str>)> {
        let fold = Fold::parse(self.calls.get(&key)?)?;
        let mut blocks = Vec::new();
        for seed in &fold.blocks {
            blocks.push(&**self.blocks.get(seed)?);
        }
        Some((fold, blocks))
    }
}

/// What would end a line, and the letter that stands for each after a backslash.
const ESCAPES: [(char, char); 3] = [('\\', '\\'), ('\n', 'n'), ('\r', 'r')];

fn read_entry(entry: &str, entries: &mut SortedMap<u64, Arc<str>>) -> Option<()> {
    let (key, mut rest) = entry.split_once(' ')?;
    let mut text = String::with_capacity(rest.len());
    while let Some((before, after)) = rest.split_once('\\') {
        let (meant, _) = ESCAPES.iter().find(|escape| after.starts_with(escape.1))?;
        text.push_str(before);
        text.push(*meant);
        rest = &after[1..];
    }
    entries.insert(key.parse().ok()?, (text + rest).into());
    Some(())
}

fn write_entries(
    word: &str,
    entries: &SortedMap<u64, Arc<str>>,
    out: &mut fmt::Formatter<'_>,
) -> fmt::Result {
    for (key, text) in entries.entries() {
        let mut line = Cow::Borrowed(&**text);
        for (meant, letter) in ESCAPES {
            if line.contains(meant) {
                line = line.replace(meant, &format!("\\{letter}")).into();
            }
        }
        writeln!(out, "{word} {key} {line}")?;
    }
    Ok(())
}

impl fmt::Display for Manifest {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(formatter, "{HEADER}\n{}", self.sheet)?;
        self.assets.iter().try_for_each(|name| writeln!(formatter, "asset {name}"))?;
        self.ids.iter().try_for_each(|id| writeln!(formatter, "{}", id.digits().as_str()))?;
        if !self.utilities.is_empty() {
            writeln!(formatter, "utilities{}", self.utilities)?;
        }
        write_entries("fold", &self.folds.calls, formatter)?;
        write_entries("block", &self.folds.blocks, formatter)
    }
}
