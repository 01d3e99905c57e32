//! Why a name gives no CSS.

use istf_runtime::__private::Reason;
use std::ops::Range;

/// Why a name gives no CSS. A range is in bytes of the name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// What follows the variants is no utility.
    UnknownUtility(Range<usize>),
    /// This is no variant, or none that can stand here.
    UnknownVariant(Range<usize>),
    /// The project has a prefix, and the name lacks it.
    MissingPrefix,
    /// `@source not inline()` names it.
    Excluded,
    /// It is past a limit, or its text would leave its rule.
    Refused(Reason),
}

impl From<Reason> for Refusal {
    fn from(reason: Reason) -> Self {
        Self::Refused(reason)
    }
}
