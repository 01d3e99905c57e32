//! Writes a [source map](https://tc39.es/ecma426/).

use crate::sheet::piece::{Excerpt, Origin, Piece};
use serde_json::Value;
use std::borrow::Cow;
use std::collections::BTreeSet;

/// The names of the sources of the `pieces`, in order.
pub fn names(pieces: &[Piece]) -> Vec<&str> {
    let mut names: Vec<&str> = pieces.iter().map(|piece| piece.source.as_str()).collect();
    names.dedup();
    BTreeSet::from_iter(names).into_iter().collect()
}

/// The index among those `names` of the source of a piece.
pub fn index(names: &[&str], piece: &Piece) -> usize {
    names.partition_point(|name| *name < piece.source.as_str())
}

/// The JSON of the fields after `mappings`, which have the sources.
pub fn sources(names: &[&str], pieces: &[Piece]) -> String {
    let mut excerpts = vec![Vec::new(); names.len()];
    pieces.iter().for_each(|piece| excerpts[index(names, piece)].push(&piece.excerpt));
    let mut json = format!(r#""names":[],"sources":{},"sourcesContent":["#, Value::from(names));
    for (index, excerpts) in excerpts.into_iter().enumerate() {
        json.push_str(if index == 0 { "\"" } else { ",\"" });
        push_blank_but_for(excerpts, &mut json);
        json.push('"');
    }
    json + "],\"version\":3}\n"
}

/// The field `mappings`, which is written as the sheet grows.
#[derive(Default)]
pub struct Mappings {
    text: String,
    /// The offset in the sheet of the last mapping.
    offset: usize,
    /// Its column in the sheet, its source, and its line and column there.
    previous: [u32; 4],
}

impl Mappings {
    /// Maps the place in the sheet that all of `before` precedes. Each follows the one before.
    pub fn push(&mut self, before: &str, source: u32, origin: Origin) {
        let (lines, column) = after((0, self.previous[0]), &before[self.offset..]);
        if lines > 0 {
            self.text.extend((0..lines).map(|_| ';'));
            self.previous[0] = 0;
        } else if !self.text.is_empty() {
            self.text.push(',');
        }
        let fields = [column, source, origin.0, origin.1];
        for (field, previous) in fields.into_iter().zip(self.previous) {
            push_number(i64::from(field) - i64::from(previous), &mut self.text);
        }
        self.offset = before.len();
        self.previous = fields;
    }
}

/// A source map, but for the name of its sheet.
pub struct SourceMap {
    mappings: String,
    /// The JSON of the fields after that.
    rest: String,
}

impl SourceMap {
    pub fn new(mappings: Mappings, sources: String) -> Self {
        Self { mappings: mappings.text, rest: sources }
    }

    pub fn to_json(&self, file: &str) -> [Cow<'_, str>; 4] {
        let start = format!(r#"{{"file":{},"mappings":""#, Value::from(file));
        [start.into(), Cow::from(&self.mappings), "\",".into(), Cow::from(&self.rest)]
    }
}

/// The line and the column at the end of a `text` that has this `start`. Columns count UTF-16 units.
fn after(start: Origin, text: &str) -> Origin {
    let (line, column) = start;
    // With no branch in it, this is a few instructions for sixteen bytes.
    let is_simple =
        text.bytes().fold(true, |is_simple, byte| is_simple & (byte != b'\n') & byte.is_ascii());
    if is_simple {
        return (line, column + text.len() as u32);
    }
    let units =
        |text: &str| if text.is_ascii() { text.len() } else { text.encode_utf16().count() } as u32;
    match text.rsplit_once('\n') {
        Some((_, last)) => {
            (line + text.bytes().filter(|&byte| byte == b'\n').count() as u32, units(last))
        }
        None => (line, column + units(text)),
    }
}

/// Appends the inside of a JSON string that has each excerpt at its line and column. It has nothing
/// else of their file, since a map is published with its sheet.
fn push_blank_but_for(mut excerpts: Vec<&Excerpt>, json: &mut String) {
    excerpts.sort_by_key(|excerpt| excerpt.0);
    let mut end = (0, 0);
    for &(start, ref excerpt) in excerpts {
        // The files of a module, and the rules of utilities, share one call.
        if start < end || start == end && excerpt.is_empty() {
            continue;
        }
        json.extend((end.0..start.0).map(|_| "\\n"));
        json.extend((if start.0 > end.0 { 0 } else { end.1 }..start.1).map(|_| ' '));
        push_escaped(excerpt, json);
        end = after(start, excerpt);
    }
}

/// Appends `text` as the inside of a JSON string, with no second copy of all of it.
fn push_escaped(mut text: &str, json: &mut String) {
    const CHUNK: usize = 1 << 16;
    // That leaves room for the escapes of most texts.
    json.reserve(text.len() + text.len() / 8);
    while !text.is_empty() {
        let end = (CHUNK..text.len()).find(|&at| text.is_char_boundary(at));
        let (chunk, rest) = text.split_at(end.unwrap_or(text.len()));
        let quoted = serde_json::to_string(chunk).expect("a string is JSON");
        json.push_str(&quoted[1..quoted.len() - 1]);
        text = rest;
    }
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
