//! Writes media queries as older browsers read them.
//!
//! A list matches if any of its queries does, and browsers pass over those that they can't read. So a
//! query that matches no more than the original may stand beside it.

use super::browsers::{Browsers, is_valid};
use super::rules::{components, text_of};
use cssparser::Token;
use istf_compiler::tokens::component::{Component, comma_separated, significant, trim};

/// The features that have `min-` and `max-` forms.
const RANGES: [&str; 10] = [
    "aspect-ratio",
    "color",
    "color-index",
    "device-aspect-ratio",
    "device-height",
    "device-width",
    "height",
    "monochrome",
    "resolution",
    "width",
];

/// What some of the browsers can't read.
#[derive(Clone, Copy)]
pub struct Lacks {
    ranges: bool,
    resolution: bool,
}

impl Lacks {
    pub fn new(browsers: &Browsers) -> Self {
        let lack = |query| browsers.lack(&format!("@media {query}{{a{{top:0}}}}"));
        Self { ranges: lack("(1px<=width<=2px)"), resolution: lack("(min-resolution:2dppx)") }
    }

    /// The query list for those browsers, if they need another.
    pub fn lowered(self, list: &str) -> Option<String> {
        let parts = components(list)?;
        let original: Vec<String> = comma_separated(&parts).map(text_of).collect();
        let mut queries = original.clone();
        if self.ranges {
            queries = comma_separated(&parts).flat_map(without_ranges).collect();
        }
        if self.resolution {
            let both = |query: String| [with_pixel_ratio(&query), Some(query)];
            queries = queries.into_iter().flat_map(both).flatten().collect();
        }
        (queries != original && is_valid(&format!("@media {list}{{}}"))).then(|| queries.join(","))
    }
}

/// One comparison of a feature with a value.
struct Bound<'c, 'a> {
    feature: &'a str,
    /// `min-`, `max-`, or nothing for `=`.
    prefix: &'static str,
    is_strict: bool,
    value: &'c [Component<'a>],
}

/// The queries that stand for `query`: one with `min-` and `max-`, and itself unless that is exact.
fn without_ranges(query: &[Component<'_>]) -> Vec<String> {
    let original = text_of(query);
    let words: Vec<_> = significant(query).collect();
    let bounds: Vec<_> = words.iter().map(|word| bounds(word)).collect();
    let is_exact = !bounds.iter().flatten().flatten().any(|bound| bound.is_strict);
    let is_negated = words.first().is_some_and(|first| first.is_keyword("not"));
    // Browsers without ranges have no `or`, and `not` would turn a narrower query into a wider one.
    let is_beyond = words.iter().any(|word| word.is_keyword("or"))
        || words.iter().skip(1).any(|word| word.is_keyword("not"))
        || (is_negated && !is_exact);
    if is_beyond || bounds.iter().all(Option::is_none) {
        return vec![original];
    }
    let lowered = words.iter().zip(&bounds).map(|(word, bounds)| match bounds {
        Some(bounds) => Some(bounds.iter().map(feature).collect::<Option<Vec<_>>>()?.join(" and ")),
        None if word.is_keyword("not") && words.len() == 2 => Some("not all and".into()),
        None => Some(word.text.into()),
    });
    match lowered.collect::<Option<Vec<String>>>() {
        Some(words) if is_exact => vec![words.join(" ")],
        Some(words) => vec![words.join(" "), original],
        None => vec![original],
    }
}

/// The one or two comparisons in `(width >= 1px)` or `(1px < width < 2px)`.
fn bounds<'c, 'a>(word: &'c Component<'a>) -> Option<Vec<Bound<'c, 'a>>> {
    let is_sign = |part: &Component<'_>| matches!(part.text, "<" | ">" | "=");
    let runs: Vec<_> =
        word.children.chunk_by(|left, right| is_sign(left) == is_sign(right)).collect();
    let name = |run: &'c [Component<'a>]| match trim(run) {
        [name] => RANGES.into_iter().find(|known| name.is_keyword(known)),
        _ => None,
    };
    let bound = |feature, sign: &[Component<'_>], value, (min, max)| {
        let (prefix, is_strict) = match &*text_of(sign) {
            "=" => ("", false),
            ">=" => (min, false),
            ">" => (min, true),
            "<=" => (max, false),
            "<" => (max, true),
            _ => return None,
        };
        Some(Bound { feature: name(feature)?, prefix, is_strict, value: trim(value) })
    };
    let name_first = ("min-", "max-");
    let value_first = ("max-", "min-");
    match runs[..] {
        _ if word.token != Token::ParenthesisBlock => None,
        [left, sign, right] => {
            let found = bound(left, sign, right, name_first);
            Some(vec![found.or_else(|| bound(right, sign, left, value_first))?])
        }
        [low, first, feature, second, high] => Some(vec![
            bound(feature, first, low, value_first)?,
            bound(feature, second, high, name_first)?,
        ]),
        _ => None,
    }
}

/// A strict bound moves inwards, by more than the 1/64 px within which Chromium takes sizes as equal.
fn feature(bound: &Bound<'_, '_>) -> Option<String> {
    let Bound { feature, prefix, is_strict, value } = *bound;
    if !is_strict {
        return Some(format!("({prefix}{feature}:{})", text_of(value)));
    }
    let [size @ Component { token: Token::Dimension { unit, .. }, .. }] = value else {
        return None;
    };
    let thousandths = match &**unit {
        "px" => 20.0,
        "em" | "rem" => 2.0,
        _ => return None,
    };
    let step = if prefix == "min-" { thousandths } else { -thousandths };
    let number: f64 = size.text.strip_suffix(&**unit)?.parse().ok()?;
    Some(format!("({prefix}{feature}:{}{unit})", (number * 1000.0 + step).round() / 1000.0))
}

/// `query` with WebKit's feature for each `resolution` in `dppx`, if it has one.
fn with_pixel_ratio(query: &str) -> Option<String> {
    let ratio = |word: &Component<'_>| {
        let [name, colon, value] = significant(&word.children).collect::<Vec<_>>()[..] else {
            return None;
        };
        let prefix =
            name.text.strip_suffix("resolution").filter(|_| colon.token == Token::Colon)?;
        let number = value.text.strip_suffix("dppx").or(value.text.strip_suffix('x'))?;
        Some(format!("(-webkit-{prefix}device-pixel-ratio:{number})"))
    };
    let words = components(query)?;
    let lowered: String =
        words.iter().map(|word| ratio(word).unwrap_or(word.text.into())).collect();
    (lowered != query).then_some(lowered)
}
