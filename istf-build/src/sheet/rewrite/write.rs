//! Writes rules as compact CSS, in which each part has the origin of what it was made from.

use super::rules::{Rule, StyleRule};
use crate::sheet::piece::{Mapping, Origin, Piece};
use istf_runtime::__private::Writer;
use std::ops::Range;

/// What will replace the CSS and the mappings of a piece.
pub struct Rewritten {
    css: String,
    mappings: Vec<Mapping>,
}

impl Rewritten {
    pub fn for_piece(piece: &Piece) -> Self {
        let css = String::with_capacity(piece.css.len());
        Self { css, mappings: Vec::with_capacity(piece.mappings.len()) }
    }

    /// Appends `rules`, which were read from the CSS of `piece` from the offset `start`.
    pub fn push(&mut self, rules: &[Rule], piece: &Piece, start: usize) {
        let writer = Writer::new(&mut self.css);
        Tracer { piece, start, writer, mappings: &mut self.mappings }.rules(rules);
    }

    pub fn replace(self, piece: &mut Piece) {
        piece.css = self.css;
        piece.css.shrink_to_fit();
        piece.mappings = self.mappings;
        piece.mappings.shrink_to_fit();
    }
}

struct Tracer<'a> {
    piece: &'a Piece,
    /// Where in the piece's CSS the offsets of the rules count from.
    start: usize,
    writer: Writer<'a>,
    mappings: &'a mut Vec<Mapping>,
}

impl Tracer<'_> {
    fn rules(&mut self, rules: &[Rule]) {
        for rule in rules {
            match rule {
                Rule::Group(group) => {
                    self.open(group.at, &["@", &group.name, &group.prelude]);
                    self.rules(&group.rules);
                    self.writer.close();
                }
                Rule::Style(rule) => self.style_rule(rule),
                Rule::Other(range) => self.keep(self.start + range.start..self.start + range.end),
            }
        }
    }

    fn style_rule(&mut self, rule: &StyleRule) {
        self.open(rule.at, &[&rule.selector]);
        for declaration in &rule.declarations {
            let origin = self.origin(declaration.at);
            let importance = if declaration.is_important { "!important" } else { "" };
            let css = self.writer.declaration();
            self.mappings.push(Mapping::new(css.len(), origin));
            css.extend([&declaration.name, ":", &declaration.value, importance]);
        }
        self.writer.close();
    }

    fn open(&mut self, at: usize, prelude: &[&str]) {
        let origin = self.origin(at);
        let css = self.writer.rule();
        self.mappings.push(Mapping::new(css.len(), origin));
        css.extend(prelude.iter().copied());
        self.writer.open();
    }

    /// The origin of the part that was read at `at`.
    fn origin(&self, at: usize) -> Origin {
        let old = &self.piece.mappings;
        let last = old[..old.partition_point(|mapping| mapping.offset() <= self.start + at)].last();
        last.map_or(self.piece.start, |mapping| mapping.origin)
    }

    fn keep(&mut self, range: Range<usize>) {
        let css = self.writer.rule();
        for mapping in self.piece.mappings_in(range.clone()) {
            let offset = css.len() + mapping.offset() - range.start;
            self.mappings.push(Mapping::new(offset, mapping.origin));
        }
        css.push_str(&self.piece.css[range]);
    }
}
