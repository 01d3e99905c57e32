// Compares utilities with twind: the classes, the rules, and their order.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { launch } from "./chromium.mjs";
import { corpus, onCorpus } from "./compile.mjs";
import { ours, theme, twind } from "./twind.mjs";

// The deliberate differences. docs/utilities.md has them for users.
//
// 1. Rules of equal precedence have one fixed order, since the order of use differs between a server
//    and a browser. `agree` allows any order among them.
// 2. A name for which twind writes CSS that Chromium drops is an error, or gets CSS that works.
// 3. The others are the names below, for which twind writes valid CSS and we give an error.
const REFUSED = [
  ["twind ignores the parameters, so a slip would pass", (name, theirs, run) => {
    const body = (outcome) => outcome?.rules.join().replace(/\.[^{]*\{/g, "{");
    const parts = name.split("-");
    return parts.some((_, at) => body(run(parts.toSpliced(at, 1).join("-"))) === body(theirs)
      || at > 0 && body(run(parts.slice(0, at).join("-"))) === body(theirs));
  }],
  ["any word is a valid counter style or line to span, so a slip would pass", (name) => /^(list|col-span|row-span)-/.test(name)],
  ["Tailwind has no such utility: twind copies the word", (name) => /^(flow|resize-auto|.*-initial)$/.test(name)],
  ["a `-` before what is no number: twind writes such as calc(red * -1)", (name) => name[0] === "-"
    && !/^-(m|inset|top|right|bottom|left|z|order|space|translate|rotate|skew|scale|.*hue)\D*-[\dp]/.test(name)],
  ["a colour has shades and no default: twind writes [object Object]", (_, { rules }) => rules.join().includes("[object")],
];
// 4. `!` doesn't reach keyframes, which would ignore the declaration, nor the defaults for `*`, which
//    would override every other shadow and ring.
// 5. Where twind writes no valid selector or query, we do: for `first`, `last`, `even` and `odd` after
//    `group-` or `not-`, for a pseudo-class with a dash after `group-`, and for a screen that is an array.
const twindReads = (variant) => !/^group-(?!focus).*-/.test(variant);
// 6. Hashes are our own, and follow the CSS, so that two themes can share a page.
// 7. Vendor prefixes are those that current browsers need, as for `css!`.
// 8. With `darkMode: "class"`, `.dark` stands outside a group, where twind may put it inside.
const withDarkFirst = (rule) => rule.replace(/((?:\.group\S* )+)\.dark ([^{,]*)/g, (_, groups, rest) => `.dark ${groups}${rest.replaceAll(".dark ", "")}`);
const isShared = (rule) => /^(\*|@keyframes)/.test(rule);

function agree(text, mine, theirs) {
  assert.ok(mine && theirs, `${text}: ${mine ? "twind" : "istf"} refuses it`);
  assert.equal(mine.class, theirs.class);
  const rules = theirs.rules.map((rule) => (isShared(rule) ? rule.replaceAll(" !important", "") : withDarkFirst(rule)));
  assert.deepEqual(mine.rules.toSorted(), [...new Set(rules)].sort(), text);
  const precedences = mine.rules.map((rule) => theirs.precedences[rules.indexOf(rule)]);
  assert.deepEqual(precedences, precedences.toSorted((left, right) => left - right), text);
}

function compare(texts, settings) {
  const run = twind(settings);
  ours(texts, settings).results.forEach((mine, at) => agree(texts[at], mine, run(texts[at])));
}

function seeded(seed) {
  const below = (limit) => ((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) >>> 8) % limit;
  return { below, pick: (list) => list[below(list.length)] };
}

function mixes(count, { utilities, variants }, seed) {
  const { below, pick } = seeded(seed);
  variants = variants.filter(twindReads);
  const common = variants.filter((name) => !/^(group|not)-/.test(name)).slice(0, 20)
    .concat("hover: focus: active: disabled: group-hover: group-card-focus-within: not-checked: [lang]: [disabled]:".split(" "));
  // Each plugin is as likely as any other, however many colours it takes.
  const families = [...utilities.reduce((all, name) => {
    const family = name.split("-")[0];
    return all.set(family, [...(all.get(family) ?? []), name]);
  }, new Map()).values()];
  const prefix = () => Array.from({ length: below(3) }, () => pick(below(4) ? common : variants)).join("") + (below(9) ? "" : "!");
  const list = (depth) => Array.from({ length: 1 + below(5) }, () => {
    const name = pick(pick(families));
    const [plugin, parameters] = name.split(/-(.*)/);
    if (depth < 2 && !below(5)) return `${prefix()}(${list(depth + 1)})`;
    return prefix() + (parameters && !below(5) ? `${plugin}(${prefix()}${parameters})` : name);
  }).join(" ");
  return Array.from({ length: count }, () => list(0));
}

const known = ours([]);

test("every utility and every variant that we list", () => {
  assert.ok(known.utilities.length > 3000);
  compare([...known.utilities, ...known.variants.filter(twindReads).map((variant) => `${variant}p-1`)]);
});

test("every plugin of twind with every key of its theme", async (context) => {
  const source = readFileSync(new URL("node_modules/twind/twind.esnext.js", import.meta.url), "utf8");
  const keysOf = (name) => [...source.split(`var ${name} = {`)[1].split("\n};")[0].matchAll(/^ {2}"?([\w-]+)/gm)].map((found) => found[1]);
  const keys = new Set(Object.values(theme(keysOf("defaultTheme"))).flatMap(Object.keys).filter((key) => !/^\D.*\.|^DEFAULT/.test(key)));
  const prefixes = new Set([...keysOf("corePlugins"), ...known.utilities.flatMap((name) => name.match(/^[a-z]+-[a-z]+(?=-)/) ?? [])]);
  const names = [...prefixes].flatMap((prefix) => [prefix, ...[...keys].map((key) => `${prefix}-${key}`)]);
  const signed = [...new Set([...names, ...known.utilities.map((name) => `-${name}`)])];
  const [run, { results }] = [twind(), ours(signed)];
  const unmatched = [];
  signed.forEach((name, at) => {
    const theirs = run(name);
    if (results[at]) agree(name, results[at], theirs);
    else if (theirs) unmatched.push([name, theirs]);
  });

  const declarations = ([, { rules }]) => rules.filter((rule) => !isShared(rule)).flatMap((rule) => rule.match(/\{([^{}]*)\}/)[1].split(";"));
  const distinct = [...new Set(unmatched.flatMap(declarations))];
  const browser = await launch();
  const page = await browser.newPage();
  const verdicts = await page.evaluate((all) => all.split("\n").map((one) => +CSS.supports(`(${one})`)).join(""), distinct.join("\n"));
  await browser.close();
  const isValid = new Map(distinct.map((one, at) => [one, verdicts[at] === "1"]));
  const working = unmatched.filter((one) => declarations(one).length && declarations(one).every((text) => isValid.get(text)));
  const unexplained = working.filter(([name, theirs]) => !REFUSED.some(([, holds]) => holds(name, theirs, run)));
  assert.equal(unexplained.map(([name]) => name).join(" "), "");
  context.diagnostic(`${signed.length} names, of which ${results.filter(Boolean).length} are utilities`);
});

test("every plugin with values in brackets", (context) => {
  const plugins = new Set(known.utilities.map((name) => name.replace(/-[^-]+$/, "")));
  const values = ["3px", "2", "-1.5rem", "#abc", "#aabbccdd", "red", "rgb(1,2,3)", "var(--x)", "calc(1px+2%*3)"];
  const names = [...plugins].flatMap((plugin) => values.map((value) => `${plugin}-[${value}]`));
  // twind takes these for a family, a paint and a pair, or leaves the brackets in.
  const isGarbled = (name, { rules }) => /^(font-\[2|stroke-\[[-\d]|outline-)/.test(name) || /\{.*\[/.test(rules.join());
  const [run, { results }] = [twind(), ours(names)];
  const both = names.map((name, at) => [name, results[at], run(name)])
    .filter(([name, mine, theirs]) => mine && theirs && !isGarbled(name, theirs));
  context.diagnostic(`${both.length} names`);
  assert.ok(both.length > 500);
  both.forEach((one) => agree(...one));
});

test("seeded mixes of variants, groups and importance", () => compare(mixes(3000, known, 1)));

test("the order of the corpus", onCorpus, () => {
  const cases = JSON.parse(corpus("twind").find(({ name }) => name === "cases.json").css);
  const texts = cases.filter(({ rules }) => rules.length > 1).map(({ input }) => input);
  compare(texts, { theme: { extend: { colors: { fuchsia: "fuchsia" } } } });
});

const SETTINGS = {
  darkMode: "class",
  variants: { hocus: "&:hover,&:focus", rtl: "[dir=rtl] &", print: "@media print", wide: "@media (min-width: 90rem)" },
  theme: {
    screens: { tablet: "40rem", laptop: "1000px", small: { max: "30rem" }, between: { min: "668px", max: "767px" } },
    spacing: { 1: "3px", gutter: "2vw" },
    container: { center: true, padding: { DEFAULT: "1rem", laptop: "3rem" } },
    extend: {
      colors: { brand: { DEFAULT: "#123", light: "#abcdef", deep: { red: "rgb(9,0,0)" } }, blue: { 500: "#00f" } },
      fontFamily: { display: ["Oswald", '"Noto Sans"'] },
      fontSize: { tiny: "0.5rem", big: ["3rem", "1.1"], huge: ["5rem", { letterSpacing: "-1px", lineHeight: "1" }] },
      dropShadow: { two: ["0 1px red", "0 2px blue"] },
      outline: { blue: ["1px solid blue", "3px"] },
      animation: { wiggle: "wiggle 1s infinite", other: "other 2s" },
      keyframes: { wiggle: { "0%,100%": { marginLeft: "0", opacity: "1" }, "50%": { marginLeft: "1px" } } },
      ringColor: { DEFAULT: "#f00" },
      cursor: { own: "url(a.png),auto" },
      zIndex: { 60: 60 },
    },
  },
  plugins: {
    card: "mx-auto hover:(italic p-1)",
    "scroll-snap": { scrollSnapType: ["x", "x mandatory"], "& > *, b": { scrollSnapAlign: "start" }, "@screen laptop": { top: "0" } },
    prose: { "@apply": "font-bold focus:italic", color: "red", ":global": { mark: { color: "blue" } } },
  },
};

test("a theme, variants and plugins of the user's", () => {
  const own = ours([], SETTINGS);
  // twind drops the `!` of a plugin that stands for other utilities.
  const texts = mixes(1500, own, 2).filter((text) => !(text.includes("!") && /card|prose/.test(text)));
  compare([...own.utilities, ...texts], SETTINGS);
});

test("hashes stand where twind's do", () => {
  const texts = ["group group-hover:ring sm:rotate-3 animate-spin text-black", "group-a group-a-focus:blur filter"];
  const run = twind({ hash: true });
  const numbered = ({ class: list, rules }) => {
    const names = list.split(" ");
    const number = (name) => (names.includes(name) ? names.indexOf(name) : names.push(name) - 1);
    const shape = (rule) => rule.replace(/tw-\w+/g, (name) => (list.includes(name) ? number(name) : "?"));
    return rules.toSorted((left, right) => shape(left).localeCompare(shape(right))).join("").replace(/tw-\w+/g, number);
  };
  ours(texts, { hash: true }).results.forEach((mine, at) => assert.equal(numbered(mine), numbered(run(texts[at]))));
});

test("the preflight", () => {
  const changed = { preflight: { a: { color: "red" }, "@font-face": [{ fontFamily: "A" }, { fontFamily: "B" }], main: { "& > p": { marginTop: "1px" } } } };
  for (const settings of [{ preflight: true }, { ...SETTINGS, ...changed }]) {
    assert.equal(ours([], settings).preflight, twind(settings)("").rules.join(""));
  }
});
