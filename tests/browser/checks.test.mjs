// The checks against Chromium: they pass what it takes, and catch what it drops.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";
import * as csstree from "css-tree";
import { launch } from "./chromium.mjs";
import { corpus, onCorpus, root } from "./compile.mjs";
import { asRule, contents, filterByChromium, messages, mutants, random } from "./declarations.mjs";
import { randomDeclarations } from "./values.mjs";

/** @type {import("playwright-core").Browser} */
let browser;
/** @type {import("playwright-core").Page} */
let page;
before(async () => {
  browser = await launch();
  page = await browser.newPage();
  await page.setContent("<!doctype html>");
});
after(() => browser.close());

const sheets = contents(corpus("stylesheets").filter(({ name }) => name.endsWith(".css")).map(({ css }) => css).join("\n"));
const current = contents(readFileSync(join(root, "tests/checks/current.css"), "utf8"));

/** @param {string[]} rules */
const reported = (rules) => {
  const all = messages(rules);
  return rules.filter((_, index) => all[index].length > 0);
};

test("every declaration and selector of the style sheets that Chromium takes passes", onCorpus, async (t) => {
  const declarations = await filterByChromium(page, sheets.declarations, true);
  const selectors = await page.evaluate((all) => all.filter((selector) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`${selector}{}`);
    return sheet.cssRules.length === 1;
  }), sheets.selectors);
  t.diagnostic(`${declarations.length} declarations, ${selectors.length} selectors`);
  assert.ok(declarations.length > 1000 && selectors.length > 1000);
  assert.deepEqual(reported([...declarations.map(asRule), ...selectors.map((selector) => `${selector}{}`)]), []);
});

test("Chromium takes each declaration of current.css", async () => {
  assert.deepEqual(await filterByChromium(page, current.declarations, false), []);
});

test("every property of Chromium passes with each keyword and kind of token that it takes", async (t) => {
  const keywords = JSON.stringify(csstree.lexer.dump()).match(/[a-z][a-z\d-]*/gi) ?? [];
  const tokens = `0 1 -1 1.5 1001 1px -1px 1% -1% 150% 1s -1s 1deg 1fr 2x "abcd" url(a) #fff --a [a]
    calc(1px) calc(1%) calc(1) anchor(top) anchor-size(width) fit-content(1px) linear-gradient(red,red)`.split(/\s+/);
  const json = await page.evaluate(([keywords, tokens]) => {
    const properties = [];
    for (const name in document.body.style) properties.push(name.replace(/^webkit|[A-Z]/g, "-$&").toLowerCase());
    const values = [...new Set(keywords)].filter((word) => word === "red" || !CSS.supports("color", word));
    return JSON.stringify(properties.filter((name) => CSS.supports(name, "inherit")).flatMap((name) => {
      const takesAnyName = CSS.supports(name, "made-up");
      const tried = ["inherit", ...tokens, ...(takesAnyName ? ["none", "auto", "made-up"] : values)];
      return tried.filter((value) => CSS.supports(name, value)).map((value) => [name, value]);
    }));
  }, [keywords, tokens]);
  const declarations = JSON.parse(json);
  t.diagnostic(`${new Set(declarations.map(([name]) => name)).size} properties, ${declarations.length} declarations`);
  assert.ok(declarations.length > 3000);
  assert.deepEqual(reported(declarations.map(asRule)), []);
});

test("no keyword that a browser has had for a vendor's property gets a message", () => {
  const declarations = randomDeclarations(300, random(3), (name) => name.startsWith("-webkit-"));
  assert.ok(declarations.length > 1000);
  assert.deepEqual(reported(declarations.map(asRule)), []);
});

test("random values from another source's grammars pass wherever Chromium takes them", async (t) => {
  const declarations = await filterByChromium(page, randomDeclarations(40, random(1)), true);
  t.diagnostic(`${declarations.length} declarations`);
  assert.ok(declarations.length > 5000);
  assert.deepEqual(reported(declarations.map(asRule)), []);
});

test("the checks catch 98% of the slips that Chromium drops, and more than css-tree", onCorpus, async (t) => {
  const originals = await filterByChromium(page, sheets.declarations, true);
  const total = { dropped: 0, istf: 0, "css-tree": 0 };
  for (const [kind, all] of Object.entries(mutants(originals, random(1)))) {
    const dropped = await filterByChromium(page, all, false);
    const counts = {
      dropped: dropped.length,
      istf: reported(dropped.map(asRule)).length,
      "css-tree": dropped.filter(([property, value]) => csstree.lexer.matchProperty(property, value).error).length,
    };
    t.diagnostic(`${kind}: ${JSON.stringify(counts)}`);
    for (const key in total) total[key] += counts[key];
  }
  const share = (/** @type {number} */ count) => `${((100 * count) / total.dropped).toFixed(2)}%`;
  t.diagnostic(`of ${total.dropped}: istf ${share(total.istf)}, css-tree ${share(total["css-tree"])}`);
  assert.ok(total.istf >= 0.98 * total.dropped && total.istf > total["css-tree"]);
});
