//! Where a style's rules stand among all the others.

use crate::block::{Kind, Plan};
use crate::hash::Id;
use crate::instance::Instance;

/// A style's place in the order of rules: the rules of a lower rank come first.
///
/// It depends on what the style is and where it is written, never on when it was first used. No
/// two styles have the same rank.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Rank(
    /// Tier, package, file, line and identity. It is text so that scripts can compare it too.
    String,
);

/// The first character of a rank. `1` is kept for preflight and `4` for utilities. `sheet.js` gives
/// each style below `3` an element of its own.
#[repr(u8)]
enum Tier {
    Global = b'2',
    Keyframes = b'3',
    Static = b'5',
    Dynamic = b'6',
}

/// Base-32 digits enough for any line of a file within the size limit.
const LINE_DIGITS: usize = 5;

impl Rank {
    pub(crate) fn of(instance: &Instance) -> Self {
        let block = instance.block();
        let tier = match (block.kind, block.plan) {
            (Kind::Global, _) => Tier::Global,
            // Such rules work only at the start of an element of their own.
            (Kind::Module, _)
                if ["@import", "@namespace"]
                    .iter()
                    .any(|rule| instance.css().starts_with(rule)) =>
            {
                Tier::Global
            }
            (Kind::Module, _) => Tier::Static,
            (Kind::Keyframes, _) => Tier::Keyframes,
            (Kind::Scoped, Plan::Fixed { .. }) => Tier::Static,
            (Kind::Scoped, _) => Tier::Dynamic,
        };
        let (line, hash) = (Id(block.line.into()).digits(), instance.hash());
        let line = line.as_str().get(Id::DIGITS - LINE_DIGITS..).unwrap_or_default();
        let mut text = String::with_capacity(block.package.len() + block.file.len() + 24);
        text.push(char::from(tier as u8));
        // A space sorts below the characters of a name, so `ui` comes before `ui-kit`.
        // A module's line is the length of its longest chain of imports, so it follows all of them.
        let [first, second] =
            if block.kind == Kind::Module { [line, block.file] } else { [block.file, line] };
        for part in [block.package, first, second, hash.as_str()] {
            text.push(' ');
            text.push_str(part);
        }
        Self(text)
    }

    pub(crate) fn as_str(&self) -> &str {
        &self.0
    }
}
