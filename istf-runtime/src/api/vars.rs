//! The value that `css_vars!` gives.

use super::class::Class;
use crate::css::guard;
use crate::css::refusal::Refusal;
use crate::css::template::Fill;
use crate::reference::binder::Binder;
use crate::sheet::report;
use crate::style::Style;
use crate::style::bindings::Bindings;
use crate::style::block::Block;
use crate::style::entry::Entry;
use crate::style::error::Error;
use crate::style::slots::Slots;
use std::fmt;
use std::mem::ManuallyDrop;
use std::sync::Arc;

/// A custom property's name, the property that uses it, and the template of its value.
type Variable = (&'static str, &'static str, &'static str);

/// A style whose values are custom properties, so that one rule serves all of them.
///
/// Give an element both its [`class`](Self::class) and its [`style`](Self::style).
#[derive(Clone)]
#[must_use = "an element needs both `.class()` and `.style()`"]
pub struct StyleVars {
    /// The rules, less their entry.
    rules: ManuallyDrop<Style>,
    /// It is `None` only while the style is dropped.
    values: ManuallyDrop<Option<Box<Values>>>,
}

/// All that the `style` attribute takes. Nothing here leads to the rules, so that a program need
/// not hold the CSS of an extracted style.
#[derive(Clone)]
struct Values {
    /// Stands for the macro call in reports.
    place: &'static Block,
    variables: &'static [Variable],
    slots: Slots,
    /// That of the rules, if they have partials.
    entry: Option<Arc<Entry>>,
}

/// Joins the rules of a `css_vars!` block to its values.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn vars(
    mut rules: Style,
    place: &'static Block,
    variables: &'static [Variable],
    mut values: Binder,
) -> StyleVars {
    let slots = values.slots().clone();
    let entry = rules.entry.take();
    let values = Box::new(Values { place, variables, slots, entry });
    StyleVars { rules: ManuallyDrop::new(rules), values: ManuallyDrop::new(Some(values)) }
}

/// Small enough to be inlined, for the same reason as a style's.
impl Drop for StyleVars {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn drop(&mut self) {
        #[inline(never)]
        fn release(_: Option<Box<Values>>) {}

        release(self.values.take());
    }
}

impl StyleVars {
    /// The class, which is the same for all values. See [`Style::class`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn class(&self) -> Class {
        match self.rules.extracted() {
            Some(class) => Class::known(class),
            None => self.rules().class(),
        }
    }

    /// The text of the element's `style` attribute, not escaped for HTML. A value that is refused
    /// is `initial` there, which leaves its declaration unset.
    ///
    /// # Panics
    ///
    /// In [`Mode::Strict`](crate::Mode::Strict), if a value is refused.
    #[must_use]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn style(&self) -> String {
        self.values.as_deref().map_or_else(String::new, Values::reported)
    }

    /// The text of [`style`](Self::style), in any mode.
    ///
    /// # Errors
    ///
    /// If a value is refused.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn try_style(&self) -> Result<String, Error> {
        self.values.as_deref().map_or_else(|| Ok(String::new()), Values::checked)
    }

    /// The rules, with `var()` in place of the values. See [`Style::to_css`].
    #[must_use]
    pub fn to_css(&self) -> String {
        match self.rules.extracted() {
            Some(_) => self.rules.to_css(),
            None => self.rules().to_css(),
        }
    }

    fn rules(&self) -> Style {
        let entry = self.values.as_ref().and_then(|values| values.entry.clone());
        Style::new(self.rules.constant, entry)
    }
}

impl Values {
    fn reported(&self) -> String {
        let (text, refusal) = self.declarations();
        refusal.inspect(|refusal| report::refused(self.place, refusal));
        text
    }

    fn checked(&self) -> Result<String, Error> {
        match self.declarations() {
            (text, None) => Ok(text),
            (_, Some(refusal)) => Err(Error::new(self.place, &refusal)),
        }
    }

    fn declarations(&self) -> (String, Option<Refusal>) {
        let mut current = Binder::new();
        self.slots.call_closures(current.slots());
        let bindings = Bindings { hash: "", slots: current.slots() };
        let mut text = String::new();
        let mut refusal = None;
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

impl PartialEq for StyleVars {
    fn eq(&self, other: &Self) -> bool {
        let ours = self.values.as_deref();
        let theirs = other.values.as_deref();
        self.rules() == other.rules()
            && ours.map(|values| (values.variables, &values.slots))
                == theirs.map(|values| (values.variables, &values.slots))
    }
}

impl fmt::Debug for StyleVars {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("StyleVars").field("rules", &self.rules()).finish_non_exhaustive()
    }
}
