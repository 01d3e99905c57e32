//! Gathers the definitions of several files into one table.

use super::scan::Declared;
use super::{Definition, DesignToken, File, Meaning, Place, Table};
use istf_tw::Sort;
use std::collections::HashMap;

/// Tailwind's namespaces that start as another does, and that clearing the other leaves alone.
const INNER_NAMESPACES: [&str; 5] =
    ["--font-size", "--font-weight", "--inset-ring", "--inset-shadow", "--text-shadow"];

#[derive(Default)]
pub(crate) struct Builder {
    files: Vec<File>,
    declared: Vec<(Declared, Place)>,
    /// For each `--color-*` or `--color-red` that `@theme` has set to `initial`, how many definitions
    /// came before the last time.
    cleared: HashMap<String, usize>,
}

/// Turns the rising offsets of one file into places, in one pass.
pub(crate) struct Cursor<'t> {
    text: &'t str,
    offset: usize,
    place: Place,
}

impl Builder {
    /// Starts on a file with this `text`.
    pub fn open<'t>(&mut self, file: File, text: &'t str) -> Cursor<'t> {
        let place = Place { file: self.files.len(), line: 1, column: 1 };
        self.files.push(file);
        Cursor { text, offset: 0, place }
    }

    pub fn add(&mut self, declared: Declared, cursor: &mut Cursor<'_>) {
        let is_initial = declared.meaning == Meaning::Unset && declared.written == "initial";
        if declared.is_in_theme && is_initial {
            self.cleared.insert(declared.name, self.declared.len());
        } else if !declared.name.ends_with('*') {
            let place = cursor.advance(declared.offset);
            self.declared.push((declared, place));
        }
    }

    pub fn finish(self) -> Table {
        let mut kept = self.declared;
        let mut indexes = 0..;
        kept.retain(|(own, _)| {
            let is_cleared = |index| own.is_in_theme && is_cleared(&own.name, index, &self.cleared);
            !indexes.next().is_some_and(is_cleared)
        });
        kept.order_by(&|left, right| left.0.name.cmp(&right.0.name));
        let mut tokens: Vec<DesignToken> = Vec::new();
        for (Declared { name, written, meaning, .. }, place) in kept {
            let definition = Definition { written, meaning, place };
            match tokens.last_mut() {
                Some(token) if token.name == name => token.definitions.push(definition),
                _ => tokens.push(DesignToken { name, definitions: vec![definition] }),
            }
        }
        Table { tokens, files: self.files }
    }
}

/// Whether the definition of `name` with this `index` is ahead of an `initial` that covers it.
fn is_cleared(name: &str, index: usize, cleared: &HashMap<String, usize>) -> bool {
    if cleared.is_empty() {
        return false;
    }
    let is_later = |pattern: &str| cleared.get(pattern).is_some_and(|&count| index < count);
    let inner = INNER_NAMESPACES.iter().find(|inner| name.starts_with(**inner));
    let shortest = inner.map_or("--".len(), |inner| inner.len());
    let mut ends = name.match_indices('-').map(|(at, _)| at).chain([name.len()]);
    is_later(name)
        || is_later("--*")
        || ends.any(|end| end >= shortest && is_later(&format!("{}-*", &name[..end])))
}

impl Cursor<'_> {
    fn advance(&mut self, offset: usize) -> Place {
        let passed = &self.text[self.offset..offset];
        match passed.rsplit_once('\n') {
            Some((lines, last)) => {
                self.place.line += lines.matches('\n').count() + 1;
                self.place.column = last.chars().count() + 1;
            }
            None => self.place.column += passed.chars().count(),
        }
        self.offset = offset;
        self.place
    }
}
