// Stylesheets that use each part of Tailwind's configuration, with names that show it.
const TW = '@import "tailwindcss";';
const BARE = '@import "tailwindcss/theme"; @tailwind utilities;';
const css = String.raw;

/** @type {Record<string, [css: string, names: string, files?: Record<string, string>]>} */
const projects = {
  "a component library's theme": [css`${TW} @import "tw-animate-css"; @custom-variant dark (&:is(.dark *));
    :root { --radius: 0.625rem; --primary: oklch(0.2 0 0) } .dark { --primary: oklch(1 0 0 / 10%) }
    @theme inline { --font-sans: var(--font-sans); --radius-sm: calc(var(--radius) - 4px); --color-brand: var(--primary); --breakpoint-3xl: 1600px;
      --animate-wiggle: wiggle 1s; @keyframes wiggle { to { height: var(--a, var(--container-sm)) } } }
    @custom-variant data-open { &:where([data-state="open"]), &:where([data-open]:not([data-open="false"])) { @slot; } }
    @layer base { * { @apply border-brand outline-brand/50; } body { @apply bg-brand dark:hover:text-white sm:p-2 p-1; } }`,
  "rounded-sm bg-brand/90 animate-wiggle 3xl:flex data-open:animate-in group-data-open:fade-in-0 not-data-open:zoom-in-95 slide-in-from-top-2 -spin-in-45 slide-out-to-left-1/2 animate-accordion-down duration-200 delay-150 container"],
  "a prefix": [css`@import "tailwindcss" prefix(tw); @theme { --color-a: var(--color-white); --color-b: var(--tw-color-black) } a { @apply tw:p-2; color: --theme(--color-a) }`,
    "flex tw:flex tw:bg-a/50 tw:bg-b tw:group-hover/x:p-2 tw:peer-focus:animate-spin hover:tw:flex --tw-color-red-50"],
  "every utility important": ['@import "tailwindcss" important; a { @apply flex m-1! }', "flex before:p-2 shadow-sm space-x-2 bg-white/5"],
  "a static theme": ['@import "tailwindcss" theme(static) source(none);', "flex"],
  "an inline theme": ['@import "tailwindcss/theme" theme(inline); @import "tailwindcss/preflight"; @tailwind utilities;',
    "p-2 bg-white/5 text-sm animate-spin font-sans transition drop-shadow-md"],
  "the parts in their own layers": [css`@layer a, b; @import "tailwindcss/theme.css" layer(a) prefix(x); @import "tailwindcss/preflight.css" layer(b.c);
    @import "tailwindcss/utilities.css" layer(u) print source("../a");`, "x:p-2 x:md:ring"],
  "a theme by reference": ['@import "tailwindcss/theme" theme(reference); @tailwind utilities;', "p-2 animate-spin bg-white/5 text-sm"],
  "only a reference": ['@reference "tailwindcss"; a { @apply p-2 shadow-sm animate-spin bg-white/5 }', "flex"],
  "a referenced file": [`${BARE} @reference "./a.css";`, "a bg-a b:flex",
    { "/a.css": "@theme { --color-a: red } @utility a { top: 0 } @custom-variant b (&:b); p { top: 0 }" }],
  "utilities in a rule": ['@import "tailwindcss/theme"; #app, .b { @tailwind utilities; }', "p-2 hover:flex group-focus:ring *:m-1"],
  "no theme": ["@tailwind base; @tailwind utilities;", "p-2 p-px flex text-sm md:flex space-x-0 rounded transition container"],
  "imports with conditions": [css`@charset "utf-8"; @import url(a.css); @import "https://example.com/a.css" print; ${BARE}
    @import "./a.css" layer(x) supports(display: grid) (width > 1px); @import './a.css' layer; @import "./d/b.css";`, "ring",
  { "/a.css": "/*! kept */ a { top: 0 }", "/d/b.css": '@import "../a.css"; @utility b { top: 0 }' }],
  "emptied namespaces": [css`${TW} @theme { --color-*: initial; --font-*: initial; --text-*: initial; --inset-*: initial; --breakpoint-sm: initial; --shadow-\*: initial;
    --color-white: #fff; --text-a: 1px; --text-a--letter-spacing: 1px; --text-a--font-weight: 3; --font-a: b; --font-a--font-feature-settings: "a" }`,
  "bg-black bg-white font-bold font-sans font-a text-a text-a/2 text-sm text-shadow-sm inset-shadow-sm sm:flex shadow shadow-sm container"],
  "an emptied theme": [`${TW} @theme { --*: initial; --spacing-a: 1px; --spacing-1_5: 2px; --spacing-2\\.5: 3px; --width-1\\/2: 4px }`,
    "p-2 p-a -m-a p-1.5 p-2.5 w-1/2 w-1/3 start-a/[1] start-2 border"],
  "defaults": [css`${TW} @theme { --default-border-width: 2px; --default-ring-width: 3px; --default-ring-color: blue; --default-outline-width: 4px;
    --default-transition-duration: initial; --opacity-brand: 37%; --color-base: red; --color-2: blue; --color-brand: color-mix(in oklab, var(--color-2) 5%, red);
    --shadow-brand: 0 0 var(--color-2), 0 1px; --text-shadow: 0 0 red; --leading-foo: 3; --spacing-foo: 0px; --radius-none: 1px; --blur-none: 1px; --aspect-2\/3: 5 }
    @theme default { --color-2: green; --color-new: --alpha(var(--color-white) / 5%) } @theme inline { --space-brand: 0; --margin-brand: 1px*2; --color-foo: --alpha(red / 0.5) }`,
  "border divide-x ring outline transition bg-white/brand opacity-brand text-base text-base/tight border-2 decoration-2 bg-brand/5 shadow-brand/5 text-shadow bg-new space-x-brand -m-brand bg-foo aspect-2/3"],
  "variables that use each other": [css`${BARE} @theme { --a: var(--b) var(--c); --b: var(--c); --c: 1; --d: var(--e); --e: 1; --f: var(--g, var(--h)); --g: 1; --h: 1; --i: ; --j: 1;
    --animate-x: x 1s, y 2s; @keyframes x { to { --k: var(--j) } } @keyframes y { to { top: --spacing(2) } } @keyframes z { to { top: 0 } } @keyframes spin { to { top: 0 } } }
    @theme static { --s: var(--color-white) } a { top: var(--f) var(--i); animation: z 1s; --x: var( --animate-x ) }`, "animate-spin --e"],
  "breakpoints in many units": [`${TW} @theme { --breakpoint-xs: 300px; --breakpoint-w: 9em; --breakpoint-c: calc(1px + 2px); --breakpoint-print: 50rem; --container-a: 5px }`,
    "container xs:flex w:flex c:flex md:flex print:flex max-xs:flex max-w:flex @a:flex @md:flex not-xs:flex max-w-screen-xs"],
  "functional utilities": [css`${BARE} @theme { --tab-a: 8; --tab-1_5: 9 }
    @utility t-* { tab-size: --value(--tab-*, integer, [integer], "inherit", 'unset'); } @utility -t-* { top: calc(--value(number, percentage) * -1) }
    @utility r-* { a: --value(ratio); b: --value(integer); c: --value([ratio]); d: 0 } @utility m-* { a: --value(--text, [length]); b: --modifier(--leading, [*], number); &:hover { c: --value(--text-*--line-height) } }
    @utility d-* { a: --value(integer, --default(4)) --modifier(integer, --default(a, b)) } @utility c-* { color: --alpha(--value(--color-\*, [color], [*]) / --modifier(number, --default(100))%) }
    @utility s-* { top: --spacing(--value(integer)); left: --value(--text-* --line-height); @variant hover { @apply flex; right: --value([url], [image], [angle]) } } @utility none-* { top: 0 }`,
  "t-a t-1.5 t-2 t-[3] t-[a] t-[integer:a] t-inherit t-unset t-2/3 t -t-1.5 -t-5% -t-1.3 r-1/2 r-01/2 r-1.5/2 r-1 r-[1/2] r-1/[2] m-sm m-sm/tight m-sm/no m-2 m-[1px]/[a] m-(length:--a)/2 d d-1 d/2 d-1/a c-white c-white/5 c-(--a) s-0 s-2 s-sm s-[1deg] none-1"],
  "fixed utilities": [css`${BARE} @utility b { @apply a hover:c; top: 0 } @utility a { color: red; @variant dark, print { color: blue } } @utility c { &::before { content: "}" } }
    @utility a { left: 0 !important } @utility flex { gap: 0 } @utility p-2 { top: 0 } @utility w-1\/2 { top: 0 } @utility x-1.5% { top: 0 } @utility -n { --tw-sort: color; top: 0 }
    @utility container { margin-inline: auto; @media (width >= --theme(--breakpoint-sm)) { max-width: none } } @utility k { @keyframes k { to { top: 0 } } @property --k { syntax: "*" } top: 0 }`,
  "a b c b! flex p-2 w-1/2 x-1.5% -n container md:container k a/2 p-1 block"],
  "custom variants": [css`${BARE} @custom-variant later { @variant hocus { @variant md { @slot; } } } @custom-variant hocus (&:hover, &:focus); @custom-variant hover (&:hover);
    @custom-variant both (@media print, &:a, @supports (a: b)); @variant old (.old &); @variant older { &:older { @slot; } } @custom-variant md (@media (width > theme(--breakpoint-md)));
    @custom-variant any { @media (any-hover: hover) { &:hover { @slot; } } } @custom-variant two { &:a { @slot; } @media print { @slot; } } @custom-variant @a (@container a (b));
    @custom-variant own { color: red; @keyframes own { to { top: 0 } } @property --own { syntax: "*"; inherits: true } @slot; } @custom-variant in-data-a (&:a); @custom-variant sc (@scope (.a) to (.b));
    @custom-variant el (&::a); @custom-variant 2x (p); @custom-variant data (&:data); a { @variant later { top: 0 } @variant hover:focus, print { top: 0 } } @variant dark { b { top: 0 } } @variant old { c { top: 0 } }`,
  "later hocus hover both old older md lg any two @a own in-data-a sc el 2x data data-a".split(" ")
    .flatMap((name) => ["", "not-", "group-", "has-", "in-", "peer-not-"].map((outer) => `${outer}${name}:flex`)).join(" ")],
  "the theme's functions": [css`${BARE} @theme { --color-a: --theme(--color-white); --b: theme(--spacing); --c: --theme(--no, initial) } @custom-media --m (width > --theme(--breakpoint-sm));
    @media (width > theme(screens.md)) { @container (width > --theme(--container-sm)) { a { a: --theme(--color-a) --theme(--b inline) var(--c); b: --theme(--color-white / 5%) --theme(--color-white, a, b);
    c: --spacing(0) --spacing(1) --spacing(-1.5) --spacing(var(--a)) --alpha(red / 0.07) --alpha(currentcolor / var(--a)) "--spacing(1)"; d: theme('colors.red.500 / 50%') theme(colors.a) theme(no, 1, 2);
    e: theme(fontSize.xl) theme(fontSize.xl[1].lineHeight) theme("fontFamily.sans") theme(fontWeight.bold) theme(borderRadius.sm) theme(borderRadius.full) theme(borderRadius.DEFAULT) theme(boxShadow.sm);
    f: theme(blur.sm) theme(padding.4) theme(width.full) theme(maxWidth.md) theme(backgroundColor.white) theme(colors.transparent, x) theme(zIndex.10) theme(transitionDuration.DEFAULT) theme(lineHeight.6) theme(color.white) } } }`, ""],
  "colours that are mixed": [css`${BARE} @theme { --color-a: var(--color-white); --color-c: currentcolor; --color-l: var(--color-l) } a { a: color-mix(in oklch, var(--color-a), var(--color-black)) !important;
    b: 0 0 color-mix(in hsl, var(--color-c) 5%, red), color-mix(in lab, red, blue); c: color-mix(in oklab, var(--no, var(--color-white)), red); d: color-mix(in lab, var(--color-l), red); --e: color-mix(
    in oklab, CurrentColor, red ); f: color-mix(var(--a), red); g: color-mix(in oklab, color-mix(in oklab, var(--a), red), red) } @keyframes a { to { a: color-mix(in lab, var(--a), red) } }
    @supports (color: color-mix(in lab, red, red)) { a { a: color-mix(in lab, var(--a), red) } }`, ""],
  "registered properties": [css`${BARE} @property --a { syntax: "*"; inherits: true; initial-value: 1 } @property --a { syntax: "<length>" } @property --b { syntax: "*"; inherits: false }
    @layer base { @property --c { syntax: "*" } } a { @apply ring }`, "before:flex"],
  "nesting": [css`${BARE} a, b { top: 0; > c, & + &, d & { left: 0 } right: 0; &:hover { @media print { top: 0; e { top: 0 } } } } a b { c& { top: 0 } &c { top: 0 } :not(&) { top: 0 } & { top: 0 } &, &:a { top: 0 } }
    .a::before { & b, &:hover { top: 0 } .c & { top: 0 } } .a::after { top: 0; .c & { top: 0 } } & > a { top: 0 } .p { @scope (.a) to (& > b) { top: 0; c { top: 0 } } @starting-style { top: 0 } @layer x { top: 0 } } @scope (.a) { top: 0; & b { top: 0 } }
    empty {} @media print { empty {} } @layer e {} @font-face { font-family: a; src: url(a.woff2?b#c) } @page :first { margin: 0; @top-left { content: "a" } } .sm\:a\,b, .\31 a { &:hover { top: 0 } }`, ""],
  "odd layout": [`${BARE}\r\n<!-- a/**/{\ttop\r\n:/* a */0;;content:"a;{\\"";--a:{b:c};--b:  a  b ;background:url(data:a;b);left:0!important}--> @media(a){b{@apply\tflex\r\n p-1}} c { @apply --mixin; }`, ""],
  "listed names": [`${BARE} @source inline("{hover:,}p-{1..3} m-{10..0..5} z-{a,{1,2}}"); @source not inline('p-2 flex'); @source "../a"; @source not "b";`, "flex block"],
};

