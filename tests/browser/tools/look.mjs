// What the page in pages/ must look like in Chromium, whichever tool built it.
import assert from "node:assert/strict";
import { after } from "node:test";
import { launch } from "../chromium.mjs";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {"inserted" | "extracted"} Mode */

/** @type {Mode[]} */
export const MODES = ["inserted", "extracted"];

const STATIC = { body: "rgb(0, 0, 1)", h1: "rgb(0, 0, 2)", b: "rgb(0, 0, 3)" };
const READY = "rgb(0, 0, 4)";

const browser = await launch();
after(() => browser.close());

/**
 * Checks the running app at `url`, and returns its page.
 * @param {import("node:test").TestContext} test
 * @param {string} url
 * @param {Mode} mode
 */
export async function assertRunning(test, url, mode) {
  const page = await open(test);
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => {
    // Trunk's own preload link gets a warning.
    if (message.text().includes("`integrity` attribute is currently ignored")) return;
    if (["error", "warning"].includes(message.type())) problems.push(message.text());
  });
  await page.goto(url);
  await page.locator("#ready").waitFor().catch((error) => assert.fail([error, ...problems].join("\n")));
  await assertFirstLook(page);
  await assertAssets(page, mode);
  assert.equal(await computed(page, "#ready", "color"), READY);
  await page.locator("#more").click();
  await page.waitForFunction(() => getComputedStyle(document.querySelector("#more")).color === "rgb(0, 9, 1)");
  for (const colour of [...Object.values(STATIC), READY]) {
    assert.deepEqual(await origins(page, colour), [mode], colour);
  }
  for (const colour of ["rgb(0, 9, 0)", "rgb(0, 9, 1)"]) {
    assert.deepEqual(await origins(page, colour), ["inserted"], colour);
  }
  assert.deepEqual(problems, []);
  return page;
}

/**
 * Checks that the server at `url` sends a page that is styled with no script.
 * @param {import("node:test").TestContext} test
 * @param {string} url
 */
export async function assertRendered(test, url) {
  const page = await open(test, { javaScriptEnabled: false });
  await page.goto(url);
  await assertFirstLook(page);
}

/**
 * Checks that the app at `url` is styled once the sheet that it links while it runs has loaded.
 * @param {import("node:test").TestContext} test
 * @param {string} url
 */
export async function assertLinkedLate(test, url) {
  const page = await open(test);
  await page.goto(url);
  await page.locator("#ready").waitFor();
  await page.waitForFunction(() => document.querySelector("link[rel=stylesheet]")?.sheet);
  await assertFirstLook(page);
  await assertAssets(page, "extracted");
  assert.deepEqual(await origins(page, STATIC.h1), ["extracted"]);
}

/**
 * Saves a new colour for the title, and checks that the tool brings it to the open `page`.
 * @param {import("./app.mjs").App} app
 * @param {Page} page
 * @param {Mode} mode
 */
export async function assertEditShows(app, page, mode) {
  const old = await computed(page, "h1", "color");
  const colour = old.replace(/\d+/, (red) => String(Number(red) + 1));
  app.write("src/app/styles.rs", app.read("src/app/styles.rs").replace(old, colour));
  const shows = async () => (await page.locator("#ready").count()) && (await computed(page, "h1", "color")) === colour;
  // A look fails when the page reloads under it.
  await app.until(() => shows().catch(() => false));
  assert.deepEqual(await origins(page, colour), [mode]);
  assert.deepEqual(await origins(page, old), []);
}

/**
 * The text of the one sheet that the HTML at `url` links.
 * @param {string} url
 */
export async function linkedSheet(url) {
  const html = await (await fetch(url)).text();
  const links = html.match(/<link[^>]*rel="?stylesheet[^>]*>/g) ?? [];
  assert.equal(links.length, 1, html);
  const [, href] = links[0].match(/href="?([^" >]+)/);
  return (await fetch(new URL(href, url))).text();
}

/**
 * @param {import("node:test").TestContext} test
 * @param {import("playwright-core").BrowserContextOptions} [options]
 */
async function open(test, options) {
  const page = await browser.newPage(options);
  test.after(() => page.close());
  // The page of `dx serve` imports a font from the web, and the apps have no icon.
  const isForeign = (/** @type {URL} */ url) => url.hostname !== "127.0.0.1" || url.pathname === "/favicon.ico";
  await page.route(isForeign, (route) => route.fulfill({ contentType: "text/css", body: "" }));
  return page;
}

/** @param {Page} page */
async function assertFirstLook(page) {
  for (const [selector, colour] of Object.entries({ ...STATIC, "#more": "rgb(0, 9, 0)" })) {
    assert.equal(await computed(page, selector, "color"), colour, selector);
  }
}

/**
 * Checks by their widths that the app's font and its dependency's image load.
 * @param {Page} page
 * @param {Mode} mode
 */
async function assertAssets(page, mode) {
  await page.waitForFunction(() => {
    const width = (part) => getComputedStyle(document.querySelector("b"), part).width;
    return width("::before") === "30px" && width("::after") === "7px";
  });
  const image = await page.evaluate(() => getComputedStyle(document.querySelector("b"), "::after").content);
  assert.match(image, mode === "extracted" ? /^url\("http:/ : /^url\("data:/);
}

/**
 * @param {Page} page
 * @param {string} selector
 * @param {string} property
 */
export function computed(page, selector, property) {
  const read = (element, name) => getComputedStyle(element).getPropertyValue(name);
  return page.locator(selector).first().evaluate(read, property);
}

/**
 * Where each rule with this colour comes from.
 * @param {Page} page
 * @param {string} colour
 * @returns {Promise<Mode[]>}
 */
function origins(page, colour) {
  return page.evaluate((colour) => {
    const within = (parent) => [...(parent.cssRules ?? [])].flatMap((rule) => [rule, ...within(rule)]);
    const rules = [...document.styleSheets, ...document.adoptedStyleSheets].flatMap(within);
    const found = rules.filter((rule) => rule.style?.color === colour);
    return found.map((rule) => (rule.parentStyleSheet.href ? "extracted" : "inserted"));
  }, colour);
}
