//! Why part of a style was refused at run time.

use super::prefix::PREFIX;
use crate::text::{in_bounds, joined, part};

/// What was refused, and why.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal {
    /// Why.
    pub reason: Reason,
    /// What, as the subject of a sentence.
    pub subject: String,
}

impl Refusal {
    pub(crate) fn new(reason: Reason, subject: &str) -> Self {
        Self { reason, subject: subject.into() }
    }

    pub(crate) fn in_value(reason: Reason, property: &str) -> Self {
        let start = if property.starts_with(PREFIX) { PREFIX.len() } else { 0 };
        let property = in_bounds(part(property, start..property.len()));
        Self { reason, subject: joined(&["the value of `", property, "`"]) }
    }
}

/// The cause of a refusal. It is no enum, so that a program holds only the messages that it can give.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reason(&'static &'static str);

#[allow(missing_docs, reason = "each is its own explanation")]
impl Reason {
    pub const ENDS_PLACE: Self =
        Self(&"a `;` or `{` in the text would end its declaration or rule");
    pub const UNBALANCED: Self = Self(&"the text has an unmatched bracket, quote or backslash");
    pub const COMMENT: Self = Self(&"the text would open a comment");
    pub const STYLE_END_TAG: Self = Self(&"the text would close a `<style>` element");
    pub const NUL: Self = Self(&"the text holds a NUL character");
    pub const NOT_IDENTIFIER: Self = Self(&"the text is not an identifier");
    pub const LEAVES_SCOPE: Self = Self(&"the text would take the selector out of its scope");
    pub const SELECTOR_LIST: Self =
        Self(&"a `,` would start another selector; write `:is(${list})`");
    pub const EMPTY_SELECTOR: Self = Self(&"the text is empty");
    pub const NO_CLASS: Self =
        Self(&"a global style has no class, and utilities need to be one plain class");
    pub const NOT_VARIABLE: Self = Self(
        &"a CSS-wide keyword or a `!` in a custom property would not reach the declaration; use `css!`",
    );
    pub const ABSENT: Self = Self(&"a reference has no value");
    pub const MISPLACED: Self = Self(&"a partial's nested rule can't stand among descriptors");
    pub const DISPLAY_FAILED: Self = Self(&"its `Display` implementation returned an error");
    pub const VALUE_TOO_LONG: Self = Self(&"the text is past the limit of 4 MiB for one value");
    pub const OUTPUT_TOO_LONG: Self = Self(&"flattening it passes the 64 MiB limit");
    pub const NAME_TOO_LONG: Self = Self(&"the name is past the limit of 64 KiB");
    pub const TOO_MUCH_CSS: Self = Self(&"it multiplies past the limit of CSS");
    pub const TOO_DEEP: Self = Self(&"it nests past the limit of 128 levels");
    pub const TOO_MANY_CLASSES: Self = Self(&"the styles are past the limit of 1,000 classes");
    /// What is wrong with a utility is in the refusal's subject.
    pub const UTILITY: Self = Self(&"it gets no rules");

    /// The cause in words.
    pub fn message(self) -> &'static str {
        self.0
    }
}
