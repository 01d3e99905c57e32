//! Which components of a value their absence implies, by property and by function.
//!
//! A grammar says what may be left out, but only prose says what that then means. So this table
//! names the properties, and any other keeps all its components. It lacks `background`, `outline`
//! and some other shorthands, where Chromium tells a written initial value from a missing one.

/// Keywords, numbers and `/` with one space between them, in canonical order.
pub(super) type Phrase = &'static str;

/// One way to shorten an item of a comma-separated list. Only `Item` takes all of one.
pub(super) enum Rule {
    /// A missing side is the opposite one, or else the first.
    Sides,
    /// A missing second half is the first.
    Pair,
    /// These are implied wherever they stand.
    Anywhere(&'static [Phrase]),
    /// These are implied at the end.
    Last(&'static [Phrase]),
    /// An item that is one of these is implied, with its comma.
    Item(&'static [Phrase]),
    /// An item that is one of these phrases has a keyword of its own.
    Synonyms(&'static [(Phrase, &'static str)]),
    /// The two axes of `<repeat-style>` may have one keyword.
    Repetitions,
    /// A last time of zero is implied, if at least so many times come before it.
    ZeroTime(usize),
    /// A missing grid line is `auto`, or the name of the line that it goes with.
    GridLines,
}

const DISPLAYS: &[(Phrase, &str)] = &[
    ("block flex", "flex"),
    ("block flow", "block"),
    ("block flow list-item", "list-item"),
    ("block flow-root", "flow-root"),
    ("block grid", "grid"),
    ("block list-item", "list-item"),
    ("block table", "table"),
    ("flow list-item", "list-item"),
    ("inline flex", "inline-flex"),
    ("inline flow", "inline"),
    ("inline flow-root", "inline-block"),
    ("inline grid", "inline-grid"),
    ("inline math", "math"),
    ("inline ruby", "ruby"),
    ("inline table", "inline-table"),
];

const WHITE_SPACES: &[(Phrase, &str)] = &[
    ("collapse nowrap", "nowrap"),
    ("collapse wrap", "normal"),
    ("preserve nowrap", "pre"),
    ("preserve wrap", "pre-wrap"),
    ("preserve-breaks wrap", "pre-line"),
];

/// The rules for the property with this lower-case name, in the order to apply them.
pub(super) fn in_property(property: &str) -> &'static [Rule] {
    use Rule::*;
    match property {
        "align-content" | "align-items" | "align-self" | "justify-items" | "justify-self" => {
            &[Anywhere(&["first"])]
        }
        "animation" => &[ZeroTime(1), Anywhere(&["running", "normal", "1", "ease"])],
        "background" | "background-repeat" | "mask-repeat" => &[Repetitions],
        "background-size" | "mask-size" => &[Synonyms(&[("auto auto", "auto")])],
        "border" | "border-block" | "border-bottom" | "border-inline" | "border-left"
        | "border-right" | "border-top" | "column-rule" => {
            &[Anywhere(&["currentcolor", "none", "medium"])]
        }
        "columns" => &[Last(&["/ auto"]), Anywhere(&["auto"])],
        "contain-intrinsic-size"
        | "gap"
        | "grid-gap"
        | "interest-delay"
        | "overflow"
        | "overscroll-behavior"
        | "scale"
        | "scroll-snap-align"
        | "view-timeline-inset" => &[Pair],
        "container" => &[Last(&["/ normal"])],
        "display" => &[Synonyms(DISPLAYS)],
        "flex-flow" => &[Anywhere(&["nowrap", "row"])],
        "font" => &[Anywhere(&["/ normal", "normal"])],
        "font-feature-settings" => &[Last(&["on", "1"])],
        "font-size-adjust" => &[Anywhere(&["ex-height"])],
        "grid-area" | "grid-column" | "grid-row" => &[GridLines],
        "grid-auto-flow" => &[Anywhere(&["row"])],
        "grid-template" => &[Synonyms(&[("none / none", "none")])],
        "mask" => &[Repetitions, Anywhere(&["match-source", "add"])],
        "place-content" | "place-items" | "place-self" => &[Anywhere(&["first"]), Pair],
        "rotate" => &[Anywhere(&["z"])],
        "scroll-snap-type" => &[Last(&["proximity"])],
        "scroll-timeline" | "view-timeline" => &[Anywhere(&["block"])],
        "transition" => &[ZeroTime(0), Anywhere(&["normal", "ease", "all"])],
        "translate" => &[Last(&["0px"])],
        "white-space" => &[Synonyms(WHITE_SPACES)],
        _ if has_sides(property) => &[Sides],
        _ => &[],
    }
}

/// The rules for the arguments of the function with this lower-case name.
pub(super) fn in_function(function: &str) -> &'static [Rule] {
    use Rule::*;
    match function {
        "inset" => &[Sides],
        "linear-gradient" | "repeating-linear-gradient" => &[Item(&["to bottom", "180deg"])],
        "polygon" => &[Item(&["nonzero"])],
        "radial-gradient" | "repeating-radial-gradient" => {
            &[Item(&["ellipse", "farthest-corner", "ellipse farthest-corner"])]
        }
        "steps" => &[Item(&["end", "jump-end"])],
        _ => &[],
    }
}

fn has_sides(property: &str) -> bool {
    let family = property.strip_suffix("-block").or(property.strip_suffix("-inline"));
    matches!(
        family.unwrap_or(property),
        "inset" | "margin" | "padding" | "scroll-margin" | "scroll-padding"
    ) || property.starts_with("border-")
        && matches!(
            property.rsplit('-').next(),
            Some(
                "color" | "outset" | "radius" | "repeat" | "slice" | "spacing" | "style" | "width"
            )
        )
        || property.starts_with("corner-") && property.ends_with("-shape")
}
