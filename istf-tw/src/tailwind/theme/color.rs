//! Gives a colour an opacity, and a `color-mix()` its fallback for older browsers.

use super::store::Theme;
use crate::tailwind::text::number::as_percentage;
use crate::tailwind::text::tokens::{Class, Token, call, replaced, tokens};
use istf_runtime::__private::limits;

/// The longest chain of variables that is followed.
const CHAIN: usize = 32;

pub fn with_opacity(color: &str, opacity: &str) -> String {
    match as_percentage(opacity).as_str() {
        "100%" => color.into(),
        share => ["color-mix(in oklab, ", color, " ", share, ", transparent)"].concat(),
    }
}

/// What to declare before `value` for browsers that can't mix colours known only at run time.
pub fn mix_fallback(value: &str, theme: &Theme) -> Option<String> {
    let mut fallback = Fallback { theme, values: Vec::new(), is_needed: false };
    let text = fallback.rewrite(value);
    if !fallback.is_needed {
        return None;
    }
    let mut out = String::new();
    for (number, piece) in text.split('\0').enumerate() {
        let value = piece.parse::<usize>().ok().filter(|_| number % 2 == 1);
        out += value.map_or(piece, |at| fallback.values[at]);
        if out.len() > limits::VALUE {
            return None;
        }
    }
    Some(out)
}

struct Fallback<'t> {
    theme: &'t Theme,
    /// The values of variables. The text has their numbers between NULs, so each stays one token.
    values: Vec<&'t str>,
    is_needed: bool,
}

impl<'t> Fallback<'t> {
    fn rewrite(&mut self, text: &str) -> String {
        replaced(text, &mut |token| {
            let space = token.arguments.trim_start().get(..3)?;
            let is_mix = token.name == "color-mix" && space.eq_ignore_ascii_case("in ");
            is_mix.then(|| self.mix(token.arguments))
        })
    }

    fn mix(&mut self, arguments: &str) -> String {
        let mut is_known = true;
        let arguments = replaced(arguments, &mut |token| {
            if token.name != "var" && !token.text.eq_ignore_ascii_case("currentcolor") {
                return None;
            }
            self.is_needed = true;
            let value = self.value(token);
            is_known &= value.is_some();
            self.values.push(value?);
            Some(format!("\0{}\0", self.values.len() - 1))
        });
        let mut parts = tokens(arguments.trim_start());
        if !is_known {
            let is_comma = |part: &Token| part.class == Class::Separator && part.text.contains(',');
            let first = parts.iter().position(is_comma).and_then(|comma| parts.get(comma + 1));
            if let Some(first) = first {
                return self.rewrite(first.text);
            }
        } else if let (true, Some(space)) = (self.is_needed, parts.get_mut(2))
            && matches!(space.text, "oklab" | "oklch" | "lab" | "lch")
        {
            space.text = "srgb";
        }
        let arguments: String = parts.iter().map(|part| part.text).collect();
        call("color-mix", &self.rewrite(&arguments))
    }

    /// The colour that the theme has for a `var()`.
    fn value(&self, token: Token) -> Option<&'t str> {
        let mut entry = self.theme.get(tokens(token.arguments).first()?.text)?;
        for _ in 0..CHAIN {
            let value = entry.value.as_str();
            if !value.starts_with("var(") {
                let is_color = !value.is_empty() && !value.eq_ignore_ascii_case("currentcolor");
                return is_color.then_some(value);
            }
            entry = self.theme.get(tokens(tokens(value).first()?.arguments).first()?.text)?;
        }
        None
    }
}
