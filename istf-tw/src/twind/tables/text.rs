//! Utilities for text.

use super::forms::{color, computed, fixed, keyword, open, themed, word};
use super::parameters::LENGTH;
use crate::twind::preset::arbitrary::unit;
use crate::twind::preset::vocabulary::{Making, Takes, Utility};

const LIST_STYLES: &str = "none disc decimal circle square decimal-leading-zero lower-roman upper-roman \
    lower-alpha upper-alpha lower-latin upper-latin lower-greek disclosure-open disclosure-closed \
    arabic-indic armenian bengali cjk-decimal devanagari georgian hebrew hiragana katakana persian thai";

/// Sets one of the features that `font-variant-numeric` is put together from.
macro_rules! numeric {
    ($name:literal, $feature:literal) => {
        fixed(
            $name,
            concat!(
                "--tw-",
                $feature,
                ":",
                $name,
                ";font-variant-numeric:var(--tw-ordinal,/*!*/ /*!*/) \
             var(--tw-slashed-zero,/*!*/ /*!*/) var(--tw-numeric-figure,/*!*/ /*!*/) \
             var(--tw-numeric-spacing,/*!*/ /*!*/) var(--tw-numeric-fraction,/*!*/ /*!*/)"
            ),
        )
    };
}

#[rustfmt::skip]
pub(super) static UTILITIES: &[Utility] = &[
    open("font", Takes::Bracketed(|text| unit(text) == Some("")), "font-weight:$"),
    themed("font", "fontFamily", "font-family:$"),
    themed("font", "fontWeight", "font-weight:$"),
    fixed("italic", "font-style:italic"),
    fixed("not-italic", "font-style:normal"),
    fixed("font-italic", "font-style:italic"),
    fixed("font-not-italic", "font-style:normal"),
    fixed("antialiased", "-webkit-font-smoothing:antialiased;-moz-osx-font-smoothing:grayscale"),
    fixed("subpixel-antialiased", "-webkit-font-smoothing:auto;-moz-osx-font-smoothing:auto"),
    fixed("normal-nums", "font-variant-numeric:normal"),
    numeric!("ordinal", "ordinal"),
    numeric!("slashed-zero", "slashed-zero"),
    numeric!("lining-nums", "numeric-figure"),
    numeric!("oldstyle-nums", "numeric-figure"),
    numeric!("proportional-nums", "numeric-spacing"),
    numeric!("tabular-nums", "numeric-spacing"),
    numeric!("diagonal-fractions", "numeric-fraction"),
    numeric!("stacked-fractions", "numeric-fraction"),

    word("text", "left center right justify", "text-align:$"),
    word("text", "uppercase lowercase capitalize normal-case=none", "text-transform:$"),
    word("text", "underline line-through no-underline=none", "text-decoration:$"),
    computed("text", "fontSize", font_size),
    color("text", "textColor", "color", "--tw-text-opacity"),
    themed("text-opacity", "textOpacity", "--tw-text-opacity:$"),
    color("placeholder", "placeholderColor", "color", "--tw-placeholder-opacity").on("&::placeholder"),
    themed("placeholder-opacity", "placeholderOpacity", "--tw-placeholder-opacity:$").on("&::placeholder"),
    fixed("underline", "text-decoration:underline"),
    fixed("line-through", "text-decoration:line-through"),
    fixed("no-underline", "text-decoration:none"),
    fixed("uppercase", "text-transform:uppercase"),
    fixed("lowercase", "text-transform:lowercase"),
    fixed("capitalize", "text-transform:capitalize"),
    fixed("normal-case", "text-transform:none"),

    themed("tracking", "letterSpacing", "letter-spacing:$"),
    themed("leading", "lineHeight", "line-height:$"),
    keyword("align", "baseline top middle bottom text-top text-bottom sub super", "vertical-align:$"),
    open("align", LENGTH, "vertical-align:$"),
    keyword("whitespace", "normal nowrap pre pre-line pre-wrap break-spaces", "white-space:$"),
    fixed("truncate", "overflow:hidden;white-space:nowrap;text-overflow:ellipsis"),
    fixed("break-normal", "word-break:normal;overflow-wrap:normal"),
    fixed("break-words", "overflow-wrap:break-word"),
    fixed("break-all", "word-break:break-all"),
    word("list", "inside outside", "list-style-position:$"),
    themed("list", "listStyleType", "list-style-type:$"),
    keyword("list", LIST_STYLES, "list-style-type:$"),
];

fn font_size(making: &mut Making<'_>) {
    for (index, line) in making.value.split('\n').enumerate() {
        making.own.declare(&[if index == 0 { "font-size:" } else { "" }, line]);
    }
}
