// A page keeps its styles, in order and without growing, while htmx and Turbo swap parts of it.
import assert from "node:assert/strict";
import { cp, readFile } from "node:fs/promises";
import { join } from "node:path";
import { after, test } from "node:test";
import { launch } from "./browser.mjs";
import { EXAMPLES, computed, eventually, folderWith, look, startChecks, watchedPage, weight } from "./site.mjs";

const browser = await launch();
after(() => browser.close());

const TURBO = ["@hotwired/turbo/dist/turbo.es2017-umd.js"];
const LIBRARIES = {
  "htmx 2": ["htmx2/dist/htmx.js"],
  "htmx 2 with head support": ["htmx2/dist/htmx.js", "htmx-ext-head-support/head-support.js"],
  "htmx 4": ["htmx4/dist/htmx.js"],
  "htmx 4 with head support": ["htmx4/dist/htmx.js", "htmx4/dist/ext/hx-head.js"],
  Turbo: TURBO,
};
const POLICY = "default-src 'self' data:; script-src 'self' 'nonce-NONCE' 'unsafe-eval'; style-src 'self' 'nonce-NONCE'";
const SHEET = 'p{top:2px}.ranked{right:2px}.istf-extracted{--istf:""}';
// The layer sends its script ahead to a page that names the library, and with each response to one that doesn't.
const SET_UPS = {
  "by name": { isNamed: true },
  "in a bundle": { isNamed: false },
  "with an extracted sheet": { isNamed: false, settings: { SHEET } },
  "under a new nonce for each response": { isNamed: true, settings: { POLICY } },
};

const PAGES = ["both", "themed", "importing", "none", "late"];

/** Opens the page `late`, after a direct load of each of the `compared` ones. */
async function open(t, library, { isNamed, settings }, compared = []) {
  const read = (file) => readFile(new URL(`../node_modules/${file}`, import.meta.url), "utf8");
  const sources = await Promise.all(LIBRARIES[library].map(read));
  const start = library === "htmx 2 with head support" ? 'document.documentElement.setAttribute("hx-ext", "head-support")' : "";
  const name = isNamed ? `${library.split(" ")[0].toLowerCase()}.js` : "bundle.js";
  const ROOT = await folderWith(t, { [name]: [...sources, start].join(";\n"), "imported.css": "h1 { right: 8px }" });
  await cp(join(EXAMPLES, "target/site/checks"), ROOT, { recursive: true });
  const { url } = await startChecks(t, "servers", "swaps", { ROOT, HEAD: `<script src=/${name}></script>`, ...settings });
  const { page, problems } = await watchedPage(t, browser);
  const direct = {};
  for (const name of compared) {
    await page.goto(`${url}/page/${name}`);
    direct[name] = await look(page);
  }
  await page.goto(`${url}/page/late`);
  await page.evaluate(() => (window.isFirstLoad = true));
  // The libraries' own styles have no nonce, and the page refuses what bears that of another response.
  const unexpected = () => problems.filter((problem) => !(settings?.POLICY && /(script|style)-src/.test(problem)));
  return { page, direct, unexpected };
}

async function visit(page, name, direct) {
  await page.getByRole("link", { name }).click();
  await arrive(page, name, direct);
}

async function arrive(page, name, direct) {
  await page.getByRole("heading", { name }).waitFor();
  await page.locator("html:not([aria-busy]) body:not(.htmx-settling)").waitFor();
  await eventually(() => look(page), direct[name], name);
}

const swap = (page, path, options) => page.evaluate(([path, options]) => htmx.ajax("GET", path, options), [path, options]);
const offsets = async (page, selector) => [await computed(page, selector, "top"), await computed(page, selector, "left")];
const assertBoth = (page, selector) => eventually(() => offsets(page, selector), ["3px", "1px"], selector);

