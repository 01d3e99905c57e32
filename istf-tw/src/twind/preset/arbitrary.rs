//! Values in brackets, such as `[calc(100%-2rem)]`, and what sort of value a text is.

use super::theme::Theme;
use super::underscores::{self, Names};
use crate::engine::Fault;
use istf_runtime::__private::{guard, scan};
use std::borrow::Cow;

/// The inside of `key`, if that is in brackets.
pub(crate) fn inside(key: &str) -> Option<&str> {
    key.strip_prefix('[')?.strip_suffix(']').filter(|text| !text.is_empty())
}

/// `text` with the spaces that it has as a value of `section`.
fn with_spaces(text: &str, section: &str, theme: Theme<'_>) -> String {
    let has_names = match section {
        "animation" => !underscores::has_time(text),
        "fontFamily" | "listStyleType" | "transitionProperty" => true,
        "gridColumn" | "gridColumnEnd" | "gridColumnStart" => true,
        "gridRow" | "gridRowEnd" | "gridRowStart" => true,
        // A section of the user's may be for any property.
        _ => !section.is_empty() && !theme.is_presets(section),
    };
    let text =
        underscores::spaced(text, if has_names { Names::Authors } else { Names::KeywordsOnly });
    if section == "fontFamily" { underscores::with_spaced_families(&text) } else { text }
}

/// The CSS for the inside of brackets, unless it would leave its declaration. `section` is the part
/// of the theme that it stands in for, or empty.
pub(crate) fn value<'t>(
    text: &'t str,
    section: &str,
    theme: Theme<'_>,
) -> Result<Cow<'t, str>, Fault> {
    let mut value = Cow::from(text);
    if value.contains('_') {
        value = with_spaces(&value, section, theme).into();
    }
    if value.contains('(') {
        value = space_operators(&value).into();
    }
    // A path that the theme lacks stays as written, for the compiler to warn of.
    if value.contains("theme(")
        && let Ok(substituted) = theme.substitute(&value)
    {
        value = substituted.into();
    }
    guard::contained(&value)?;
    if value.contains('!') {
        let mut is_bare = false;
        scan::walk(&value, &mut |mark| {
            is_bare |= mark.byte == b'!';
            Ok(())
        })?;
        if is_bare {
            return Err(Fault::ImportantInValue);
        }
    }
    Ok(value)
}

fn calls_one_of(text: &str, functions: &[&str]) -> bool {
    text.split_once('(').is_some_and(|(name, _)| functions.contains(&name))
}

/// Whether `text` goes to a utility's colours, where it has other values too.
pub(crate) fn is_color(text: &str) -> bool {
    const FUNCTIONS: [&str; 12] = [
        "rgb",
        "rgba",
        "hsl",
        "hsla",
        "hwb",
        "lab",
        "lch",
        "oklab",
        "oklch",
        "color",
        "color-mix",
        "light-dark",
    ];
    text.starts_with('#')
        || text == "currentColor"
        || text.bytes().all(|byte| byte.is_ascii_lowercase())
        || calls_one_of(text, &FUNCTIONS)
}

pub(crate) fn is_image(text: &str) -> bool {
    let is_gradient = text.split_once('(').is_some_and(|(name, _)| name.ends_with("-gradient"));
    is_gradient || calls_one_of(text, &["url", "image-set"])
}

const MATH: [&str; 4] = ["calc", "min", "max", "clamp"];

/// Whether `text` is one number, with or without a unit, or a function that may give one.
pub(crate) fn is_numeric(text: &str) -> bool {
    unit(text).is_some() || calls_one_of(text, &MATH) || calls_one_of(text, &["var", "env"])
}

/// What follows the number that `text` starts with, if that can be a unit.
pub(crate) fn unit(text: &str) -> Option<&str> {
    let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
    let unit = unsigned.trim_start_matches(|next: char| next.is_ascii_digit() || next == '.');
    let number = &unsigned[..unsigned.len() - unit.len()];
    let is_number = !number.is_empty() && !number.ends_with('.') && number.matches('.').count() < 2;
    let is_unit = unit == "%" || unit.bytes().all(|byte| byte.is_ascii_alphabetic());
    (is_number && is_unit).then_some(unit)
}

/// Puts in the spaces that calculations need round their operators, since a class can hold none.
fn space_operators(text: &str) -> String {
    let bytes = text.as_bytes();
    let mut out = String::with_capacity(text.len() + 8);
    // For each open parenthesis, whether it holds a calculation.
    let mut levels: Vec<bool> = Vec::new();
    let mut at = 0;
    let mut copied = 0;
    let mut name = "";
    let mut after_operand = false;
    while let Some(&byte) = bytes.get(at) {
        let start = at;
        let length = |from: usize, is_part: fn(u8) -> bool| {
            bytes[from..].iter().take_while(|&&byte| is_part(byte)).count()
        };
        let in_math = levels.last() == Some(&true);
        let previous_name = std::mem::take(&mut name);
        at += 1;
        after_operand = match byte {
            b'+' | b'-' | b'*' | b'/' if in_math && after_operand => {
                out.extend([&text[copied..start], " ", &text[start..at], " "]);
                copied = at;
                false
            }
            b'(' if previous_name == "url" => {
                at += length(at, |byte| byte != b')');
                levels.push(false);
                false
            }
            b'(' => {
                // The fallback of a `var()` in a calculation is part of that calculation.
                let inherits = matches!(previous_name, "" | "var" | "env");
                levels.push(MATH.contains(&previous_name) || in_math && inherits);
                false
            }
            b')' => levels.pop().is_some(),
            b'0'..=b'9' | b'.' => {
                at += length(at, |byte| byte.is_ascii_digit() || byte == b'.');
                if let [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] = bytes[at..] {
                    at += 2 + length(at + 2, |byte| byte.is_ascii_digit());
                }
                at += length(at, |byte| byte.is_ascii_alphabetic() || byte == b'%');
                true
            }
            b'-' if bytes.get(at) != Some(&b'-') => false,
            _ if scan::is_name_byte(byte) => {
                at += length(at, scan::is_name_byte);
                name = &text[start..at];
                true
            }
            _ => false,
        };
    }
    out + &text[copied..]
}
