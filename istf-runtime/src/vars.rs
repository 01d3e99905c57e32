//! The value that `css_vars!` gives.

use crate::bind::Binder;
use crate::css::guard;
use crate::css::template::Bindings;
use crate::error::Refusal;
use crate::slots::Slots;
use crate::{Class, Error, Style, report};
use std::fmt;

/// A custom property's name, the property that uses it, and the template of its value.
type Variable = (&'static str, &'static str, &'static str);

/// A style whose values are custom properties, so that one rule serves all of them.
///
/// Give an element both its [`class`](Self::class) and its [`style`](Self::style).
#[derive(Clone, PartialEq)]
#[must_use = "an element needs both `.class()` and `.style()`"]
pub struct StyleVars {
    rules: Style,
    variables: &'static [Variable],
    values: Slots,
}

/// Joins the rules of a `css_vars!` block to its values.
#[inline]
pub fn vars(rules: Style, variables: &'static [Variable], mut values: Binder) -> StyleVars {
    StyleVars { rules, variables, values: values.slots().clone() }
}

impl StyleVars {
    /// The class, which is the same for all values. See [`Style::class`].
    #[inline(always)]
    pub fn class(&self) -> Class {
        self.rules.class()
    }

    /// The text of the element's `style` attribute, not escaped for HTML. A value that is refused
    /// is `initial` there, which leaves its declaration unset.
    ///
    /// # Panics
    ///
    /// In [`Mode::Strict`](crate::Mode::Strict), if a value is refused.
    #[must_use]
    pub fn style(&self) -> String {
        let (text, refusal) = self.declarations();
        refusal.inspect(|refusal| report::refused(self.rules.block, refusal));
        text
    }

    /// The text of [`style`](Self::style), in any mode.
    ///
    /// # Errors
    ///
    /// If a value is refused.
    pub fn try_style(&self) -> Result<String, Error> {
        match self.declarations() {
            (text, None) => Ok(text),
            (_, Some(refusal)) => Err(Error::new(self.rules.block, &refusal)),
        }
    }

    /// The rules, with `var()` in place of the values. See [`Style::to_css`].
    #[must_use]
    pub fn to_css(&self) -> String {
        self.rules.to_css()
    }

    fn declarations(&self) -> (String, Option<Refusal>) {
        let mut current = Binder::new();
        self.values.call_closures(current.slots());
        let bindings = Bindings { hash: "", slots: current.slots() };
        let (mut text, mut refusal) = (String::new(), None);
        for (name, property, template) in self.variables {
            text.extend([if text.is_empty() { "" } else { ";" }, name, ":"]);
            let start = text.len();
            let filled = bindings.fill(template, &mut text);
            if let Err(reason) = filled.and_then(|_| guard::variable(&text[start..])) {
                // Left out, the property would be inherited from an ancestor with the same class.
                text.truncate(start);
                text.push_str("initial");
                refusal.get_or_insert_with(|| Refusal::in_value(reason, property));
            }
        }
        (text, refusal)
    }
}

impl fmt::Debug for StyleVars {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("StyleVars").field("rules", &self.rules).finish_non_exhaustive()
    }
}
