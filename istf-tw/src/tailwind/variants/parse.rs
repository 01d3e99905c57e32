//! Reads a variant, and gives its place in the order.

use super::registry::{Definition, Form, Parts, Sorting, Variants};
use crate::tailwind::name::value::{Value, splits};
use crate::tailwind::text::key::{push_number, push_text, push_width};
use crate::tailwind::text::tokens::segments;
use crate::tailwind::theme::store::Theme;

/// How many compound variants may hold each other.
const COMPOUNDS: usize = 16;

pub enum Variant<'v> {
    /// A selector or an at-rule in brackets.
    Arbitrary(String),
    Named(Named<'v>),
}

pub struct Named<'v> {
    pub definition: &'v Definition,
    pub value: Option<Value>,
    pub modifier: Option<Value>,
    /// The variant that a compound one takes.
    pub inner: Option<Box<Variant<'v>>>,
}

impl<'v> Variant<'v> {
    pub fn read(text: &str, variants: &'v Variants) -> Option<Self> {
        Self::within(text, variants, COMPOUNDS)
    }

    fn within(text: &str, variants: &'v Variants, depth: usize) -> Option<Self> {
        if text.starts_with('[') && text.ends_with(']') {
            return Self::arbitrary(text);
        }
        let (base, mut modifier) = match segments(text, b'/')[..] {
            [base] => (base, None),
            [base, modifier] => (base, Some(modifier)),
            _ => return None,
        };
        let mut readings = splits(base, &|root| variants.position(root).is_some());
        readings.extend(base.strip_prefix('@').map(|value| ("@", Some(value))));
        for (root, rest) in readings {
            let definition = &variants.definitions[variants.position(root)?];
            let mut named = Named { definition, value: None, modifier: None, inner: None };
            match (&definition.form, rest) {
                (Form::Functional(_), Some(rest)) => match Value::read(rest) {
                    None => continue,
                    value => named.value = value,
                },
                (Form::Compound, Some(mut rest)) => {
                    // These take no name of their own, so it is the inner variant's.
                    if matches!(root, "not" | "has" | "in") && modifier.take().is_some() {
                        rest = &text[root.len() + 1..];
                    }
                    let inner = Self::within(rest, variants, depth.checked_sub(1)?)?;
                    if !definition.takes(inner.parts()) {
                        return None;
                    }
                    named.inner = Some(Box::new(inner));
                }
                (Form::Listed(_) | Form::Written(_), None) if modifier.is_none() => {}
                _ => return None,
            }
            if let Some(modifier) = modifier {
                named.modifier = Some(Value::modifier(modifier)?);
            }
            return Some(Self::Named(named));
        }
        None
    }

    fn arbitrary(text: &str) -> Option<Self> {
        if text.starts_with("[@") && text.contains('&') {
            return None;
        }
        let selector = Value::read(text)?.text;
        let is_whole = selector.starts_with(['>', '+', '~', '@']) || selector.contains('&');
        Some(Self::Arbitrary(if is_whole { selector } else { format!("&:is({selector})") }))
    }

    fn parts(&self) -> Parts {
        match self {
            Self::Arbitrary(head) => Parts::of(std::slice::from_ref(head)),
            Self::Named(named) => named.definition.parts,
        }
    }

    /// Whether it starts with a combinator, as only the argument of another variant may.
    pub fn is_relative(&self) -> bool {
        matches!(self, Self::Arbitrary(selector) if selector.starts_with(['>', '+', '~']))
    }

    /// Appends text that sorts as variants do.
    pub fn push_key(&self, theme: &Theme, key: &mut String) {
        let named = match self {
            Self::Named(named) => named,
            Self::Arbitrary(selector) => {
                key.push('z');
                return push_text(selector, key);
            }
        };
        let Definition { rank, sorting, .. } = *named.definition;
        push_number(rank as u64, 4, key);
        if let Some(inner) = &named.inner {
            inner.push_key(theme, key);
            push_text(named.modifier.as_ref().map_or("", |modifier| &modifier.text), key);
        } else if sorting != Sorting::Name {
            push_width(named.width(theme).unwrap_or(""), sorting == Sorting::Descending, key);
        } else if let Some(value) = &named.value {
            key.push(if value.is_arbitrary { '1' } else { '0' });
            push_text(&value.text, key);
        }
    }
}

impl Named<'_> {
    /// The width that a breakpoint or a container query compares with.
    pub fn width<'w>(&'w self, theme: &'w Theme) -> Option<&'w str> {
        let name = &self.definition.name;
        let namespace = if name.starts_with('@') { "--container" } else { "--breakpoint" };
        let width = match &self.value {
            None => return Some(&theme.find(name, namespace)?.value),
            Some(value) if value.is_arbitrary => &value.text,
            Some(value) => &theme.find(&value.text, namespace)?.value,
        };
        (!width.is_empty() && !width.contains("var(")).then_some(width)
    }
}
