// Flat output styles a page exactly as Chromium's native nesting does.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch } from "./chromium.mjs";
import { compile, corpus, onCorpus } from "./compile.mjs";
import { computedUnder } from "./cssom.mjs";

const browser = await launch();
const page = await browser.newPage();
after(() => browser.close());

let state = 1;
const below = (count) => ((state = (state * 48271) % 2147483647), state % count);
const pick = (list) => list[below(list.length)];
const several = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make);

/** Fills the page with a random tree. Built by script, so that any element can hold any other. */
async function fillPage({ tags, classes, ids, size, chance }) {
  const nodes = Array.from({ length: size }, (_, index) => ({
    parent: index - 1 - below(Math.min(index + 1, 4)) - (below(12) ? 0 : index),
    tag: pick(tags),
    className: classes.filter(() => below(100) < chance).join(" "),
    id: below(4) ? "" : pick(ids),
  }));
  await page.evaluate((nodes) => {
    document.body.replaceChildren();
    const made = [];
    for (const { parent, tag, ...attributes } of nodes) {
      made.push((made[parent] ?? document.body).appendChild(Object.assign(document.createElement(tag), attributes)));
    }
  }, nodes);
}

/** Returns whether the sheet styled anything. */
async function assertSameStyles(native, flat, properties) {
  const [bare, expected, actual] = await page.evaluate(computedUnder, { sheets: ["", native, flat], properties });
  assert.ok(actual.join() === expected.join(), `native:\n${native}\nflat:\n${flat}`);
  return bare.join() !== expected.join();
}

function topLevelRules(css) {
  let depth = 0;
  return css.replace(/\/\*.*?\*\//gs, "").replace(/[{}]/g, (brace) => ((depth += brace === "{" ? 1 : -1) !== 0 ? brace : "}\0")).split("\0").slice(0, -1);
}

// Chromium drops the rules that these stand in, and nothing else in the corpus.
const DROPPED = /&html|&h1|&__bar|:before ?&|#404/;

test("the corpus, rule by rule and file by file", onCorpus, async () => {
  const properties = ["order", "color", "background-color", "padding-top", "text-align", "display", "min-block-size", "font-size", "grid-auto-flow"];
  let styled = 0;
  for (const { name, css } of corpus("nesting")) {
    // A fraction is no `order`, and `:hover` can't hold on a page at rest.
    const testable = css.replace(/(order: \d+)\.1/g, "$100").replace(/:hover|:focus/g, ":nth-child(odd)");
    const sheets = [...topLevelRules(testable), testable];
    const names = (pattern) => [...new Set([...sheets.slice(0, -1).join().matchAll(pattern)].map((match) => match[1]))];
    const classes = names(/\.([a-z][\w-]*)/g);
    const tags = ["div", ...names(/(?<![\w.#:-])([a-g]|p|ul|li|h[12]|td|th|table|figure|figcaption|article)(?![\w-])/g)];
    await fillPage({ tags, classes, ids: ["alpha"], size: 150, chance: 35 });
    for (const [index, result] of compile(sheets.map((css) => ({ css }))).entries()) {
      assert.equal(result.errors.length > 0, DROPPED.test(sheets[index]), `${name}: ${sheets[index]}\n${result.errors}`);
      styled += await assertSameStyles(sheets[index], result.css, properties);
    }
  }
  assert.ok(styled > 90, `only ${styled} sheets styled anything`);
});

const PROPERTIES = ["order", "z-index", "flex-grow"];
let counter = 0;

function compound(depth) {
  const simple = () =>
    below(5) || depth > 1
      ? pick([".a", ".b", ".k", "#x", "&", "&", "[id]", ":first-child", ":nth-child(odd)"])
      : `:${pick(["is(", "not(", "where(", "nth-child(1 of ", ...(depth ? [] : ["has(", "has(> "])])}${list(depth + 1, 1)})`;
  const type = pick(["", "", "", "p", "i", "*"]);
  return type + several(type ? 0 : 1, 1 + +!below(4), simple).join("");
}

function list(depth, most) {
  const complex = () => several(1, 2, () => compound(depth)).reduce((left, right) => left + pick([" ", " ", " > ", " + ", " ~ "]) + right);
  return several(1, most, complex).join(", ");
}

// Under nested scoping roots, Chromium's own answers for `:nth-child(1 of &)` and for its definition,
// `:nth-child(1 of :where(:scope))`, can differ.
const withoutNthOf = (selectors) => selectors.replaceAll("nth-child(1 of ", "is(");

// A `@scope` in a rule in a `@scope` is left out. Chromium resolves its prelude against the outer
// root, where the specification says the rule: `@scope (.a) { .b { @scope (&) {} } }`.
function contents(depth, inScope = false) {
  const item = () => {
    const choice = depth > 2 ? 0 : below(inScope ? 11 : 12);
    if (choice < 5) return `${pick(PROPERTIES)}: ${++counter};`;
    if (choice < 10) {
      const selectors = pick(["", "", "", "", "> ", "+ "]) + list(0, 2) + pick(["", "", "", "", "", "", "", "::before", ":after", ", a:-moz-any-link"]);
      return `${inScope ? withoutNthOf(selectors) : selectors} { ${contents(depth + 1, inScope)} }`;
    }
    if (choice < 11) return `${pick(["@media all", "@media print", "@supports (top: 0)", "@layer a", "@layer b"])} { ${contents(depth + 1, inScope)} }`;
    const limit = pick(["", "", ` to (${list(1, 1)})`]);
    return `@scope (${list(1, 2)})${limit} { order: ${++counter}; ${pick(["", "> ", ":scope "])}${withoutNthOf(list(1, 1))} { ${contents(depth + 1, true)} } }`;
  };
  return several(1, 3, item).join(" ");
}

test("generated styles", async () => {
  const count = Number(process.env.ISTF_NESTING_CASES ?? 400);
  const bodies = Array.from({ length: count }, () => contents(0));
  const parents = bodies.map(() => list(0, 2));
  const scoped = compile(bodies.map((css) => ({ css, as: "css" })));
  const global = compile(bodies.map((body, index) => ({ css: `${parents[index]} { ${body} }` })));
  let styled = 0;
  for (const [index, body] of bodies.entries()) {
    if (index % 50 === 0) await fillPage({ tags: ["p", "i"], classes: ["a", "b", "k", "c"], ids: ["x"], size: 40, chance: 50 });
    assert.deepEqual([...scoped[index].errors, ...global[index].errors], [], body);
    styled += await assertSameStyles(`.c { ${body} }`, scoped[index].css.replaceAll(scoped[index].class, "c"), PROPERTIES);
    styled += await assertSameStyles(`${parents[index]} { ${body} }`, global[index].css, PROPERTIES);
  }
  assert.ok(styled > count, `only ${styled} sheets styled anything`);
});
