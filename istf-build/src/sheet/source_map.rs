//! Writes a [source map](https://tc39.es/ecma426/).

use super::piece::{Excerpt, Origin, Piece};
use crate::lines::Lines;
use serde_json::json;
use std::collections::BTreeMap;

pub struct SourceMap {
    /// Each file's name and text. A map is published with its sheet, so the text is blank but for
    /// the styles.
    sources: Vec<(String, String)>,
    mappings: String,
}

impl SourceMap {
    /// `mappings` are offsets in `css`, in order, each with its piece and its origin.
    pub fn new(css: &str, mappings: &[(usize, &Piece, Origin)], pieces: &[Piece]) -> Self {
        let mut excerpts: BTreeMap<&str, Vec<&Excerpt>> = BTreeMap::new();
        for piece in pieces {
            excerpts.entry(&piece.source).or_default().push(&piece.excerpt);
        }
        let names: Vec<&str> = excerpts.keys().copied().collect();
        let (lines, mut text) = (Lines::new(css), String::new());
        let (mut line, mut previous) = (0, [0_i64; 4]);
        for &(offset, piece, origin) in mappings {
            let generated = lines.position(offset);
            if generated.0 > line {
                text.extend((line..generated.0).map(|_| ';'));
                (line, previous[0]) = (generated.0, 0);
            } else if !text.is_empty() {
                text.push(',');
            }
            let source = names.partition_point(|name| **name < *piece.source) as u32;
            let fields = [generated.1, source, origin.0, origin.1].map(i64::from);
            (0..4).for_each(|field| push_number(fields[field] - previous[field], &mut text));
            previous = fields;
        }
        let sources =
            excerpts.into_iter().map(|(name, excerpts)| (name.into(), blank_but_for(excerpts)));
        Self { sources: sources.collect(), mappings: text }
    }

    pub fn to_json(&self, file: &str) -> String {
        let (names, texts): (Vec<_>, Vec<_>) =
            self.sources.iter().map(|(name, text)| (name, text)).unzip();
        let map = json!({
            "version": 3,
            "file": file,
            "sources": names,
            "sourcesContent": texts,
            "names": [],
            "mappings": self.mappings,
        });
        format!("{map}\n")
    }
}

/// A text that has each excerpt at its line and column, and nothing else.
fn blank_but_for(mut excerpts: Vec<&Excerpt>) -> String {
    excerpts.sort_by_key(|excerpt| excerpt.0);
    let (mut text, mut end) = (String::new(), (0, 0));
    for (start, excerpt) in excerpts {
        // The files of a module, and the rules of utilities, share one call.
        if *start < end {
            continue;
        }
        text.extend((end.0..start.0).map(|_| '\n'));
        text.extend((if start.0 > end.0 { 0 } else { end.1 }..start.1).map(|_| ' '));
        text.push_str(excerpt);
        let (lines, column) = Lines::new(excerpt).position(excerpt.len());
        end = (start.0 + lines, column + if lines == 0 { start.1 } else { 0 });
    }
    text
}

/// Appends a number in base 64, five bits to a digit and its sign lowest.
fn push_number(number: i64, text: &mut String) {
    const DIGITS: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    let mut rest = number.unsigned_abs() << 1 | u64::from(number < 0);
    loop {
        let has_more = rest > 31;
        text.push(char::from(DIGITS[(rest & 31) as usize | usize::from(has_more) << 5]));
        rest >>= 5;
        if !has_more {
            return;
        }
    }
}
