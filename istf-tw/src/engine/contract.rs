//! The seam between an engine and its users.

use super::advice::{Closest, Doubt, Remedy};
use super::class::Compiled;
use super::fault::{Fault, PlacedFault};
use std::ops::Range;

/// Turns a name into a class and its rules, under the settings of one package.
///
/// Its answers depend on the text and the settings alone, so the macros, the extractor and the
/// running program agree.
pub trait Engine {
    /// The classes and rules for the utilities of `text`.
    fn compile(&self, text: &str) -> Compiled;

    /// The flat CSS that comes along with the first utility. It may be empty.
    fn preflight(&self) -> Result<String, Fault>;

    /// Nested CSS that gives its rule the utilities of `text`, and what is wrong with those.
    fn apply(&self, text: &str, is_important: bool) -> (String, Vec<PlacedFault>);

    /// `css` with the value of each `theme()` in its place.
    fn substitute_theme(&self, css: &str) -> Result<String, Fault>;

    /// The value of `key` in a `section` of the theme, as a utility would have it.
    fn theme_value(
        &self,
        section: &str,
        key: &str,
        is_negated: bool,
    ) -> Result<Option<String>, Fault>;

    /// The at-rule for the screen of this name.
    fn screen(&self, name: &str) -> Option<String>;

    /// A class or a custom property of this name, as the page knows it.
    fn tag(&self, name: &str) -> String;

    /// The doubts about the utilities of `text` that compile, each with its place.
    fn doubts(&self, text: &str) -> Vec<(Range<usize>, Doubt)>;

    /// What to do about a `fault` whose remedy depends on the engine. `written` is the text at
    /// fault, or empty if that is not at hand.
    fn remedy(&self, fault: &Fault, written: &str, closest: Closest) -> Option<Remedy>;
}
