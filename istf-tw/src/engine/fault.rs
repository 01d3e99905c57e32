//! What can be wrong with a string of utilities.

use istf_runtime::__private::Reason;
use std::ops::Range;

/// A fault, and the text that has it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PlacedFault {
    /// Where it is.
    pub range: Range<usize>,
    /// What it is.
    pub fault: Fault,
}

/// The ways in which utilities are refused.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    /// No plugin knows this name, which has the prefixes of its groups.
    UnknownUtility(String),
    /// A variant, with its colons, that is no screen, pseudo-class or configured name.
    UnknownVariant(String),
    /// A path in a plugin's or the preflight's `theme()` that has no value.
    UnknownThemeKey(String),
    /// A `-` before a utility that has no number to negate.
    NotNegatable,
    /// A `(` without its `)`.
    UnclosedGroup,
    /// A `)` without its `(`.
    UnopenedGroup,
    /// A `[` without its `]`.
    UnclosedBracket,
    /// A variant or a `!` that no utility follows.
    Dangling,
    /// White space or a control character, which no class can hold.
    NotInClass,
    /// A `"` or a `<` in text that is known only at run time.
    NotInAttribute,
    /// A variant in brackets that is no attribute selector.
    NotAttribute,
    /// A `!` in a value in brackets.
    ImportantInValue,
    /// Plugins that stand for each other, in turn.
    Cycle(Vec<String>),
    /// Text that would leave its place, or is past a limit.
    Refused(Reason),
}

impl Fault {
    /// Whether the text is well formed, and so can pass as a plain class.
    pub fn is_unknown_name(&self) -> bool {
        matches!(self, Self::UnknownUtility(_) | Self::UnknownVariant(_))
    }

    /// The fault in words, which never repeat the text.
    pub fn message(&self) -> &'static str {
        match self {
            Self::UnknownUtility(_) => "unknown utility",
            Self::UnknownVariant(_) => "unknown variant",
            Self::UnknownThemeKey(_) => "unknown theme key",
            Self::NotNegatable => "this utility has no number to negate",
            Self::UnclosedGroup => "this group is never closed",
            Self::UnopenedGroup => "this parenthesis closes no group",
            Self::UnclosedBracket => "this bracket is never closed",
            Self::Dangling => "no utility follows this",
            Self::NotInClass => "a class can't hold white space or a control character",
            Self::NotInAttribute => "a class that is made at run time can't hold `\"` or `<`",
            Self::NotAttribute => "a variant in brackets must be an attribute selector",
            Self::ImportantInValue => "a value in brackets can't hold `!`",
            Self::Cycle(_) => "plugins stand for each other in a cycle",
            Self::Refused(reason) => reason.message(),
        }
    }
}

impl From<Reason> for Fault {
    fn from(reason: Reason) -> Self {
        Self::Refused(reason)
    }
}
