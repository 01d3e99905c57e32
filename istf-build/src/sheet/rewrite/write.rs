//! Writes rules as compact CSS, in which each part has the origin of what it was made from.

use super::rules::{Rule, StyleRule};
use crate::sheet::{Origin, Piece};
use std::ops::Range;

/// The CSS and the mappings of `rules`, which were read from `piece`.
pub fn write(rules: &[Rule], piece: &Piece) -> (String, Vec<(usize, Origin)>) {
    let mut writer = Writer { piece, css: String::new(), mappings: Vec::new() };
    writer.rules(rules);
    (writer.css, writer.mappings)
}

struct Writer<'a> {
    piece: &'a Piece,
    css: String,
    mappings: Vec<(usize, Origin)>,
}

impl Writer<'_> {
    fn rules(&mut self, rules: &[Rule]) {
        for rule in rules {
            match rule {
                Rule::Group(group) => {
                    self.part(group.at, &["@", &group.name, &group.prelude, "{"]);
                    self.rules(&group.rules);
                    self.css.push('}');
                }
                Rule::Style(rule) => self.style_rule(rule),
                Rule::Other(range) => self.keep(range),
            }
        }
    }

    fn style_rule(&mut self, rule: &StyleRule) {
        self.part(rule.at, &[&rule.selector, "{"]);
        for (index, declaration) in rule.declarations.iter().enumerate() {
            self.css.extend((index > 0).then_some(';'));
            let importance = if declaration.is_important { "!important" } else { "" };
            self.part(declaration.at, &[&declaration.name, ":", &declaration.value, importance]);
        }
        self.css.push('}');
    }

    fn part(&mut self, at: usize, texts: &[&str]) {
        let old = &self.piece.mappings;
        let last = old[..old.partition_point(|mapping| mapping.0 <= at)].last();
        self.mappings.push((self.css.len(), last.map_or(self.piece.start, |mapping| mapping.1)));
        self.css.extend(texts.iter().copied());
    }

    fn keep(&mut self, range: &Range<usize>) {
        let old = &self.piece.mappings;
        let first_from = |offset| old.partition_point(|mapping| mapping.0 < offset);
        for &(at, origin) in &old[first_from(range.start)..first_from(range.end)] {
            self.mappings.push((self.css.len() + at - range.start, origin));
        }
        self.css.push_str(&self.piece.css[range.clone()]);
    }
}
