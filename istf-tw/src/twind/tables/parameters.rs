//! The parameters that no list can hold: counts, names of grid lines, positions and the like.
//!
//! twind copies any text into the CSS. These take only what makes sense, so a slip is an error.

use crate::twind::preset::arbitrary::unit;
use crate::twind::preset::vocabulary::{Takes, sides};
use istf_runtime::__private::scan::is_name_byte;

const COUNTS: &str = "1 2 3 4 5 6 7 8 9 10 11 12";

pub(super) const NUMBER: Takes =
    Takes::Parsed(|text| kept(text, is_unsigned(text) && unit(text) == Some("")), "0");

/// It is tried after the theme, which may have a key of the same form.
pub(super) const SPAN: Takes = Takes::Parsed(
    |text| {
        let count = text.strip_prefix("span-").filter(|count| is_count(count))?;
        Some(["span ", count, " / span ", count].concat())
    },
    "span-1 span-2 span-3 span-4 span-5 span-6 span-7 span-8 span-9 span-10 span-11 span-12",
);

/// A number, or the name of a line.
pub(super) const LINE: Takes = Takes::Parsed(
    |text| kept(text, is_count(text) || is_name(text)),
    "1 2 3 4 5 6 7 8 9 10 11 12 13 auto",
);

pub(super) const GROUP_NAME: Takes =
    Takes::Parsed(|text| kept(text, text.bytes().all(is_name_byte)), "");

pub(super) const EQUAL_TRACKS: Takes = Takes::Parsed(
    |text| is_count(text).then(|| ["repeat(", text, ",minmax(0,1fr))"].concat()),
    COUNTS,
);

pub(super) const TRACKS: Takes = Takes::Parsed(
    |text| {
        let is_track = |part| part == "auto" || is_length(part);
        kept(text, matches!(text, "min-content" | "max-content") || text.split('-').all(is_track))
    },
    "auto",
);

const POSITIONS: &str = "center top right bottom left left-top left-bottom right-top right-bottom \
                         top-left top-right bottom-left bottom-right";

pub(super) const POSITION: Takes = Takes::Parsed(position, POSITIONS);

/// A position that starts with a keyword.
pub(super) const NAMED_POSITION: Takes = Takes::Parsed(
    |text| position(text).filter(|_| text.starts_with(char::is_alphabetic)),
    POSITIONS,
);

pub(super) const DIRECTION: Takes = Takes::Parsed(
    |letters| match sides(letters)?[..] {
        [side] => Some(side.into()),
        [first @ "bottom", second @ ("left" | "right")]
        | [first @ ("left" | "right"), second @ "top"] => Some([first, " ", second].concat()),
        _ => None,
    },
    "t tr r br b bl l tl",
);

pub(super) const FLOW: Takes = Takes::Parsed(
    |text| {
        let flow = match text {
            "col" | "column" => "column",
            "col-dense" | "column-dense" => "column dense",
            "row-dense" => "row dense",
            "row" | "dense" => text,
            _ => return None,
        };
        Some(flow.into())
    },
    "row col dense row-dense col-dense",
);

pub(super) const LENGTH: Takes = Takes::Parsed(|text| kept(text, is_length(text)), "");

fn kept(text: &str, is_valid: bool) -> Option<String> {
    is_valid.then(|| text.into())
}

fn is_count(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit()) && text.bytes().any(|byte| byte != b'0')
}

fn is_name(text: &str) -> bool {
    text.starts_with(char::is_alphabetic) && text.bytes().all(is_name_byte)
}

fn is_unsigned(text: &str) -> bool {
    !text.starts_with(['-', '+'])
}

fn is_length(text: &str) -> bool {
    const UNITS: [&str; 12] =
        ["%", "px", "rem", "em", "ch", "ex", "fr", "vw", "vh", "vmin", "vmax", "pt"];
    text == "0" || is_unsigned(text) && unit(text).is_some_and(|unit| UNITS.contains(&unit))
}

fn position(text: &str) -> Option<String> {
    let is_part =
        |part| matches!(part, "center" | "top" | "right" | "bottom" | "left") || is_length(part);
    (text.split('-').all(is_part) && text.split('-').count() <= 4).then(|| text.replace('-', " "))
}
