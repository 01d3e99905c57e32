//! Where a style's rules stand among all the others.

use crate::css::hash::Id;
use crate::style::block::{Block, Kind, Plan};
use crate::style::instance::Instance;

/// A style's place in the order of rules: the rules of a lower rank come first.
///
/// It depends on what the style is and where it is written, never on when it was first used. No
/// two styles have the same rank.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Rank(
    /// Tier, package, file, line and identity. It is text so that scripts can compare it too.
    String,
);

/// The first character of a rank. `sheet.js` gives each style below `3` an element of its own.
#[repr(u8)]
enum Tier {
    Preflight = b'1',
    Global = b'2',
    Keyframes = b'3',
    Utility = b'4',
    Static = b'5',
    Dynamic = b'6',
}

/// Digits enough for any line of a file within the size limit.
const LINE_DIGITS: usize = 5;

/// What a rank is made of. The extractor orders its sheet by the same.
pub struct Standing<'a> {
    /// What sort of style it is.
    pub kind: Kind,
    /// For a utility, its place in the order.
    pub utility_order: &'a str,
    /// Whether it has no references.
    pub is_fixed: bool,
    /// Its rules.
    pub css: &'a str,
    /// The package that it is written in.
    pub package: &'a str,
    /// The file there.
    pub file: &'a str,
    /// The line there.
    pub line: u32,
    /// For a file of a CSS Module, which has no line, the length of its longest chain of imports.
    pub import_depth: u16,
    /// Its identity.
    pub id: Id,
}

impl Standing<'_> {
    /// A rank as text, for the extractor's cache.
    pub fn stored(rank: &Rank) -> &str {
        rank.as_str()
    }

    /// The rank that was [stored](Self::stored) as `text`.
    pub fn restored(text: String) -> Rank {
        Rank::from_text(text)
    }

    /// The rank.
    pub fn rank(&self) -> Rank {
        let tier = match self.kind {
            Kind::Global => Tier::Global,
            // Such rules work only at the start of an element of their own.
            Kind::Module
                if ["@import", "@namespace"].iter().any(|rule| self.css.starts_with(rule)) =>
            {
                Tier::Global
            }
            Kind::Preflight => Tier::Preflight,
            Kind::Utility | Kind::Classes => Tier::Utility,
            Kind::Module => Tier::Static,
            Kind::Keyframes => Tier::Keyframes,
            Kind::Scoped if self.is_fixed => Tier::Static,
            Kind::Scoped => Tier::Dynamic,
        };
        let mut text = String::with_capacity(
            self.package.len() + self.file.len() + self.utility_order.len() + 24,
        );
        // A space sorts below the characters of a name, so `ui` comes before `ui-kit`.
        let word = |word: &str, text: &mut String| {
            text.push_str(word);
            text.push(' ');
        };
        text.push(char::from(tier as u8));
        text.push(' ');
        if matches!(self.kind, Kind::Preflight | Kind::Utility) {
            // A utility is the same rule wherever it is written.
            word(self.utility_order, &mut text);
        } else {
            // A module's depth comes before its file, so that it follows all that it imports.
            let is_module = self.kind == Kind::Module;
            word(self.package, &mut text);
            if !is_module {
                word(self.file, &mut text);
            }
            debug_assert!(self.line == 0 || self.import_depth == 0);
            let number = self.line.max(self.import_depth.into());
            Id(number.into()).push_digits(LINE_DIGITS, &mut text);
            text.push(' ');
            if is_module {
                word(self.file, &mut text);
            }
        }
        self.id.push_digits(Id::DIGITS, &mut text);
        Rank(text)
    }
}

impl Rank {
    /// The rank of an instance that goes into a sheet, and so isn't extracted.
    pub(crate) fn in_sheet(instance: &Instance) -> Self {
        Self::of(instance, instance.unextracted_css())
    }

    pub(crate) fn of(instance: &Instance, css: &str) -> Self {
        let &Block { kind, package, file, line, import_depth, plan, .. } = instance.block();
        let utility_order = instance.utility_order();
        let is_fixed = matches!(plan, Plan::Fixed { .. });
        let id = instance.id();
        Standing { kind, utility_order, is_fixed, css, package, file, line, import_depth, id }
            .rank()
    }

    /// The rank that a stored page gives as `text`.
    pub(crate) fn from_text(text: String) -> Self {
        Self(text)
    }

    pub(crate) fn as_str(&self) -> &str {
        &self.0
    }
}
