//! The value that `keyframes!` gives.

use crate::css::marker::Marker;
use crate::style::Style;

/// An animation with a generated name.
///
/// Interpolated into a value, it stands for that name and brings its `@keyframes` rule along.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use = "keyframes do nothing until they are interpolated into a style"]
pub struct Keyframes(Style);

/// Wraps the style of a `keyframes!` block.
#[inline]
pub const fn keyframes(style: Style) -> Keyframes {
    Keyframes(style)
}

impl Keyframes {
    /// The ISTF array that the animation was compiled to.
    #[must_use]
    pub fn markers(&self) -> &'static [Marker] {
        self.0.markers()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn style(&self) -> &Style {
        &self.0
    }
}
