//! Utilities for transforms, transitions, animations and filters.

use super::forms::{computed, fixed, open, themed};
use super::parameters::POSITION;
use crate::twind::preset::vocabulary::{Making, Utility};
use crate::twind::rules::keyframes;
use istf_runtime::__private::parts::Parts;

/// These declarations, and then the `transform` that is put together from the custom properties.
macro_rules! transform {
    ($($before:literal)+) => {
        transform!($($before)+, "translateX(var(--tw-translate-x,0)) translateY(var(--tw-translate-y,0))")
    };
    ($($before:literal)+, $translation:literal) => {
        concat!(
            $($before,)+ ";transform:", $translation,
            " rotate(var(--tw-rotate,0)) skewX(var(--tw-skew-x,0)) skewY(var(--tw-skew-y,0)) \
             scaleX(var(--tw-scale-x,1)) scaleY(var(--tw-scale-y,1))"
        )
    };
}

/// The property that is put together from these filters, each of which starts out empty.
macro_rules! filters {
    ($prefix:literal: $first:literal $($filter:literal)+) => {
        concat!(
            $prefix, "filter:var(--tw-", $prefix, $first, ")", $(" var(--tw-", $prefix, $filter, ")",)+
            ";--tw-", $prefix, $first, ":var(--tw-empty,/*!*/ /*!*/)",
            $(";--tw-", $prefix, $filter, ":var(--tw-empty,/*!*/ /*!*/)",)+
        )
    };
}

macro_rules! filter {
    ($prefix:literal, $name:literal, $section:literal) => {
        themed(
            concat!($prefix, $name),
            $section,
            concat!("--tw-", $prefix, $name, ":", $name, "($)"),
        )
    };
}

#[rustfmt::skip]
pub(super) static UTILITIES: &[Utility] = &[
    fixed("transform", transform!(
        "--tw-translate-x:0;--tw-translate-y:0;--tw-rotate:0;--tw-skew-x:0;--tw-skew-y:0;--tw-scale-x:1;--tw-scale-y:1"
    )),
    fixed("transform-gpu", transform!(
        "--tw-translate-x:0;--tw-translate-y:0;--tw-rotate:0;--tw-skew-x:0;--tw-skew-y:0;--tw-scale-x:1;--tw-scale-y:1",
        "translate3d(var(--tw-translate-x,0),var(--tw-translate-y,0),0)"
    )),
    fixed("transform-none", "transform:none"),
    themed("origin", "transformOrigin", "transform-origin:$"),
    open("origin", POSITION, "transform-origin:$"),
    themed("rotate", "rotate", transform!("--tw-rotate:$;transform:rotate($)")),
    themed("scale", "scale", transform!("--tw-scale-x:$;--tw-scale-y:$;transform:scale($)")),
    themed("scale-x", "scale", transform!("--tw-scale-x:$;transform:scaleX($)")),
    themed("scale-y", "scale", transform!("--tw-scale-y:$;transform:scaleY($)")),
    themed("skew", "skew", transform!("--tw-skew-x:$;--tw-skew-y:$;transform:skew($)")),
    themed("skew-x", "skew", transform!("--tw-skew-x:$;transform:skewX($)")),
    themed("skew-y", "skew", transform!("--tw-skew-y:$;transform:skewY($)")),
    themed("translate", "translate", transform!("--tw-translate-x:$;--tw-translate-y:$;transform:translate($)")),
    themed("translate-x", "translate", transform!("--tw-translate-x:$;transform:translateX($)")),
    themed("translate-y", "translate", transform!("--tw-translate-y:$;transform:translateY($)")),

    computed("transition", "transitionProperty", transition),
    fixed("transition-none", "transition-property:none"),
    themed("duration", "transitionDuration", "transition-duration:$"),
    themed("delay", "transitionDelay", "transition-delay:$"),
    themed("ease", "transitionTimingFunction", "transition-timing-function:$"),
    computed("animate", "animation", animate),

    fixed("filter", filters!("":
        "blur" "brightness" "contrast" "grayscale" "hue-rotate" "invert" "saturate" "sepia" "drop-shadow"
    )),
    fixed("filter-none", "filter:none"),
    filter!("", "blur", "blur"),
    filter!("", "brightness", "brightness"),
    filter!("", "contrast", "contrast"),
    filter!("", "grayscale", "grayscale"),
    filter!("", "hue-rotate", "hueRotate"),
    filter!("", "invert", "invert"),
    filter!("", "saturate", "saturate"),
    filter!("", "sepia", "sepia"),
    computed("drop-shadow", "dropShadow", drop_shadow),
    fixed("backdrop-filter", filters!("backdrop-":
        "blur" "brightness" "contrast" "grayscale" "hue-rotate" "invert" "opacity" "saturate" "sepia"
    )),
    fixed("backdrop-filter-none", "backdrop-filter:none"),
    filter!("backdrop-", "blur", "backdropBlur"),
    filter!("backdrop-", "brightness", "backdropBrightness"),
    filter!("backdrop-", "contrast", "backdropContrast"),
    filter!("backdrop-", "grayscale", "backdropGrayscale"),
    filter!("backdrop-", "hue-rotate", "backdropHueRotate"),
    filter!("backdrop-", "invert", "backdropInvert"),
    filter!("backdrop-", "opacity", "backdropOpacity"),
    filter!("backdrop-", "saturate", "backdropSaturate"),
    filter!("backdrop-", "sepia", "backdropSepia"),
];

fn transition(making: &mut Making<'_>) {
    making.own.declare(&["transition-property:", making.value]);
    for (property, section) in [
        ("transition-timing-function:", "transitionTimingFunction"),
        ("transition-duration:", "transitionDuration"),
    ] {
        if let Some(value) = making.theme.get(section, "") {
            making.own.declare(&[property, value]);
        }
    }
}

/// An animation whose first word is one of the theme's `keyframes` brings those along.
fn animate(making: &mut Making<'_>) {
    let (name, rest) = making.value.split_at(making.value.find(' ').unwrap_or(making.value.len()));
    let Some(frames) = making.theme.get("keyframes", name) else {
        return making.own.declare(&["animation:", making.value]);
    };
    let name = making.theme.settings.tag(name, frames);
    making.own.declare(&["animation:", &name, rest]);
    making.others.extend(keyframes::read(["@keyframes ", &name].concat(), &mut Parts::new(frames)));
}

fn drop_shadow(making: &mut Making<'_>) {
    making.own.declare(&[
        "--tw-drop-shadow:drop-shadow(",
        &making.value.replace('\n', ") drop-shadow("),
        ")",
    ]);
}
