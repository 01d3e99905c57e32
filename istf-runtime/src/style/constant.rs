//! What a style points to in the program's data. It never changes, so the optimizer can read it.

use super::Style;
use super::block::{Block, Kind};
use super::compact::Compact;
use super::flags::Flags;
use super::packed::Packed;
use crate::css::hash::{Hasher, Id};

/// The data of one style with no references.
pub enum Constant {
    /// Of most `css!` calls.
    Compact(Compact),
    /// Of those calls in a debug build.
    #[cfg(debug_assertions)]
    Sketch(&'static str),
    /// Of a scoped style or a list that is in the extracted sheet.
    Folded(Folded),
    /// Of any other.
    Whole(Whole),
}

/// A class. It is data of its own, since a pointer into a [`Constant`] would keep all of that.
type Name = &'static &'static str;

/// A style of which a program holds only the class, unless it reads rules.
pub struct Folded {
    pub(crate) class: Name,
    pub(crate) thaw: Thaw,
}

/// Makes the folded style with this class in full, once the [gate](super::gate::THAW_GATE) is open.
pub type Thaw = fn(&str) -> Option<Style>;

/// Stands for the block of every folded style.
static FOLDED: Block = Block { flags: Flags::extracted(), ..Block::unwritten(Kind::Scoped) };

/// A style whose block is spelled out.
pub struct Whole {
    pub(crate) block: &'static Block,
    /// Beside the block and not in it, so that the optimizer can drop markers that nothing reads.
    pub(crate) markers: Packed,
    pub(crate) as_partial: AsPartial,
    /// The class, if the style is in the extracted sheet. Using it reads nothing of the block, which
    /// lets the optimizer drop the CSS.
    pub(crate) extracted: Option<Name>,
}

/// Gives the [pieces](crate::css::pieces) of a style, if it can be spliced into another. The
/// [gate](super::gate::PIECES_GATE) must be open.
pub type AsPartial = fn() -> Option<&'static str>;

impl Constant {
    /// That of a style with this block. `extracted` is its class, if the extracted sheet has it.
    pub const fn whole(
        block: &'static Block,
        markers: Packed,
        as_partial: AsPartial,
        extracted: Option<Name>,
    ) -> Self {
        Self::Whole(Whole { block, markers, as_partial, extracted })
    }

    /// That of a style with no markers.
    pub const fn bare(block: &'static Block) -> Self {
        Self::whole(block, Packed::EMPTY, no_pieces, None)
    }

    /// That of a folded style.
    pub const fn folded(class: Name, thaw: Thaw) -> Self {
        Self::Folded(Folded { class, thaw })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn block(&'static self) -> &'static Block {
        match self {
            Self::Compact(compact) => compact.block(),
            #[cfg(debug_assertions)]
            Self::Sketch(string) => sketched(string).block(),
            Self::Folded(_) => &FOLDED,
            Self::Whole(whole) => whole.block,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn id(&self) -> Id {
        match self {
            Self::Compact(compact) => Hasher(compact.seed()).finish(),
            #[cfg(debug_assertions)]
            Self::Sketch(string) => sketched(string).block().id(),
            Self::Folded(_) => FOLDED.id(),
            Self::Whole(whole) => whole.block.id(),
        }
    }

    pub(crate) fn markers(&self) -> Packed {
        match self {
            Self::Compact(compact) => Packed::lean(compact.markers),
            #[cfg(debug_assertions)]
            Self::Sketch(string) => Packed::lean(sketched(string).markers),
            Self::Folded(_) => Packed::EMPTY,
            Self::Whole(whole) => whole.markers,
        }
    }
}

/// The block of a [`Constant::Sketch`].
#[cfg(debug_assertions)]
pub(crate) fn sketched(string: &'static str) -> &'static Compact {
    super::sketch::compact(string, Compact::fixed)
}

/// The `AsPartial` of keyframes, which are no partial, and of utilities, which see to that themselves.
pub fn no_pieces() -> Option<&'static str> {
    None
}
