//! Guesses the type of a value in brackets, as loosely as Tailwind does.

use crate::tailwind::tables::{COLORS, UNITS};
use crate::tailwind::text::math::has_math;
use crate::tailwind::text::number::{is_integer, unit};
use crate::tailwind::text::tokens::{between, segments};

const COLOR_FUNCTIONS: &str =
    "rgb rgba hsl hsla hwb color lab lch oklab oklch light-dark color-mix --alpha";
const IMAGE_FUNCTIONS: &str = "element image cross-fade image-set conic-gradient linear-gradient \
    radial-gradient repeating-conic-gradient repeating-linear-gradient repeating-radial-gradient";
const FAMILIES: &str = "serif sans-serif monospace cursive fantasy system-ui ui-serif \
    ui-sans-serif ui-monospace ui-rounded math emoji fangsong";
const SIZES: &str = "xx-small x-small small medium large x-large xx-large xxx-large";

/// Whether `word` is one of `words`, which spaces part.
pub fn is_among(word: &str, words: &str) -> bool {
    words.split(' ').any(|each| each == word)
}

/// The name before the first `(`.
fn function(value: &str) -> &str {
    value.split_once('(').map_or("", |call| call.0)
}

pub fn is_color_name(value: &str) -> bool {
    COLORS.position(&value.to_ascii_lowercase()).is_some()
}

pub fn is_length(value: &str) -> bool {
    unit(value).is_some_and(|unit| UNITS.position(unit).is_some())
        || function(value).eq_ignore_ascii_case("--spacing")
        || has_math(value)
}

fn is_number(value: &str) -> bool {
    unit(value) == Some("")
}

fn is_extent(value: &str) -> bool {
    unit(value) == Some("%") || is_length(value)
}

/// Whether `value` has parts besides variables, and all of those fit.
fn has_only(value: &str, separator: u8, fits: fn(&str) -> bool) -> bool {
    let mut parts = segments(value, separator);
    parts.retain(|part| !part.starts_with("var("));
    !parts.is_empty() && parts.into_iter().all(fits)
}

fn is_background_size(value: &str) -> bool {
    let mut has_size = false;
    for layer in segments(value, b',') {
        let sides = segments(layer, b' ');
        if sides.len() > 2 {
            return false;
        }
        has_size |= is_among(layer, "cover contain")
            || sides.iter().all(|&side| side == "auto" || is_extent(side));
    }
    has_size
}

pub fn is_of(value: &str, kind: &str) -> bool {
    match kind {
        _ if value.starts_with("var(") => false,
        "color" => {
            value.starts_with('#')
                || is_among(&function(value).to_ascii_lowercase(), COLOR_FUNCTIONS)
                || is_color_name(value)
        }
        "length" => is_length(value),
        "percentage" => unit(value) == Some("%") || has_math(value),
        "number" => is_number(value) || has_math(value),
        "integer" => is_integer(value),
        "ratio" => {
            let (above, below) = value.split_once('/').unwrap_or(("", ""));
            (is_number(above.trim_end()) && is_number(below.trim_start())) || has_math(value)
        }
        "url" => between(value, "url(", ")").is_some(),
        "image" => has_only(value, b',', |layer| {
            is_of(layer, "url") || is_among(function(layer), IMAGE_FUNCTIONS)
        }),
        "position" => has_only(value, b' ', |part| {
            is_among(part, "center top right bottom left") || is_extent(part)
        }),
        "bg-size" => is_background_size(value),
        "line-width" => segments(value, b' ')
            .into_iter()
            .all(|part| is_length(part) || is_number(part) || is_among(part, "thin medium thick")),
        "family-name" => has_only(value, b',', |it| !it.starts_with(|c: char| c.is_ascii_digit())),
        "generic-name" => is_among(value, FAMILIES),
        "absolute-size" => is_among(value, SIZES),
        "relative-size" => is_among(value, "larger smaller"),
        "angle" => unit(value).is_some_and(|unit| is_among(unit, "deg rad grad turn")),
        "vector" => {
            let parts: Vec<&str> = value.split_ascii_whitespace().collect();
            value.trim() == value && parts.len() == 3 && parts.into_iter().all(is_number)
        }
        _ => false,
    }
}
