// The prefixed copies that the compiler adds change nothing that Chromium computes.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch } from "./chromium.mjs";
import { compile } from "./compile.mjs";
import { asRule, filterByChromium, random } from "./declarations.mjs";
import { differences } from "./differences.mjs";
import { randomDeclarations } from "./values.mjs";

const browser = await launch();
const page = await browser.newPage();
await page.route("**", (route) => route.abort());
await page.setContent("<!doctype html>");
after(() => browser.close());

const SIZES = ["width", "height", "inline-size", "block-size"].flatMap((name) => [name, `min-${name}`, `max-${name}`]);

test("a prefixed copy changes nothing that Chromium computes", async (t) => {
  const keywords = [...SIZES.map((name) => [name, "stretch"]), ["image-rendering", "crisp-edges"], ["background-clip", "text"]];
  const boxes = ["text", "border", "padding", "content"].flatMap((box) => [["mask-clip", box], ["mask-origin", box], ["mask", `url(a) ${box}`]]);
  const rules = [...keywords, ...boxes, ...randomDeclarations(12, random(5))].map(asRule);
  const pairs = compile(rules.map((css) => ({ css })))
    .map((result, index) => ({ ...result, written: rules[index] }))
    .filter(({ css, errors }) => css.includes(";") && errors.length === 0);
  const properties = new Set(pairs.map(({ written }) => written.split(":")[0]));
  t.diagnostic(`${pairs.length} declarations of ${properties.size} properties`);
  assert.ok(properties.size >= 30);
  const cases = pairs.map(({ written, css }) => ({ html: "<a></a>", sheets: [written, css] }));
  assert.deepEqual(await differences(page, cases), []);
});

test("Chromium reads the prefixed `stretch` for every size, the logical ones too", async () => {
  assert.deepEqual(await filterByChromium(page, SIZES.map((name) => [name, "-webkit-fill-available"]), false), []);
});

test("Chromium drops each declaration that gets a warning, and reads the remedy", async () => {
  const standard = [["line-clamp", "2"], ["mask-border", "url(a) 25"], ["mask-border-slice", "25"], ["text-align", "match-parent"]];
  const remedies = [["-webkit-line-clamp", "2"], ["-webkit-mask-box-image", "url(a) 25"], ["-webkit-mask-box-image-slice", "25"], ["text-align", "-webkit-match-parent"]];
  for (const { warnings } of compile(standard.map((one) => ({ css: asRule(one) })))) assert.match(warnings.join(), /does nothing in Chromium/);
  assert.deepEqual(await filterByChromium(page, standard, true), []);
  assert.deepEqual(await filterByChromium(page, remedies, false), []);
});
