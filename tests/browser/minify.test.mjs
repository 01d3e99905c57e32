// Chromium computes the same styles from a sheet that is plain, minified, or has fallbacks for older browsers.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import * as csstree from "css-tree";
import { html, randomBlock } from "./blocks.mjs";
import { launch } from "./chromium.mjs";
import { corpus, onCorpus } from "./compile.mjs";
import { contents, random } from "./declarations.mjs";
import { differences } from "./differences.mjs";
import { extract } from "./extract.mjs";
import { randomDeclarations } from "./values.mjs";

const FLAGS = [[], ["--minify"], ["--targets", ">= 0.5%"], ["--targets", "safari 13"], ["--targets", "ie 10, safari 5, chrome 4, firefox 3.6, opera 12"]];
const SEED = Number(process.env.ISTF_SEED ?? 1);

const browser = await launch();
const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
await page.route("**", (route) => route.abort());
await page.setContent("<!doctype html>");
after(() => browser.close());

/**
 * For each block, its class and its CSS under each of the flags.
 * @param {string} name
 * @param {string[]} blocks
 */
async function extractBlocks(name, blocks) {
  const calls = blocks.map((block, index) => `css!(r##"#![name = "n${index}"] ${block}"##);\n`);
  const sheets = await extract(name, { "src/lib.rs": calls.join(""), "istf.toml": 'unknown = "allow"' }, FLAGS);
  // A sheet has a line for each style.
  const byIndex = sheets.map(({ css }) => new Map(css.split("\n").map((line) => [line.match(/\.n(\d+)-/)?.[1], line])));
  return blocks.map((_, index) => {
    const sheets = byIndex.map((lines) => lines.get(String(index)) ?? "");
    return { name: sheets[0].match(/\.(n\d+-\w+)/)[1], sheets };
  });
}

/** @param {import("./differences.mjs").Case[]} cases */
async function assertSame(cases) {
  const found = await differences(page, cases);
  assert.equal(found.length, 0, `${found.length} differences:\n${found.slice(0, 20).join("\n")}`);
}

const EXPECTED = [
  ["a prefixed pair keeps its standard half", "backdrop-filter: blur(2px); -webkit-backdrop-filter: blur(2px);", { "backdrop-filter": "blur(2px)" }],
  ["`translate` ahead of `transform` stays", "translate: 40px 0; transform: rotate(90deg);", { translate: "40px", transform: "matrix(0, 1, -1, 0, 0, 0)" }],
  ["`translate` after `transform` stays", "transform: rotate(90deg); translate: 40px 0;", { translate: "40px", transform: "matrix(0, 1, -1, 0, 0, 0)" }],
  ["`none` stays `none`", "transform: none; translate: none;", { transform: "none", translate: "none" }],
  ["a timeline stays out of the shorthand", "animation: grow linear both; animation-timeline: scroll();", { "animation-name": "grow", "animation-timeline": "scroll()" }],
  ["an animation without a name keeps its timing", "animation: 1s linear infinite; &.on { animation-name: grow; }", { "animation-name": "grow", "animation-duration": "1s", "animation-iteration-count": "infinite" }],
  ["`light-dark()` needs no `color-scheme`", "color: light-dark(red, blue);", { color: "rgb(255, 0, 0)" }],
  ["a prefixed border image doesn't set the border's width", "border: 1px solid; border-image: url(a) 1 / 5px;", { "border-top-width": "1px" }],
  ["a prefix doesn't revive what Chromium drops", "mask-clip: text; animation: 1s grow scroll();", { "mask-clip": "border-box", "animation-name": "none" }],
  ["a family stays doubled, for the size that goes with it", "font-family: monospace, monospace;", { "font-size": "16px" }],
  ["a number keeps its digits", "z-index: 16777217; --n: 0.123456789;", { "z-index": "16777217", "--n": "0.123456789" }],
  ["a layer keeps its rank", "@layer a {} @layer b { order: 1 } @layer a { order: 2 }", { order: "1" }],
  ["a registered property keeps its initial value", '@property --p { syntax: "*"; inherits: false; initial-value: 0.50px } top: 0;', { "--p": "0.50px" }],
];
const extracted = await extractBlocks("expected", EXPECTED.map(([, block]) => block));

for (const [index, [behaviour, , expected]] of EXPECTED.entries()) {
  test(behaviour, async () => {
    const { name, sheets } = extracted[index];
    for (const css of sheets) {
      await page.setContent(`<!doctype html><style>${css}</style><p class="${name} on">`);
      const computed = (/** @type {Element} */ element, /** @type {string[]} */ names) =>
        Object.fromEntries(names.map((name) => [name, getComputedStyle(element).getPropertyValue(name)]));
      assert.deepEqual(await page.$eval("p", computed, Object.keys(expected)), expected, css);
    }
    await page.setContent("<!doctype html>");
  });
}

test("generated blocks compute the same", async () => {
  const below = random(SEED);
  const blocks = await extractBlocks("blocks", Array.from({ length: 250 }, () => randomBlock(below)));
  const pseudos = (/** @type {string} */ css) => ["::before", "::placeholder"].filter((pseudo) => css.includes(pseudo));
  assert.ok(blocks.filter(({ sheets }) => sheets[1] !== sheets[0] && sheets[2] !== sheets[1]).length > 80);
  await assertSame(blocks.map(({ name, sheets }) => ({ html: html(name), sheets, pseudos: pseudos(sheets[0]) })));
});

