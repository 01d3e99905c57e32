//! A scoped block in the fewest bytes, which is made into a [`Block`] at its first use.

use super::block::{Block, Kind, Mode, Plan};
use super::filler::Include;
use super::gate::StaticText;
use super::packed::{Lean, Packed};
use super::prepared::Prepared;
use crate::css::hash::{Hasher, Id};
use crate::css::pieces;
use crate::lock::Lasting;
use crate::text::joined;

/// What the blocks of one file have in common. The optimizer keeps one copy.
pub struct Home {
    /// The readable start of their classes.
    pub name: &'static str,
    /// Their package.
    pub package: &'static str,
    /// Their file's path in that package.
    pub file: &'static str,
    /// Whether vendor prefixes are added.
    pub prefix: bool,
    /// Makes their plans. It is a pointer, so that a program links only the sorts that it has.
    pub plan: fn(&Compact) -> Plan,
}

/// One call of `css!` that needs no other block, outside a live build.
pub struct Compact {
    home: &'static Home,
    /// As bytes, which need no padding before the record.
    seed: [u8; 8],
    /// The low bytes of its line. With the mode they fill a word, which leaves a `Constant` room for its tag.
    line: [u8; 3],
    mode: Mode,
    /// Its [pieces].
    pub(crate) text: &'static str,
    pub(super) markers: Lean,
    /// Apart from the rest, since a static of zeros takes no room in a program.
    block: &'static Lasting<Block>,
}

impl Compact {
    /// Takes the fields.
    pub const fn new(
        home: &'static Home,
        mode: Mode,
        seed: u64,
        line: u32,
        text: &'static str,
        markers: Lean,
        block: &'static Lasting<Block>,
    ) -> Self {
        let line = [line as u8, (line >> 8) as u8, (line >> 16) as u8];
        Self { home, seed: seed.to_le_bytes(), line, mode, text, markers, block }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn seed(&self) -> u64 {
        u64::from_le_bytes(self.seed)
    }

    #[inline]
    pub(crate) fn block(&self) -> &'static Block {
        self.block.get_or_leak(|| self.unpack())
    }

    fn unpack(&self) -> Block {
        let Home { name, package, file, prefix, plan } = *self.home;
        let [low, middle, high] = self.line;
        let plan = plan(self);
        Block {
            name,
            seed: self.seed(),
            package,
            file,
            line: u32::from_le_bytes([low, middle, high, 0]),
            mode: self.mode,
            prefix,
            plan,
            ..Block::unwritten(Kind::Scoped)
        }
    }

    /// The plan of a block with no references.
    pub fn fixed(&self) -> Plan {
        let mut class = joined(&[self.home.name, "-"]);
        Hasher(self.seed()).finish().push_digits(Id::DIGITS, &mut class);
        let css = pieces::fixed_css(self.text, &class);
        Plan::Fixed { class: class.leak(), css: StaticText::Plain(css.leak()) }
    }

    /// The plan of a block with only value references.
    pub fn template(&self) -> Plan {
        self.prepared(None)
    }

    pub(crate) fn prepared(&self, include: Option<Include>) -> Plan {
        let prepared = Prepared::new(self.text, Packed::lean(self.markers), include);
        Plan::Template(Box::leak(Box::new(prepared)))
    }
}
