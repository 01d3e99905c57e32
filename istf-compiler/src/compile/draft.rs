//! A style while its trees are lowered, one after the other.

use super::Compiled;
use super::precompute::{
    Precomputed, precompute, precompute_by_pieces, refused, seed_without_markers,
};
use crate::Kind;
use crate::config::Config;
use crate::grammar::name::from_path;
use crate::lower::markers::Markers;
use crate::lower::outline::Outline;
use crate::lower::{Lowered, lower};
use crate::parse::tree::Tree;
use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::rewritten::Rewritten;
use crate::text::site::Site;
use istf_runtime::__private::Hasher;

/// What is wanted of a scoped style with no references.
#[derive(PartialEq)]
pub(super) enum Goal {
    Css,
    /// Its text of pieces too.
    Pieces,
}

pub(super) struct Draft<'d> {
    plain: &'d Rewritten<'d>,
    kind: Kind,
    prefix: bool,
    name: String,
    asks_extraction: bool,
    seed: Hasher,
    lowered: Lowered,
    outline: Outline,
}

impl<'d> Draft<'d> {
    pub fn new(plain: &'d Rewritten<'d>, kind: Kind, site: &Site, config: &Config) -> Self {
        let positions = vec![None; plain.source.references.len()];
        Self {
            plain,
            kind,
            prefix: config.prefix,
            name: from_path(&site.file),
            asks_extraction: false,
            seed: seed_without_markers(site, config.prefix),
            lowered: Lowered { markers: Markers::default(), positions },
            outline: Outline::default(),
        }
    }

    pub fn add(&mut self, tree: &Tree<'_>) {
        if let Some(name) = &tree.attributes.name {
            self.name.clone_from(name);
        }
        self.asks_extraction = tree.attributes.extract;
        let positions = &mut self.lowered.positions;
        let markers = lower(tree, &self.plain.source, self.kind, &self.name, positions);
        self.seed.markers(&markers);
        self.lowered.markers.extend(&markers);
        self.outline.add(tree);
    }

    /// Precomputes the style. `found` are the diagnostics of the plain source.
    pub fn finish(self, goal: Goal, found: &mut Vec<Diagnostic>) -> Compiled {
        let Self { kind, name, asks_extraction, seed: Hasher(seed), lowered, outline, .. } = self;
        let wants_pieces = goal == Goal::Pieces && kind == Kind::Scoped;
        let by_pieces = || precompute_by_pieces(&lowered, &name, seed, self.prefix);
        let (precomputed, pieces) = wants_pieces.then(by_pieces).flatten().unzip();
        let by_evaluator = || precompute(&lowered, kind, &name, seed, self.prefix);
        let precomputed = precomputed.map_or_else(by_evaluator, Ok).unwrap_or_else(|limit| {
            if !found.iter().any(|earlier| earlier.category == Category::Limit) {
                found.push(refused(limit).at(outline.start()..outline.start()));
            }
            Precomputed::Fixed { class: String::new(), css: String::new() }
        });
        let outline = outline.finish(&self.plain.map);
        Compiled {
            name,
            pieces,
            asks_extraction,
            outline,
            ..Compiled::unnamed(kind, seed, lowered, precomputed)
        }
    }
}