test("random values of every property compute the same, valid or not", async (t) => {
  const declarations = randomDeclarations(Number(process.env.ISTF_VALUES ?? 4), random(SEED));
  const blocks = await extractBlocks("values", declarations.map(([property, value]) => `${property}: ${value};`));
  t.diagnostic(`${blocks.length} declarations`);
  assert.ok(blocks.length > 1500);
  await assertSame(blocks.map(({ name, sheets }) => ({ html: `<p class="${name}" style="writing-mode:vertical-lr;border-style:solid">`, sheets })));
});

test("a browser without `light-dark()` gets the same colors from its imitation", async () => {
  const uses = "color: light-dark(red, blue); border: 1px solid light-dark(light-dark(tan, pink), teal); border-top-color: gray;" +
    "--tone: light-dark(white, black); & > * { background: var(--tone); color-scheme: inherit }";
  const schemes = ["", "normal", "light", "dark", "only dark", "light dark", "dark !important; color-scheme: light"];
  const blocks = await extractBlocks("light-dark", schemes.map((scheme) => `${scheme && `color-scheme: ${scheme};`} ${uses}`));
  const properties = ["color", "border-left-color", "border-top-color", "background-color"];
  const cases = blocks.map(({ name, sheets }) => {
    const unread = sheets[3].replaceAll("light-dark(", "unknown(");
    return { html: `<p class="${name}"><b></b></p>`, sheets: [sheets[0], unread], properties };
  });
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    await assertSame(cases);
  }
});

test("media queries match the same at their bounds", async () => {
  const signs = ["<", "<=", "=", ">=", ">"];
  const ranges = signs.flatMap((sign) => [`(width ${sign} 640px)`, `(40em ${sign} width)`, `(resolution ${sign} 1x)`, `(aspect-ratio ${sign} 16/15)`]);
  const intervals = ["(639px < width <= 640px)", "(641px >= width >= 640px)", "(640px <= width < 641px)", "(1px <= width <= red)"];
  const forms = (/** @type {string} */ range) => [range, `not ${range}`, `not screen and ${range}`, `print, (color) and ${range}`, `(grid) or ${range}`];
  const blocks = await extractBlocks("media", [...ranges, ...intervals].flatMap(forms).map((query) => `@media ${query} { order: 1 }`));
  for (const width of [639, 640, 641]) {
    await page.setViewportSize({ width, height: 600 });
    await assertSame(blocks.map(({ name, sheets }) => ({ html: `<p class="${name}">`, sheets, properties: ["order"] })));
  }
});

/** Nested elements with the names, classes and attributes that `selector` asks for. */
function elementsFor(/** @type {string} */ selector) {
  const compounds = [{ tag: "div", classes: "", attributes: "" }];
  for (const part of csstree.parse(selector, { context: "selectorList" }).children.first.children) {
    const last = compounds.at(-1);
    if (part.type === "Combinator") compounds.push({ tag: "div", classes: "", attributes: "" });
    if (part.type === "TypeSelector" && !["*", "html", "body", "template", "textarea"].includes(part.name)) last.tag = part.name;
    if (part.type === "ClassSelector") last.classes += ` ${part.name}`;
    if (part.type === "AttributeSelector") last.attributes += ` ${part.name.name}="${part.value?.value ?? part.value?.name ?? ""}"`;
  }
  return compounds.reduceRight((inner, { tag, classes, attributes }) => `<${tag} class="${classes}"${attributes}>${inner}</${tag}>`, "");
}

test("there are published sheets to compare", onCorpus, () => assert.ok(corpus("stylesheets").length > 0));

for (const { name, css } of corpus("stylesheets")) {
  test(`${name} computes the same`, async (t) => {
    const files = { "src/lib.rs": 'include_css!("sheet.css", extract);', "sheet.css": css };
    const sheets = (await extract(name, files, [FLAGS[0], FLAGS[1], FLAGS[2], FLAGS[4]])).map(({ css }) => css);
    assert.ok(sheets[1].length < sheets[0].length);
    for (const sheet of sheets) assert.match(sheet, /\n\.istf-extracted\{[^\n]*\}\n\/\*# sourceMappingURL/);
    const { selectors } = contents(css);
    const below = random(SEED);
    const chosen = selectors.filter(() => below(selectors.length) < 300);
    const properties = await page.evaluate((sheets) => {
      const longhands = (/** @type {any} */ rule) => [...(rule.style ?? []), ...[...(rule.cssRules ?? [])].flatMap(longhands)];
      const all = sheets.flatMap((css) => {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(css);
        return longhands(sheet);
      });
      return [...new Set(all)].filter((name) => !name.startsWith("--"));
    }, sheets);
    t.diagnostic(`${chosen.length} of ${selectors.length} selectors, ${properties.length} properties`);
    await page.setViewportSize({ width: 1024, height: 600 });
    await assertSame([{ html: chosen.map(elementsFor).join(""), sheets, properties, pseudos: ["::before", "::after"] }]);
  });
}
