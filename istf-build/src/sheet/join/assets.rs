//! Turns the `data:` URLs of assets into the addresses of files beside the sheet.

use crate::sheet::piece::{Mapping, Piece};
use istf_compiler::compile::assets::Asset;
use istf_runtime::__private::Hasher;
use istf_runtime::__private::parts::{Part, Parts};
use std::collections::{BTreeMap, HashMap};
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

const URL_START: &str = "url(\"";
const DATA_URL_START: &str = "url(\"data:";
const URL_END: &str = "\")";

/// How many bytes of an asset's own name its file keeps.
const LONGEST_STEM: usize = 40;

/// The assets that a sheet may use, by their `data:` URLs.
#[derive(Default)]
pub struct KnownAssets(HashMap<Arc<str>, Known>);

struct Known {
    asset: Asset,
    /// The name of its file, once the sheet uses it.
    name: Option<String>,
}

/// What the assets of a sheet add to it.
#[derive(Default)]
pub(super) struct Linked {
    /// The content of each file, by its name.
    pub files: BTreeMap<String, Arc<[u8]>>,
    /// The `url()` that each custom property of the sheet's own holds.
    anchors: BTreeMap<String, String>,
}

/// How a part of the CSS can name a file.
#[derive(Clone, Copy, PartialEq)]
enum Reach {
    /// By a URL, which starts at the sheet.
    Direct,
    /// By a registered property. A URL in any other custom property starts at the rule that reads it,
    /// which may be in the page.
    Anchored,
    /// Not at all: an `initial-value` starts at the page, and can have no `var()`.
    Never,
}

impl KnownAssets {
    /// Of assets that differ only in their names, the first in the alphabet names the file.
    pub fn extend(&mut self, assets: impl IntoIterator<Item = Asset>) {
        for asset in assets {
            let is_better = |known: &Known| known.asset.path.file_name() <= asset.path.file_name();
            if !self.0.get(&asset.url).is_some_and(is_better) {
                self.0.insert(Arc::clone(&asset.url), Known { asset, name: None });
            }
        }
    }

    pub fn merge(&mut self, other: Self) {
        self.extend(other.0.into_values().map(|known| known.asset));
    }

    /// Makes `pieces` name files in place of these assets.
    pub(super) fn link(mut self, pieces: &mut [Piece]) -> Linked {
        let mut linked = Linked::default();
        if self.0.is_empty() {
            return linked;
        }
        for piece in pieces.iter_mut().filter(|piece| piece.css.contains(DATA_URL_START)) {
            let mut edits = Vec::new();
            for part in Parts::new(&piece.css) {
                self.find_edits(&part, &mut linked, &mut edits);
            }
            apply(&edits, piece);
        }
        linked
    }

    fn find_edits(&mut self, part: &Part<'_>, linked: &mut Linked, edits: &mut Vec<Edit>) {
        let reach = match part.declaration() {
            Some((name, _)) if name.starts_with("--") => Reach::Anchored,
            Some(("initial-value", _)) => Reach::Never,
            // A style query compares with the value of a custom property.
            None if part.text.starts_with("@container") => Reach::Anchored,
            _ => Reach::Direct,
        };
        if reach == Reach::Never {
            return;
        }
        for (start, _) in part.text.match_indices(DATA_URL_START) {
            let Some(address) = string_contents(&part.text[start + URL_START.len()..]) else {
                continue;
            };
            let (url, fragment) = address.split_at(address.find('#').unwrap_or(address.len()));
            let Some(Known { asset, name }) = self.0.get_mut(url) else { continue };
            let name = name.get_or_insert_with(|| file_name(asset));
            linked.files.insert(name.clone(), Arc::clone(&asset.bytes));
            let function = [URL_START, name, fragment, URL_END].concat();
            let text = if reach == Reach::Anchored { linked.anchor(function) } else { function };
            let start = part.at + start;
            edits.push((start..start + URL_START.len() + address.len() + URL_END.len(), text));
        }
    }
}

impl Linked {
    /// The `var()` that stands for a `url()` as the sheet resolves it.
    fn anchor(&mut self, function: String) -> String {
        let property = format!("--istf-{}", hash(function.as_bytes()));
        let reference = format!("var({property})");
        self.anchors.insert(property, function);
        reference
    }

    /// The rules that define those properties.
    pub fn rules(&self) -> String {
        let rules = self.anchors.iter().map(|(name, url)| {
            format!(
                "@property {name}{{syntax:\"<url>\";inherits:true;initial-value:{url}}}\
                 :root,:host{{{name}:{url}}}\n"
            )
        });
        rules.collect()
    }
}

/// The start of `text` up to the quote that ends its string, if the `url()` ends there too.
fn string_contents(text: &str) -> Option<&str> {
    let is_escaped = |at: usize| (at - text[..at].trim_end_matches('\\').len()) % 2 == 1;
    let (end, _) = text.match_indices('"').find(|&(at, _)| !is_escaped(at))?;
    text[end..].starts_with(URL_END).then(|| &text[..end])
}

/// A range of a piece's CSS, and what replaces it.
type Edit = (Range<usize>, String);

/// Makes `edits`, which are in order, and moves the mappings with the text.
fn apply(edits: &[Edit], piece: &mut Piece) {
    let mut css = String::new();
    let mut copied = 0;
    let mut mappings = piece.mappings.iter_mut().peekable();
    let end = (piece.css.len()..piece.css.len(), String::new());
    for (range, text) in edits.iter().chain([&end]) {
        while let Some(mapping) = mappings.next_if(|mapping| mapping.offset() <= range.start) {
            *mapping = Mapping::new(css.len() + mapping.offset() - copied, mapping.origin);
        }
        css.extend([&piece.css[copied..range.start], text]);
        copied = range.end;
    }
    piece.css = css;
}

/// A name such as `logo-1f3k9a0c7d2e.png`, which no URL escapes and no file system changes.
fn file_name(asset: &Asset) -> String {
    let own = Path::new(asset.path.file_name().unwrap_or_default());
    let mut stem = plain(&own.file_stem().unwrap_or_default().to_string_lossy());
    stem.truncate(LONGEST_STEM);
    let mut extension = plain(&own.extension().unwrap_or_default().to_string_lossy());
    extension.truncate(LONGEST_STEM);
    let name = format!("{stem}-{}.{extension}", hash(&asset.bytes));
    name.trim_matches(['-', '.']).into()
}

/// The ASCII letters and digits of `text` in lower case, with a hyphen between its words.
fn plain(text: &str) -> String {
    let words = text.split(|character: char| !character.is_ascii_alphanumeric());
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    words.join("-").to_ascii_lowercase()
}

fn hash(bytes: &[u8]) -> String {
    let mut hasher = Hasher::default();
    hasher.bytes(bytes);
    hasher.finish().digits().as_str().into()
}
