//! Joins the extracted styles into one sheet.

mod lowering;
mod piece;
#[cfg(feature = "minify")]
mod rewrite;
mod source_map;

pub use lowering::Lowering;
pub use piece::{Origin, Piece};

use crate::problem::Problem;
use istf_runtime::__private::{EXTRACTED_RULE, Hasher, Id};
use source_map::SourceMap;
use std::collections::HashMap;

/// The extracted CSS.
pub struct Sheet {
    /// One style a line, with no link to the source map.
    pub css: String,
    /// The styles in it, in order of identity.
    pub ids: Vec<Id>,
    map: SourceMap,
}

impl Sheet {
    pub(crate) fn new(mut pieces: Vec<Piece>, lowering: &Lowering) -> Result<Self, Problem> {
        pieces.sort_by(|left, right| {
            (&left.rank, &left.source, left.start).cmp(&(&right.rank, &right.source, right.start))
        });
        let mut pieces = distinct(pieces);
        lowering.apply(&mut pieces)?;
        let is_ascii = pieces.iter().all(|piece| piece.css.is_ascii());
        let mut css = String::from(if is_ascii { "" } else { "@charset \"UTF-8\";\n" });
        let mut mappings = Vec::new();
        // A browser honours `@import` only ahead of all rules, and with no `@layer` between two.
        let sections: Vec<_> = pieces.iter().map(Piece::sections).collect();
        for section in 0..3 {
            for (piece, sections) in pieces.iter().zip(&sections) {
                let range = sections[section].clone();
                let inside = piece.mappings.iter().filter(|mapping| range.contains(&mapping.0));
                mappings.extend(
                    inside.map(|&(at, origin)| (css.len() + at - range.start, piece, origin)),
                );
                if !range.is_empty() {
                    css.extend([&piece.css[range], "\n"]);
                }
            }
        }
        let mut ids: Vec<Id> = pieces.iter().map(|piece| piece.id).collect();
        ids.sort_unstable();
        if !ids.is_empty() {
            let digits: Vec<String> = ids.iter().map(|id| id.digits().as_str().into()).collect();
            css.extend([EXTRACTED_RULE, &digits.join(" "), "\"}\n"]);
        }
        Ok(Self { map: SourceMap::new(&css, &mappings, &pieces), css, ids })
    }

    /// The hash of the content, for the file's name.
    pub(crate) fn hash(&self) -> String {
        let mut hasher = Hasher::default();
        hasher.text(&self.css);
        hasher.finish().digits().as_str().into()
    }

    /// The text of the sheet and of its source map, for a sheet in a file of this name.
    pub(crate) fn files(&self, name: &str) -> (String, String) {
        let escaped = |byte: u8| match byte {
            b'-' | b'.' | b'_' => char::from(byte).to_string(),
            _ if byte.is_ascii_alphanumeric() => char::from(byte).to_string(),
            _ => format!("%{byte:02X}"),
        };
        let url: String = name.bytes().map(escaped).collect();
        (format!("{}/*# sourceMappingURL={url}.map */\n", self.css), self.map.to_json(name))
    }
}

/// The first piece with each identity. Where two differ under one, the runtime tells them apart.
fn distinct(mut pieces: Vec<Piece>) -> Vec<Piece> {
    let mut first: HashMap<Id, Option<usize>> = HashMap::new();
    for (index, piece) in pieces.iter().enumerate() {
        let known = first.entry(piece.id).or_insert(Some(index));
        *known = known.filter(|&known| pieces[known].css == piece.css);
    }
    let mut indexes = 0..;
    pieces.retain(|piece| first[&piece.id] == indexes.next());
    pieces
}
