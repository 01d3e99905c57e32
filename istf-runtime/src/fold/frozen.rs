//! A block, and a style that is made of blocks, as [text](super::fields).
//!
//! A style's recipe is the seed of its block, the number of its values, and each of those after its
//! [`Tag`].

use super::fields::{Fields, push, push_number};
use crate::style::block::{Kind, Mode};

pub(crate) const KINDS: [Kind; 7] = {
    use Kind::*;
    [Global, Keyframes, Scoped, Module, Preflight, Utility, Classes]
};
const MODES: [Mode; 3] = [Mode::Warn, Mode::Strict, Mode::Silent];

/// What a value in a recipe is.
#[derive(Clone, Copy)]
pub enum Tag {
    /// A field follows.
    Text,
    /// `None` in a value or a string.
    Absent,
    /// `None` as a partial.
    NoPartial,
    /// The recipe of a partial or of keyframes follows.
    Included,
    /// The recipe of a style that stands for its class follows.
    Class,
}

impl Tag {
    pub(super) const ALL: [Self; 5] =
        [Self::Text, Self::Absent, Self::NoPartial, Self::Included, Self::Class];
}

/// All that a [block](crate::style::block::Block) is made of.
pub struct Frozen<'a> {
    /// Its seed, by which recipes and other blocks name it.
    pub seed: u64,
    /// Its kind.
    pub kind: Kind,
    /// The readable start of its class.
    pub name: &'a str,
    /// For a utility's rule, its place among those of all utilities.
    pub utility_order: &'a str,
    /// Its package.
    pub package: &'a str,
    /// Its file.
    pub file: &'a str,
    /// Its line.
    pub line: u32,
    /// For a file of a CSS Module, the length of its longest chain of imports.
    pub import_depth: u16,
    /// Its package's mode.
    pub mode: Mode,
    /// Whether vendor prefixes are added.
    pub prefix: bool,
    /// Its class and its CSS, if it has no references.
    pub fixed: Option<(&'a str, &'a str)>,
    /// Its packed markers.
    pub markers: &'a str,
    /// The seeds of the blocks that it brings along.
    pub needs: Vec<u64>,
}

impl<'a> Frozen<'a> {
    /// The text, which starts with the seed.
    pub fn text(&self) -> String {
        let (class, css) = self.fixed.unwrap_or(("", ""));
        let mut text = String::with_capacity(self.markers.len() + css.len() + 128);
        push_number(self.seed, &mut text);
        let numbers = [
            self.kind as u32,
            self.line,
            self.import_depth.into(),
            self.mode as u32,
            self.prefix.into(),
            self.fixed.is_some().into(),
        ];
        numbers.iter().for_each(|&number| push_number(number.into(), &mut text));
        for field in
            [class, css, self.name, self.utility_order, self.package, self.file, self.markers]
        {
            push(field, &mut text);
        }
        push_number(self.needs.len() as u64, &mut text);
        self.needs.iter().for_each(|&seed| push_number(seed, &mut text));
        text
    }

    pub(super) fn read(text: &'a str) -> Option<Self> {
        let mut fields = Fields(text);
        Some(Self {
            seed: fields.number()?,
            kind: *KINDS.get(fields.index()?)?,
            line: fields.number()?.try_into().ok()?,
            import_depth: fields.number()?.try_into().ok()?,
            mode: *MODES.get(fields.index()?)?,
            prefix: fields.number()? == 1,
            fixed: {
                let is_fixed = fields.number()? == 1;
                Some((fields.text()?, fields.text()?)).filter(|_| is_fixed)
            },
            name: fields.text()?,
            utility_order: fields.text()?,
            package: fields.text()?,
            file: fields.text()?,
            markers: fields.text()?,
            needs: fields.list(Fields::number)?,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_table_has_its_variants_at_their_numbers() {
        assert!(KINDS.iter().enumerate().all(|(at, &kind)| kind as usize == at));
        assert!(MODES.iter().enumerate().all(|(at, &mode)| mode as usize == at));
        assert!(Tag::ALL.iter().enumerate().all(|(at, &tag)| tag as usize == at));
    }
}
