//! Joins the extracted styles into one sheet.

mod assets;
mod envelopes;
mod lowering;
mod source_map;

pub use assets::KnownAssets;
pub use lowering::Lowering;

use crate::parallel;
use crate::sheet::piece::{Piece, SECTIONS};
use envelopes::Envelopes;
use istf_compiler::compile::manifest::Folds;
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::place::InFile;
use istf_runtime::__private::{EXTRACTED_RULE, Hasher, Id};
use source_map::{Mappings, SourceMap};
use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::Arc;

const CHARSET: &str = "@charset \"UTF-8\";\n";

/// The text of a file, in chunks of which the large ones stay in the sheet.
pub type Chunks<'a> = Vec<Cow<'a, str>>;

/// The extracted CSS.
pub struct Sheet {
    /// One style a line, with no link to the source map.
    pub css: String,
    /// The styles in it, in order of identity.
    pub ids: Vec<Id>,
    /// The content of each file that it needs beside it, by its name.
    pub assets: BTreeMap<String, Arc<[u8]>>,
    /// What the macros are told of the styles with references.
    pub folds: Folds,
    /// The names of Tailwind's utilities in it, with a space before each.
    pub utilities: String,
    map: SourceMap,
}

impl Sheet {
    pub(crate) fn new(
        pieces: Vec<Piece>,
        assets: KnownAssets,
        folds: Folds,
        lowering: &Lowering,
    ) -> Result<Self, Diagnostic<InFile>> {
        let mut pieces = distinct(pieces);
        let assets = if lowering.keeps_data_urls { KnownAssets::default() } else { assets };
        let linked = assets.link(&mut pieces);
        lowering.apply(&mut pieces)?;
        let names = source_map::names(&pieces);
        let lists = || {
            let mut ids: Vec<Id> = pieces.iter().map(|piece| piece.id).collect();
            ids.sort_unstable();
            let named =
                pieces.iter().filter(|piece| piece.is_tailwind).flat_map(|own| &own.utility);
            let utilities: String = named.flat_map(|(class, _)| [" ", class]).collect();
            (ids, utilities, last_rule(&pieces), source_map::sources(&names, &pieces))
        };
        let ((ids, utilities, last_rule, sources), (mut css, mappings)) =
            parallel::join(lists, || rules(&pieces, &names));
        css.push_str(&linked.rules());
        css.push_str(&last_rule);
        let map = SourceMap::new(mappings, sources);
        Ok(Self { css, ids, assets: linked.files, folds, utilities, map })
    }

    /// The hash of the content, for the file's name.
    pub(crate) fn hash(&self) -> String {
        let mut hasher = Hasher::default();
        hasher.text(&self.css);
        hasher.finish().digits().as_str().into()
    }

    /// The text of the sheet and of its source map, for a sheet in a file of this name.
    pub(crate) fn files(&self, name: &str) -> (Chunks<'_>, Chunks<'_>) {
        let escaped = |byte: u8| match byte {
            b'-' | b'.' | b'_' => char::from(byte).to_string(),
            _ if byte.is_ascii_alphanumeric() => char::from(byte).to_string(),
            _ => format!("%{byte:02X}"),
        };
        let url: String = name.bytes().map(escaped).collect();
        let link = format!("/*# sourceMappingURL={url}.map */\n");
        (vec![Cow::from(&self.css), link.into()], self.map.to_json(name).into())
    }
}

/// The CSS of the `pieces`, and where it is from among the sources with these `names`.
fn rules(pieces: &[Piece], names: &[&str]) -> (String, Mappings) {
    // Each may also have its identity in the last rule.
    let length: usize = pieces.iter().map(|piece| piece.css.len() + SECTIONS + 16).sum();
    let mut css = String::with_capacity(CHARSET.len() + length + EXTRACTED_RULE.len());
    if pieces.iter().any(|piece| !piece.css.is_ascii()) {
        css.push_str(CHARSET);
    }
    let mut mappings = Mappings::default();
    // A browser honours `@import` only ahead of all rules, and with no `@layer` between two.
    let sections: Vec<_> = pieces.iter().map(Piece::sections).collect();
    let mut envelopes = Envelopes::default();
    for section in 0..SECTIONS {
        for (piece, sections) in pieces.iter().zip(&sections) {
            let mut range = sections[section].clone();
            if range.is_empty() {
                continue;
            }
            let mut cut = 0;
            if piece.is_tailwind && range.len() == piece.css.len() {
                range = envelopes.enter(&piece.css, &mut css);
                cut = range.start;
            } else {
                envelopes.close(0, &mut css);
            }
            let start = css.len();
            css.extend([&piece.css[range.clone()], "\n"]);
            let source = source_map::index(names, piece) as u32;
            for mapping in piece.mappings_in(range.start - cut..range.end) {
                let before = &css[..start + mapping.offset().saturating_sub(range.start)];
                mappings.push(before, source, mapping.origin);
            }
        }
    }
    envelopes.close(0, &mut css);
    (css, mappings)
}

/// The rule that lists the styles of a sheet, if it has any.
fn last_rule(pieces: &[Piece]) -> String {
    let mut ids: Vec<Id> = pieces.iter().filter(|own| own.is_listed).map(|own| own.id).collect();
    ids.sort_unstable();
    if ids.is_empty() {
        return String::new();
    }
    let digits: Vec<String> = ids.iter().map(|id| id.digits().as_str().into()).collect();
    [EXTRACTED_RULE, &digits.join(" "), "\"}\n"].concat()
}

/// The first piece with each identity, in the order of rules. Where two differ under one, the runtime
/// tells them apart.
fn distinct(pieces: Vec<Piece>) -> Vec<Piece> {
    let key =
        |index: usize| (&pieces[index].rank, &pieces[index].source, pieces[index].start, index);
    // Pieces are large, so their indexes are sorted.
    let mut by_id: Vec<(Id, usize)> = pieces.iter().map(|piece| piece.id).zip(0..).collect();
    by_id.sort_unstable();
    let first = |alike: &[(Id, usize)]| {
        let agree = alike.windows(2).all(|pair| pieces[pair[0].1].css == pieces[pair[1].1].css);
        alike.iter().map(|own| own.1).min_by_key(|&index| key(index)).filter(|_| agree)
    };
    let mut kept: Vec<usize> =
        by_id.chunk_by(|left, right| left.0 == right.0).filter_map(first).collect();
    // A rank ends with its identity, so no two are equal.
    kept.sort_unstable_by_key(|&index| &pieces[index].rank);
    let mut pieces: Vec<Option<Piece>> = pieces.into_iter().map(Some).collect();
    kept.into_iter().filter_map(|index| pieces[index].take()).collect()
}
