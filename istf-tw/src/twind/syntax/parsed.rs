//! A utility as it is written, with its variants.

use std::borrow::Cow;
use std::ops::Range;

/// One utility, as if it were written outside any group.
pub(crate) struct Parsed<'a> {
    /// The outermost first.
    pub variants: Vec<Variant<'a>>,
    /// Its name and parameters, without the sign.
    pub directive: Cow<'a, str>,
    pub is_negated: bool,
    pub is_important: bool,
    /// The last part of the directive in the text.
    pub range: Range<usize>,
}

#[derive(Clone, Copy)]
pub(crate) struct Variant<'a> {
    pub name: &'a str,
    /// Whether two colons follow the name.
    pub is_element: bool,
    pub start: usize,
}

impl Variant<'_> {
    pub fn colons(self) -> &'static str {
        if self.is_element { "::" } else { ":" }
    }
}

impl Parsed<'_> {
    /// The rule as its class spells it.
    pub fn name(&self) -> String {
        let variants: usize = self.variants.iter().map(|variant| variant.name.len() + 2).sum();
        let mut name = String::with_capacity(variants + self.directive.len() + 2);
        for variant in &self.variants {
            name.push_str(variant.name);
            name.push_str(variant.colons());
        }
        name.extend(self.is_important.then_some('!'));
        name.extend(self.is_negated.then_some('-'));
        name + &self.directive
    }
}
