//! Utilities for backgrounds, gradients, shadows, rings and SVG.

use super::forms::{color, computed, fixed, keyword, open, themed, word};
use super::parameters::{DIRECTION, NAMED_POSITION};
use crate::twind::preset::arbitrary::{is_image, unit};
use crate::twind::preset::vocabulary::{Making, Takes, Utility, with_alpha};
use crate::twind::rules::block::Block;

const BLEND_MODES: &str = "normal multiply screen overlay darken lighten color-dodge color-burn \
                           hard-light soft-light difference exclusion hue saturation color luminosity";

#[rustfmt::skip]
pub(super) static UTILITIES: &[Utility] = &[
    word("bg", "fixed local scroll", "background-attachment:$"),
    open("bg", NAMED_POSITION, "background-position:$"),
    word("bg", "repeat no-repeat repeat-x repeat-y repeat-round=round repeat-space=space", "background-repeat:$"),
    open("bg", Takes::Bracketed(is_image), "background-image:$"),
    themed("bg", "backgroundPosition", "background-position:$"),
    themed("bg", "backgroundSize", "background-size:$"),
    themed("bg", "backgroundImage", "background-image:$"),
    color("bg", "backgroundColor", "background-color", "--tw-bg-opacity"),
    themed("bg-opacity", "backgroundOpacity", "--tw-bg-opacity:$"),
    word("bg-clip", "border=border-box padding=padding-box content=content-box text", "background-clip:$"),
    word("bg-origin", "border padding content", "background-origin:$-box"),
    keyword("bg-blend", BLEND_MODES, "background-blend-mode:$"),
    keyword("mix-blend", BLEND_MODES, "mix-blend-mode:$"),
    word("mix-blend", "plus-darker plus-lighter", "mix-blend-mode:$"),
    themed("opacity", "opacity", "opacity:$"),

    open("bg-gradient-to", DIRECTION, "background-image:linear-gradient(to $,var(--tw-gradient-stops))"),
    computed("from", "gradientColorStops", from),
    computed("via", "gradientColorStops", via),
    themed("to", "gradientColorStops", "--tw-gradient-to:$"),

    computed("shadow", "boxShadow", shadow),
    computed("ring", "ringWidth", ring),
    computed("ring", "ringColor", ring_color),
    fixed("ring-inset", "--tw-ring-inset:inset"),
    themed("ring-opacity", "ringOpacity", "--tw-ring-opacity:$"),
    themed("ring-offset", "ringOffsetWidth", "--tw-ring-offset-width:$"),
    themed("ring-offset", "ringOffsetColor", "--tw-ring-offset-color:$"),

    themed("fill", "fill", "fill:$"),
    open("stroke", Takes::Bracketed(|text| unit(text).is_some()), "stroke-width:$"),
    themed("stroke", "stroke", "stroke:$"),
    themed("stroke", "strokeWidth", "stroke-width:$"),
];

/// Declares the stops of a gradient that fades out from the colour, unless `to` gives it an end.
fn stops(making: &mut Making<'_>, middle: &[&str]) {
    let color = making.value;
    let faded = with_alpha(color, &["0"]);
    let faded =
        faded.as_deref().unwrap_or(if color.starts_with('#') { color } else { "transparent" });
    let start = ["--tw-gradient-stops:var(--tw-gradient-from),"];
    making.own.declare(&[&start, middle, &["var(--tw-gradient-to,", faded, ")"]].concat());
}

fn from(making: &mut Making<'_>) {
    making.own.declare(&["--tw-gradient-from:", making.value]);
    stops(making, &[]);
}

fn via(making: &mut Making<'_>) {
    stops(making, &[making.value, ","]);
}

const NO_SHADOW: &str = "0 0 transparent";

fn shadow(making: &mut Making<'_>) {
    let value = making.value;
    making.own.declare(&["--tw-shadow:", if value == "none" { NO_SHADOW } else { value }]);
    making.own.declare(&["box-shadow:", value]);
    making.own.fill(
        "box-shadow:var(--tw-ring-offset-shadow,$),var(--tw-ring-shadow,$),var(--tw-shadow)",
        NO_SHADOW,
        "",
    );
    // Every element has its own defaults, so that none inherits its parent's shadow or ring.
    let mut defaults = Block::shared("*");
    defaults.declare(&["--tw-shadow:", NO_SHADOW]);
    making.others.push(defaults);
}

fn ring(making: &mut Making<'_>) {
    making.own.fill(
        "--tw-ring-offset-shadow:var(--tw-ring-inset) 0 0 0 var(--tw-ring-offset-width) var(--tw-ring-offset-color);\
         --tw-ring-shadow:var(--tw-ring-inset) 0 0 0 calc($ + var(--tw-ring-offset-width)) var(--tw-ring-color);\
         box-shadow:var(--tw-ring-offset-shadow),var(--tw-ring-shadow),var(--tw-shadow,0 0 transparent)",
        making.value,
        "",
    );
    let default = |section, or| making.theme.get(section, "").unwrap_or(or);
    let color = default("ringColor", "#93c5fd");
    let translucent =
        with_alpha(color, &["var(--tw-ring-opacity,", default("ringOpacity", "0.5"), ")"]);
    let mut defaults = Block::shared("*");
    defaults.declare(&["--tw-ring-inset:var(--tw-empty,/*!*/ /*!*/)"]);
    defaults.declare(&["--tw-ring-offset-width:", default("ringOffsetWidth", "0px")]);
    defaults.declare(&["--tw-ring-offset-color:", default("ringOffsetColor", "#fff")]);
    defaults.declare(&["--tw-ring-color:", translucent.as_deref().unwrap_or(color)]);
    defaults.fill("--tw-ring-offset-shadow:$;--tw-ring-shadow:$", NO_SHADOW, "");
    making.others.push(defaults);
}

fn ring_color(making: &mut Making<'_>) {
    let translucent = with_alpha(making.value, &["var(--tw-ring-opacity)"]);
    making.own.fill(
        "--tw-ring-opacity:1;--tw-ring-color:$",
        translucent.as_deref().unwrap_or(making.value),
        "",
    );
}