for (const library of Object.keys(LIBRARIES)) {
  for (const [how, setUp] of Object.entries(SET_UPS)) {
    test(`${library}, ${how}: each page looks as on a direct load`, async (t) => {
      const { page, direct, unexpected } = await open(t, library, setUp, PAGES);
      assert.equal(new Set(Object.values(direct).map(String)).size, PAGES.length);
      const weights = [];
      for (const _ of [1, 2]) {
        for (const name of PAGES) await visit(page, name, direct);
        weights.push(await weight(page));
      }
      assert.deepEqual(weights[1], weights[0]);
      for (const name of ["none", "importing"]) {
        await page.evaluate(() => history.back());
        await arrive(page, name, direct);
      }
      assert.ok(await page.evaluate(() => window.isFirstLoad));
      assert.deepEqual(unexpected(), []);
    });

    if (library.includes("head")) continue;
    test(`${library}, ${how}: parts of a page are styled, and ten swaps add nothing`, async (t) => {
      const { page, unexpected } = await open(t, library, setUp);
      const weights = new Set();
      for (let count = 0; count < 10; count++) {
        await page.evaluate(() => document.querySelector("#slot p, #frame p")?.remove());
        if (library === "Turbo") await page.evaluate((count) => (document.querySelector("#frame").src = `/fragment/framed?${count}`), count);
        else await swap(page, "/fragment/both", "#slot");
        await assertBoth(page, "#slot p, #frame p");
        await eventually(() => page.locator("body style, body script, [hx-swap-oob]").count(), 0);
        weights.add(String(await weight(page)));
      }
      assert.equal(weights.size, 1);
      assert.deepEqual(unexpected(), []);
    });
  }

  test(`${library}: a running program keeps its styles from page to page`, async (t) => {
    const { page, direct, unexpected } = await open(t, library, SET_UPS["in a bundle"], PAGES);
    const style = (number) =>
      page.evaluate(async (number) => {
        const wasm = await import("/checks.js");
        await wasm.default();
        wasm.inject();
        document.head.classList.add("global", wasm.ranked(number));
      }, number);
    await style(2);
    for (const [name, number] of [["both", 1], ["themed", 5], ["none", 3]]) {
      await visit(page, name, direct);
      await style(number);
      assert.deepEqual(await offsets(page, "head"), [name === "both" ? "2px" : "5px", "99px"]);
    }
    assert.deepEqual(unexpected(), []);
  });
}

for (const library of ["htmx 2", "htmx 4"]) {
  for (const [what, path, options, selector] of [
    ["a row", "/fragment/row", "tbody", "td"],
    ["a selected part of a page", "/page/both", { target: "#slot", select: "#main p" }, "#slot p"],
    ["what is out of band", "/fragment/apart", { target: "h1", swap: "none" }, "#slot p"],
  ]) {
    test(`${library} styles ${what}`, async (t) => {
      const { page, unexpected } = await open(t, library, SET_UPS["in a bundle"]);
      await swap(page, path, options);
      await assertBoth(page, selector);
      assert.deepEqual(unexpected(), []);
    });
  }

  test(`${library} leaves no style behind where no script may run`, async (t) => {
    const settings = { POLICY: "script-src 'self' 'unsafe-eval'" };
    const { page, unexpected } = await open(t, library, { isNamed: true, settings });
    for (const _ of [1, 2, 3]) await swap(page, "/fragment/both", "#slot");
    await assertBoth(page, "#slot p");
    assert.equal(await page.locator("style[data-istf-late]").count(), 1);
    assert.deepEqual(unexpected(), []);
  });
}

test("text in a style stays text on its way into the head", async (t) => {
  for (const setUp of [SET_UPS["by name"], SET_UPS["under a new nonce for each response"]]) {
    const { page } = await open(t, "htmx 2", setUp);
    await swap(page, "/fragment/text", "#slot");
    await swap(page, "/fragment/row", "tbody");
    await assertBoth(page, "td");
    const text = "</style></script>/*istf 1 000000000000*/p{left:7px}é\"&amp;";
    assert.equal(await computed(page, "#slot p", "content", "::after"), JSON.stringify(text));
    assert.equal(await computed(page, "#slot p", "left"), "auto");
  }
});

test("htmx 2 restores a styled page from its cache after a reload", async (t) => {
  const { page, direct } = await open(t, "htmx 2", SET_UPS["by name"], ["none", "late"]);
  await visit(page, "none", direct);
  await page.reload();
  await page.evaluate(() => history.back());
  await arrive(page, "late", direct);
});

test("a Turbo Stream is styled", async (t) => {
  const { page, unexpected } = await open(t, "Turbo", SET_UPS["in a bundle"]);
  await page.evaluate(() => document.querySelector("form").requestSubmit());
  await assertBoth(page, "#slot p");
  assert.deepEqual(unexpected(), []);
});

test("a declarative shadow root is styled", async (t) => {
  const { url } = await startChecks(t, "servers", "swaps", { ROOT: await folderWith(t), POLICY });
  const { page, problems } = await watchedPage(t, browser);
  await page.goto(`${url}/page/shadow`);
  await assertBoth(page, "main p");
  assert.deepEqual(problems, []);
});
