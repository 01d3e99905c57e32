//! Utilities for sizes, spacing and borders.

use super::forms::{BETWEEN, color, computed, fixed, themed, word};
use crate::twind::preset::vocabulary::{Making, Utility};

const STYLES: &str = "solid dashed dotted double none";

#[rustfmt::skip]
pub(super) static UTILITIES: &[Utility] = &[
    themed("w", "width", "width:$"),
    themed("min-w", "minWidth", "min-width:$"),
    themed("max-w", "maxWidth", "max-width:$"),
    themed("h", "height", "height:$"),
    themed("min-h", "minHeight", "min-height:$"),
    themed("max-h", "maxHeight", "max-height:$"),

    themed("p", "padding", "padding:$"),
    themed("px", "padding", "padding-left:$;padding-right:$"),
    themed("py", "padding", "padding-bottom:$;padding-top:$"),
    themed("pt", "padding", "padding-top:$"),
    themed("pr", "padding", "padding-right:$"),
    themed("pb", "padding", "padding-bottom:$"),
    themed("pl", "padding", "padding-left:$"),
    themed("m", "margin", "margin:$"),
    themed("mx", "margin", "margin-left:$;margin-right:$"),
    themed("my", "margin", "margin-bottom:$;margin-top:$"),
    themed("mt", "margin", "margin-top:$"),
    themed("mr", "margin", "margin-right:$"),
    themed("mb", "margin", "margin-bottom:$"),
    themed("ml", "margin", "margin-left:$"),
    themed("space-x", "space", "--tw-space-x-reverse:0;margin-right:calc($ * var(--tw-space-x-reverse));\
        margin-left:$;margin-left:calc($ * calc(1 - var(--tw-space-x-reverse)))").on(BETWEEN),
    themed("space-y", "space", "--tw-space-y-reverse:0;margin-bottom:calc($ * var(--tw-space-y-reverse));\
        margin-top:$;margin-top:calc($ * calc(1 - var(--tw-space-y-reverse)))").on(BETWEEN),
    fixed("space-x-reverse", "--tw-space-x-reverse:1").on(BETWEEN),
    fixed("space-y-reverse", "--tw-space-y-reverse:1").on(BETWEEN),

    word("border", STYLES, "border-^-style:$").with_sides(),
    themed("border", "borderWidth", "border-^-width:$").with_sides(),
    color("border", "borderColor", "border-^-color", "--tw-border-opacity").with_sides(),
    word("border", STYLES, "border-style:$"),
    word("border", "collapse separate", "border-collapse:$"),
    themed("border", "borderWidth", "border-width:$"),
    color("border", "borderColor", "border-color", "--tw-border-opacity"),
    themed("border-opacity", "borderOpacity", "--tw-border-opacity:$"),

    themed("divide-x", "divideWidth", "--tw-divide-x-reverse:0;border-right-width:calc($ * var(--tw-divide-x-reverse));\
        border-left-width:$;border-left-width:calc($ * calc(1 - var(--tw-divide-x-reverse)))").on(BETWEEN),
    themed("divide-y", "divideWidth", "--tw-divide-y-reverse:0;border-bottom-width:calc($ * var(--tw-divide-y-reverse));\
        border-top-width:$;border-top-width:calc($ * calc(1 - var(--tw-divide-y-reverse)))").on(BETWEEN),
    fixed("divide-x-reverse", "--tw-divide-x-reverse:1").on(BETWEEN),
    fixed("divide-y-reverse", "--tw-divide-y-reverse:1").on(BETWEEN),
    word("divide", STYLES, "border-style:$").on(BETWEEN),
    themed("divide", "divideWidth", "border-width:$").on(BETWEEN),
    color("divide", "divideColor", "border-color", "--tw-divide-opacity").on(BETWEEN),
    themed("divide-opacity", "divideOpacity", "--tw-divide-opacity:$").on(BETWEEN),

    themed("rounded", "borderRadius", "border-radius:$"),
    themed("rounded-t", "borderRadius", "border-top-left-radius:$;border-top-right-radius:$"),
    themed("rounded-r", "borderRadius", "border-top-right-radius:$;border-bottom-right-radius:$"),
    themed("rounded-b", "borderRadius", "border-bottom-left-radius:$;border-bottom-right-radius:$"),
    themed("rounded-l", "borderRadius", "border-bottom-left-radius:$;border-top-left-radius:$"),
    themed("rounded-tl", "borderRadius", "border-top-left-radius:$"),
    themed("rounded-tr", "borderRadius", "border-top-right-radius:$"),
    themed("rounded-bl", "borderRadius", "border-bottom-left-radius:$"),
    themed("rounded-br", "borderRadius", "border-bottom-right-radius:$"),

    computed("outline", "outline", outline),
];

fn outline(making: &mut Making<'_>) {
    for (property, value) in
        ["outline:", "outline-offset:"].into_iter().zip(making.value.split('\n'))
    {
        making.own.declare(&[property, value]);
    }
}