export const PROJECTS = Object.entries(projects).map(([title, [css, names, files]]) => ({ title, css, names: names.split(" "), files }));

/** Stylesheets that Tailwind refuses. */
export const MISTAKES = ["a { top: 0", "a { top }", "}", "a { b: c) }", 'a { b: "c\n }', "a { @apply no }", "a { @apply no:flex }", "a { @apply --a flex }",
  "a { @apply flex { top: 0 } }", "a { @apply flex !important }", ".b { top: 0 } a { @apply b }", "@keyframes a { to { @apply flex } }", "a { @variant no { top: 0 } }",
  "a { @variant hover, { top: 0 } }", "@utility a {}", "@utility A { top: 0 }", "@utility a* { top: 0 }", "@utility a-*-b { top: 0 }", "@utility a:hover { top: 0 }",
  "@utility a- { top: 0 }", "@layer a { @utility b { top: 0 } }", "@utility a { @apply b } @utility b { @apply hover:a }", "@custom-variant a;", "@custom-variant A (&:a);",
  "@custom-variant a- (&:a);", "@custom-variant a (&:a) { @slot; }", "@custom-variant a (&:a,);", "a { @custom-variant b (&:a); }",
  "@custom-variant a { @variant b { @slot; } } @custom-variant b { @variant a { @slot; } }", "@theme { a: b }", "@theme { a { --b: c } }", "@theme { --color-*: red }",
  "@theme prefix(A) { --a: b }", "@source a;", '@source "a" { a: b }', 'a { @source "a"; }', '@source inline("{a");', '@source inline("{1..2..0}");',
  "a { b: --spacing() }", "a { b: --spacing(1, 2) }", "a { b: --alpha(red) }", "a { b: --theme(a) }", "a { b: --theme(--no) }", "a { b: theme(colors.red) }",
  "@theme { --spacing: initial } a { b: --spacing(1) }", '@import "tailwindcss" theme(reference);', '@import "./no.css";', '@import "tailwindcss" supports(a: b) layer(a);',
  '@plugin "a";', '@config "a.js";', '@source not inline("flex"); a { @apply flex }'].map((text) => `${TW} ${text}`);
