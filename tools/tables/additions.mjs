// What the tables need beyond @webref/css: types defined only in prose, and what browsers accept.
// A key is a type (`color`), a function (`rgb()`) or a property (`'color'`).

/**
 * One grammar for several properties.
 * @param {string[]} properties
 * @param {string} syntax
 */
const each = (properties, syntax) => Object.fromEntries(properties.map((name) => [`'${name}'`, syntax]));

/**
 * Grammars that take the place of the specification's.
 * @type {Record<string, string>}
 */
export const REPLACED = {
  // Defined in prose.
  age: "child | young | old",
  "animation-action": "none | play | play-once | play-forwards | play-backwards | pause | reset | replay",
  "custom-property-name": "<dashed-ident>",
  gender: "male | female | neutral",
  id: "<hash-token>",
  "target-name": "<string>",
  "timeline-range-center-subject": "source | target",
  "timeline-range-name": "cover | contain | entry | exit | entry-crossing | exit-crossing | scroll",
  "url-modifier": "<request-url-modifier> | <param()> | <ident>",
  "url-set": "<image-set()>",
  "voice-family-name": "<string> | <custom-ident>+",

  // Their arguments have a syntax of their own, which is not a value's.
  "attr()": "attr( <declaration-value> )",
  "calc-size()": "calc-size( <declaration-value> )",
  "param()": "param( <declaration-value> )",

  // The data merges definitions from several specifications, or has only a draft's.
  "'clip'": "auto | rect( [ <length> | auto ]#{4} | [ <length> | auto ]{4} )",
  "rect()": "rect( [ <length-percentage> | auto ]{4} [ round <'border-radius'> ]? )",
  "'box-shadow'": "none | [ <color>? && [ <length>{2} [ <length [0,∞]> <length>? ]? ] && [ inset | outset ]? ]#",
  "'column-width'": "auto | <length [0,∞]> | min-content | max-content | fit-content( <length-percentage> )",
  "contrast-color()": "contrast-color( <color> <declaration-value>? )",
  "'quotes'": "auto | none | match-parent | [ <string> <string> ]+",
  "'glyph-orientation-vertical'": "auto | <angle> | <number>",
  "'font'": `[ <'font-style'> || <font-variant-css2> || <'font-weight'> || <font-width-css3> ]?
    <'font-size'> [ / <'line-height'> ]? <'font-family'># | <system-font-family-name>`,
  paint: "none | <color> | <url> [ none | <color> ]? | context-fill | context-stroke | <image> | <svg-paint>",
  "'font-variant'": `normal | none | [ <common-lig-values> || <discretionary-lig-values> || <historical-lig-values>
    || <contextual-alt-values> || <font-variant-caps-values> || historical-forms
    || stylistic( <ident> ) || styleset( <ident># ) || character-variant( <ident># ) || swash( <ident> )
    || ornaments( <ident> ) || annotation( <ident> )
    || <numeric-figure-values> || <numeric-spacing-values> || <numeric-fraction-values> || ordinal || slashed-zero
    || <east-asian-variant-values> || <east-asian-width-values> || ruby || [ sub | super ] || [ text | emoji | unicode ] ]`,
  "font-variant-caps-values": "small-caps | all-small-caps | petite-caps | all-petite-caps | unicase | titling-caps",
  "'position-visibility'": "always | [ anchors-valid | anchor-valid ] || [ anchors-visible | anchor-visible ] || no-overflow",
  "'container-type'": "normal | [ size | inline-size ] || scroll-state || anchored",
  "'timeline-trigger'": `[ [ none | <dashed-ident> ]? <single-animation-timeline>?
    [ <'timeline-trigger-activation-range'>? [ / <'timeline-trigger-active-range'> ]? ] ]!#`,
  "'timeline-trigger-name'": "[ none | <dashed-ident> ]#",
  "'animation-trigger'": "[ none | [ <dashed-ident> <animation-action>* ]+ ]#",
  "mask-layer": `<mask-reference> || <bg-position> [ / <bg-size> ]? || <repeat-style> || <geometry-box>
    || [ <geometry-box> | no-clip | text ] || <compositing-operator> || <masking-mode>`,
  "'vertical-align'": `[ first | last ] || [ baseline | <baseline-metric> ]
    || [ <length-percentage> | sub | super | top | center | bottom ]`,
  "feature-tag-value": "<opentype-tag> [ <integer> | on | off ]?",
  // A number comes first, as a browser reads a bare `0` here as one.
  "'border-image-outset'": "[ <number [0,∞]> | <length [0,∞]> ]{1,4}",
  "'border-image-width'": "[ <number [0,∞]> | <length-percentage [0,∞]> | auto ]{1,4}",
  "blur()": "blur( <length [0,∞]>? )",
  "steps()": "steps( <integer [1,∞]>, <step-position>? )",
  "anchor()": "anchor( [ <anchor-name>? && <anchor-side> ], <anchor-fallback>? )",
  "anchor-size()": "anchor-size( [ <anchor-name> || <anchor-size> ]?, <anchor-fallback>? )",
  "anchor-fallback": "<length-percentage> | <anchor()> | <anchor-size()>",
  "circle()": "circle( [ <length-percentage [0,∞]> | <radial-extent> ]? [ at <position> ]? )",
  "ellipse()": "ellipse( [ <length-percentage [0,∞]> | <radial-extent> ]{0,2} [ at <position> ]? )",
};

