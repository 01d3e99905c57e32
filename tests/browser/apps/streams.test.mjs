// A streamed page must end up as the whole one does, wherever it was cut.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch } from "./browser.mjs";
import { computed, output, rules, serveFiles, watchedPage } from "./site.mjs";

const browser = await launch();
const scriptless = await launch({ runsScripts: false });
after(() => Promise.all([browser.close(), scriptless.close()]));

const { nonce, whole, streams } = output("streams");
const POLICY = `style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'`;
const documentAt = (path) => streams[path.slice(1)] ?? whole;

async function snapshot(page) {
  const dom = await page.evaluate(() => ({
    body: document.body.outerHTML,
    head: [...document.head.children].map((child) => child.localName),
    styles: [...document.querySelectorAll("html, body, body *")].map((element) => {
      const { color, top, left, textIndent, opacity } = getComputedStyle(element);
      return [color, top, left, textIndent, opacity].join();
    }),
  }));
  return { ...dom, rules: await rules(page) };
}

test("every cut gives the DOM, the rules and the computed styles of the whole page", async (t) => {
  const url = await serveFiles(t, "", documentAt, POLICY);
  const { page, problems } = await watchedPage(t, browser);
  await page.goto(url);
  assert.equal(await computed(page, "#both", "color"), "rgb(2, 2, 2)");
  assert.equal(await computed(page, "#first", "top"), "3px");
  assert.equal(await computed(page, "text", "opacity"), "0.5");
  assert.equal(await computed(page, "#closer", "content", "::before"), '"</style><b>"');
  const expected = await snapshot(page);
  assert.ok(streams.length > 10);
  for (const number of streams.keys()) {
    await page.goto(`${url}/${number}`);
    assert.deepEqual(await snapshot(page), expected, streams[number]);
  }
  assert.deepEqual(problems, []);
  t.diagnostic(`${streams.length} distinct streams`);
});

test("with scripts off, every cut has all the rules of the whole page", async (t) => {
  const url = await serveFiles(t, "", documentAt, POLICY);
  const { page, problems } = await watchedPage(t, scriptless, { javaScriptEnabled: false });
  await page.goto(url);
  const expected = (await rules(page)).sort();
  for (const number of streams.keys()) {
    await page.goto(`${url}/${number}`);
    assert.deepEqual((await rules(page)).sort(), expected, streams[number]);
  }
  assert.deepEqual(problems, []);
});
