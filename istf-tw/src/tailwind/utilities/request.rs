//! Reads a utility into its root, its value and its modifier.

use crate::tailwind::name::value::{Value, decoded, is_named, is_variable, splits};
use crate::tailwind::text::number::is_quarters;
use crate::tailwind::text::tokens::{between, call, segments};
use crate::tailwind::theme::color::with_opacity;
use crate::tailwind::theme::store::Theme;

/// One reading of a utility that takes a value.
pub struct Request<'t> {
    pub root: &'t str,
    pub value: Option<Value>,
    /// The type before a value in brackets, as in `[length:1px]`.
    pub hint: Option<String>,
    pub modifier: Option<Value>,
}

/// A utility without its modifier, and the modifier. `None` if that is malformed.
pub fn without_modifier(utility: &str) -> Option<(&str, Option<Value>)> {
    if !utility.contains('/') {
        return Some((utility, None));
    }
    match segments(utility, b'/')[..] {
        [base] => Some((base, None)),
        [base, modifier] => Some((base, Some(Value::modifier(modifier)?))),
        _ => None,
    }
}

/// `color` with the opacity that a modifier gives.
pub fn modified_color(color: &str, modifier: &Value, theme: &Theme) -> Option<String> {
    let opacity = match modifier.name() {
        None => modifier.text.clone(),
        Some(name) => theme.resolve(name, "--opacity").or_else(|| plain_opacity(name))?,
    };
    Some(with_opacity(color, &opacity))
}

pub fn plain_opacity(name: &str) -> Option<String> {
    is_quarters(name).then(|| [name, "%"].concat())
}

impl<'t> Request<'t> {
    /// Each reading of `base` with a root that `is_root`. All that give CSS count.
    pub fn all(
        base: &'t str,
        modifier: Option<Value>,
        is_root: &dyn Fn(&str) -> bool,
    ) -> Vec<Self> {
        if base.ends_with([']', ')']) {
            let request = Self::arbitrary(base, modifier);
            return request.into_iter().filter(|request| is_root(request.root)).collect();
        }
        let mut requests = Vec::new();
        for (root, value) in splits(base, is_root) {
            if value.is_none_or(is_named) {
                let value = value.map(|text| Value { text: text.into(), is_arbitrary: false });
                requests.push(Self { root, value, hint: None, modifier: modifier.clone() });
            }
        }
        requests
    }

    fn arbitrary(base: &'t str, modifier: Option<Value>) -> Option<Self> {
        let dash = base.find(if base.ends_with(']') { "-[" } else { "-(" })?;
        let written = &base[dash + 1..];
        let mut text = match between(written, "(", ")") {
            None => decoded(between(written, "[", "]")?)?,
            Some(inside) => match segments(inside, b':')[..] {
                [hint, name] if is_variable(name) => {
                    decoded(&[hint, ":", &call("var", name)].concat())?
                }
                [_, _] => return None,
                _ => Value::read(written)?.text,
            },
        };
        let after_hint = text.trim_start_matches(|c: char| c.is_ascii_lowercase() || c == '-');
        let mut hint = None;
        if let Some(value) = after_hint.strip_prefix(':') {
            hint = Some(text[..text.len() - after_hint.len()].to_owned());
            text = value.into();
        }
        if text.trim().is_empty() || hint.as_deref() == Some("") {
            return None;
        }
        Some(Self {
            root: &base[..dash],
            value: Some(Value { text, is_arbitrary: true }),
            hint,
            modifier,
        })
    }

    /// The value, unless it is arbitrary.
    pub fn name(&self) -> Option<&str> {
        self.value.as_ref()?.name()
    }

    /// The value and the modifier, if together they may be a fraction.
    pub fn fraction(&self) -> Option<(&str, &str)> {
        Some((self.name()?, self.modifier.as_ref()?.name()?))
    }
}