/**
 * Further alternatives, and properties that the specifications lack.
 * @type {Record<string, string>}
 */
export const EXTENDED = {
  // In a specification, but not yet in the grammar that uses them.
  image: "<paint()> | <filter()> | <light-dark-image>",
  color: "<color-layers()>",
  ...each(["inset-block-start", "inset-block-end", "inset-inline-start", "inset-inline-end"], "<anchor()> | <anchor-size()>"),
  ...each(["align-self", "justify-self"], "<overflow-position> anchor-center"),
  ...each(["align-items", "justify-items"], "anchor-center"),
  "'d'": "<path()> | <shape()>",
  "'view-transition-name'": "auto | match-element",

  // SVG 1.1, whose lengths need no unit.
  ...each(["cx", "cy", "r", "rx", "ry", "x", "y"], "<number>"),
  "'alignment-baseline'": "auto | before-edge | after-edge | text-before-edge | text-after-edge",
  "'baseline-shift'": "baseline | <number>",
  "'buffered-rendering'": "auto | dynamic | static",
  "'color-rendering'": "auto | optimizeSpeed | optimizeQuality",
  "'dominant-baseline'": "no-change | reset-size | use-script | text-before-edge | text-after-edge",
  "'glyph-orientation-horizontal'": "<angle> | <number>",
  "'image-rendering'": "optimizeSpeed | optimizeQuality | optimize-contrast",
  "'writing-mode'": "lr | lr-tb | rl | rl-tb | tb | tb-rl",

  // Chromium.
  "'app-region'": "none | drag | no-drag",
  "'appearance'": "slider-vertical | slider-horizontal | push-button | square-button",
  ...each(["overflow-block", "overflow-inline", "overflow-x", "overflow-y"], "overlay"),
  "'overflow-anchor'": "visible",
  "'page-margin-safety'": "none | clamp | add",
  "'page-orientation'": "upright | rotate-left | rotate-right",
  "'resize'": "auto",
  "'ruby-overhang'": "none",
  "'size'": "<page-size> || [ portrait | landscape ]",
  "'speak'": "none | normal | spell-out | digits | literal-punctuation | no-punctuation",
  "'text-justify'": "distribute",
  "'text-orientation'": "sideways-right",
  "'zoom'": "normal | reset",

  // Firefox and Safari.
  "box-size": "intrinsic | min-intrinsic",
  ...each(["grid-template-columns", "grid-template-rows"], "masonry"),
  "display-inside": "grid-lanes",
  "'flow-tolerance'": "<'fit-tolerance'>",
  "'ime-mode'": "auto | normal | active | inactive | disabled",
  "'margin-trim'": "[ block || inline ] | [ block-start || inline-start || block-end || inline-end ]",
  "'mix-blend-mode'": "plus-darker",
  ...each(["page-break-after", "page-break-before"], "recto | verso"),
  "'text-decoration-skip'": "objects || spaces || ink || edges || box-decoration",
  "text-edge": "cap | ex",
  "'text-emphasis-position'": "auto",
};

/** What the tables leave out: a draft's placeholder, and pseudo-classes that select only pages. */
export const OMITTED = [
  "'background-tbd'",
  ":first", ":left", ":right", ":nth()", ":first-of-page", ":last-of-page", ":nth-of-page()", ":start-of-page",
];

/**
 * Descriptors and features, new or replaced.
 * @type {Record<string, Record<string, string>>}
 */
export const DESCRIPTORS = {
  "@font-face": {
    src: "[ <url> [ format( [ <font-format> ]# ) ]? [ tech( <font-tech># ) ]? | local( <font-family-name> ) ]#",
    "font-stretch": "auto | <'font-width'>{1,2}",
    "font-variant": "<'font-variant'>",
    // A range such as `U+0-7F` is several tokens.
    "unicode-range": "<declaration-value>",
  },
  "@media": {
    "display-mode": `browser | minimal-ui | standalone | fullscreen | picture-in-picture | application
      | window-controls-overlay | borderless | unframed | tabbed`,
    "device-posture": "continuous | folded",
  },
};

/**
 * The preludes that are values.
 * @type {Record<string, string>}
 */
export const PRELUDES = {
  "color-profile": "<dashed-ident> | device-cmyk",
  "counter-style": "<counter-style-name>",
  "font-feature-values": "<font-family-name>#",
  "font-palette-values": "<dashed-ident>",
  "position-try": "<dashed-ident>",
  property: "<dashed-ident>#",
};

/** At-rules that browsers read or once read. */
export const AT_RULES = ["@document", "@viewport"];

/** Pseudo-classes and pseudo-elements that browsers have. */
export const PSEUDOS = [
  // The states of WebKit's scrollbar parts.
  ":corner-present", ":decrement", ":double-button", ":end", ":horizontal", ":increment", ":no-button",
  ":single-button", ":start", ":vertical", ":window-inactive",
  ":has-slotted()", ":local-link()", "::permission-icon", "::select-listbox",
];
