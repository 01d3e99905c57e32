// Makes random blocks out of the declarations that minifiers merge, reorder and respell.

/** Declarations that affect one another. `C` stands for a color. */
const FAMILIES = [
  ["margin: 1px 2px", "margin: 0px", "margin-top: 0.5em", "margin-left: 3px", "margin-inline: 4px 5px", "margin-inline-start: 6px", "margin-block: 7px"],
  ["position: absolute", "position: sticky", "inset: 0px", "inset: 1px 2px 3px", "top: 4px", "left: auto", "inset-inline: 5px", "inset-block-end: 6px"],
  ["border: 1px solid C", "border-top: 2px dotted", "border-color: C C", "border-inline: 3px solid C", "border-width: 0px", "border-image: linear-gradient(C, C) 1 / 0px 5px", "border-radius: 1px / 2px", "border-start-end-radius: 3px"],
  ["background: C", "background: linear-gradient(0.25turn, C 0px 10%, C) no-repeat", "background-color: C", "background-clip: text", "-webkit-background-clip: padding-box", "background-position: 0px 50%", "background-position-x: right 1px", "background-image: image-set(\"a.png\" 1x)"],
  ["transform: rotate(5deg)", "transform: none", "transform: translate(0px, 0px) scale(1.0)", "translate: 40px 0", "translate: none", "rotate: 0.5turn", "rotate: none", "scale: 2 0.5", "scale: none", "-webkit-transform: skewX(3deg)", "transform: translateZ(0)"],
  ["animation: grow linear both", "animation: 1s linear infinite", "animation: 2s -0.5s paused grow", "animation-name: grow", "animation-timeline: scroll()", "animation-range: 10% 50%", "animation-duration: 1500ms", "animation-composition: add", "-webkit-animation: 3s paused grow"],
  ["transition: transform 0.1s", "transition: opacity 100ms, inset-inline 2s", "transition-property: mask, backdrop-filter", "transition-behavior: allow-discrete", "transition-timing-function: cubic-bezier(0.25, 0.1, 0.25, 1)", "-webkit-transition: none"],
  ["backdrop-filter: blur(2px)", "-webkit-backdrop-filter: blur(2px)", "filter: drop-shadow(0px 0px 1px C)", "-webkit-filter: none", "user-select: none", "-webkit-user-select: text", "appearance: none", "-webkit-appearance: button"],
  ["mask: linear-gradient(C, C) exclude", "-webkit-mask: none", "mask-size: 10px", "mask-composite: intersect", "-webkit-mask-composite: xor", "mask-mode: luminance", "mask-border: linear-gradient(red, blue) 1", "clip-path: inset(0px)"],
  ["display: flex", "display: -webkit-box", "flex: 1 0px", "flex: 1 1 0%", "flex-basis: 0px", "flex-flow: column wrap", "justify-content: space-between", "place-items: end center", "align-items: start", "order: 2", "gap: 0px 1px"],
  ["font: italic 700 1.5em / 0px system-ui", "font-weight: bold", "font-family: system-ui, \"Serif\"", "font-variant: small-caps", "font-kerning: none", "line-height: 0px", "tab-size: 0px", "text-align: start"],
  ["text-decoration: underline dotted C", "text-decoration: underline 10%", "text-decoration-color: C", "text-decoration-thickness: 2px", "text-emphasis: dot C", "text-shadow: 0px 0px C"],
  ["color: C", "color: C", "box-shadow: 0px 0px 0.5px C, inset 0 0 var(--w, 1px) C", "outline: 0px solid C", "caret-color: C", "accent-color: C", "fill: C", "color-scheme: light dark", "all: unset"],
  ["--c: C", "--c: C", "--w: 0.50px", "--w: 0px", "--list: a , b", "--empty: ", "color: var(--c, C)", "top: calc(var(--w) + 1px)", "color: rgb(from var(--c) r g b / 0.5)", "order: if(style(--list: a , b): 1; else: 2)", "z-index: var(--empty, ) 3"],
  ["width: stretch", "width: fit-content", "width: calc(100% / 3 - 2 * 0.1px)", "width: 33.3333333%", "inline-size: clamp(1px, 50%, 20em)", "height: 1234567.5px", "z-index: 2147483647", "opacity: 0.123456789", "aspect-ratio: 16 / 9", "overflow: hidden auto", "overflow-x: clip"],
  // Browsers drop these.
  ["width: 10", "inset: 10", "color: oklch(50% 0.1)", "animation-name: #ff0000", "color: light-dark(red)", "perspective: 10", "animation: grow 1s scroll()", "top: calc(1px + 2)", "text-align: match-parent", "place-content: last baseline"],
];

const COLORS = [
  "#ff0000", "#AABBCC", "#11223380", "currentColor", "transparent", "rgb(1 2 3 / 0.333)", "rgb(10.5, 20.5, 30.5)", "hsl(100 33% 33%)",
  "hwb(10 20% 30%)", "lab(50% 40 -20)", "lch(50% 90 10)", "oklab(0.5 0.1 0.1)", "oklch(0.7 0.3 150)", "oklch(0.7 0.1 none / 0.5)",
  "color(display-p3 1 0 0.5)", "color(srgb 0.1 0.2 0.3)", "color-mix(in oklab, #ff0000 30%, blue)", "color-mix(in srgb, currentColor, red)",
  "rgb(from teal r g calc(b / 2))", "light-dark(red, blue)", "light-dark(oklch(0.5 0.1 10), currentColor)", "Canvas",
];

const PRELUDES = [
  "&", "&.on", "& > *", "&::before", "&:not(.a, #b)", "&:is(.on, #b)", ":is(p, #b) &", "&:dir(rtl)", "&:lang(en, ar)", "&:read-only",
  "&:not(:any-link)", "& ::placeholder", "@media (width >= 600px)", "@media (400px < width <= 800px)", "@media (min-resolution: 2dppx)",
  "@supports (backdrop-filter: none)", "@supports not (user-select: none)", "@layer a", "@layer b", "@container (width > 1px)", "@scope (.on)",
];

/** The elements that the blocks style, for the class `name`. They differ in what logical properties and `light-dark()` mean. */
export const html = (/** @type {string} */ name) =>
  `<p style="container-type:inline-size"><b class="${name}"></b></p>` +
  `<div class="${name} on" dir="rtl" style="writing-mode:vertical-lr;color-scheme:dark"><input placeholder="a"></div>`;

/**
 * The text of a block.
 * @param {(bound: number) => number} below
 */
export function randomBlock(below) {
  /** @type {<T>(items: T[]) => T} */
  const pick = (items) => items[below(items.length)];
  const families = [pick(FAMILIES), pick(FAMILIES)];
  const declaration = () => `${pick(pick(families)).replace(/\bC\b/g, () => pick(COLORS))}${below(8) ? "" : " !important"};`;
  const declarations = (/** @type {number} */ most) => Array.from({ length: 1 + below(most) }, declaration).join(" ");
  const nested = () => `${pick(PRELUDES)} { ${declarations(3)} } ${below(2) ? "" : declaration()}`;
  const keyframes = below(4) ? "" : `@keyframes grow { from { ${declarations(2)} } to { ${declarations(2)} } }`;
  return [declarations(6), ...Array.from({ length: below(3) }, nested), keyframes].join(" ");
}
