// The app that each library styles: its tokens, mixins and components, as data. A seed makes it the same in each run.

const COMPONENTS = 300;

export const TOKENS = `:root {
  --color-text: #1f2937;
  --color-muted: #6b7280;
  --color-surface: #ffffff;
  --color-sunken: #f3f4f6;
  --color-line: #d1d5db;
  --color-accent: #0f766e;
  --color-warning: #b45309;
  --color-danger: #b91c1c;
${[1, 2, 3, 4, 5, 6].map((step) => `  --space-${step}: ${step * 4}px;`).join("\n")}
${[1, 2, 3].map((step) => `  --radius-${step}: ${step * 3}px;`).join("\n")}
${[1, 2, 3, 4].map((step) => `  --text-${step}: ${0.625 + step / 8}rem;`).join("\n")}
}
`;

// No two things on one element set the same property, so that each library may join them in its own way.
export const MIXINS = {
  surface: ["background-color: var(--color-surface);", "border: 1px solid var(--color-line);", "box-sizing: border-box;"],
  row: ["display: flex;", "align-items: center;", "flex-wrap: wrap;"],
  stack: ["display: flex;", "flex-direction: column;"],
  pressable: ["cursor: pointer;", "&:focus-visible { outline: 2px solid var(--color-accent); outline-offset: 2px; }"],
  truncate: ["overflow: hidden;", "text-overflow: ellipsis;", "white-space: nowrap;"],
};

/** The colour of each variant. */
export const TONES = { Calm: "var(--color-accent)", Wary: "var(--color-warning)", Loud: "var(--color-danger)" };

let state = 1;
const below = (bound) => (state = (state * 48271) % 2147483647) % bound;
const oneOf = (...choices) => choices[below(choices.length)];
const someOf = (...choices) => choices.filter(() => below(2) === 0);
const space = () => `var(--space-${1 + below(6)})`;

function root() {
  return {
    name: "root",
    tag: "section",
    mixins: [oneOf("row", "stack"), ...someOf("surface", "pressable")],
    lines: [
      `padding: ${space()} ${space()};`,
      `gap: ${space()};`,
      ...someOf(
        `max-width: ${240 + 8 * below(60)}px;`,
        `min-height: ${24 + 2 * below(30)}px;`,
        `border-radius: var(--radius-${1 + below(3)});`,
        `margin-bottom: ${space()};`,
        `justify-content: ${oneOf("center", "space-between", "flex-end")};`,
        `transition: box-shadow ${100 + 25 * below(8)}ms ease-out;`,
        `&:hover { box-shadow: 0 ${1 + below(4)}px ${4 + below(12)}px rgba(0, 0, 0, 0.${1 + below(3)}); }`,
        `@media (min-width: ${oneOf(640, 768, 1024)}px) { padding: ${space()} ${space()}; }`,
      ),
    ],
  };
}

function label(index) {
  return {
    name: "label",
    tag: "i",
    mixins: below(4) === 0 ? ["truncate"] : [],
    lines: [
      `color: ${index === 0 ? "rgb(0, 0, 0)" : oneOf("var(--color-text)", "var(--color-muted)")};`,
      `font-size: var(--text-${1 + below(4)});`,
      ...someOf(
        `font-weight: ${oneOf(500, 600, 700)};`,
        `line-height: 1.${1 + below(6)};`,
        `letter-spacing: 0.${1 + below(8)}px;`,
        "font-style: normal;",
        `&:hover { opacity: 0.${6 + below(4)}; }`,
      ),
    ],
  };
}

/** Its background is the colour of the component's tone. */
function badge() {
  const lines = [`padding: ${1 + below(4)}px ${space()};`, `border-radius: var(--radius-${1 + below(3)});`, "color: white;"];
  return { name: "badge", tag: "b", mixins: someOf("pressable"), lines, hasTone: true };
}

/** Its width is the component's percentage. */
function bar() {
  const lines = [`height: ${2 + below(10)}px;`, `background-color: ${oneOf(...Object.values(TONES))};`];
  return { name: "bar", tag: "div", mixins: [], lines, hasPercent: true };
}

/** The parts of each component, of which the first holds the others. */
export const components = Array.from({ length: COMPONENTS }, (_, index) => [
  root(),
  label(index),
  ...(index % 3 === 1 ? [badge()] : []),
  ...(index % 10 === 2 ? [bar()] : []),
]);
